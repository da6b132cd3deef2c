//! How an attempt keeps to the fleet's rules on visits, deliveries and a route's length.
//!
//! The operators steer clear of breaking a rule, but they cannot foresee everything. For example, a
//! route can get longer by losing a stop. So [`keeps_rules`] has the last word on every attempt.

use super::attempt::Attempt;
use super::compact_solution::CompactSolution;
use crate::model::{Node, Problem, Quantity, RouteId, Stop};
use std::sync::Arc;

/// A quantity that is to be inserted next, and how far it may be split.
#[derive(Clone, Copy)]
pub struct Portion {
    pub delivery: Stop,
    /// The most stops among which it may be divided.
    pub max_parts: usize,
    /// The least that each of those must bring.
    pub min_part: Quantity,
}

impl Portion {
    /// The next portion of what a customer lacks, which is at most a full load. It leaves enough
    /// visits, and enough of the demand, for the loads that must follow. `None` if it cannot.
    #[inline]
    pub fn next(attempt: &Attempt, lacking: Stop) -> Option<Self> {
        let delivery = Stop { quantity: lacking.quantity.min(attempt.problem.capacity), ..lacking };
        if attempt.problem.limits.limits_splits() {
            Self::within_limits(attempt, lacking)
        } else {
            Some(Self { delivery, max_parts: usize::MAX, min_part: Quantity::ZERO })
        }
    }

    fn within_limits(
        attempt: &Attempt,
        Stop { customer, quantity: lacking }: Stop,
    ) -> Option<Self> {
        let problem = attempt.problem;
        let min_part = problem.limits.min_delivery(customer);
        let later_loads = lacking.routes_needed(problem.capacity) as usize - 1;
        let kept_back = Quantity::from_millionths(min_part.millionths() * later_loads as i64);
        let quantity = problem.capacity.min(lacking - kept_back);
        let visits_made = attempt.solution.routes_visiting[customer].len();
        let visits_left =
            attempt.parameters.max_stops[customer].saturating_sub(visits_made + later_loads);
        let parts_that_fit = quantity.millionths().max(0) / min_part.millionths().max(1);
        let max_parts = visits_left.min(usize::try_from(parts_that_fit).unwrap_or(usize::MAX));
        (max_parts > 0).then_some(Self {
            delivery: Stop { customer, quantity },
            max_parts,
            min_part,
        })
    }
}

/// For each customer, the most stops that it may have besides its fixed direct trips. The list is
/// empty if no rule limits splits.
pub fn max_stops(problem: &Problem, solution: &CompactSolution) -> Arc<[usize]> {
    if !problem.limits.limits_splits() {
        return Arc::default();
    }
    let mut max_stops = vec![problem.limits.max_visits; problem.distances.site_count()];
    for route in solution.routes.iter().filter(|route| route.is_fixed) {
        max_stops[route.stops[0].customer] -= 1;
    }
    max_stops.into()
}

/// Whether the stops of a customer break the limit on visits or the minimum delivery.
pub fn is_split_wrongly(attempt: &Attempt, customer: Node) -> bool {
    let routes = &attempt.solution.routes_visiting[customer];
    let least = attempt.problem.limits.min_delivery(customer);
    let brings_too_little = |&id: &RouteId| {
        let route = &attempt.solution.routes[id];
        route.stops[route.position_of(customer)].quantity < least
    };
    routes.len() > attempt.parameters.max_stops[customer] || routes.iter().any(brings_too_little)
}

/// Whether the attempt's changes keep to the rules. A route that was too long before must not have
/// grown. The `exempt` route may have any length.
#[inline]
pub fn keeps_rules(attempt: &Attempt, exempt: Option<RouteId>) -> bool {
    let limits = &attempt.problem.limits;
    let splits_wrongly = limits.limits_splits()
        && attempt.log.inserted.iter().any(|stop| is_split_wrongly(attempt, stop.customer));
    let keeps_lengths = limits.length.is_none_or(|limit| {
        attempt.solution.route_changes().all(|change| {
            let length = change.after.length(limit);
            length <= limit.max
                || length <= change.before.length(limit)
                || Some(change.route) == exempt
        })
    });
    keeps_lengths && !splits_wrongly
}
