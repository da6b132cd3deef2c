//! Long operations in short slices, so that a page can stay responsive between them.
//!
//! Each function returns after about `seconds`. Called again with the same arguments, it carries on
//! where it stopped.

use super::{Breakpoint, Driver, Goal, Intervention, driver::BATCH_STEPS, run_state::RunState};
use crate::algorithms::step::Question;

impl Driver {
    /// A slice of [`Driver::seek`]. Returns true once the run is at `step`, or at its end.
    pub(crate) fn seek_towards(&mut self, step: u64, seconds: f64) -> bool {
        self.solver.branch.jump_to_before(step);
        let steps = Some(step - self.solver.step());
        let goal = Goal { steps, seconds: Some(seconds), interruptible: true, ..Goal::default() };
        self.run(&goal).done || self.solver.step() == step
    }

    /// A slice of [`Solver::find_back`](super::Solver::find_back). It returns `Err(latest)` if the
    /// time was up first.
    pub(crate) fn find_back(
        &mut self,
        breakpoints: &[Breakpoint],
        latest: u64,
        seconds: f64,
    ) -> Result<u64, u64> {
        let end = (self.clock)() + seconds;
        self.solver.find_back_until(breakpoints, latest, || (self.clock)() >= end)
    }

    /// Explaining a step, tracing from it and testing an intervention at it all begin by replaying
    /// the run up to the step before. This does a slice of that replay. After the replay it works
    /// ahead on the step itself or, given a `question`, on the explanation of the present step. It
    /// returns true once what is left will be quick. The run does not move.
    pub(crate) fn preload(&mut self, step: u64, question: Option<Question>, seconds: f64) -> bool {
        let end = (self.clock)() + seconds;
        let branch = &self.solver.branch;
        let step_before = step.saturating_sub(1).min(branch.explored());
        let event =
            branch.current.last.as_ref().filter(|last| last.step == step).map(|last| &last.event);
        let state = branch.start_of_replay(&mut self.solver.scratch, step_before);
        loop {
            if state.step() < step_before {
                replay_a_little(state, step_before, &branch.interventions);
            } else {
                let is_ready = match event.zip(question) {
                    Some((event, question)) => {
                        state.heuristic.prepare_explanation(&state.search, event, question)
                    }
                    None => state.prepare(),
                };
                if is_ready {
                    return true;
                }
            }
            if (self.clock)() >= end {
                return false;
            }
        }
    }
}

/// Does a short piece of the work of replaying up to `target`.
fn replay_a_little(state: &mut RunState, target: u64, interventions: &[Intervention]) {
    if state.prepare() {
        let steps = state.steps_available_without_events(interventions).clamp(1, BATCH_STEPS);
        state.advance_to(target.min(state.step() + steps), interventions);
    }
}
