//! The route addition, which undoes a split delivery by adding a route.
//!
//! Two routes that share a customer are cut at that customer. This leaves up to four segments, and
//! the customer's two stops become a fifth segment of one stop. The segments are then regrouped
//! into three routes, in the cheapest way.

use super::k_split::movable_deliveries;
use crate::algorithms::step::{Event, SearchState, Share};
use crate::model::{Cost, DEPOT, Node, Problem, Quantity, RouteId, Stop};

const MAX_SEGMENTS: usize = 5;

/// The index of the segment that holds the shared customer.
const CUSTOMER_SEGMENT: usize = 0;

/// A route addition that has been evaluated, but not made.
#[derive(Debug, Clone, PartialEq)]
pub struct RouteAddition {
    customer: Node,
    /// The two routes that share the customer.
    routes: [RouteId; 2],
    /// The new stops of those two routes. Neither visits the customer any more.
    new_stops: [Vec<Stop>; 2],
    /// The stops of the added route, which serves the customer.
    added_route_stops: Vec<Stop>,
    /// The change in cost.
    pub change: Cost,
}

impl RouteAddition {
    /// The best route addition for any two of the customer's routes, if it lowers the cost.
    pub fn best(state: &SearchState, customer: Node) -> Option<Self> {
        let deliveries = movable_deliveries(state, customer);
        let mut best: Option<Self> = None;
        for (index, &second) in deliveries.iter().enumerate() {
            for &first in &deliveries[..index] {
                let change_to_beat = best.as_ref().map_or(Cost::ZERO, |best| best.change);
                if let Some(addition) = Self::evaluate(state, customer, first, second)
                    && addition.change < change_to_beat
                {
                    best = Some(addition);
                }
            }
        }
        best
    }

    /// The cheapest regrouping of the routes of two deliveries, if there is any.
    fn evaluate(state: &SearchState, customer: Node, first: Share, second: Share) -> Option<Self> {
        let problem = &*state.problem;
        let first_route = state.solution.route(first.route);
        let second_route = state.solution.route(second.route);

        let merged_stop = [Stop { customer, quantity: first.quantity + second.quantity }];
        let mut segments = Vec::with_capacity(MAX_SEGMENTS);
        segments.push(Segment::new(problem, &merged_stop));
        for route in [first_route, second_route] {
            for stops in route.stops.split(|stop| stop.customer == customer) {
                if !stops.is_empty() {
                    segments.push(Segment::new(problem, stops));
                }
            }
        }

        let [new_first, new_second, added] = cheapest_regrouping(problem, &segments)?;
        let new_cost = new_first.length + new_second.length + added.length;
        Some(Self {
            customer,
            routes: [first.route, second.route],
            new_stops: [new_first.stops(&segments), new_second.stops(&segments)],
            added_route_stops: added.stops(&segments),
            change: new_cost - first_route.cost - second_route.cost,
        })
    }

    pub fn apply(&self, state: &mut SearchState) -> Event {
        for (&route_id, stops) in self.routes.iter().zip(&self.new_stops) {
            state.solution.set_stops(&state.problem, route_id, stops.clone());
        }
        let new_route = state.solution.add_route(&state.problem, self.added_route_stops.clone());
        Event::RouteAddition {
            customer: self.customer,
            routes: self.routes,
            new_route,
            change: self.change,
        }
    }
}

/// One or more consecutive stops that stay together.
struct Segment<'a> {
    stops: &'a [Stop],
    forwards: Traversal,
    backwards: Traversal,
}

/// Driving through a segment in one direction.
#[derive(Clone, Copy)]
struct Traversal {
    entry: Node,
    exit: Node,
    /// The distance from `entry` to `exit`.
    length: Cost,
}

impl<'a> Segment<'a> {
    fn new(problem: &Problem, stops: &'a [Stop]) -> Self {
        let first = stops[0].customer;
        let last = stops[stops.len() - 1].customer;
        let mut forwards = Traversal { entry: first, exit: last, length: Cost::ZERO };
        let mut backwards = Traversal { entry: last, exit: first, length: Cost::ZERO };
        for pair in stops.windows(2) {
            forwards.length += problem.distance(pair[0].customer, pair[1].customer);
            backwards.length += problem.distance(pair[1].customer, pair[0].customer);
        }
        Self { stops, forwards, backwards }
    }
}

/// A set of segments. Bit k is set if the segment with index k is a member.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct SegmentSet {
    bits: usize,
}

impl SegmentSet {
    fn all(segment_count: usize) -> Self {
        Self { bits: (1 << segment_count) - 1 }
    }

    fn len(self) -> usize {
        self.bits.count_ones() as usize
    }

    fn contains(self, index: usize) -> bool {
        self.bits & (1 << index) != 0
    }

