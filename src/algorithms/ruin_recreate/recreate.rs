//! The recreate step: SISR's greedy insertion with blinks, extended to split deliveries.
//!
//! The absent customers are put in order and inserted one at a time, each in the cheapest way that
//! [`InsertionOptions`] finds. Only some routes, the *candidates*, are considered.

use super::attempt::{Attempt, NewRoutes};
use super::ejection_chain::EjectionChains;
use super::insertion_options::{InsertionOptions, Split};
use super::random_draws::{below, chance, shuffle};
use super::rule_keeping::{Portion, keeps_rules};
use crate::algorithms::step::{RouteStop, Transfer};
use crate::model::{Cost, DEPOT, Node, Problem, Quantity, RouteId, Stop};
use std::cmp::Reverse;
use std::iter::from_fn;

/// How often an attempt *tops up*: before it inserts a customer into a single route, it fills the
/// cheapest route that can deliver only a part. That creates splits which greed alone would not.
const TOP_UP_PROBABILITY: f64 = 0.4;
/// How often the first customer gets a new route. A new route is seldom the cheapest option for one
/// customer, but may pay once others have joined it.
const NEW_ROUTE_PROBABILITY: f64 = 0.03;
/// How often routes that the attempt has not changed are candidates too. Leaving them out is
/// faster, and the ruined routes have most of the spare capacity.
const WIDE_SEARCH_PROBABILITY: f64 = 0.35;
/// A wide search takes all the routes with spare capacity if there are at most this many.
const WIDE_SEARCH_MAX_ROUTES: usize = 48;
/// Otherwise it takes the routes of this many customers around the centre.
const WIDE_SEARCH_CUSTOMERS: usize = 32;

/// The orders in which absent customers are inserted, which are SISR's four, and the weights with
/// which they are drawn. Distances are from the depot. Far and large deliveries are the hardest to
/// place late, so the orders that begin with them are favoured.
const RANDOM_ORDER_WEIGHT: usize = 4;
const LARGEST_FIRST_WEIGHT: usize = 4;
const FARTHEST_FIRST_WEIGHT: usize = 7;
const NEAREST_FIRST_WEIGHT: usize = 1;

/// The recreate operator. It keeps its buffers between attempts, so that none has to allocate.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Recreate {
    /// The routes that this attempt may insert into.
    candidates: Vec<RouteId>,
    /// Attempts are numbered, so that `last_candidate_in` never has to be cleared.
    attempt_number: u64,
    /// For each route, the number of the last attempt in which it was a candidate.
    last_candidate_in: Vec<u64>,
    options: InsertionOptions,
    chains: EjectionChains,
}

impl Recreate {
    pub fn new(problem: &Problem) -> Self {
        Self { chains: EjectionChains::new(problem), ..Self::default() }
    }

    /// Delivers what every absent customer lacks, and returns true. It gives up and returns false
    /// as soon as a customer cannot be inserted with the attempt's change in cost within
    /// `threshold`, or if the result breaks a rule of the fleet. The attempt must then be undone.
    pub fn insert_absent_customers(
        &mut self,
        attempt: &mut Attempt,
        nearby: &[Node],
        threshold: Cost,
    ) -> bool {
        order_absent_customers(attempt);
        self.choose_candidates(attempt, nearby, attempt.new_routes == NewRoutes::Forbidden);
        let tops_up = chance(attempt.random, TOP_UP_PROBABILITY);

        if chance(attempt.random, NEW_ROUTE_PROBABILITY)
            && let Some(&absent) = attempt.log.absent.last()
            && absent.quantity <= attempt.problem.capacity
            && attempt.may_open_route_to(absent.customer)
        {
            attempt.log.absent.pop();
            let route = self.open_route(attempt);
            self.deliver(attempt, route, absent);
        }
        self.insert_until_one_fails(attempt, threshold, tops_up).is_none()
            && keeps_rules(attempt, None)
    }

    /// Inserts the absent customers whatever that costs, and returns what finds no place.
    pub fn insert_where_possible(&mut self, attempt: &mut Attempt, nearby: &[Node]) -> Vec<Stop> {
        order_absent_customers(attempt);
        self.choose_candidates(attempt, nearby, true);
        let tops_up = chance(attempt.random, TOP_UP_PROBABILITY);
        from_fn(|| self.insert_until_one_fails(attempt, Cost::INFINITE, tops_up)).collect()
    }

