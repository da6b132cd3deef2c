//! Section 2.2 of the paper: a move from the current solution s to a neighbour s'.
//!
//! `neighbourhood.rs` says which moves there are. This file says what a move costs and does.

use crate::algorithms::step::{MoveKind, SearchState, Share};
use crate::model::{Cost, Node, Quantity, RouteId, Stop};

/// A move that has been evaluated, but not made.
///
/// Most moves are never made, so this does not list the routes that the customer is taken from.
/// `CustomerMoves::handed_over` works them out when they are needed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Move {
    /// The paper's i.
    pub customer: Node,
    /// The paper's r.
    pub target: RouteId,
    pub kind: MoveKind,
    /// How much of the customer's demand the target takes over.
    pub quantity: Quantity,
    /// How much longer the target becomes.
    pub insertion_cost: Cost,
    /// The sum of the savings of the routes that stop visiting the customer.
    pub savings: Cost,
    /// Whether only the aspiration rule can allow the move. That is so for a whole move that uses a
    /// tabu route. It is never so for a partial move, which the paper lets take from a tabu route.
    pub breaks_tabu: bool,
}

/// A route as it would be after a move.
pub struct ChangedRoute {
    pub id: RouteId,
    pub stops: Vec<Stop>,
}

impl Move {
    /// The cost of s' less the cost of s. It is negative for an improving move.
    #[inline]
    pub fn change(&self) -> Cost {
        self.insertion_cost - self.savings
    }

    /// The routes in which s' differs from s. `handed_over` is what each source gives up.
    pub fn changed_routes(&self, state: &SearchState, handed_over: &[Share]) -> Vec<ChangedRoute> {
        let mut changed = Vec::with_capacity(handed_over.len() + 1);
        for share in handed_over {
            let removed = Stop { customer: self.customer, quantity: share.quantity };
            let stops = state.solution.route(share.route).stops_without(removed);
            changed.push(ChangedRoute { id: share.route, stops });
        }
        let inserted = Stop { customer: self.customer, quantity: self.quantity };
        let stops = state.solution.route(self.target).stops_with(&state.problem, inserted);
        changed.push(ChangedRoute { id: self.target, stops });
        changed
    }

    /// Turns the current solution into s'.
    pub fn apply(&self, state: &mut SearchState, handed_over: &[Share]) {
        let predicted_cost = state.solution.cost() + self.change();
        for route in self.changed_routes(state, handed_over) {
            state.solution.set_stops(&state.problem, route.id, route.stops);
        }
        debug_assert_eq!(state.solution.cost(), predicted_cost);
    }
}
