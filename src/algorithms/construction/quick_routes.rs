//! Fills routes that are far from full, in one step. That finishes a first solution when the time has
//! run out. It also helps a large instance, where the search has no time to close thousands of routes.
//!
//! The routes that are nearly full stay. The customers of all the others are put on a
//! [`quick_tour`], which is cut into new routes.

use super::quick_tour;
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, DEPOT, Node, Problem, Quantity, RouteId, Stop, WorkingRoute};

/// A route stays if it carries at least this share of the capacity.
const NEARLY_FULL_SHARE: f64 = 0.9;

fn may_split(state: &SearchState) -> bool {
    !state.problem.limits.limits_splits() && !state.settings.no_splits
}

/// Whether there are too many routes, and [`finish`] is sure to mend that by filling every vehicle.
pub fn can_meet_fleet_size_by_filling(state: &SearchState) -> bool {
    let Problem { limits, distances, .. } = &*state.problem;
    let may_fill = may_split(state) && limits.length.is_none() && !distances.lacks_roads();
    may_fill && state.solution.route_count() > limits.max_routes
}

/// The step in which the time runs out. It rebuilds routes with ids from `first_route` on, if that
/// lowers the cost or meets the fleet's size.
pub fn finish(state: &mut SearchState, first_route: RouteId) -> Event {
    match rebuild(state, first_route, can_meet_fleet_size_by_filling(state)) {
        Some(customers) => {
            let (cost, routes) = (state.solution.cost(), state.solution.route_count());
            Event::QuickRoutes { customers, cost, routes }
        }
        None => Event::OutOfTime,
    }
}

/// The same as a step of its own, without any hurry. `None` if it would not lower the cost.
pub fn refill(state: &mut SearchState, first_route: RouteId) -> Option<Event> {
    let cost_before = state.solution.cost();
    let customers = rebuild(state, first_route, false)?;
    Some(Event::RoutesRefilled { customers, change: state.solution.cost() - cost_before })
}

/// Returns how many customers got new routes, or `None` if nothing has changed.
fn rebuild(state: &mut SearchState, first_route: RouteId, must_fill_routes: bool) -> Option<usize> {
    let problem = &*state.problem;
    let share = if must_fill_routes { 1.0 } else { NEARLY_FULL_SHARE };
    let nearly_full = Quantity::nearest(share * problem.capacity.to_f64());

    let mut old_routes = Vec::new();
    let mut old_cost = Cost::ZERO;
    let mut customers = Vec::new();
    let mut quantities = vec![Quantity::ZERO; problem.distances.site_count()];
    for (id, route) in state.solution.routes() {
        if id >= first_route && route.load < nearly_full {
            old_routes.push(id);
            old_cost += route.cost;
            for stop in &route.stops {
                if quantities[stop.customer] == Quantity::ZERO {
                    customers.push(stop.customer);
                }
                quantities[stop.customer] += stop.quantity;
            }
        }
    }
    let tour = quick_tour::order(problem, customers);
    let (new_routes, new_cost) = cut_into_routes(problem, &tour, &quantities, may_split(state));
    if (new_cost >= old_cost && !must_fill_routes) || new_routes.len() > old_routes.len() {
        return None;
    }
    // Without the triangle inequality, even a route to one customer can be too long.
    let is_too_long = |stops: &Vec<Stop>| {
        stops.len() == 1 && problem.limits.is_too_long(&WorkingRoute::new(problem, stops.clone()))
    };
    if state.incumbent.is_some() && new_routes.iter().any(is_too_long) {
        return None;
    }
    let mut new_routes = new_routes.into_iter();
    for id in old_routes {
        state.solution.set_stops(problem, id, new_routes.next().unwrap_or_default());
    }
    state.save_incumbent_if_feasible();
    Some(tour.len())
}

/// Each vehicle follows the tour for as long as it can. Returns the routes and their total length.
fn cut_into_routes(
    problem: &Problem,
    tour: &[Node],
    quantities: &[Quantity],
    may_split: bool,
) -> (Vec<Vec<Stop>>, Cost) {
    let distance = |from, to| problem.distances.between_uncached(from, to);
    let mut routes = Vec::new();
    let mut total_length = Cost::ZERO;
    let mut stops: Vec<Stop> = Vec::new();
    // The length of the present route, including its way back to the depot.
    let mut length = Cost::ZERO;
    let mut spare_capacity = problem.capacity;
    for &customer in tour {
        let mut lacking = quantities[customer];
        while lacking > Quantity::ZERO {
            let last = stops.last().map_or(DEPOT, |stop| stop.customer);
            let leg = distance(last, customer);
            let longer = length - distance(last, DEPOT) + leg + distance(customer, DEPOT);
            let quantity = lacking.min(spare_capacity);
            let has_room = quantity == lacking || (may_split && quantity > Quantity::ZERO);
            let has_time =
                problem.limits.length.is_none_or(|limit| limit.allows(longer, stops.len() + 1));
            if stops.is_empty() || (has_room && has_time && !problem.distances.is_penalised(leg)) {
                stops.push(Stop { customer, quantity });
                total_length += longer - length;
                length = longer;
                spare_capacity -= quantity;
                lacking -= quantity;
            } else {
                routes.push(std::mem::take(&mut stops));
                length = Cost::ZERO;
                spare_capacity = problem.capacity;
            }
        }
    }
    routes.extend(Some(stops).filter(|stops| !stops.is_empty()));
    (routes, total_length)
}
