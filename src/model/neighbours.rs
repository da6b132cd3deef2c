//! Each customer's nearest customers, which SISR calls its adjacency list. A list is worked out
//! when it is first needed, so that a large run starts quickly.

use super::spatial_index::SpatialIndex;
use super::{Cost, Node, Problem};
use std::sync::OnceLock;

/// The most neighbours kept for one customer. Ruins are local, so they seldom need more.
const MAX_NEIGHBOURS: usize = 63;
/// A spatial index is asked for fewer, because its time grows with their number.
const MAX_NEIGHBOURS_FROM_INDEX: usize = 31;

#[derive(Debug)]
pub struct Neighbours {
    /// The customers who can be neighbours.
    members: Box<[Node]>,
    /// Indexed by customer.
    lists: Box<[OnceLock<Box<[Node]>>]>,
    /// Needed only if there is no table of distances.
    index: OnceLock<SpatialIndex>,
}

impl Neighbours {
    pub fn among(members: &[Node], site_count: usize) -> Self {
        let lists = (0..site_count).map(|_| OnceLock::new()).collect();
        Self { members: members.into(), lists, index: OnceLock::new() }
    }

    pub fn members(&self) -> &[Node] {
        &self.members
    }

    /// The customer itself, and then its neighbours, nearest first. The operators of ruin and
    /// recreate call this list `nearby`.
    #[inline]
    pub fn of(&self, problem: &Problem, customer: Node) -> &[Node] {
        self.lists[customer].get_or_init(|| {
            let neighbours = if problem.is_large() {
                let instance = &problem.instance;
                let index = self.index.get_or_init(|| SpatialIndex::new(instance, &self.members));
                index.nearest_to(instance, customer, MAX_NEIGHBOURS_FROM_INDEX)
            } else {
                self.nearest_in_table(problem, customer)
            };
            std::iter::once(customer).chain(neighbours).collect()
        })
    }

    /// The distance there and back counts. Ties go to the lower number.
    fn nearest_in_table(&self, problem: &Problem, customer: Node) -> Vec<Node> {
        let there = problem.distances.row_from(customer);
        let back = problem.distances.column_to(customer);
        let others = self.members.iter().filter(|&&other| other != customer);
        let mut by_distance: Vec<(Cost, Node)> =
            others.map(|&other| (there[other] + back[other], other)).collect();
        if by_distance.len() > MAX_NEIGHBOURS {
            by_distance.select_nth_unstable(MAX_NEIGHBOURS);
            by_distance.truncate(MAX_NEIGHBOURS);
        }
        by_distance.sort_unstable();
        by_distance.into_iter().map(|(_, other)| other).collect()
    }
}

/// The lists follow from the members, so two states of a run are equal whichever lists they have
/// worked out.
impl PartialEq for Neighbours {
    fn eq(&self, other: &Self) -> bool {
        self.members == other.members
    }
}
