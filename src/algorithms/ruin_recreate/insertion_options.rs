//! Finds the cheapest way to deliver a quantity to one absent customer: by one of the candidate
//! routes, by a new route, or split among several routes.
//!
//! A route's insertion cost does not depend on the quantity. Choosing the routes of a split is
//! therefore a knapsack problem: find the cheapest set whose capacities cover the quantity.

use super::attempt::Attempt;
use super::compact_route::CompactRoute;
use super::ejection_chain::{EjectionChains, RouteSet};
use super::random_draws::below;
use super::rule_keeping::Portion;
use crate::model::{Cost, DEPOT, Quantity, RouteId, Stop};
use std::hint::select_unpredictable;

/// The knapsack considers at most this many routes, the cheapest, since its time can double with
/// each.
const MAX_KNAPSACK_ROUTES: usize = 8;
/// A *blink* overlooks a candidate, so that the same ruin can lead to different solutions. About
/// one route in this many is overlooked. SISR blinks at single positions, and this search at whole
/// routes.
const MEAN_ROUTES_PER_BLINK: usize = 100;
/// On a large instance, a full route with more stops than this is not priced at all. Its deliveries
/// are small, so an ejection chain would seldom be worth the time that it takes to find one.
const MOST_STOPS_FOR_CHAINS_IF_LARGE: usize = 10;

/// A route that can deliver only a part of the quantity.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct PartialInsertion {
    pub route: RouteId,
    cost: Cost,
    /// How much the route can deliver with the help of ejection chains.
    capacity: Quantity,
    /// The routes whose spare capacity that counts on. A split cannot count on any of them twice.
    capacity_sources: RouteSet,
}

/// A set of partial insertions, as one bit for each index in [`InsertionOptions::partial`].
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Split(u32);

impl Split {
    /// The cheapest partial insertion by itself.
    pub const CHEAPEST_ONLY: Self = Self(1);

    #[inline]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn part_count(self) -> u32 {
        self.0.count_ones()
    }

    #[inline]
    fn with(self, index: usize) -> Self {
        Self(self.0 | (1 << index))
    }

    /// Removes and returns the lowest index, which is that of the cheapest insertion.
    #[inline]
    pub fn pop_cheapest(&mut self) -> Option<usize> {
        if self.is_empty() {
            return None;
        }
        let index = self.0.trailing_zeros();
        self.0 &= !(1 << index);
        Some(index as usize)
    }
}

/// A split that the knapsack is building, with the totals of its insertions.
#[derive(Clone, Copy, Default)]
struct KnapsackNode {
    split: Split,
    cost: Cost,
    capacity: Quantity,
    capacity_sources: RouteSet,
}

/// What it costs to add a stop at one customer.
struct Prices<F> {
    /// The cost of a new route.
    round_trip: Cost,
    /// The cheapest insertion into a route. It is given a bound, and need not be exact above it.
    cost_in: F,
}

/// The result of the last [`evaluate`](Self::evaluate).
#[derive(Debug, Clone, Default, PartialEq)]
pub struct InsertionOptions {
    /// The cost of the cheapest way found to deliver the whole quantity.
    pub best_cost: Cost,
    /// The cheapest route that can deliver it alone. `None` stands for a new route.
    pub single_route: Option<RouteId>,
    /// The cheaper routes that can deliver a part, cheapest first.
    pub partial: Vec<PartialInsertion>,
    /// The cheapest set of those that delivers everything. It is empty unless it beats
    /// `single_route`.
    pub best_split: Split,
    /// How many more candidates are evaluated before one is overlooked.
    routes_until_blink: usize,
}

