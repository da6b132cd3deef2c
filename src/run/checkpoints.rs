//! Copies of the run's state, saved at intervals so that going back needs only a short replay.
//!
//! Whenever they outgrow their budget, every second one is dropped and the interval doubles. The
//! memory therefore stays bounded however long the run is.

use super::run_state::RunState;
use std::sync::Arc;

/// A what-if keeps the original branch's checkpoints too, so a run takes at most twice this.
pub const BUDGET_BYTES: usize = 36_000_000;

/// Intervals are measured by the effort of replaying them, as `Phase::replay_effort` gives it.
const FIRST_INTERVAL: u64 = 64;

#[derive(Debug, Clone)]
pub struct Checkpoints {
    /// In step order. The first is the start of the run and is never dropped.
    saved: Vec<Arc<RunState>>,
    budget_bytes: usize,
    used_bytes: usize,
    /// The effort after which the next checkpoint is saved.
    interval: u64,
    effort_since_last: u64,
}

impl Checkpoints {
    /// With a budget of 0, only the `start` is kept.
    pub fn new(start: &RunState, budget_bytes: usize) -> Self {
        Self {
            saved: vec![Arc::new(start.clone())],
            budget_bytes,
            used_bytes: 0,
            interval: FIRST_INTERVAL,
            effort_since_last: 0,
        }
    }

    /// Call this whenever `new_steps` steps have been taken for the first time.
    pub fn save_if_due(&mut self, state: &RunState, new_steps: u64) {
        self.effort_since_last +=
            state.phase().replay_effort(state.step() - new_steps, state.step());
        if self.effort_since_last < self.interval || self.budget_bytes == 0 {
            return;
        }
        self.effort_since_last = 0;
        self.used_bytes += self.saved.last().map_or(0, |previous| added_bytes(previous, state));
        self.saved.push(Arc::new(state.clone()));
        while self.used_bytes > self.budget_bytes {
            self.saved = self.saved.iter().step_by(2).cloned().collect();
            self.interval = self.interval.saturating_mul(2);
            self.recount_bytes();
        }
    }

    /// The latest checkpoint that is no later than `step`.
    pub fn at_or_before(&self, step: u64) -> &RunState {
        &self.saved[self.count_up_to(step) - 1]
    }

    /// Drops the checkpoints after `step`. The next new step saves one.
    pub fn forget_after(&mut self, step: u64) {
        self.saved.truncate(self.count_up_to(step));
        self.effort_since_last = self.interval;
        self.recount_bytes();
    }

    #[cfg(test)]
    pub fn len(&self) -> usize {
        self.saved.len()
    }

    fn count_up_to(&self, step: u64) -> usize {
        self.saved.partition_point(|checkpoint| checkpoint.step() <= step)
    }

    fn recount_bytes(&mut self) {
        self.used_bytes = self.saved.windows(2).map(|pair| added_bytes(&pair[0], &pair[1])).sum();
    }
}

/// Roughly the memory that a checkpoint does not share with the `previous` one.
fn added_bytes(previous: &RunState, state: &RunState) -> usize {
    let incumbent_bytes = match (&previous.search.incumbent, &state.search.incumbent) {
        (Some(earlier), Some(incumbent)) if Arc::ptr_eq(earlier, incumbent) => 0,
        (_, Some(incumbent)) => incumbent.heap_bytes(),
        (_, None) => 0,
    };
    size_of::<RunState>()
        + state.search.solution.heap_bytes()
        + state.heuristic.checkpoint_bytes(&*previous.heuristic)
        + incumbent_bytes
}