    fn members(self) -> impl Iterator<Item = usize> {
        (0..MAX_SEGMENTS).filter(move |&index| self.contains(index))
    }

    fn without(self, index: usize) -> Self {
        Self { bits: self.bits & !(1 << index) }
    }

    fn difference(self, other: Self) -> Self {
        Self { bits: self.bits & !other.bits }
    }

    /// The subsets other than the empty set and the set itself, in ascending order of their bits.
    fn proper_subsets(self) -> impl Iterator<Item = Self> {
        (1..self.bits).filter(move |bits| bits & !self.bits == 0).map(|bits| Self { bits })
    }
}

/// A segment as part of a route.
#[derive(Clone, Copy)]
struct PlacedSegment {
    index: usize,
    is_reversed: bool,
}

/// A way to drive through some segments and end at the depot.
#[derive(Clone)]
struct SegmentRoute {
    length: Cost,
    /// The segments in the order in which they are driven.
    order: Vec<PlacedSegment>,
}

impl SegmentRoute {
    fn stops(&self, segments: &[Segment]) -> Vec<Stop> {
        let mut stops = Vec::new();
        for placed in &self.order {
            let segment_stops = segments[placed.index].stops.iter();
            if placed.is_reversed {
                stops.extend(segment_stops.rev());
            } else {
                stops.extend(segment_stops);
            }
        }
        stops
    }
}

/// The three feasible routes that hold all the segments at the least total length. The last of
/// them serves the shared customer. The first regrouping that is found wins a tie.
fn cheapest_regrouping(problem: &Problem, segments: &[Segment]) -> Option<[SegmentRoute; 3]> {
    let all = SegmentSet::all(segments.len());
    // The shortest route through each set of segments, indexed by the set's bits.
    let shortest_routes: Vec<Option<SegmentRoute>> =
        (0..=all.bits).map(|bits| shortest_route(problem, segments, SegmentSet { bits })).collect();

    let mut best = None;
    let mut best_length = Cost::INFINITE;
    for added_set in all.proper_subsets().filter(|set| set.contains(CUSTOMER_SEGMENT)) {
        let Some(added) = &shortest_routes[added_set.bits] else { continue };
        let rest = all.difference(added_set);
        for first_set in rest.proper_subsets() {
            let second_set = rest.difference(first_set);
            // Exchanging these two sets gives the same routes, so only one order is tried.
            if first_set > second_set {
                continue;
            }
            let Some(first) = &shortest_routes[first_set.bits] else { continue };
            let Some(second) = &shortest_routes[second_set.bits] else { continue };
            let length = first.length + second.length + added.length;
            if best.is_none() || length < best_length {
                best = Some([first, second, added]);
                best_length = length;
            }
        }
    }
    best.map(|routes| routes.map(SegmentRoute::clone))
}

/// The shortest route through a set of segments. Returns `None` if the set leaves too few segments
/// for two other routes, overloads the vehicle, or holds two stops at one customer.
fn shortest_route(
    problem: &Problem,
    segments: &[Segment],
    set: SegmentSet,
) -> Option<SegmentRoute> {
    if set.len() + 2 > segments.len() {
        return None;
    }
    let stops = || set.members().flat_map(|index| segments[index].stops);
    let load: Quantity = stops().map(|stop| stop.quantity).sum();
    if load > problem.capacity {
        return None;
    }
    let mut customers: Vec<Node> = stops().map(|stop| stop.customer).collect();
    customers.sort_unstable();
    if customers.windows(2).any(|pair| pair[0] == pair[1]) {
        return None;
    }
    Some(shortest_way_to_depot(problem, segments, DEPOT, set))
}

/// The shortest way from `start` through a set of segments to the depot, found by trying every
/// order and direction. The first that is found wins a tie.
fn shortest_way_to_depot(
    problem: &Problem,
    segments: &[Segment],
    start: Node,
    set: SegmentSet,
) -> SegmentRoute {
    let mut best: Option<SegmentRoute> = None;
    for index in set.members() {
        for is_reversed in [false, true] {
            let segment = &segments[index];
            let traversal = if is_reversed { segment.backwards } else { segment.forwards };
            let mut way =
                shortest_way_to_depot(problem, segments, traversal.exit, set.without(index));
            way.length += problem.distance(start, traversal.entry) + traversal.length;
            if best.as_ref().is_none_or(|best| way.length < best.length) {
                way.order.insert(0, PlacedSegment { index, is_reversed });
                best = Some(way);
            }
        }
    }
    // With no segment left, the way leads straight to the depot.
    best.unwrap_or_else(|| SegmentRoute {
        length: problem.distance(start, DEPOT),
        order: Vec::new(),
    })
}
