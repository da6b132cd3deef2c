//! The repair: each missing quantity goes to the cheapest of one route, a new route, or a set of
//! routes that share it.

use super::attempt::{Attempt, Growth};
use super::draws::{below, chance};
use super::offers::Offers;
use super::rebalance::Rebalance;
use crate::algorithms::step::RouteStop;
use crate::model::{Cost, DEPOT, Node, Quantity, RouteId, Stop};

/// How often a repair first tops up the cheapest route, though that cannot take everything.
const TOPPING_UP: f64 = 0.4;
/// How often it begins with a new route, which is seldom the cheapest for one customer.
const OPENING: f64 = 0.03;
/// How often it asks routes that were not ruined.
const LOOKING_WIDE: f64 = 0.35;
/// Where more routes than this have room, it then asks those of the nearest customers.
const MOST_OPEN_ROUTES: usize = 48;
const NEAREST_CUSTOMERS: usize = 32;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Repair {
    /// The routes that this attempt asks.
    candidates: Vec<RouteId>,
    /// The attempt that last listed each route.
    listed: Vec<u64>,
    attempt: u64,
    offers: Offers,
    rebalance: Rebalance,
}

impl Repair {
    /// Puts back all that is missing. False, and unfinished, once the change must pass `threshold`.
    pub fn recreate(&mut self, attempt: &mut Attempt, nearby: &[Node], threshold: Cost) -> bool {
        order_missing(attempt);
        self.list_candidates(attempt, nearby);
        let tops_up = chance(attempt.random, TOPPING_UP);
        let fits = |stop: &mut Stop| stop.quantity <= attempt.problem.capacity;
        if chance(attempt.random, OPENING)
            && attempt.may_open_route()
            && let Some(first) = attempt.notes.missing.pop_if(fits)
        {
            let route = self.open_route(attempt);
            self.deliver(attempt, route, first);
        }
        while let Some(Stop { customer, mut quantity }) = attempt.notes.missing.pop() {
            attempt.fleet.visitors[customer].iter().for_each(|&route| self.list(route));
            let mut may_top_up = tops_up;
            while quantity > Quantity::ZERO {
                let load = Stop { customer, quantity: quantity.min(attempt.problem.capacity) };
                let allowance = threshold - attempt.fleet.change;
                self.offers.gather(attempt, &self.candidates, &mut self.rebalance, load, allowance);
                if self.offers.price > allowance {
                    // Without a new route, it may take more sharers than one knapsack weighs.
                    may_top_up =
                        attempt.growth == Growth::Forbidden && !self.offers.parts.is_empty();
                    if !may_top_up {
                        return false;
                    }
                }
                quantity -= self.place(attempt, load, std::mem::take(&mut may_top_up));
            }
        }
        true
    }

    fn list(&mut self, route: RouteId) {
        if std::mem::replace(&mut self.listed[route], self.attempt) != self.attempt {
            self.candidates.push(route);
        }
    }

    /// The ruined routes, which have most of the room, and now and then the others that have any.
    fn list_candidates(&mut self, attempt: &mut Attempt, nearby: &[Node]) {
        let fleet = &*attempt.fleet;
        self.attempt += 1;
        self.candidates.clear();
        self.listed.resize(fleet.vehicles.len(), 0);
        let has_stops = |&&route: &&RouteId| !fleet.vehicles[route].is_empty();
        fleet.touched.iter().filter(has_stops).for_each(|&route| self.list(route));
        let must_fit = attempt.growth == Growth::Forbidden;
        if !must_fit && !chance(attempt.random, LOOKING_WIDE) {
            return;
        }
        if must_fit || fleet.open.len() <= MOST_OPEN_ROUTES {
            fleet.open.iter().filter(has_stops).for_each(|&route| self.list(route));
        } else {
            let near = nearby
                .iter()
                .take(NEAREST_CUSTOMERS)
                .flat_map(|&customer| &fleet.visitors[customer]);
            near.for_each(|&route| self.list(route));
        }
    }

    /// Takes up the best offers for `load`, and says how much of it that delivers.
    fn place(&mut self, attempt: &mut Attempt, load: Stop, tops_up: bool) -> Quantity {
        let mut sharers = self.offers.sharers;
        if sharers == 0 && tops_up && !self.offers.parts.is_empty() {
            sharers = 1;
        }
        if sharers == 0 {
            let route = self.offers.whole.unwrap_or_else(|| self.open_route(attempt));
            return self.deliver(attempt, route, load);
        }
        let mut quantity = load.quantity;
        while sharers != 0 && quantity > Quantity::ZERO {
            let route = self.offers.parts[sharers.trailing_zeros() as usize].route;
            quantity -= self.deliver(attempt, route, Stop { quantity, ..load });
            sharers &= sharers - 1;
        }
        load.quantity - quantity
    }

    fn open_route(&mut self, attempt: &mut Attempt) -> RouteId {
        let route = attempt.fleet.empty_route(attempt.problem);
        self.listed.resize(attempt.fleet.vehicles.len(), 0);
        self.list(route);
        route
    }

    /// Has `route` deliver as much of `load` as it can make room for, and says how much.
    fn deliver(&mut self, attempt: &mut Attempt, route: RouteId, load: Stop) -> Quantity {
        let (problem, fleet) = (attempt.problem, &mut *attempt.fleet);
        let Stop { customer, mut quantity } = load;
        if fleet.vehicles[route].room < quantity {
            quantity = self.rebalance.room(fleet, route, customer, quantity);
            for &transfer in &self.rebalance.transfers {
                fleet.adjust(problem, transfer.to, transfer.customer, transfer.quantity);
                fleet.adjust(problem, transfer.from, transfer.customer, -transfer.quantity);
                attempt.notes.shifted.push(transfer);
            }
        }
        if quantity == Quantity::ZERO {
            return quantity;
        }
        if fleet.visitors[customer].contains(&route) {
            fleet.adjust(problem, route, customer, quantity);
        } else {
            let distances = &problem.distances;
            let (there, back) = (distances.column_to(customer), distances.row_from(customer));
            let detours = fleet.vehicles[route].detours(there, back).enumerate();
            let position = detours.min_by_key(|&(_, detour)| detour).map_or(0, |best| best.0);
            fleet.insert(problem, route, position, customer, quantity);
        }
        attempt.notes.placed.push(RouteStop { route, customer, quantity });
        quantity
    }
}

/// At random, or the largest, the farthest or the nearest first. The repair starts from the end.
fn order_missing(attempt: &mut Attempt) {
    let missing = &mut attempt.notes.missing;
    let from_depot = attempt.problem.distances.row_from(DEPOT);
    match below(attempt.random, 16) {
        0..4 => {
            (1..missing.len()).for_each(|last| missing.swap(last, below(attempt.random, last + 1)))
        }
        4..8 => sort_by_key(missing, |stop| stop.quantity),
        8..15 => sort_by_key(missing, |stop| from_depot[stop.customer]),
        _ => sort_by_key(missing, |stop| -from_depot[stop.customer]),
    }
}

/// Insertion sort: the lists are short, and each use of the library's sort adds kilobytes of wasm.
#[inline]
fn sort_by_key<K: Ord>(stops: &mut [Stop], key: impl Fn(&Stop) -> K) {
    for next in 1..stops.len() {
        let (stop, mut place) = (stops[next], next);
        while place > 0 && key(&stops[place - 1]) > key(&stop) {
            stops[place] = stops[place - 1];
            place -= 1;
        }
        stops[place] = stop;
    }
}
