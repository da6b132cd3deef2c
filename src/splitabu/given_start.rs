//! A solution from the user, in place of phase 1.

use crate::model::Quantity;
use crate::step::{Event, Work};

/// The solution has passed the checker. Stops that only pass through are implied by the distances.
pub fn load(work: &mut Work) -> Event {
    for route in work.settings.start.iter().flatten() {
        let stops: Vec<_> =
            route.iter().copied().filter(|stop| stop.quantity > Quantity::ZERO).collect();
        if !stops.is_empty() {
            work.plan.add_route(&work.problem, stops);
        }
    }
    work.keep();
    Event::StartLoaded { cost: work.plan.cost(), routes: work.plan.route_count() }
}
