//! The loop around the solver. It owns the clock, and writes each cutoff into the run's script so
//! that a timed run can be repeated exactly.

use super::{Action, Breakpoint, Intervention, Options, Progress, Solver, StepRecord};
use crate::step::Phase;
use serde::Deserialize;
use tsify::Tsify;

/// Reading the clock costs a fair part of an iteration.
const ITERATIONS_PER_CLOCK_READING: u64 = 16;

/// When a call to [`Driver::run`] returns: at the first of these, or at the end of the run.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, Tsify)]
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
}

impl Driver {
    /// `clock` gives seconds since any fixed moment.
    pub fn new(solver: Solver, options: &Options, clock: impl Fn() -> f64 + 'static) -> Self {
        Self { solver, clock: Box::new(clock), time_limit: options.time_limit, spent: (0.0, 0) }
    }

    /// Counts time that passed outside the driver, such as reading the file, against the limit.
    pub fn charge(&mut self, seconds: f64) {
        self.spent.0 += seconds;
    }

    /// Steps until the goal is met, and shows each step to `observe`.
    pub fn run(&mut self, goal: &Goal, mut observe: impl FnMut(&StepRecord)) -> Progress {
        self.refund_forgotten_steps();
        let started = (self.clock)();
        let (mut now, mut steps, mut hit) = (started, 0, false);
        while !hit && !self.solver.is_done() && goal.steps.is_none_or(|most| steps < most) {
            let is_new = self.solver.step() == self.solver.explored();
            if is_new && self.phase_is_overdue() {
                self.cut_short();
            }
            self.solver.advance();
            steps += 1;
            let cursor = &self.solver.track.cursor;
            cursor.last.iter().for_each(&mut observe);
            hit = Breakpoint::any_holds(&goal.breakpoints, cursor);
            if cursor.phase() != Phase::TabuSearch || steps % ITERATIONS_PER_CLOCK_READING == 0 {
                self.read_clock(&mut now);
                if goal.seconds.is_some_and(|most| now - started >= most) {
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
        self.run(&Goal { steps: Some(step - self.solver.step()), ..Goal::default() }, |_| {});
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
        }
    }

    fn phase_is_overdue(&self) -> bool {
        let deadline = |limit| Some(limit * self.solver.track.cursor.algorithm.deadline()?);
        self.time_limit.and_then(deadline).is_some_and(|deadline| self.spent.0 >= deadline)
    }

    fn cut_short(&mut self) {
        let step = self.solver.step() + 1;
        let script = &mut self.solver.track.script;
        if let Err(index) = script.binary_search_by_key(&step, |intervention| intervention.step) {
            script.insert(index, Intervention { step, action: Action::CutShort });
        }
    }
}
