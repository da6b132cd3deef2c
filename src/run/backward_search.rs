//! Looks back for the last step at which a breakpoint held.
//!
//! Steps can only be taken forwards. The search therefore replays the stretch from one checkpoint
//! onward, and remembers the last step in it that meets a breakpoint.

use super::{Breakpoint, branch::Branch, run_state::RunState};

/// The search of one stretch. It can be interrupted and resumed.
#[derive(Debug)]
pub struct BackwardSearch {
    breakpoints: Vec<Breakpoint>,
    /// The step of the checkpoint where the stretch begins.
    earliest: u64,
    /// The last step of the stretch.
    latest: u64,
    /// How far the replay has got.
    state: RunState,
    found: Option<u64>,
}

impl BackwardSearch {
    pub fn new(branch: &Branch, breakpoints: &[Breakpoint], latest: u64) -> Self {
        let state = branch.checkpoints.at_or_before(latest.saturating_sub(1)).clone();
        Self {
            breakpoints: breakpoints.to_vec(),
            earliest: state.step(),
            latest,
            state,
            found: None,
        }
    }

    pub fn is_for(&self, breakpoints: &[Breakpoint], latest: u64) -> bool {
        self.breakpoints == breakpoints && self.latest == latest
    }

    /// Returns `Ok` with the step found, or `Err` with the step before the stretch if there is
    /// none. Returns `None` if the time was up first.
    pub fn resume(
        &mut self,
        branch: &Branch,
        mut is_time_up: impl FnMut() -> bool,
    ) -> Option<Result<u64, u64>> {
        while self.state.step() < self.latest {
            if self.state.prepare() {
                self.state.advance(&branch.interventions);
                if Breakpoint::any_holds(&self.breakpoints, &self.state) {
                    self.found = Some(self.state.step());
                }
            }
            if is_time_up() {
                return None;
            }
        }
        Some(self.found.ok_or(self.earliest))
    }
}
