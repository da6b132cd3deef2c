//! The route addition: two routes that share a customer are cut there, and the four pieces and the
//! customer, now with one stop, are regrouped into three routes.

use super::k_split::shares;
use crate::algorithms::step::{Event, SearchState, Share};
use crate::model::{Cost, DEPOT, Node, Problem, Quantity, RouteId, Stop};

#[derive(Debug, Clone, PartialEq)]
pub struct RouteAddition {
    customer: Node,
    routes: [RouteId; 2],
    /// The stops of those two routes and of the new one, which serves the customer.
    stops: [Vec<Stop>; 3],
    pub change: Cost,
}

/// Stops that stay together.
struct Piece<'a> {
    stops: &'a [Stop],
    /// The distance from end to end, forwards and backwards.
    lengths: [Cost; 2],
}

/// A route made of pieces: each one's index, and whether it is driven backwards.
type Order = Vec<(usize, bool)>;

impl RouteAddition {
    /// The best for any two of the customer's routes, if it lowers the cost.
    pub fn best(state: &SearchState, customer: Node) -> Option<Self> {
        let shares = shares(state, customer);
        let pairs = (0..shares.len()).flat_map(|b| (0..b).map(move |a| [a, b]));
        pairs
            .filter_map(|pair| Self::evaluate(state, customer, pair.map(|k| shares[k])))
            .filter(|addition| addition.change < Cost::ZERO)
            .min_by_key(|addition| addition.change)
    }

    fn evaluate(state: &SearchState, customer: Node, shares: [Share; 2]) -> Option<Self> {
        let (problem, routes) = (&*state.problem, shares.map(|share| share.route));
        let trips = routes.map(|route| state.solution.route(route));
        let unsplit = [Stop { customer, quantity: shares[0].quantity + shares[1].quantity }];
        let halves = trips.iter().flat_map(|trip| trip.stops.split(|s| s.customer == customer));
        let pieces: Vec<Piece> = ([&unsplit[..]].into_iter().chain(halves))
            .filter(|stops| !stops.is_empty())
            .map(|stops| Piece::new(problem, stops))
            .collect();

        // A group is a set of pieces, one bit each. The first of the three holds the customer.
        let all = (1usize << pieces.len()) - 1;
        let routed: Vec<_> = (0..=all).map(|group| best_route(problem, &pieces, group)).collect();
        let groupings = (1..all).step_by(2).flat_map(|with_customer| {
            let rest = all ^ with_customer;
            let parts = (1..rest).filter(move |part| part & rest == *part && *part < rest ^ part);
            parts.map(move |part| [part, rest ^ part, with_customer])
        });
        let priced = |groups: [usize; 3]| {
            let [a, b, c] = groups.map(|group| routed[group].as_ref());
            Some((a?.0 + b?.0 + c?.0, [&a?.1, &b?.1, &c?.1]))
        };
        let (cost, orders) = groupings.filter_map(priced).min_by_key(|(cost, _)| *cost)?;
        let driven = |&(index, backwards): &(usize, bool)| pieces[index].driven(backwards);
        let stops = orders.map(|order| order.iter().flat_map(driven).collect());
        Some(Self { customer, routes, stops, change: cost - trips[0].cost - trips[1].cost })
    }

    pub fn apply(&self, state: &mut SearchState) -> Event {
        let Self { customer, routes, stops: [first, second, added], change } = self.clone();
        state.solution.set_stops(&state.problem, routes[0], first);
        state.solution.set_stops(&state.problem, routes[1], second);
        let new_route = state.solution.add_route(&state.problem, added);
        Event::RouteAddition { customer, routes, new_route, change }
    }
}

impl<'a> Piece<'a> {
    fn new(problem: &Problem, stops: &'a [Stop]) -> Self {
        let length = |[from, to]: [usize; 2]| {
            let leg = |pair: &[Stop]| problem.distance(pair[from].customer, pair[to].customer);
            stops.windows(2).map(leg).sum()
        };
        Self { stops, lengths: [[0, 1], [1, 0]].map(length) }
    }

    fn driven(&self, backwards: bool) -> impl DoubleEndedIterator<Item = Stop> {
        let last = self.stops.len() - 1;
        (0..=last).map(move |k| self.stops[if backwards { last - k } else { k }])
    }
}

/// The shortest route through a group. `None` if the group leaves too little for two other routes,
/// overloads the vehicle, or holds two stops at one customer.
fn best_route(problem: &Problem, pieces: &[Piece], group: usize) -> Option<(Cost, Order)> {
    if group.count_ones() as usize + 2 > pieces.len() {
        return None;
    }
    let stops = || members(group).flat_map(|index| pieces[index].stops);
    if stops().map(|stop| stop.quantity).sum::<Quantity>() > problem.capacity {
        return None;
    }
    let mut customers: Vec<Node> = stops().map(|stop| stop.customer).collect();
    customers.sort_unstable();
    if customers.windows(2).any(|pair| pair[0] == pair[1]) {
        return None;
    }
    let (cost, mut order) = way_home(problem, pieces, DEPOT, group);
    order.reverse();
    Some((cost, order))
}

fn members(group: usize) -> impl Iterator<Item = usize> {
    (0..5).filter(move |index| group >> index & 1 == 1)
}

/// The shortest way from `at` through a group to the depot, with the last piece first.
fn way_home(problem: &Problem, pieces: &[Piece], at: Node, group: usize) -> (Cost, Order) {
    let through = |(index, backwards): (usize, bool)| {
        let piece = &pieces[index];
        let entry = piece.driven(backwards).next()?.customer;
        let exit = piece.driven(backwards).next_back()?.customer;
        let (rest, mut order) = way_home(problem, pieces, exit, group ^ (1 << index));
        order.push((index, backwards));
        Some((problem.distance(at, entry) + piece.lengths[usize::from(backwards)] + rest, order))
    };
    (members(group).flat_map(|index| [(index, false), (index, true)]))
        .filter_map(through)
        .min_by_key(|(cost, _)| *cost)
        .unwrap_or_else(|| (problem.distance(at, DEPOT), Order::new()))
}
