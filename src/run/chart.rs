//! The cost of a run over its steps, for the chart.
//!
//! A run can have millions of steps, so they are grouped in buckets and only the last cost in each
//! is kept. The buckets widen as a phase goes on, so that the start of every phase keeps its detail.

use super::{Intervention, run_state::RunState};
use crate::algorithms::step::{Marks, Phase};
use crate::model::Cost;
use serde::Serialize;

/// A bucket spans at most the steps that its phase has taken so far, divided by this.
const RESOLUTION: u64 = 160;

/// The first step of a phase.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PhaseStart {
    /// Which phase.
    pub phase: Phase,
    /// Counted from 1.
    pub step: u64,
}

/// A run as far as it has been explored. The lists have one entry for each bucket of steps; costs
/// are absent until the routes serve everyone.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Curve {
    /// The phases reached.
    pub phases: Vec<PhaseStart>,
    /// The bucket's last step.
    pub steps: Vec<u64>,
    /// The cost at that step.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "(Cost | null)[]"))]
    pub cost: Vec<Option<Cost>>,
    /// The best cost at that step.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "(Cost | null)[]"))]
    pub best: Vec<Option<Cost>>,
    /// The marks of all steps in the bucket.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Mark[][]"))]
    pub marks: Vec<Marks>,
}

/// What the cost chart draws.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Chart {
    /// This run.
    pub run: Curve,
    /// The run as it went before the user intervened.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Curve | null"))]
    pub original: Option<Curve>,
    /// Everything that steered this run, in step order.
    pub interventions: Vec<Intervention>,
}

impl Curve {
    /// The furthest step recorded.
    pub(super) fn explored(&self) -> u64 {
        self.steps.last().copied().unwrap_or(0)
    }

    /// The last step of the last bucket but one.
    fn end_of_previous_bucket(&self) -> u64 {
        self.steps.iter().rev().nth(1).copied().unwrap_or(0)
    }

    /// How many further steps of this phase are sure to share a bucket, and can be recorded as one.
    pub(super) fn steps_left_in_bucket(&self) -> u64 {
        let width =
            self.phases.last().map_or(0, |start| (self.explored() - start.step) / RESOLUTION);
        (self.end_of_previous_bucket() + width).saturating_sub(self.explored()).max(1)
    }

    /// Adds the step that led to `state`, to the last bucket if that may grow so wide.
    pub(super) fn record(&mut self, state: &RunState) {
        let Some(last) = &state.last else { return };
        let phase_start = match self.phases.last() {
            Some(start) if start.phase == last.phase => start.step,
            _ => {
                self.phases.push(PhaseStart { phase: last.phase, step: last.step });
                last.step
            }
        };
        let mut marks = last.marks;
        let widest = (last.step - phase_start) / RESOLUTION;
        if last.step - self.end_of_previous_bucket() <= widest {
            marks.merge(self.marks.last().copied().unwrap_or_default());
            self.keep_buckets(self.steps.len() - 1);
        }
        self.steps.push(last.step);
        self.cost.push(last.cost);
        self.best.push(state.incumbent_cost());
        self.marks.push(marks);
    }

    /// Forgets the steps after `step`. Buckets go whole, so a few earlier steps may go too.
    pub(super) fn forget_after(&mut self, step: u64) {
        self.keep_buckets(self.steps.partition_point(|&last| last <= step));
        let explored = self.explored();
        self.phases.retain(|start| start.step <= explored);
    }

    fn keep_buckets(&mut self, count: usize) {
        self.steps.truncate(count);
        self.cost.truncate(count);
        self.best.truncate(count);
        self.marks.truncate(count);
    }
}
