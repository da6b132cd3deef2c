//! The loop that runs a solver against a clock.
//!
//! When a phase's time is up, the driver records a cutoff at that step. The solver itself sees only
//! the cutoffs, which is why they repeat a timed run exactly.

use super::time_budget::TimeBudget;
use super::{Action, Breakpoint, Intervention, Options, Progress, Solver, StepRecord};
use crate::algorithms::step::Mark;
use serde::Deserialize;

/// Reading the clock takes a fair part of a quick iteration's time, so it is not read after each.
const QUICK_STEPS_PER_CLOCK_READING: u64 = 16;

/// Steps without events are quicker still. The clock is read after each batch of this many.
pub(super) const BATCH_STEPS: u64 = 128;

/// When to stop running: as soon as one of these is met, or at the end of the run.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Goal {
    /// After this many steps.
    pub steps: Option<u64>,
    /// After this many seconds. At least one step is taken, unless the goal is `interruptible`.
    pub seconds: Option<f64>,
    /// After a step at which any of these holds.
    pub breakpoints: Vec<Breakpoint>,
    /// On a large instance a single step can take longer than `seconds`. This lets the call return
    /// in the middle of such a step, perhaps with no step taken. The next call carries on with it.
    pub interruptible: bool,
}

/// Runs a [`Solver`] under its time limit. Only time spent on new steps counts, so pausing and
/// replaying are free.
pub struct Driver {
    /// The run.
    pub solver: Solver,
    pub(super) clock: Box<dyn Fn() -> f64>,
    budget: TimeBudget,
    /// What the clock said when it was last read.
    now: f64,
}

/// What came of preparing the next step.
#[derive(PartialEq)]
enum Preparation {
    Ready,
    /// The phase's share of the time limit is spent.
    PhaseOutOfTime,
    /// The seconds of an interruptible goal are spent.
    Interrupted,
}

impl Driver {
    /// `clock` gives the seconds since any fixed moment.
    pub fn new(solver: Solver, options: &Options, clock: impl Fn() -> f64 + 'static) -> Self {
        let budget = TimeBudget::new(options);
        Self { solver, clock: Box::new(clock), budget, now: 0.0 }
    }

    /// Counts time that passed outside the driver, such as reading the file, against the limit.
    pub fn charge(&mut self, seconds: f64) {
        self.budget.spend(seconds);
    }

    /// Makes the run end as soon as it has a solution, as if its time limit had just been reached.
    pub(crate) fn finish_early(&mut self) {
        self.budget.exhaust();
    }

    /// Steps until the goal is met.
    pub fn run(&mut self, goal: &Goal) -> Progress {
        let needs_every_event = goal.breakpoints.iter().any(Breakpoint::needs_every_event);
        self.drive(goal, needs_every_event, &mut |_| {})
    }

    /// As [`Driver::run`], and shows each step to `observe`. That slows ruin and recreate down.
    pub fn watch(&mut self, goal: &Goal, mut observe: impl FnMut(&StepRecord)) -> Progress {
        self.drive(goal, true, &mut observe)
    }

    /// As [`Solver::seek`], but new steps fall under the time limit.
    pub fn seek(&mut self, step: u64) {
        self.solver.seek(step.min(self.solver.explored()));
        self.run(&Goal { steps: Some(step - self.solver.step()), ..Goal::default() });
    }

    fn drive(
        &mut self,
        goal: &Goal,
        needs_every_event: bool,
        observe: &mut dyn FnMut(&StepRecord),
    ) -> Progress {
        self.budget.refund_forgotten_steps(self.solver.explored());
        self.now = (self.clock)();
        let return_at = goal.seconds.map_or(f64::INFINITY, |seconds| self.now + seconds);
        let interrupt_at = if goal.interruptible { Some(return_at) } else { None };
        let most_steps = goal.steps.unwrap_or(u64::MAX);
        let mut steps = 0;
        let mut hit = false;
        while !hit && steps < most_steps && !self.solver.is_done() {
            // After a batch, the run goes on in any case until its log is complete again.
            let may_stop = self.solver.branch.is_ready_to_show();
            match self.prepare_next_step(interrupt_at) {
                Preparation::Interrupted if may_stop => break,
                Preparation::PhaseOutOfTime if may_stop => self.cut_short(),
                Preparation::Ready if !needs_every_event && self.now < return_at => {
                    let batch =
                        self.solver.branch.run_without_events(BATCH_STEPS, most_steps - steps);
                    if batch > 0 {
                        steps += batch;
                        self.read_clock();
                        continue;
                    }
                }
                _ => {}
            }

            self.solver.advance();
            steps += 1;
            let state = &self.solver.branch.current;
            if let Some(record) = &state.last {
                observe(record);
            }
            hit = Breakpoint::any_holds(&goal.breakpoints, state);
            let was_quick = state.last.as_ref().is_some_and(is_quick);
            if !was_quick || steps % QUICK_STEPS_PER_CLOCK_READING == 0 {
                self.read_clock();
                if self.now >= return_at && self.solver.branch.is_ready_to_show() {
                    break;
                }
            }
        }
        self.read_clock();
        Progress { steps, done: self.solver.is_done(), hit }
    }

    /// Does the slow part of the next step in short pieces, and reads the clock between them.
    fn prepare_next_step(&mut self, interrupt_at: Option<f64>) -> Preparation {
        let is_new = self.solver.step() == self.solver.explored();
        let deadline = if is_new { self.budget.deadline(&self.solver.branch) } else { None };
        if deadline.is_none() && interrupt_at.is_none() {
            return Preparation::Ready;
        }
        loop {
            if deadline.is_some_and(|deadline| self.budget.has_reached(deadline)) {
                return Preparation::PhaseOutOfTime;
            }
            if self.solver.prepare() {
                return Preparation::Ready;
            }
            let elapsed = self.elapsed();
            if is_new {
                self.budget.spend(elapsed);
            }
            if interrupt_at.is_some_and(|moment| self.now >= moment) {
                return Preparation::Interrupted;
            }
        }
    }

    /// Reads the clock, and returns the seconds since it was last read.
    fn elapsed(&mut self) -> f64 {
        let earlier = std::mem::replace(&mut self.now, (self.clock)());
        self.now - earlier
    }

    fn read_clock(&mut self) {
        let elapsed = self.elapsed();
        self.budget.spend_if_new(elapsed, self.solver.explored());
    }

    /// Makes the next step a cutoff, unless it has an intervention already.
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

/// Whether a step surely took only microseconds. A new best is slower, because it is copied.
fn is_quick(step: &StepRecord) -> bool {
    step.event.is_quick_iteration() && !step.marks.has(Mark::NewBest)
}
