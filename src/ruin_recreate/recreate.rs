//! The repair: each missing quantity goes to the cheapest of one route, a new route, or a set of
//! routes that share it.

use super::attempt::Attempt;
use super::draws::{below, chance};
use super::fleet::Vehicle;
use super::rebalance::Rebalance;
use crate::model::{Cost, DEPOT, Node, Quantity, RouteId, Stop};
use crate::step::Visit;

/// The most routes that are weighed for sharing one quantity: the cheapest.
const SHORTLIST: usize = 8;

/// What a route can do for a customer.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
struct Offer {
    route: RouteId,
    cost: Cost,
    room: Quantity,
    /// Offers that borrow from the same route cannot both be taken.
    lenders: u64,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Repair {
    /// The routes that this attempt considers.
    candidates: Vec<RouteId>,
    /// The attempt that last listed each route.
    listed: Vec<u64>,
    attempt: u64,
    /// From routes that lack the room to take everything, cheapest first.
    offers: Vec<Offer>,
    rebalance: Rebalance,
    until_blink: usize,
}

impl Repair {
    /// Puts back all that is missing. False, and unfinished, once the change must pass `threshold`.
    pub fn recreate(&mut self, attempt: &mut Attempt, nearby: &[Node], threshold: Cost) -> bool {
        order_missing(attempt);
        self.list_candidates(attempt, nearby);
        let tops_up = chance(attempt.random, attempt.parameters.topping_up);
        while let Some(Stop { customer, mut quantity }) = attempt.notes.missing.pop() {
            let mut may_top_up = tops_up;
            while quantity > Quantity::ZERO {
                let load = Stop { customer, quantity: quantity.min(attempt.problem.capacity) };
                let allowance = threshold - attempt.fleet.change;
                let Some(placed) = self.place(attempt, load, allowance, may_top_up) else {
                    return false;
                };
                quantity -= placed;
                may_top_up = false;
            }
        }
        true
    }

    fn list(&mut self, route: RouteId) {
        if std::mem::replace(&mut self.listed[route], self.attempt) != self.attempt {
            self.candidates.push(route);
        }
    }

    /// The ruined routes, those that can borrow their room, and others that have room.
    fn list_candidates(&mut self, attempt: &Attempt, nearby: &[Node]) {
        let fleet = &*attempt.fleet;
        self.attempt += 1;
        self.candidates.clear();
        self.listed.resize(fleet.vehicles.len(), 0);
        fleet.touched.iter().for_each(|&route| self.list(route));
        for call in fleet.touched.iter().flat_map(|&route| &fleet.vehicles[route].calls) {
            fleet.visitors[call.customer].iter().for_each(|&route| self.list(route as RouteId));
        }
        if fleet.open.len() <= 64 {
            return fleet.open.iter().for_each(|&route| self.list(route));
        }
        for &customer in nearby.iter().take(30) {
            fleet.visitors[customer].iter().for_each(|&route| self.list(route as RouteId));
        }
    }

    /// Delivers some or all of `load` and says how much. `None` if that costs over `allowance`.
    fn place(
        &mut self,
        attempt: &mut Attempt,
        load: Stop,
        allowance: Cost,
        tops_up: bool,
    ) -> Option<Quantity> {
        let (mut price, whole) = self.gather_offers(attempt, load, allowance);
        let mut sharers = 0;
        cheapest_cover(
            &self.offers,
            0,
            Offer::default(),
            0,
            load.quantity,
            &mut price,
            &mut sharers,
        );
        if sharers == 0 && price > allowance {
            return None;
        }
        if sharers == 0 && tops_up && !self.offers.is_empty() {
            sharers = 1;
        }
        if sharers == 0 {
            let route = whole.unwrap_or_else(|| attempt.fleet.empty_route(attempt.problem));
            self.listed.resize(attempt.fleet.vehicles.len(), 0);
            self.list(route);
            return Some(self.deliver(attempt, route, load));
        }
        let mut quantity = load.quantity;
        while sharers != 0 && quantity > Quantity::ZERO {
            let route = self.offers[sharers.trailing_zeros() as usize].route;
            quantity -= self.deliver(attempt, route, Stop { quantity, ..load });
            sharers &= sharers - 1;
        }
        Some(load.quantity - quantity)
    }

