//! The population of the memetic algorithm: solutions from earlier rounds, kept cheap and diverse.
//!
//! Parents are selected by binary tournament. Replacement is by crowding: an offspring competes
//! with the members that are similar to it, so that one good solution cannot fill the population
//! with its copies. Similarity is measured by the broken-pairs distance.

use super::best_solution::BYTES_PER_SAVED_ROUTE;
use super::compact_solution::SavedRoute;
use super::random_draws::below;
use crate::algorithms::step::Random;
use crate::model::{Cost, DEPOT, Node, Stop};
use std::sync::Arc;

/// A leg, whichever way it is driven. Its two ends are packed into one number, which sorts quickly.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct UndirectedLeg(u64);

impl UndirectedLeg {
    fn new(from: Node, to: Node) -> Self {
        Self(((from.min(to) as u64) << 32) | from.max(to) as u64)
    }
}

/// A solution in the population.
#[derive(Debug, PartialEq)]
pub struct Member {
    /// The cost of the whole solution.
    pub cost: Cost,
    /// The routes without the fixed direct trips, which are the same in every member.
    pub routes: Vec<SavedRoute>,
    /// The legs of those routes, sorted. A leg appears once for each time that it is driven.
    legs: Vec<UndirectedLeg>,
}

impl Member {
    pub fn new(cost: Cost, routes: Vec<SavedRoute>) -> Self {
        let mut legs = Vec::new();
        for route in &routes {
            let mut from = DEPOT;
            for to in route.stops.iter().map(|stop| stop.customer).chain([DEPOT]) {
                legs.push(UndirectedLeg::new(from, to));
                from = to;
            }
        }
        legs.sort_unstable();
        Self { cost, routes, legs }
    }

    /// The share of legs that the two solutions do not have in common, from 0 to 1. It is a share
    /// of the solution with more legs.
    fn broken_pairs_distance(&self, other: &Self) -> f64 {
        let mut own_index = 0;
        let mut other_index = 0;
        let mut common = 0;
        // A merge of the two sorted lists. The smaller leg is passed, or both if they are equal.
        while let Some(own_leg) = self.legs.get(own_index)
            && let Some(other_leg) = other.legs.get(other_index)
        {
            own_index += usize::from(own_leg <= other_leg);
            other_index += usize::from(other_leg <= own_leg);
            common += usize::from(own_leg == other_leg);
        }
        let leg_count = self.legs.len().max(other.legs.len()).max(1);
        1.0 - common as f64 / leg_count as f64
    }

