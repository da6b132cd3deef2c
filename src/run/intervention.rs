//! Interventions: a user's what-ifs and the clock's cutoffs. Together with the instance and the
//! options, they decide every step of a run.

use super::run_state::RunState;
use crate::algorithms::step::Event;
use crate::model::{Node, RouteId};
use serde::{Deserialize, Serialize};

/// Something done in place of the algorithm's own step.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(
    tag = "kind",
    rename_all = "camelCase",
    rename_all_fields = "camelCase",
    deny_unknown_fields
)]
#[non_exhaustive]
pub enum Action {
    /// Makes this move, whether or not it is the best or allowed.
    Force {
        /// The customer to move.
        customer: Node,
        /// The route that it enters.
        to: RouteId,
        /// Chooses the move that ignores the tabu list over the one that respects it.
        breaks_tabu: bool,
    },
    /// Takes an entry off the tabu list.
    Lift {
        /// The entry's customer.
        customer: Node,
        /// The entry's route.
        route: RouteId,
    },
    /// A cutoff: the clock has reached a deadline. That ends the phase, except that the annealing
    /// has several deadlines and uses the earlier ones to set its pace.
    CutShort,
}

/// An action and the step that it takes the place of.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Intervention {
    /// Counted from 1.
    pub step: u64,
    /// What is done.
    pub action: Action,
}

impl Action {
    /// Returns `None`, with nothing changed, if the action is impossible in this state.
    pub(super) fn perform(self, state: &mut RunState) -> Option<Event> {
        let RunState { heuristic, search, .. } = state;
        match self {
            Self::Force { customer, to, breaks_tabu } => {
                heuristic.force_move(search, customer, to, breaks_tabu)
            }
            Self::Lift { customer, route } => heuristic.lift_tabu(customer, route),
            Self::CutShort => state.cut_short(),
        }
    }
}
