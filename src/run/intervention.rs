//! Whatever steers a run from outside. With the input and the options, these fix every step.

use super::method::Method;
use crate::model::{Node, RouteId};
use crate::splitabu::neighbourhood;
use crate::step::{Event, Work};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Something done in place of the algorithm's own step.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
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
        /// Who moves.
        customer: Node,
        /// Into which route.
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
    /// Ends the phase, because its time is up.
    CutShort,
}

/// An action and the step that it takes the place of.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
pub struct Intervention {
    /// Counted from 1.
    pub step: u64,
    /// What is done.
    pub action: Action,
}

impl Action {
    /// `None`, with nothing changed, where the action makes no sense in this state.
    pub(super) fn perform(self, algorithm: &mut Method, work: &mut Work) -> Option<Event> {
        match self {
            Self::CutShort => algorithm.cut_short(work),
            Self::Lift { customer, route } => algorithm.search_mut()?.lift(customer, route),
            Self::Force { customer, to, breaks_tabu } => {
                let search = algorithm.search_mut()?;
                search.will_iterate(work).then_some(())?;
                work.problem.customers.binary_search(&customer).ok()?;
                neighbourhood::target_routes(&work.plan).find(|&route| route == to)?;
                let mover = neighbourhood::Mover::new(work, &search.tabu, customer);
                let chosen = mover.moves_into(&mover.target(work, to))[usize::from(breaks_tabu)]?;
                Some(search.force(work, &chosen))
            }
        }
    }
}