    /// Roughly how much memory it takes. There are about as many stops as legs.
    fn heap_bytes(&self) -> usize {
        self.routes.len() * BYTES_PER_SAVED_ROUTE
            + self.legs.len() * (size_of::<UndirectedLeg>() + size_of::<Stop>())
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Population {
    /// Checkpoints share the members. Events name a member by its index here.
    members: Vec<Arc<Member>>,
    /// The sum of the distances from each initial member to the one before it. It sets the scale
    /// for what counts as similar.
    initial_distance_sum: f64,
}

impl Population {
    pub fn size(&self) -> usize {
        self.members.len()
    }

    pub fn member(&self, index: usize) -> &Member {
        &self.members[index]
    }

    pub fn costs(&self) -> Vec<Cost> {
        self.members.iter().map(|member| member.cost).collect()
    }

    /// Adds a member to the initial population, and returns its index.
    pub fn add_initial_member(&mut self, member: Member) -> usize {
        if let Some(previous) = self.members.last() {
            self.initial_distance_sum += previous.broken_pairs_distance(&member);
        }
        self.members.push(Arc::new(member));
        self.members.len() - 1
    }

    /// Lets an offspring replace a member, and returns that member's index, or `None` if the
    /// offspring is discarded.
    ///
    /// A member is similar to the offspring if their distance is at most `relative_radius` times
    /// the mean distance in the initial population. The offspring replaces the nearest similar
    /// member, unless any of them is cheaper. If none is similar, it replaces the most expensive
    /// member, unless that is cheaper.
    pub fn offer_offspring(&mut self, offspring: Member, relative_radius: f64) -> Option<usize> {
        let radius = relative_radius * self.initial_distance_sum / (self.members.len() - 1) as f64;
        let mut most_expensive = 0;
        let mut nearest_similar = None;
        let mut nearest_distance = f64::INFINITY;
        for (index, member) in self.members.iter().enumerate() {
            let distance = member.broken_pairs_distance(&offspring);
            if distance <= radius {
                if member.cost < offspring.cost {
                    return None;
                }
                if distance < nearest_distance {
                    nearest_similar = Some(index);
                    nearest_distance = distance;
                }
            }
            if member.cost > self.members[most_expensive].cost {
                most_expensive = index;
            }
        }
        let replaced = nearest_similar.unwrap_or(most_expensive);
        if self.members[replaced].cost < offspring.cost {
            return None;
        }
        self.members[replaced] = Arc::new(offspring);
        Some(replaced)
    }

    /// A binary tournament: the cheaper of two members drawn at random.
    pub fn select_parent(&self, random: &mut Random) -> usize {
        let first = below(random, self.members.len());
        let second = below(random, self.members.len());
        if self.members[second].cost < self.members[first].cost { second } else { first }
    }

    /// Draws the second parent of a crossover, the donor, from all the members but `parent`.
    pub fn select_donor(&self, random: &mut Random, parent: usize) -> usize {
        let offset = 1 + below(random, self.members.len() - 1);
        (parent + offset) % self.members.len()
    }

    /// Roughly the memory of the members that an `earlier` copy of the population does not share.
    pub fn bytes_not_shared_with(&self, earlier: Option<&Self>) -> usize {
        let mut bytes = 0;
        for (index, member) in self.members.iter().enumerate() {
            let earlier_member = earlier.and_then(|population| population.members.get(index));
            let is_shared = earlier_member.is_some_and(|earlier| Arc::ptr_eq(earlier, member));
            if !is_shared {
                bytes += member.heap_bytes();
            }
        }
        bytes
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Quantity;

    const FIRST: [Node; 6] = [1, 2, 3, 4, 5, 6];
    const FIRST_REVERSED: [Node; 6] = [6, 5, 4, 3, 2, 1];
    /// It has no leg in common with `FIRST`.
    const SECOND: [Node; 6] = [2, 4, 6, 1, 3, 5];
    const SIMILAR_TO_FIRST: [Node; 6] = [2, 1, 3, 4, 5, 6];
    const SIMILAR_TO_NEITHER: [Node; 6] = [3, 6, 2, 5, 1, 4];

    /// A solution with one route, which visits the customers in this order.
    fn member(cost: f64, customers: [Node; 6]) -> Member {
        let stops = customers.map(|customer| Stop { customer, quantity: Quantity::nearest(1.0) });
        Member::new(Cost::nearest(cost), vec![SavedRoute { id: 0, stops: stops.to_vec() }])
    }

    /// Offers an offspring to a population of `FIRST`, which costs 10, and `SECOND`, which costs
    /// 20.
    fn replaced_by(cost: f64, customers: [Node; 6], relative_radius: f64) -> Option<usize> {
        let mut population = Population::default();
        population.add_initial_member(member(10.0, FIRST));
        population.add_initial_member(member(20.0, SECOND));
        let replaced = population.offer_offspring(member(cost, customers), relative_radius);
        assert_eq!(population.costs().iter().position(|kept| kept.to_f64() == cost), replaced);
        replaced
    }

    #[test]
    fn the_broken_pairs_distance_ignores_direction() {
        let distance_to = |other| member(0.0, FIRST).broken_pairs_distance(&member(0.0, other));
        assert_eq!(distance_to(FIRST_REVERSED), 0.0);
        assert_eq!(distance_to(SECOND), 1.0);
    }

    #[test]
    fn an_offspring_must_beat_a_similar_member() {
        assert_eq!(replaced_by(9.0, SIMILAR_TO_FIRST, 0.5), Some(0));
        assert_eq!(replaced_by(11.0, SIMILAR_TO_FIRST, 0.5), None);
    }

    #[test]
    fn an_offspring_similar_to_no_member_must_beat_the_most_expensive() {
        assert_eq!(replaced_by(11.0, SIMILAR_TO_NEITHER, 0.5), Some(1));
        assert_eq!(replaced_by(21.0, SIMILAR_TO_NEITHER, 0.5), None);
        assert_eq!(replaced_by(11.0, SIMILAR_TO_FIRST, 0.1), Some(1));
    }
}
