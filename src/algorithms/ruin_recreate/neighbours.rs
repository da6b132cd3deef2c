//! Each customer's nearest customers, which SISR calls its adjacency list. A list is worked out
//! when it is first needed, so that a large run starts quickly.

use crate::model::{Cost, Node, Problem};
use std::sync::OnceLock;

/// The most neighbours kept for one customer. Ruins are local, so they seldom need more.
const MAX_NEIGHBOURS: usize = 63;

#[derive(Debug)]
pub struct Neighbours {
    /// Indexed by customer.
    lists: Box<[OnceLock<Box<[Node]>>]>,
}

impl Neighbours {
    pub fn new(problem: &Problem) -> Self {
        Self { lists: (0..problem.distances.site_count()).map(|_| OnceLock::new()).collect() }
    }

    /// The customer itself, and then its neighbours by the distance there and back, nearest first.
    /// Ties go to the lower number. The operators call this list `nearby`.
    #[inline]
    pub fn of(&self, problem: &Problem, customer: Node) -> &[Node] {
        self.lists[customer].get_or_init(|| adjacency_list(problem, customer))
    }
}

fn adjacency_list(problem: &Problem, customer: Node) -> Box<[Node]> {
    let there = problem.distances.row_from(customer);
    let back = problem.distances.column_to(customer);
    let others = problem.customers.iter().filter(|&&other| other != customer);
    let mut by_distance: Vec<(Cost, Node)> =
        others.map(|&other| (there[other] + back[other], other)).collect();
    if by_distance.len() > MAX_NEIGHBOURS {
        by_distance.select_nth_unstable(MAX_NEIGHBOURS);
        by_distance.truncate(MAX_NEIGHBOURS);
    }
    by_distance.sort_unstable();
    let neighbours = by_distance.into_iter().map(|(_, other)| other);
    std::iter::once(customer).chain(neighbours).collect()
}

/// The lists follow from the problem alone, so two states of a run are equal whichever lists they
/// have worked out.
impl PartialEq for Neighbours {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
