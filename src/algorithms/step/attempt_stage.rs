//! The routes in the middle of an iteration of ruin and recreate, for drawing it stage by stage.

use super::LegChanges;
use crate::model::{Cost, Route};
use serde::Serialize;

/// What the kick, the ruin or the repair did.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct AttemptStage {
    /// All the routes afterwards. They may be overloaded, or leave some demand unmet.
    pub routes: Vec<Route>,
    /// How they differ from the routes before this stage.
    pub legs: LegChanges,
    /// What this stage alone did to the cost.
    pub change: Cost,
}

/// The stages of one attempt, whether it was then kept or undone. A stage that did not happen
/// changes nothing.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct AttemptStages {
    pub kick: AttemptStage,
    pub ruin: AttemptStage,
    /// As far as it got, if it was abandoned.
    pub repair: AttemptStage,
}
