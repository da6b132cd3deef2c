//! Route elimination, which finds a first solution where the rules make that hard.
//!
//! The first solution may have too many routes, or one that is too long. Under rules on visits,
//! deliveries or length, the stops of such a route may fit nowhere else, however much capacity is
//! spare. They then get their places by pushing other stops out, as in SISR's fleet minimisation.
//!
//! Each attempt empties the route, besides making its usual ruin. The deliveries that find no place
//! are *left over*, and form the route anew, so that the solution always serves everyone. A customer
//! gains weight with every attempt that leaves it over. An attempt is accepted if what it leaves
//! over weighs less than before. So the customers who are hard to place get their places first.

use super::attempt::AttemptOutcome;
use super::attempt::{Attempt, NewRoutes};
use super::compact_solution::CompactSolution;
use super::fleet_minimisation::remove_route;
use super::kick::kick;
use super::random_draws::{below, chance};
use super::recreate::Recreate;
use super::ruin::ruin;
use super::rule_keeping::keeps_rules;
use crate::algorithms::step::RouteElimination;
use crate::model::{Cost, Neighbours, Problem, RouteId, Stop};

/// How often the ruin is centred on a stop of the route. Other ruins shorten the other routes or
/// move their spare capacity about, which makes room for later attempts.
const CENTRE_ON_ROUTE_PROBABILITY: f64 = 0.5;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Elimination {
    /// The route that holds what is left over. The search stays with it until it is gone.
    route: Option<RouteId>,
    /// For each customer, how many attempts have left it over.
    absences: Vec<u64>,
}

/// Whether there are neither too many routes nor any that is too long.
pub fn is_feasible(problem: &Problem, solution: &CompactSolution) -> bool {
    solution.route_count() <= problem.limits.max_routes
        && !solution.routes.iter().any(|route| route.is_too_long(problem))
}

impl Elimination {
    /// Makes one attempt on a solution that is not [feasible](is_feasible). The `threshold` decides
    /// if what is left over weighs the same as before.
    pub fn attempt(
        &mut self,
        attempt: &mut Attempt,
        recreate: &mut Recreate,
        neighbours: &Neighbours,
        threshold: Cost,
    ) -> AttemptOutcome {
        let problem = attempt.problem;
        let route = self.choose_route(problem, attempt.solution);
        let too_long = attempt.solution.routes[route].is_too_long(problem);
        let before: Vec<Stop> = attempt.solution.routes[route].plain_stops().collect();
        let centre = if chance(attempt.random, CENTRE_ON_ROUTE_PROBABILITY) {
            before[below(attempt.random, before.len())].customer
        } else {
            problem.customers[below(attempt.random, problem.customers.len())]
        };
        let nearby = neighbours.of(problem, centre);
        // One vehicle is kept back for what is left over.
        let spare_vehicles =
            problem.limits.max_routes.saturating_sub(attempt.solution.route_count());
        attempt.new_routes = match spare_vehicles.checked_sub(1) {
            Some(allowed) => NewRoutes::AtMost(allowed),
            None => NewRoutes::OneFewer,
        };

        kick(attempt, nearby, threshold);
        attempt.end_stage();
        remove_route(attempt, route);
        ruin(attempt, nearby);
        attempt.end_stage();
        let left_over = recreate.insert_where_possible(attempt, nearby);

        self.absences.resize(problem.distances.site_count(), 0);
        let new_route = recreate.gather_in_one_route(attempt, route, &left_over);
        let is_complete =
            (left_over.is_empty() || new_route.is_some()) && keeps_rules(attempt, new_route);
        let (old_weight, new_weight) = (self.weight_of(&before), self.weight_of(&left_over));
        let is_accepted = is_complete
            && (new_weight < old_weight
                || (new_weight == old_weight && attempt.solution.cost_change <= threshold));
        self.route = if is_accepted { new_route } else { Some(route) };
        for stop in if is_accepted { &left_over } else { &before } {
            self.absences[stop.customer] += 1;
        }
        AttemptOutcome {
            centre,
            threshold: Some(threshold),
            is_complete,
            is_accepted,
            elimination: Some(Box::new(RouteElimination { route, too_long, before, left_over })),
        }
    }

    /// The route of the last attempt if it still breaks a rule. Otherwise one that is too long, or
    /// else the one with the least load.
    fn choose_route(&self, problem: &Problem, solution: &CompactSolution) -> RouteId {
        let is_too_long = |&route: &RouteId| solution.routes[route].is_too_long(problem);
        let has_too_many = solution.route_count() > problem.limits.max_routes;
        let spare_capacity = |&route: &RouteId| solution.routes[route].spare_capacity;
        (self.route.filter(|route| has_too_many || is_too_long(route)))
            .or_else(|| solution.changeable_routes().find(is_too_long))
            .or_else(|| solution.changeable_routes().max_by_key(spare_capacity))
            .unwrap_or_default()
    }

    fn weight_of(&self, stops: &[Stop]) -> i128 {
        let weight = |stop: &Stop| {
            i128::from(1 + self.absences[stop.customer]) * i128::from(stop.quantity.millionths())
        };
        stops.iter().map(weight).sum()
    }
}
