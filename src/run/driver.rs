//! The loop around the solver. It owns the clock, and writes each cutoff into the run's script so
//! that a timed run can be repeated exactly.

use super::{Action, Breakpoint, Intervention, Options, Progress, Solver, StepRecord};
use crate::algorithms::step::{Event, Mark};
use serde::Deserialize;

/// Reading the clock costs a fair part of an iteration.
const ITERATIONS_PER_CLOCK_READING: u64 = 16;

/// The annealing's iterations are quicker still.
const SKIMMED_PER_CLOCK_READING: u64 = 128;

/// When a call to [`Driver::run`] returns: at the first of these, or at the end of the run.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Goal {
    /// After this many steps.
    pub steps: Option<u64>,
    /// After this long, but one step at least.
    pub seconds: Option<f64>,
    /// After a step at which any of these holds.
    pub breakpoints: Vec<Breakpoint>,
}

/// Runs a [`Solver`] under its time limit. Only time spent on new steps counts, so pausing and
/// replaying are free.
pub struct Driver {
    /// The run.
    pub solver: Solver,
    clock: Box<dyn Fn() -> f64>,
    time_limit: Option<f64>,
    /// The time spent, and the furthest step at that time.
    spent: (f64, u64),
    /// The time spent when the tabu search began.
    search_began: Option<f64>,
}

impl Driver {
    /// `clock` gives seconds since any fixed moment.
    pub fn new(solver: Solver, options: &Options, clock: impl Fn() -> f64 + 'static) -> Self {
        let (clock, time_limit) = (Box::new(clock), options.time_limit);
        Self { solver, clock, time_limit, spent: (0.0, 0), search_began: None }
    }

    /// Counts time that passed outside the driver, such as reading the file, against the limit.
    pub fn charge(&mut self, seconds: f64) {
        self.spent.0 += seconds;
    }

    /// Steps until the goal is met.
    pub fn run(&mut self, goal: &Goal) -> Progress {
        self.drive(goal, !goal.breakpoints.iter().any(Breakpoint::watches_annealing), &mut |_| {})
    }

    /// As [`Driver::run`], and shows each step to `observe`. That slows ruin and recreate down.
    pub fn watch(&mut self, goal: &Goal, mut observe: impl FnMut(&StepRecord)) -> Progress {
        self.drive(goal, false, &mut observe)
    }

    fn drive(
        &mut self,
        goal: &Goal,
        skims: bool,
        observe: &mut dyn FnMut(&StepRecord),
    ) -> Progress {
        self.refund_forgotten_steps();
        let started = (self.clock)();
        let (mut now, mut steps, mut hit) = (started, 0, false);
        while !hit && !self.solver.is_done() && goal.steps.is_none_or(|most| steps < most) {
            let is_new = self.solver.step() == self.solver.explored();
            let is_due = is_new && self.runs_out_of_time(&mut now);
            let is_over = |now: f64| goal.seconds.is_some_and(|most| now - started >= most);
            if is_due && self.solver.branch.is_fit_to_show() {
                self.cut_short();
            }
            if skims && !is_due && !is_over(now) {
                let steps_left = goal.steps.map_or(u64::MAX, |most| most - steps);
                let skimmed =
                    self.solver.branch.run_without_events(SKIMMED_PER_CLOCK_READING, steps_left);
                if skimmed > 0 {
                    steps += skimmed;
                    self.read_clock(&mut now);
                    continue;
                }
            }
            self.solver.advance();
            steps += 1;
            let cursor = &self.solver.branch.current;
            cursor.last.iter().for_each(&mut *observe);
            hit = Breakpoint::any_holds(&goal.breakpoints, cursor);
            if !cursor.last.as_ref().is_some_and(is_quick)
                || steps % ITERATIONS_PER_CLOCK_READING == 0
            {
                self.read_clock(&mut now);
                if is_over(now) && self.solver.branch.is_fit_to_show() {
                    break;
                }
            }
        }
        self.read_clock(&mut now);
        Progress { steps, done: self.solver.is_done(), hit }
    }

    /// As [`Solver::seek`], but new steps fall under the time limit.
    pub fn seek(&mut self, step: u64) {
        self.solver.seek(step.min(self.solver.explored()));
        self.run(&Goal { steps: Some(step - self.solver.step()), ..Goal::default() });
    }

    fn read_clock(&mut self, now: &mut f64) {
        let earlier = std::mem::replace(now, (self.clock)());
        if self.solver.explored() > self.spent.1 {
            self.spent = (self.spent.0 + *now - earlier, self.solver.explored());
        }
    }

    /// An intervention drops the steps after it, and so the time that they took.
    fn refund_forgotten_steps(&mut self) {
        let ((seconds, steps), kept) = (self.spent, self.solver.explored());
        if kept < steps {
            self.spent = (seconds * kept as f64 / steps as f64, kept);
            self.search_began = self.search_began.filter(|&began| began <= self.spent.0);
        }
    }

    /// Whether the phase's time is up before its next step is ready to be taken.
    fn runs_out_of_time(&mut self, now: &mut f64) -> bool {
        let Some(deadline) = self.deadline() else { return false };
        while self.spent.0 < deadline {
            let cursor = &mut self.solver.branch.current;
            if cursor.prepare() {
                return false;
            }
            let earlier = std::mem::replace(now, (self.clock)());
            self.spent.0 += *now - earlier;
        }
        true
    }

    /// The time spent by which the phase of the next step must end.
    fn deadline(&mut self) -> Option<f64> {
        let (cursor, interventions) =
            (&self.solver.branch.current, &self.solver.branch.interventions);
        let phase_cap = cursor.heuristic.phase_time_cap(&cursor.search);
        let is_searching = phase_cap.is_some();
        self.search_began = is_searching.then(|| self.search_began.unwrap_or(self.spent.0));
        // A run that is being repeated ends its search where it did, however slow this machine.
        let is_ahead = |i: &Intervention| i.action == Action::CutShort && i.step > cursor.step();
        let cap = phase_cap
            .filter(|_| !interventions.last().is_some_and(is_ahead))
            .and_then(|seconds| Some(self.search_began? + seconds));
        let share = self
            .time_limit
            .and_then(|limit| Some(limit * cursor.heuristic.deadline(&cursor.search)?));
        cap.into_iter().chain(share).reduce(f64::min)
    }

    fn cut_short(&mut self) {
        let step = self.solver.step() + 1;
        let interventions = &mut self.solver.branch.interventions;
        if let Err(index) =
            interventions.binary_search_by_key(&step, |intervention| intervention.step)
        {
            interventions.insert(index, Intervention { step, action: Action::CutShort });
        }
    }
}

/// Whether a step was a plain iteration, which copies no solution and fills no cache.
fn is_quick(step: &StepRecord) -> bool {
    matches!(step.event, Event::TabuMove(_) | Event::NoMove { .. } | Event::RuinRecreate(_))
        && !step.marks.has(Mark::NewBest)
}
