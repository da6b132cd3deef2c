//! Which legs a change drops and adds, for drawing it.

use crate::model::{DEPOT, Node, Problem, RouteId, Stop};
use serde::Serialize;
use smallvec::SmallVec;

/// A drive between two consecutive places of a route. The depot is 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Leg {
    /// Whose leg it is.
    pub route: RouteId,
    /// Where it starts.
    pub from: Node,
    /// Where it ends.
    pub to: Node,
}

/// The difference between two sets of routes. A leg that only turned round is in neither list.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LegChanges {
    /// The legs that went.
    pub dropped: Vec<Leg>,
    /// The legs that came.
    pub added: Vec<Leg>,
}

impl LegChanges {
    pub(crate) fn note(
        &mut self,
        problem: &Problem,
        route: RouteId,
        before: &[Stop],
        after: &[Stop],
    ) {
        let (old, mut added) = (legs(problem, route, before), legs(problem, route, after));
        // A hash table by where the legs start: a search for each twin is slow on a huge route.
        let mut starting: Vec<SmallVec<[usize; 2]>> = vec![SmallVec::new(); 2 * old.len() + 1];
        let buckets = starting.len();
        (0..old.len()).for_each(|index| starting[old[index].from % buckets].push(index));
        let mut dropped: Vec<Option<Leg>> = old.into_iter().map(Some).collect();
        for turned in [false, true] {
            added.retain(|leg| {
                let twin = if turned { Leg { route, from: leg.to, to: leg.from } } else { *leg };
                let mut alike = starting[twin.from % buckets].iter();
                !alike.any(|&index| dropped[index].take_if(|old| *old == twin).is_some())
            });
        }
        self.dropped.extend(dropped.into_iter().flatten());
        self.added.append(&mut added);
    }
}

fn legs(problem: &Problem, route: RouteId, stops: &[Stop]) -> Vec<Leg> {
    let mut legs = Vec::new();
    let mut from = DEPOT;
    let home = (!stops.is_empty()).then_some(DEPOT);
    for next in stops.iter().map(|stop| stop.customer).chain(home) {
        for to in problem.distances.passed(from, next).into_iter().chain([next]) {
            legs.push(Leg { route, from, to });
            from = to;
        }
    }
    legs
}
