//! The pool: the plans that earlier rounds left, kept both cheap and unlike each other.

use super::draws::below;
use crate::algorithms::step::Random;
use crate::model::{Cost, DEPOT, RouteId, Stop};
use std::sync::Arc;

/// A plan without the direct trips that the search leaves alone.
#[derive(Debug, PartialEq)]
pub struct Member {
    pub cost: Cost,
    pub routes: Vec<(RouteId, Vec<Stop>)>,
    /// Each leg's two ends as one number, whichever way it is driven. Sorted.
    legs: Vec<u64>,
}

impl Member {
    pub fn new(cost: Cost, routes: Vec<(RouteId, Vec<Stop>)>) -> Self {
        let mut legs = Vec::new();
        for (_, stops) in &routes {
            let mut from = DEPOT;
            for to in stops.iter().map(|stop| stop.customer).chain([DEPOT]) {
                legs.push((from.min(to) as u64) << 32 | from.max(to) as u64);
                from = to;
            }
        }
        legs.sort_unstable();
        Self { cost, routes, legs }
    }

    /// The share of legs that the two do not have in common.
    fn difference(&self, other: &Self) -> f64 {
        let (mut mine, mut theirs, mut common) = (0, 0, 0);
        while let (Some(leg), Some(other_leg)) = (self.legs.get(mine), other.legs.get(theirs)) {
            mine += usize::from(leg <= other_leg);
            theirs += usize::from(other_leg <= leg);
            common += usize::from(leg == other_leg);
        }
        1.0 - common as f64 / self.legs.len().max(other.legs.len()).max(1) as f64
    }

    fn heap_bytes(&self) -> usize {
        self.routes.len() * 48 + self.legs.len() * (size_of::<u64>() + size_of::<Stop>())
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Pool {
    /// Checkpoints share them.
    pub members: Vec<Arc<Member>>,
    /// The sum of the differences between each founder and the one before.
    spread: f64,
}

impl Pool {
    /// Adds the plan of a fresh round, and gives its place.
    pub fn found(&mut self, founder: Member) -> usize {
        self.spread += self.members.last().map_or(0.0, |last| last.difference(&founder));
        self.members.push(Arc::new(founder));
        self.members.len() - 1
    }

    /// A child competes with the members that it resembles or, if there are none, with the dearest.
    /// It resembles those that differ from it by no more than `likeness` times what the founders
    /// did. Gives the place that it took.
    pub fn admit(&mut self, child: Member, likeness: f64) -> Option<usize> {
        let reach = likeness * self.spread / (self.members.len() - 1) as f64;
        let (mut dearest, mut nearest) = (0, None);
        for (place, member) in self.members.iter().enumerate() {
            let difference = member.difference(&child);
            if difference <= reach && member.cost < child.cost {
                return None;
            }
            if difference <= reach && nearest.is_none_or(|(_, least)| difference < least) {
                nearest = Some((place, difference));
            }
            if member.cost > self.members[dearest].cost {
                dearest = place;
            }
        }
        let place = nearest.map_or(dearest, |(place, _)| place);
        (child.cost <= self.members[place].cost).then(|| {
            self.members[place] = Arc::new(child);
            place
        })
    }

    /// The cheaper of two drawn at random.
    pub fn draw_parent(&self, random: &mut Random) -> usize {
        let [first, second] = [(); 2].map(|()| below(random, self.members.len()));
        if self.members[second].cost < self.members[first].cost { second } else { first }
    }

    /// Any member but `parent`.
    pub fn draw_donor(&self, random: &mut Random, parent: usize) -> usize {
        (parent + 1 + below(random, self.members.len() - 1)) % self.members.len()
    }

    pub fn costs(&self) -> Vec<Cost> {
        self.members.iter().map(|member| member.cost).collect()
    }

    /// What the members hold that are not shared with an `earlier` pool.
    pub fn bytes_beyond(&self, earlier: Option<&Self>) -> usize {
        let is_shared = |place: usize, member| {
            let old = earlier.and_then(|pool| pool.members.get(place));
            old.is_some_and(|old| Arc::ptr_eq(old, member))
        };
        let own = self.members.iter().enumerate().filter(|&(at, member)| !is_shared(at, member));
        own.map(|(_, member)| member.heap_bytes()).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Node, Quantity};

    fn solution(cost: f64, customers: [Node; 6]) -> Member {
        let stops = customers.map(|customer| Stop { customer, quantity: Quantity::nearest(1.0) });
        Member::new(Cost::nearest(cost), vec![(0, stops.to_vec())])
    }

    const FIRST: [Node; 6] = [1, 2, 3, 4, 5, 6];
    const SECOND: [Node; 6] = [2, 4, 6, 1, 3, 5];
    const LIKE_FIRST: [Node; 6] = [2, 1, 3, 4, 5, 6];
    const LIKE_NEITHER: [Node; 6] = [3, 6, 2, 5, 1, 4];

    fn admitted(cost: f64, customers: [Node; 6], likeness: f64) -> Option<usize> {
        let mut pool = Pool::default();
        pool.found(solution(10.0, FIRST));
        pool.found(solution(20.0, SECOND));
        let place = pool.admit(solution(cost, customers), likeness);
        assert_eq!(pool.costs().iter().position(|kept| kept.to_f64() == cost), place);
        place
    }

    #[test]
    fn a_route_turned_round_is_the_same_route() {
        let difference = |other| solution(0.0, FIRST).difference(&solution(0.0, other));
        assert_eq!([[6, 5, 4, 3, 2, 1], SECOND].map(difference), [0.0, 1.0]);
    }

    #[test]
    fn a_child_must_beat_the_plan_that_it_resembles() {
        assert_eq!(admitted(9.0, LIKE_FIRST, 0.5), Some(0));
        assert_eq!(admitted(11.0, LIKE_FIRST, 0.5), None);
    }

    #[test]
    fn a_child_that_resembles_none_must_beat_the_dearest() {
        assert_eq!(admitted(11.0, LIKE_NEITHER, 0.5), Some(1));
        assert_eq!(admitted(21.0, LIKE_NEITHER, 0.5), None);
        assert_eq!(admitted(11.0, LIKE_FIRST, 0.1), Some(1));
    }
}
