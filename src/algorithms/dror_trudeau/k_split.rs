//! The k-split interchange: a customer is taken off its routes, and its demand is spread over k
//! routes whose spare room covers it. Its direct trips stay as they are.

use crate::algorithms::step::{Event, SearchState, Share};
use crate::model::{Cost, Node, Quantity, RouteId, Stop, WorkingRoute};
use std::cmp::Reverse;

/// Choosing the routes is a knapsack problem. It is solved exactly, over this many of the cheapest.
pub const MOST_HOSTS: usize = 16;

#[derive(Debug, Clone, PartialEq)]
pub struct KSplit {
    customer: Node,
    to: Vec<Share>,
    pub change: Cost,
}

/// A route that could take some of the demand, once the customer is off all its routes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Host {
    pub insertion_cost: Cost,
    pub route: RouteId,
    room: Quantity,
}

impl Host {
    /// `None` for a full route.
    pub fn of(state: &SearchState, customer: Node, route: RouteId) -> Option<Self> {
        let (problem, trip) = (&*state.problem, state.solution.route(route));
        let host = |trip: &WorkingRoute| {
            let room = trip.spare_capacity(problem);
            let insertion_cost = || trip.cheapest_insertion(problem, customer).1;
            (room > Quantity::ZERO).then(|| Self { insertion_cost: insertion_cost(), route, room })
        };
        match trip.position_of(customer) {
            Some(position) => {
                host(&WorkingRoute::new(problem, trip.stops_without(trip.stops[position])))
            }
            None => host(trip),
        }
    }
}

/// What each route other than a direct trip brings the customer, in route order.
pub fn shares(state: &SearchState, customer: Node) -> Vec<Share> {
    let visitors = state.solution.routes_visiting(customer).iter();
    let mut shares: Vec<Share> = visitors
        .filter(|&&route| !state.solution.route(route).is_direct_trip(&state.problem))
        .map(|&route| Share { route, quantity: state.solution.quantity(route, customer) })
        .collect();
    shares.sort_unstable_by_key(|share| share.route);
    shares
}

impl KSplit {
    /// The cheapest way to spread the customer over some of `hosts`, if it lowers the cost.
    pub fn best(state: &SearchState, customer: Node, hosts: &[Host]) -> Option<Self> {
        let from = shares(state, customer);
        let saving = |share: &Share| {
            let trip = state.solution.route(share.route);
            Some(trip.removal_saving(&state.problem, trip.position_of(customer)?))
        };
        let savings: Cost = from.iter().filter_map(saving).sum();
        let mut hosts = hosts.to_vec();
        // With the roomiest first, a cover is complete as soon as it can be, and has no idle route.
        hosts.sort_unstable_by_key(|host| (Reverse(host.room), *host));
        let mut search = CoverSearch { chosen: Vec::new(), best: Vec::new(), best_cost: savings };
        search.extend(&hosts, from.iter().map(|share| share.quantity).sum(), Cost::ZERO);
        let change = search.best_cost - savings;
        (change < Cost::ZERO).then_some(Self { customer, to: search.best, change })
    }

    pub fn apply(&self, state: &mut SearchState) -> Event {
        let (customer, from) = (self.customer, shares(state, self.customer));
        let mut routes: Vec<RouteId> = from.iter().chain(&self.to).map(|s| s.route).collect();
        routes.sort_unstable();
        routes.dedup();
        for route in routes {
            let mut stops = state.solution.route(route).stops.clone();
            stops.retain(|stop| stop.customer != customer);
            if let Some(&Share { quantity, .. }) = self.to.iter().find(|s| s.route == route) {
                let rest = WorkingRoute::new(&state.problem, stops);
                stops = rest.stops_with(&state.problem, Stop { customer, quantity });
            }
            state.solution.set_stops(&state.problem, route, stops);
        }
        Event::KSplit { customer, from, to: self.to.clone(), change: self.change }
    }
}

/// Branch and bound for the cheapest hosts whose room covers a demand.
struct CoverSearch {
    chosen: Vec<Share>,
    best: Vec<Share>,
    best_cost: Cost,
}

impl CoverSearch {
    fn extend(&mut self, hosts: &[Host], wanted: Quantity, cost: Cost) {
        if wanted == Quantity::ZERO {
            if cost < self.best_cost {
                (self.best, self.best_cost) = (self.chosen.clone(), cost);
            }
            return;
        }
        // An insertion costs less than nothing where the triangle inequality fails.
        let refunds: Cost = hosts.iter().map(|host| host.insertion_cost.min(Cost::ZERO)).sum();
        let room =
            hosts.iter().map(|host| host.room).fold(Quantity::ZERO, Quantity::saturating_add);
        if room < wanted {
            return;
        }
        for (k, host) in hosts.iter().enumerate() {
            if cost + host.insertion_cost.max(Cost::ZERO) + refunds < self.best_cost {
                let quantity = host.room.min(wanted);
                self.chosen.push(Share { route: host.route, quantity });
                self.extend(&hosts[k + 1..], wanted - quantity, cost + host.insertion_cost);
                self.chosen.pop();
            }
        }
    }
}
