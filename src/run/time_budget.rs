//! How much of its time limit a run has spent, and by when the present phase must end.
//!
//! Only time spent on new steps counts, so pausing and replaying are free.

use super::{Action, Options, branch::Branch};

pub struct TimeBudget {
    /// In seconds, like every time here.
    limit: Option<f64>,
    spent: f64,
    /// False in a run that is being repeated, where a phase must not end sooner on a slow machine.
    keeps_caps: bool,
    /// The furthest step whose time has been counted.
    steps_counted: u64,
    /// The time that had been spent when the present phase began, if that phase has a cap.
    capped_phase_began: Option<f64>,
}

impl TimeBudget {
    pub fn new(options: &Options) -> Self {
        Self {
            limit: options.time_limit,
            keeps_caps: !options.cutoffs_are_complete,
            spent: 0.0,
            steps_counted: 0,
            capped_phase_began: None,
        }
    }

    /// Leaves no time at all, so that every phase that can be cut short is.
    pub fn exhaust(&mut self) {
        self.limit = Some(0.0);
    }

    pub fn spend(&mut self, seconds: f64) {
        self.spent += seconds;
    }

    /// Counts these `seconds` only if the run `explored` new steps in them.
    pub fn spend_if_new(&mut self, seconds: f64, explored: u64) {
        if explored > self.steps_counted {
            self.spent += seconds;
            self.steps_counted = explored;
        }
    }

    /// An intervention forgets the steps after it. This gives back their share of the time.
    pub fn refund_forgotten_steps(&mut self, explored: u64) {
        if explored < self.steps_counted {
            self.spent = self.spent * explored as f64 / self.steps_counted as f64;
            self.steps_counted = explored;
            self.capped_phase_began = self.capped_phase_began.filter(|&began| began <= self.spent);
        }
    }

    pub fn has_reached(&self, deadline: f64) -> bool {
        self.spent >= deadline
    }

    /// The time by which the phase of the branch's next step must end, if there is one.
    pub fn deadline(&mut self, branch: &Branch) -> Option<f64> {
        let state = &branch.current;
        // The steps before a what-if were taken in time once, and must be replayed as they were.
        let is_before_what_if = branch
            .interventions
            .last()
            .is_some_and(|last| last.action != Action::CutShort && last.step > state.step());
        let is_exhausted = self.limit == Some(0.0);
        if is_before_what_if && !is_exhausted {
            return None;
        }
        let by_limit = self.limit.and_then(|limit| {
            let share = state.deadline()?;
            Some(limit * share)
        });
        match (by_limit, self.end_of_capped_phase(branch)) {
            (Some(by_limit), Some(by_cap)) => Some(by_limit.min(by_cap)),
            (by_limit, by_cap) => by_limit.or(by_cap),
        }
    }

    /// When the present phase reaches a cap of its own, such as FAST-SPLITABU's minute.
    fn end_of_capped_phase(&mut self, branch: &Branch) -> Option<f64> {
        let state = &branch.current;
        let Some(cap) = state.heuristic.phase_time_cap(&state.search) else {
            self.capped_phase_began = None;
            return None;
        };
        let began = *self.capped_phase_began.get_or_insert(self.spent);
        // A cutoff that lies ahead says where the phase ends, however slow this machine is.
        let is_repeating = branch
            .interventions
            .last()
            .is_some_and(|last| last.action == Action::CutShort && last.step > state.step());
        if self.keeps_caps && !is_repeating { Some(began + cap) } else { None }
    }
}