    /// The price of taking the whole load and the route that asks it, `None` for a new one. Fills
    /// `offers` with the cheaper routes that can take a part.
    fn gather_offers(
        &mut self,
        attempt: &mut Attempt,
        load: Stop,
        allowance: Cost,
    ) -> (Cost, Option<RouteId>) {
        let (fleet, distances) = (&*attempt.fleet, &attempt.problem.distances);
        let (there, back) = (distances.reaching(load.customer), distances.leaving(load.customer));
        let mut price = (there[DEPOT] + back[DEPOT]).min(allowance + Cost::rounding_slack(1));
        let mut whole = None;
        self.offers.clear();
        let visitors = fleet.visitors[load.customer].as_slice();
        visitors.iter().for_each(|&route| self.list(route as RouteId));
        for &route in &self.candidates {
            let vehicle = &fleet.vehicles[route];
            if vehicle.is_empty() {
                continue;
            }
            let cost = match visitors.contains(&(route as u32)) {
                true => Cost::ZERO,
                false => cheapest_insertion(vehicle, there, back).1,
            };
            if cost >= price {
                continue;
            }
            if self.until_blink == 0 {
                self.until_blink = below(attempt.random, 2 * attempt.parameters.blink_period);
                continue;
            }
            self.until_blink -= 1;
            if vehicle.room >= load.quantity {
                (price, whole) = (cost, Some(route));
            } else if attempt.parameters.splits {
                self.offers.push(Offer { route, cost, ..Offer::default() });
            }
        }
        self.offers.retain(|offer| offer.cost < price);
        sort_by_key(&mut self.offers, |offer| offer.cost);
        let mut kept = 0;
        for index in 0..self.offers.len() {
            let Offer { route, cost, .. } = self.offers[index];
            let chain = attempt.parameters.chain;
            let room = self.rebalance.room(fleet, route, load.customer, load.quantity, chain);
            if room == load.quantity {
                (price, whole) = (cost, Some(route));
                break;
            }
            if room > Quantity::ZERO && kept < SHORTLIST {
                self.offers[kept] = Offer { route, cost, room, lenders: self.rebalance.lenders };
                kept += 1;
            }
        }
        self.offers.truncate(kept);
        (price, whole)
    }

    /// Has `route` deliver as much of `load` as it can make room for, and says how much.
    fn deliver(&mut self, attempt: &mut Attempt, route: RouteId, load: Stop) -> Quantity {
        let (problem, fleet) = (attempt.problem, &mut *attempt.fleet);
        let Stop { customer, mut quantity } = load;
        if fleet.vehicles[route].room < quantity {
            quantity =
                self.rebalance.room(fleet, route, customer, quantity, attempt.parameters.chain);
            for &transfer in &self.rebalance.transfers {
                fleet.adjust(problem, transfer.to, transfer.customer, transfer.quantity);
                fleet.adjust(problem, transfer.from, transfer.customer, -transfer.quantity);
                attempt.notes.shifted.push(transfer);
            }
        }
        if quantity == Quantity::ZERO {
            return quantity;
        }
        if fleet.visitors[customer].contains(&(route as u32)) {
            fleet.adjust(problem, route, customer, quantity);
        } else {
            let (there, back) =
                (problem.distances.reaching(customer), problem.distances.leaving(customer));
            let (position, _) = cheapest_insertion(&fleet.vehicles[route], there, back);
            fleet.insert(problem, route, position, Stop { customer, quantity });
        }
        attempt.notes.placed.push(Visit { route, customer, quantity });
        quantity
    }
}

/// `there` and `back` are the distances to and from the customer.
#[inline]
fn cheapest_insertion(vehicle: &Vehicle, there: &[Cost], back: &[Cost]) -> (usize, Cost) {
    let (mut best, mut from) = ((0, Cost::INFINITE), DEPOT);
    for (position, call) in vehicle.calls.iter().enumerate() {
        let extra = there[from] + back[call.customer] - call.leg;
        if extra < best.1 {
            best = (position, extra);
        }
        from = call.customer;
    }
    best
}

/// A knapsack by branch and bound: extends the offers `taken`, which add up to `sum`, with those
/// from `first` on. A set that holds `wanted` for less than `price` becomes `best`, as bits.
fn cheapest_cover(
    offers: &[Offer],
    first: usize,
    sum: Offer,
    taken: u32,
    wanted: Quantity,
    price: &mut Cost,
    best: &mut u32,
) {
    for (index, offer) in offers.iter().enumerate().skip(first) {
        let (cost, room) = (sum.cost + offer.cost, sum.room + offer.room);
        if cost >= *price {
            return;
        }
        if sum.lenders & offer.lenders != 0 {
            continue;
        }
        let taken = taken | 1 << index;
        if room >= wanted {
            (*price, *best) = (cost, taken);
            return;
        }
        let sum = Offer { cost, room, lenders: sum.lenders | offer.lenders, ..sum };
        cheapest_cover(offers, index + 1, sum, taken, wanted, price, best);
    }
}

/// At random, or the largest, the farthest or the nearest first. The repair starts from the end.
fn order_missing(attempt: &mut Attempt) {
    let (missing, from_depot) =
        (&mut attempt.notes.missing, attempt.problem.distances.leaving(DEPOT));
    match below(attempt.random, 11) {
        0..4 => {
            (1..missing.len()).for_each(|last| missing.swap(last, below(attempt.random, last + 1)))
        }
        4..8 => sort_by_key(missing, |stop| stop.quantity),
        8..10 => sort_by_key(missing, |stop| from_depot[stop.customer]),
        _ => sort_by_key(missing, |stop| -from_depot[stop.customer]),
    }
}

/// Insertion sort: the lists are short, and each use of the library's sort adds kilobytes of wasm.
#[inline]
fn sort_by_key<T: Copy, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    for next in 1..items.len() {
        let (item, mut place) = (items[next], next);
        while place > 0 && key(&items[place - 1]) > key(&item) {
            items[place] = items[place - 1];
            place -= 1;
        }
        items[place] = item;
    }
}
