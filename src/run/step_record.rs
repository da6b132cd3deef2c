//! One step, as the log and the trace show it.

use crate::algorithms::step::{Event, Marks, Phase};
use crate::model::{Cost, RouteEdit};
use serde::Serialize;

/// A step that was taken.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StepRecord {
    /// Counted from 1.
    pub step: u64,
    /// The phase that took it.
    pub phase: Phase,
    /// The cost afterwards, once the routes serve everyone.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Cost | null"))]
    pub cost: Option<Cost>,
    /// What was notable.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Mark[]"))]
    pub marks: Marks,
    /// What was done.
    pub event: Event,
    /// For breakpoints on the cost.
    #[serde(skip)]
    pub(super) cost_before: Option<Cost>,
    /// What the changed routes held before the step.
    #[serde(skip)]
    pub(super) edits: Vec<RouteEdit>,
}
