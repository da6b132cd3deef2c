//! Checkpoints. When they outgrow their budget every second one goes, so memory stays bounded.

use super::run_state::RunState;
use crate::algorithms::step::Phase;
use std::sync::Arc;

/// A what-if keeps the original's history too, so twice this is the most in all.
pub const BUDGET_BYTES: usize = 36_000_000;

#[derive(Debug, Clone)]
pub struct Checkpoints {
    /// In step order. The first is the start of the run and is never dropped.
    checkpoints: Vec<Arc<RunState>>,
    budget: usize,
    bytes: usize,
    /// The replay work between checkpoints, in tabu iterations.
    spacing: u64,
    work_since_last: u64,
}

impl Checkpoints {
    pub fn new(start: &RunState, budget: usize) -> Self {
        Self {
            checkpoints: vec![Arc::new(start.clone())],
            budget,
            bytes: 0,
            spacing: 64,
            work_since_last: 0,
        }
    }

    /// Called after `steps` steps are taken for the first time.
    pub fn note(&mut self, cursor: &RunState, steps: u64) {
        self.work_since_last += match cursor.phase() {
            Phase::GiantTour | Phase::Descent => 16,
            Phase::Annealing => cursor.step() / 128 - (cursor.step() - steps) / 128,
            _ => 1,
        };
        if self.work_since_last < self.spacing || self.budget == 0 {
            return;
        }
        self.work_since_last = 0;
        self.bytes += self.checkpoints.last().map_or(0, |previous| bytes_beyond(previous, cursor));
        self.checkpoints.push(Arc::new(cursor.clone()));
        while self.bytes > self.budget {
            self.checkpoints = self.checkpoints.iter().step_by(2).cloned().collect();
            self.spacing = self.spacing.saturating_mul(2);
            self.recount();
        }
    }

    pub fn at_or_before(&self, step: u64) -> &RunState {
        &self.checkpoints[self.count_up_to(step) - 1]
    }

    pub fn forget_after(&mut self, step: u64) {
        self.checkpoints.truncate(self.count_up_to(step));
        self.work_since_last = self.spacing;
        self.recount();
    }

    #[cfg(test)]
    pub fn len(&self) -> usize {
        self.checkpoints.len()
    }

    fn count_up_to(&self, step: u64) -> usize {
        self.checkpoints.partition_point(|checkpoint| checkpoint.step() <= step)
    }

    fn recount(&mut self) {
        self.bytes = self.checkpoints.windows(2).map(|pair| bytes_beyond(&pair[0], &pair[1])).sum();
    }
}

/// What a checkpoint holds that it does not share with the one before.
fn bytes_beyond(previous: &RunState, cursor: &RunState) -> usize {
    let best = match (&previous.search.incumbent, &cursor.search.incumbent) {
        (Some(earlier), Some(best)) if Arc::ptr_eq(earlier, best) => 0,
        (_, best) => best.as_ref().map_or(0, |best| best.heap_bytes()),
    };
    let heuristic = cursor.heuristic.checkpoint_bytes(&*previous.heuristic);
    size_of::<RunState>() + cursor.search.solution.heap_bytes() + heuristic + best
}