impl InsertionOptions {
    /// Works out the options for a portion. If there is none that costs `max_cost` or less,
    /// `best_cost` ends above `max_cost`.
    pub fn evaluate(
        &mut self,
        attempt: &mut Attempt,
        candidates: &[RouteId],
        chains: &mut EjectionChains,
        portion: Portion,
        max_cost: Cost,
    ) {
        let Portion { delivery, max_parts, .. } = portion;
        let (problem, customer) = (attempt.problem, delivery.customer);
        let distances = &problem.distances;
        let has_time = |route: &CompactRoute, detour: Cost| {
            problem.limits.length.is_none_or(|limit| {
                route.length(limit) + detour + limit.service_time <= limit.max
                    || route.position_of(customer) < route.stop_count()
            })
        };
        if problem.is_large() {
            let allows_splits = attempt.parameters.allows_splits;
            let least_room =
                if allows_splits { Quantity::from_millionths(1) } else { delivery.quantity };
            let round_trip =
                distances.between(DEPOT, customer) + distances.between(customer, DEPOT);
            let cost_in = |route: &CompactRoute, bound: Cost| {
                let is_long = route.stop_count() > MOST_STOPS_FOR_CHAINS_IF_LARGE;
                if route.spare_capacity < least_room && (is_long || !allows_splits) {
                    return bound;
                }
                route.cheapest_insertion_below(distances, customer, bound).1
            };
            let prices = Prices { round_trip, cost_in };
            self.scan_candidates(attempt, candidates, delivery, max_cost, prices, has_time);
        } else {
            let (to_customer, from_customer) =
                (distances.column_to(customer), distances.row_from(customer));
            let cost_in = |route: &CompactRoute, _bound: Cost| {
                route.insertion_costs(to_customer, from_customer).fold(Cost::INFINITE, Cost::min)
            };
            let prices = Prices { round_trip: to_customer[DEPOT] + from_customer[DEPOT], cost_in };
            if problem.limits.length.is_some() {
                self.scan_candidates(attempt, candidates, delivery, max_cost, prices, has_time);
            } else {
                self.scan_candidates(attempt, candidates, delivery, max_cost, prices, |_, _| true);
            }
        }
        self.best_split = Split::default();
        if attempt.parameters.allows_splits {
            self.shortlist_partial_insertions(attempt, chains, portion);
        }
        if attempt.parameters.allows_splits && max_parts > 1 {
            self.solve_knapsack(KnapsackNode::default(), 0, delivery.quantity, max_parts);
        } else {
            self.partial.clear();
        }
    }

    /// Finds the cheapest route with enough spare capacity of its own, which may be a new one.
    /// Lists in `partial` the routes that have too little and may be cheaper. `has_time` says
    /// whether a route can make a detour and keep to the limit on its length.
    #[inline(always)]
    fn scan_candidates(
        &mut self,
        attempt: &mut Attempt,
        candidates: &[RouteId],
        delivery: Stop,
        max_cost: Cost,
        prices: Prices<impl Fn(&CompactRoute, Cost) -> Cost>,
        has_time: impl Fn(&CompactRoute, Cost) -> bool,
    ) {
        const NO_ROUTE: RouteId = RouteId::MAX;
        // This is the least cost above `max_cost`, so an option that costs exactly that is found.
        let mut best_cost = max_cost + Cost::rounding_slack(1);
        let mut best_route = NO_ROUTE;
        if prices.round_trip < best_cost && attempt.may_open_route_to(delivery.customer) {
            best_cost = prices.round_trip;
        }

        let blink_index = self.advance_blink_counter(attempt, candidates.len());
        self.partial.resize(candidates.len(), PartialInsertion::default());
        let mut partial_count = 0;
        // This is the hottest loop of the search, and branches in it would often be mispredicted.
        // So it uses `&` for `&&`, and writes every route to `partial` but counts only those that
        // belong.
        for (index, &id) in candidates.iter().enumerate() {
            let route = &attempt.solution.routes[id];
            let cost = (prices.cost_in)(route, best_cost);
            let is_cheaper = (cost < best_cost) & (index != blink_index);
            let is_cheaper = is_cheaper && has_time(route, cost);
            let fits = route.spare_capacity >= delivery.quantity;
            (best_cost, best_route) =
                select_unpredictable(is_cheaper & fits, (cost, id), (best_cost, best_route));
            self.partial[partial_count].route = id;
            self.partial[partial_count].cost = cost;
            partial_count += usize::from(is_cheaper & !fits);
        }
        self.partial.truncate(partial_count);
        self.best_cost = best_cost;
        self.single_route = (best_route != NO_ROUTE).then_some(best_route);
    }

