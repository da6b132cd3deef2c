//! The parts of a run.

use serde::{Deserialize, Serialize};

/// A part of a run. Each algorithm goes through some of these, always in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Phase {
    /// The user's solution takes the place of phase 1.
    GivenStart,
    /// Full loads go straight to customers who want that much.
    DirectTrips,
    /// GENIUS builds one tour through everyone with demand left.
    GiantTour,
    /// The tour is cut into routes.
    Cut,
    /// Routes are joined by Clarke and Wright's savings.
    Savings,
    /// The tabu search, with the improvements that SPLITABU-DT makes at each new best.
    TabuSearch,
    /// DT makes improving moves until there is none.
    Descent,
    /// Ruin and recreate under simulated annealing.
    Annealing,
    /// t-split cycles are removed.
    SplitCycles,
    /// GENIUS reorders each route.
    Polish,
    /// The last step, which reports the result.
    Done,
}

impl Phase {
    /// Roughly the effort of replaying from step `from` to step `to`, with one tabu iteration as
    /// the unit. It decides how often checkpoints are saved.
    pub(crate) fn replay_effort(self, from: u64, to: u64) -> u64 {
        const UNITS_PER_SLOW_STEP: u64 = 16;
        const ANNEALING_STEPS_PER_UNIT: u64 = 128;
        match self {
            Self::GiantTour | Self::Descent => UNITS_PER_SLOW_STEP * (to - from),
            Self::Annealing => to / ANNEALING_STEPS_PER_UNIT - from / ANNEALING_STEPS_PER_UNIT,
            _ => to - from,
        }
    }
}
