//! How far the run has got, from 0 to 1, by its iterations or by the clock.
//!
//! The search cannot read a clock itself. In a run with a time limit, the driver interrupts it at
//! fixed shares of that limit, and each interruption is a step, called a *reading*. The speed
//! between the last two readings is used to estimate the progress until the next. The numbers of
//! those steps are the run's cutoffs, which is why the cutoffs are enough to repeat the run
//! exactly.

use super::revisions::Revision;
use crate::algorithms::step::{SearchState, StopReason};
use crate::model::Problem;

/// The shares of the time limit at which the clock is read. The first reading comes before the
/// first iteration, and tells the search that it has a time limit.
const READINGS: [f64; 11] =
    [0.0, 0.01, RELIABLE_READING, 0.15, 0.3, 0.45, 0.6, 0.75, 0.87, 0.95, FINAL_READING];
/// By this reading the speed is known well enough to estimate the run's iterations for good.
const RELIABLE_READING: f64 = 0.05;
/// This reading ends the annealing. The remaining time is for removing t-split cycles.
const FINAL_READING: f64 = 0.995;

/// A run that is given no limit makes n³ iterations for n customers, kept within these bounds.
/// The upper one keeps such a run to some seconds.
const MIN_DEFAULT_ITERATIONS: u64 = 200;
const MAX_DEFAULT_ITERATIONS: u64 = 3_000_000;
/// Under rules for the fleet most attempts fail, so even a tiny instance needs this many.
const MIN_DEFAULT_ITERATIONS_WITH_RULES: u64 = 5_000;

/// What the search has learnt from the readings so far.
#[derive(Debug, Clone, PartialEq)]
pub struct ProgressTracker {
    revision: Revision,
    readings_taken: usize,
    iteration_of_last_reading: u64,
    /// The share of the time limit that one iteration takes. It is 0 until it has been measured.
    time_per_iteration: f64,
    /// How many iterations the time limit is expected to allow.
    estimated_iterations: Option<u64>,
}

impl ProgressTracker {
    pub fn new(revision: Revision) -> Self {
        Self {
            revision,
            readings_taken: 0,
            iteration_of_last_reading: 0,
            time_per_iteration: 0.0,
            estimated_iterations: None,
        }
    }

    /// How far the run has got. With both a time limit and an iteration limit, the one that is
    /// further on counts.
    pub fn of_run(&self, state: &SearchState) -> f64 {
        let by_iterations = match self.iteration_limit(state) {
            Some(limit) => state.iteration as f64 / limit.max(1) as f64,
            None => 0.0,
        };
        let iterations_since_reading = (state.iteration - self.iteration_of_last_reading) as f64;
        let elapsed = self.last_reading() + self.time_per_iteration * iterations_since_reading;
        // The time of the next reading cannot have passed, or the reading would have been taken.
        let by_clock = elapsed.min(READINGS[self.readings_taken]) / FINAL_READING;
        by_iterations.max(by_clock)
    }

    /// How many iterations the whole run is expected to have, or 0 while that is unknown.
    pub fn expected_iterations(&self, state: &SearchState) -> u64 {
        match (self.iteration_limit(state), self.estimated_iterations) {
            (Some(limit), Some(estimate)) => limit.min(estimate),
            (Some(iterations), None) | (None, Some(iterations)) => iterations,
            (None, None) => 0,
        }
    }

    /// The most iterations that the run can still make.
    pub fn iterations_left(&self, state: &SearchState) -> u64 {
        let limit = self.iteration_limit(state).unwrap_or(u64::MAX);
        limit.min(self.cutoff_limit(state)).saturating_sub(state.iteration)
    }

    /// Why the search ends once no iterations are left.
    pub fn stop_reason(&self, state: &SearchState) -> StopReason {
        let limit = self.iteration_limit(state).unwrap_or(u64::MAX);
        if self.cutoff_limit(state) < limit {
            StopReason::TimeLimit
        } else {
            StopReason::IterationLimit
        }
    }

    /// The share of the time limit at which the next reading is due. A search that has begun
    /// without the first reading takes only the final one.
    pub fn next_reading(&self, state: &SearchState) -> f64 {
        if self.has_time_limit() || state.iteration == 0 {
            READINGS[self.readings_taken]
        } else {
            FINAL_READING
        }
    }

    pub fn next_reading_ends_search(&self, state: &SearchState) -> bool {
        self.next_reading(state) == FINAL_READING
    }

    /// Takes the next reading, which must not be the final one.
    pub fn record_reading(&mut self, state: &SearchState) {
        let elapsed = self.next_reading(state);
        if state.iteration > self.iteration_of_last_reading {
            let iterations = state.iteration - self.iteration_of_last_reading;
            self.time_per_iteration = (elapsed - self.last_reading()) / iterations as f64;
        }
        let wants_estimate = elapsed == RELIABLE_READING
            || (elapsed < RELIABLE_READING && self.revision.estimates_iterations_early);
        if wants_estimate && self.time_per_iteration > 0.0 {
            self.estimated_iterations = Some((1.0 / self.time_per_iteration) as u64);
        }
        self.readings_taken += 1;
        self.iteration_of_last_reading = state.iteration;
    }

    fn has_time_limit(&self) -> bool {
        self.readings_taken > 0
    }

    fn last_reading(&self) -> f64 {
        READINGS[self.readings_taken.saturating_sub(1)]
    }

    /// The number of iterations after which the search ends, whatever the clock says.
    fn iteration_limit(&self, state: &SearchState) -> Option<u64> {
        match state.settings.max_iterations {
            Some(limit) => Some(limit),
            None if self.has_time_limit() => None,
            None => Some(default_iteration_limit(&state.problem)),
        }
    }

    /// A limit on the iterations of a run that is repeated from its cutoffs. If the original run
    /// was stopped early, its cutoffs lack the final reading, and the repeat would otherwise never
    /// end.
    fn cutoff_limit(&self, state: &SearchState) -> u64 {
        match state.settings.last_cutoff {
            Some(last_cutoff) if self.has_time_limit() => last_cutoff,
            _ => u64::MAX,
        }
    }
}

fn default_iteration_limit(problem: &Problem) -> u64 {
    let customers = problem.customers.len() as u64;
    let has_rules = problem.limits.limits_anything();
    let least = if has_rules { MIN_DEFAULT_ITERATIONS_WITH_RULES } else { MIN_DEFAULT_ITERATIONS };
    customers.pow(3).clamp(least, MAX_DEFAULT_ITERATIONS)
}