    /// Returns the index of the candidate to overlook, which is usually beyond the last. Counting
    /// down takes one random draw for each blink, in place of one for each candidate.
    #[inline]
    fn advance_blink_counter(&mut self, attempt: &mut Attempt, candidate_count: usize) -> usize {
        let blink_index = self.routes_until_blink;
        self.routes_until_blink = match blink_index.checked_sub(candidate_count) {
            Some(remaining) => remaining,
            None => below(attempt.random, 2 * MEAN_ROUTES_PER_BLINK),
        };
        blink_index
    }

    /// Keeps the cheapest of the partial insertions, in order, and works out their capacities. With
    /// ejection chains one of them may deliver everything, and it then becomes the `single_route`.
    #[inline]
    fn shortlist_partial_insertions(
        &mut self,
        attempt: &Attempt,
        chains: &mut EjectionChains,
        Portion { delivery, min_part, .. }: Portion,
    ) {
        let least = min_part.max(Quantity::from_millionths(1));
        let mut kept = 0;
        for next in 0..self.partial.len() {
            // A selection sort can stop early. The library's sorts would also order ties
            // differently.
            let unsorted = self.partial.iter().enumerate().skip(next);
            let cheapest = unsorted.min_by_key(|(_, insertion)| insertion.cost);
            let cheapest_index = cheapest.map_or(next, |(index, _)| index);
            self.partial.swap(next, cheapest_index);

            let PartialInsertion { route, cost, .. } = self.partial[next];
            if cost >= self.best_cost || kept == MAX_KNAPSACK_ROUTES {
                break;
            }
            let capacity =
                chains.find_capacity(attempt.solution, route, delivery.customer, delivery.quantity);
            if capacity == delivery.quantity {
                self.best_cost = cost;
                self.single_route = Some(route);
                break;
            }
            // A route that can deliver too little is overwritten by the next, which saves a branch.
            let capacity_sources = chains.capacity_sources;
            self.partial[kept] = PartialInsertion { route, cost, capacity, capacity_sources };
            kept += usize::from(capacity >= least);
        }
        self.partial.truncate(kept);
    }

    /// Branch and bound. It extends `node` with up to `parts_left` partial insertions from index
    /// `first` on, and records any split that delivers `wanted` for less than `best_cost`.
    fn solve_knapsack(
        &mut self,
        node: KnapsackNode,
        first: usize,
        wanted: Quantity,
        parts_left: usize,
    ) {
        let mut untried_capacity: Quantity =
            self.partial[first..].iter().map(|insertion| insertion.capacity).sum();
        for index in first..self.partial.len() {
            let insertion = self.partial[index];
            let cost = node.cost + insertion.cost;
            // The insertions are in order of cost, so both bounds hold for all the later ones too.
            if cost >= self.best_cost || node.capacity + untried_capacity < wanted {
                return;
            }
            untried_capacity -= insertion.capacity;
            if node.capacity_sources.may_overlap(insertion.capacity_sources) {
                continue;
            }
            let extended = KnapsackNode {
                split: node.split.with(index),
                cost,
                capacity: node.capacity + insertion.capacity,
                capacity_sources: node.capacity_sources.union(insertion.capacity_sources),
            };
            if extended.capacity >= wanted {
                self.best_cost = cost;
                self.best_split = extended.split;
                return;
            }
            if parts_left > 1 {
                self.solve_knapsack(extended, index + 1, wanted, parts_left - 1);
            }
        }
    }
}
