//! Which legs a change drops and adds, for drawing it.

use crate::model::{DEPOT, Node, Problem, RouteId, Stop};
use serde::Serialize;

/// A drive between two consecutive places of a route. The depot is 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Leg {
    /// The route that drives it.
    pub route: RouteId,
    /// Where it starts.
    pub from: Node,
    /// Where it ends.
    pub to: Node,
}

/// The difference between two sets of routes. A leg that is only driven the other way round is in
/// neither list.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LegChanges {
    /// The legs that are no longer driven.
    pub dropped: Vec<Leg>,
    /// The new legs.
    pub added: Vec<Leg>,
}

impl LegChanges {
    /// Adds the difference between one route's stops `before` and `after` a change.
    pub(crate) fn add_route_change(
        &mut self,
        problem: &Problem,
        route: RouteId,
        before: &[Stop],
        after: &[Stop],
    ) {
        let mut old_legs = UnmatchedLegs::new(legs_of(problem, route, before));
        let mut new_legs = legs_of(problem, route, after);
        // Legs in the same direction are matched first, since a route may drive a leg both ways.
        new_legs.retain(|leg| !old_legs.take(leg.from, leg.to));
        new_legs.retain(|leg| !old_legs.take(leg.to, leg.from));
        self.dropped.extend(old_legs.in_route_order.into_iter().flatten());
        self.added.append(&mut new_legs);
    }
}

/// A route's old legs, from which those that it still drives are taken out one by one.
struct UnmatchedLegs {
    /// `None` for a leg that has been taken.
    in_route_order: Vec<Option<Leg>>,
    /// Each leg's two ends and its index, sorted, so that a long route can be searched quickly.
    by_ends: Vec<([Node; 2], usize)>,
}

impl UnmatchedLegs {
    fn new(legs: Vec<Leg>) -> Self {
        let mut by_ends: Vec<_> = legs.iter().map(|leg| [leg.from, leg.to]).zip(0..).collect();
        by_ends.sort_unstable();
        Self { in_route_order: legs.into_iter().map(Some).collect(), by_ends }
    }

    /// Takes out the first remaining leg with these ends, and says whether there was one.
    fn take(&mut self, from: Node, to: Node) -> bool {
        let first = self.by_ends.partition_point(|&(ends, _)| ends < [from, to]);
        let mut matching =
            self.by_ends[first..].iter().take_while(|&&(ends, _)| ends == [from, to]);
        matching.any(|&(_, index)| self.in_route_order[index].take().is_some())
    }
}

/// The legs of a route as it is driven, which with pass-through includes the customers passed.
fn legs_of(problem: &Problem, route: RouteId, stops: &[Stop]) -> Vec<Leg> {
    let mut legs = Vec::new();
    if stops.is_empty() {
        return legs;
    }
    let mut from = DEPOT;
    for next in stops.iter().map(|stop| stop.customer).chain([DEPOT]) {
        for to in problem.distances.passed(from, next).into_iter().chain([next]) {
            if !problem.instance.skips_legs_to(to) {
                legs.push(Leg { route, from, to });
            }
            from = to;
        }
    }
    legs
}
