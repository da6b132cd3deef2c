//! Starts from a solution that the user gives, in place of building one.

use crate::algorithms::step::{Event, SearchState};
use crate::model::Quantity;

/// Makes the solution in the settings the current solution and the incumbent. The checker has
/// already found it feasible.
pub fn load(state: &mut SearchState) -> Event {
    for given_route in state.settings.start.iter().flatten() {
        // A stop that delivers nothing marks a customer that the route only passes through. The
        // distances already allow for that, so the search leaves such stops out.
        let mut stops = given_route.clone();
        stops.retain(|stop| stop.quantity > Quantity::ZERO);
        if !stops.is_empty() {
            state.solution.add_route(&state.problem, stops);
        }
    }
    state.save_incumbent();
    Event::StartLoaded { cost: state.solution.cost(), routes: state.solution.route_count() }
}
