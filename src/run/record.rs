//! One step, as the log and the trace show it.

use super::Marks;
use crate::model::{Cost, Edit};
use crate::step::{Event, Phase};
use serde::Serialize;
use tsify::Tsify;

/// A step that was taken.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct StepRecord {
    /// Counted from 1.
    pub step: u64,
    /// The phase that took it.
    pub phase: Phase,
    /// The cost afterwards, once the routes serve everyone.
    #[tsify(type = "Cost | null")]
    pub cost: Option<Cost>,
    /// What was notable.
    #[tsify(type = "Mark[]")]
    pub marks: Marks,
    /// What was done.
    pub event: Event,
    #[serde(skip)]
    pub(super) cost_before: Option<Cost>,
    #[serde(skip)]
    pub(super) edits: Vec<Edit>,
}
