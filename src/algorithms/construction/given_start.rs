//! A solution from the user, in place of phase 1.

use crate::algorithms::step::{Event, SearchState};
use crate::model::Quantity;

/// The solution has passed the checker. Stops that only pass through are implied by the distances.
pub fn load(state: &mut SearchState) -> Event {
    for route in state.settings.start.iter().flatten() {
        let stops: Vec<_> =
            route.iter().copied().filter(|stop| stop.quantity > Quantity::ZERO).collect();
        if !stops.is_empty() {
            state.solution.add_route(&state.problem, stops);
        }
    }
    state.save_incumbent();
    Event::StartLoaded { cost: state.solution.cost(), routes: state.solution.route_count() }
}
