//! What a page needs, besides the snapshot, to show the last step stage by stage.

use super::{Snapshot, Solver};
use crate::algorithms::step::{AttemptStages, Event};
use serde::Serialize;

/// Where the last step started, and what it passed through.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StepReplay {
    /// The state before the step.
    pub before: Snapshot,
    /// Absent unless the step was an iteration of ruin and recreate.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "AttemptStages | null"))]
    pub attempt: Option<AttemptStages>,
}

impl Solver {
    /// Takes the last step again, on a copy. `None` before the first step.
    pub(crate) fn replay_step(&mut self) -> Option<StepReplay> {
        let last = self.branch.current.last.as_ref()?;
        let before = self.branch.replay_to(&mut self.scratch, last.step - 1);
        let attempt = match last.event {
            Event::RuinRecreate(_) => before.heuristic.stages_of_next_attempt(&before.search),
            _ => None,
        };
        Some(StepReplay { before: Snapshot::of(before), attempt })
    }
}
