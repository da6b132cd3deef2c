//! How far the annealing has got, from 0 to 1: by its iterations, or by the clock.
//!
//! The core reads no clock. In a timed run the driver steps in at fixed shares of the time limit,
//! and the iterations between its last two readings set the pace until the next. The steps of those
//! readings are the run's cutoffs, so they repeat it exactly.

use super::parameters::{default_budget, equal_rounds};
use crate::algorithms::step::{SearchState, StopReason};

/// The shares of the time limit at which the clock is read. A cutoff before the first iteration is
/// what makes a run timed.
const READINGS: [f64; 11] = [0.0, 0.01, 0.05, 0.15, 0.3, 0.45, 0.6, 0.75, 0.87, 0.95, END];
/// The rest is for the t-split cycles.
const END: f64 = 0.995;
/// By this share the pace is known well enough to settle the number of rounds.
const SETTLED: f64 = READINGS[2];

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Cooling {
    readings: usize,
    /// The iteration of the last reading.
    read_at: u64,
    /// The share of the time limit that an iteration takes.
    pace: f64,
    /// The iterations that the time limit seemed to allow when that was settled.
    expected: Option<u64>,
}

impl Cooling {
    fn is_timed(&self) -> bool {
        self.readings > 0
    }

    pub fn next_reading(&self, state: &SearchState) -> f64 {
        if self.is_timed() || state.iteration == 0 { READINGS[self.readings] } else { END }
    }

    /// Notes that the time of the next reading has come. False if that ends the search.
    pub fn read_clock(&mut self, state: &SearchState) -> bool {
        let share = self.next_reading(state);
        if share == END {
            return false;
        }
        if state.iteration > self.read_at {
            self.pace = (share - self.last_reading()) / (state.iteration - self.read_at) as f64;
        }
        // A pool's first rounds are over before that, so they go by a first guess.
        let is_guess = share < SETTLED && state.settings.revision > 1;
        if (share == SETTLED || is_guess) && self.pace > 0.0 {
            self.expected = Some((1.0 / self.pace) as u64);
        }
        (self.readings, self.read_at) = (self.readings + 1, state.iteration);
        true
    }

    fn last_reading(&self) -> f64 {
        READINGS[self.readings.saturating_sub(1)]
    }

    /// The iterations after which the search ends, whatever the clock says.
    fn budget(&self, state: &SearchState) -> Option<u64> {
        let fallback = || (!self.is_timed()).then(|| default_budget(&state.problem));
        state.settings.max_iterations.or_else(fallback)
    }

    /// The iterations left at most, and why the search ends after them.
    pub fn left(&self, state: &SearchState) -> (u64, StopReason) {
        let budget = self.budget(state).unwrap_or(u64::MAX);
        // Cutoffs from a run that was stopped early lack the one that would end this one.
        let horizon = state.settings.last_cutoff.filter(|_| self.is_timed()).unwrap_or(u64::MAX);
        let reason =
            if horizon < budget { StopReason::TimeLimit } else { StopReason::IterationLimit };
        (budget.min(horizon).saturating_sub(state.iteration), reason)
    }

    /// How many iterations the run is thought to have: 0 while that is unknown.
    pub fn iterations(&self, state: &SearchState) -> u64 {
        self.budget(state).into_iter().chain(self.expected).min().unwrap_or(0)
    }

    /// How far the present round has got, from 0 to 1, in a run without a pool.
    pub fn progress_of_equal_rounds(&self, state: &SearchState) -> f64 {
        let rounds = equal_rounds(&state.problem, self.iterations(state));
        let done = self.progress(state) * rounds;
        done - done.floor().min(rounds - 1.0)
    }

    pub fn progress(&self, state: &SearchState) -> f64 {
        let by_count =
            self.budget(state).map_or(0.0, |all| state.iteration as f64 / all.max(1) as f64);
        let by_clock = self.last_reading() + self.pace * (state.iteration - self.read_at) as f64;
        by_count.max(by_clock.min(READINGS[self.readings]) / END)
    }
}
