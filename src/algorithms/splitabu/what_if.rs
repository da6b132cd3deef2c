//! Not in the paper. It serves Section 2.2, by letting the user overrule the tabu search and see
//! what would have happened.

use super::neighbourhood::{CustomerMoves, target_routes};
use super::search::TabuSearch;
use super::tie_break::TieBreak;
use crate::algorithms::step::{Event, SearchState, TabuMove};
use crate::model::{Node, RouteId};

impl TabuSearch {
    /// Makes the user's move as the next iteration. `breaks_tabu` chooses between the customer's
    /// two moves into the route. Returns `None`, with nothing changed, if there is no such move.
    pub fn force_move(
        &mut self,
        state: &mut SearchState,
        customer: Node,
        to: RouteId,
        breaks_tabu: bool,
    ) -> Option<Event> {
        let is_customer = state.problem.customers.binary_search(&customer).is_ok();
        let is_target = target_routes(&state.solution).any(|route| route == to);
        if !is_customer || !is_target || !self.will_iterate(state) {
            return None;
        }
        let customer_moves = CustomerMoves::new(state, &self.tabu_list, customer);
        let moves = customer_moves.moves_into(&customer_moves.target(state, to));
        let chosen = if breaks_tabu { moves.tabu? } else { moves.non_tabu? };
        // Every iteration draws a random number to break ties. A forced one draws it too, so that
        // whatever differs from the original run follows from the move and not from other draws.
        TieBreak::draw(&mut state.random);
        let made = self.make_move(state, &chosen);
        Some(Event::TabuMove(TabuMove { forced: true, ..made }))
    }

    /// Removes an entry from the tabu list. Returns `None` if there is no such entry.
    pub fn lift_tabu(&mut self, customer: Node, route: RouteId) -> Option<Event> {
        let lifted = *self.tabu_list.entry(customer, route)?;
        self.remove_tabu_entries(|entry| *entry == lifted);
        Some(Event::TabuLifted { customer, route })
    }
}