    /// Inserts absent customers, and returns what the first one that fails still lacks. Both of its
    /// callers share one copy, so that everything that it calls can be inlined into it.
    #[inline(never)]
    fn insert_until_one_fails(
        &mut self,
        attempt: &mut Attempt,
        threshold: Cost,
        tops_up: bool,
    ) -> Option<Stop> {
        while let Some(absent) = attempt.log.absent.pop() {
            let quantity = self.insert_customer(attempt, absent, threshold, tops_up);
            if quantity > Quantity::ZERO {
                return Some(Stop { quantity, ..absent });
            }
        }
        None
    }

    /// Gives these deliveries a route of their own, under the id `preferred` if that is free. Returns
    /// the route, or `None` if there are no deliveries or they exceed the capacity.
    pub fn gather_in_one_route(
        &mut self,
        attempt: &mut Attempt,
        preferred: RouteId,
        deliveries: &[Stop],
    ) -> Option<RouteId> {
        let load: Quantity = deliveries.iter().map(|stop| stop.quantity).sum();
        if deliveries.is_empty() || load > attempt.problem.capacity {
            return None;
        }
        let is_free = attempt.solution.routes[preferred].is_empty();
        let route = if is_free { preferred } else { self.open_route(attempt) };
        for &delivery in deliveries {
            self.deliver(attempt, route, delivery);
        }
        Some(route)
    }

    /// Delivers what one customer lacks, at most a full load at a time. Returns what it still lacks,
    /// which is above 0 if this gave up.
    #[inline]
    fn insert_customer(
        &mut self,
        attempt: &mut Attempt,
        absent: Stop,
        threshold: Cost,
        mut tops_up: bool,
    ) -> Quantity {
        let Stop { customer, quantity: mut lacking } = absent;
        // A route that still visits the customer can deliver more at no cost.
        for &route in &attempt.solution.routes_visiting[customer] {
            self.add_candidate(route);
        }
        while lacking > Quantity::ZERO
            && let Some(portion) = Portion::next(attempt, Stop { customer, quantity: lacking })
        {
            let max_cost = threshold - attempt.solution.cost_change;
            self.options.evaluate(attempt, &self.candidates, &mut self.chains, portion, max_cost);
            if self.options.best_cost > max_cost {
                // With no new route to fall back on, the quantity may need more routes than one
                // knapsack considers. Topping one up leaves less for the next knapsack to cover.
                let may_add_routes = matches!(attempt.new_routes, NewRoutes::AtMost(_));
                if may_add_routes || self.options.partial.is_empty() {
                    break;
                }
                tops_up = true;
            }
            lacking -= self.apply_best_option(attempt, portion, tops_up);
            tops_up = false;
        }
        lacking
    }

    /// Makes candidates of the routes that the attempt has changed, and sometimes of others.
    fn choose_candidates(
        &mut self,
        attempt: &mut Attempt,
        nearby: &[Node],
        needs_all_capacity: bool,
    ) {
        let solution = &*attempt.solution;
        self.attempt_number += 1;
        self.candidates.clear();
        self.last_candidate_in.resize(solution.routes.len(), 0);
        let has_stops = |route: &&RouteId| !solution.routes[**route].is_empty();
        for &route in solution.changed_routes.iter().filter(has_stops) {
            self.add_candidate(route);
        }

        let searches_widely = needs_all_capacity || chance(attempt.random, WIDE_SEARCH_PROBABILITY);
        if !searches_widely {
            return;
        }
        if needs_all_capacity || solution.partly_loaded_routes.len() <= WIDE_SEARCH_MAX_ROUTES {
            for &route in solution.partly_loaded_routes.iter().filter(has_stops) {
                self.add_candidate(route);
            }
        } else {
            for &customer in nearby.iter().take(WIDE_SEARCH_CUSTOMERS) {
                for &route in &solution.routes_visiting[customer] {
                    self.add_candidate(route);
                }
            }
        }
    }

    /// Adds a route to the candidates, unless it is one already.
    #[inline]
    fn add_candidate(&mut self, route: RouteId) {
        if self.last_candidate_in[route] != self.attempt_number {
            self.last_candidate_in[route] = self.attempt_number;
            self.candidates.push(route);
        }
    }

    /// Carries out the option that was just found for a portion, and returns the quantity
    /// delivered. That is less than was asked after a top-up, for example.
    fn apply_best_option(
        &mut self,
        attempt: &mut Attempt,
        Portion { delivery, min_part, .. }: Portion,
        tops_up: bool,
    ) -> Quantity {
        let mut split = self.options.best_split;
        // Each part leaves the minimum delivery for every part that follows it.
        let mut kept_back = Quantity::ZERO;
        if split.is_empty() && tops_up && !self.options.partial.is_empty() {
            split = Split::CHEAPEST_ONLY;
            kept_back = min_part;
        } else if min_part > Quantity::ZERO {
            kept_back = (1..split.part_count()).map(|_| min_part).sum();
        }
        if split.is_empty() {
            let route = self.options.single_route.unwrap_or_else(|| self.open_route(attempt));
            return self.deliver(attempt, route, delivery);
        }
        let mut lacking = delivery.quantity;
        while lacking > Quantity::ZERO
            && let Some(index) = split.pop_cheapest()
        {
            let route = self.options.partial[index].route;
            lacking -=
                self.deliver(attempt, route, Stop { quantity: lacking - kept_back, ..delivery });
            kept_back -= min_part;
        }
        delivery.quantity - lacking
    }

    /// Returns an empty route, and makes it a candidate for the customers that follow.
    fn open_route(&mut self, attempt: &mut Attempt) -> RouteId {
        let route = attempt.solution.find_or_add_empty_route(attempt.problem);
        self.last_candidate_in.resize(attempt.solution.routes.len(), 0);
        self.add_candidate(route);
        route
    }

    /// Has `route` take as much of `delivery` as it can, with ejection chains if it needs them.
    /// Returns the quantity that it took.
    fn deliver(&mut self, attempt: &mut Attempt, route: RouteId, delivery: Stop) -> Quantity {
        let problem = attempt.problem;
        let solution = &mut *attempt.solution;
        let Stop { customer, mut quantity } = delivery;
        if solution.routes[route].spare_capacity < quantity {
            quantity = self.chains.find_capacity(solution, route, customer, quantity);
            for &transfer in &self.chains.transfers {
                let Transfer { customer: shared, quantity: moved, from, to } = transfer;
                solution.change_quantity(problem, to, shared, moved);
                solution.change_quantity(problem, from, shared, -moved);
                attempt.log.ejected.push(transfer);
            }
        }
        if quantity == Quantity::ZERO {
            return Quantity::ZERO;
        }
        if solution.routes_visiting[customer].contains(&route) {
            solution.change_quantity(problem, route, customer, quantity);
        } else {
            let likely_cost = self.options.best_cost;
            let position = solution.routes[route].cheapest_position(problem, customer, likely_cost);
            solution.insert(problem, route, position, Stop { customer, quantity });
        }
        attempt.log.inserted.push(RouteStop { route, customer, quantity });
        quantity
    }
}

/// Draws an order and puts the absent customers in it. They are inserted from the end of the list,
/// so an ascending sort puts the largest first. The sorts must be stable, or ties would change the
/// run.
fn order_absent_customers(attempt: &mut Attempt) {
    const RANDOM_END: usize = RANDOM_ORDER_WEIGHT;
    const LARGEST_END: usize = RANDOM_END + LARGEST_FIRST_WEIGHT;
    const FARTHEST_END: usize = LARGEST_END + FARTHEST_FIRST_WEIGHT;
    const TOTAL_WEIGHT: usize = FARTHEST_END + NEAREST_FIRST_WEIGHT;

    let absent = &mut attempt.log.absent;
    let from_depot = |stop: &Stop| attempt.problem.distance(DEPOT, stop.customer);
    match below(attempt.random, TOTAL_WEIGHT) {
        0..RANDOM_END => shuffle(attempt.random, absent),
        RANDOM_END..LARGEST_END => absent.sort_by_key(|stop| stop.quantity),
        LARGEST_END..FARTHEST_END => absent.sort_by_key(from_depot),
        _ => absent.sort_by_key(|stop| Reverse(from_depot(stop))),
    }
}
