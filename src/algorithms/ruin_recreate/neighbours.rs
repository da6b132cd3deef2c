//! Each customer's nearest customers, worked out when first needed.

use crate::model::{Node, Problem};
use std::sync::OnceLock;

const KEPT: usize = 64;

#[derive(Debug)]
pub struct Neighbours(Box<[OnceLock<Box<[Node]>>]>);

impl Neighbours {
    pub fn new(problem: &Problem) -> Self {
        Self((0..problem.distances.site_count()).map(|_| OnceLock::new()).collect())
    }

    /// The customer itself, then the others by the distance there and back.
    #[inline]
    pub fn of(&self, problem: &Problem, customer: Node) -> &[Node] {
        self.0[customer].get_or_init(|| nearest(problem, customer))
    }
}

fn nearest(problem: &Problem, customer: Node) -> Box<[Node]> {
    let (there, back) =
        (problem.distances.row_from(customer), problem.distances.column_to(customer));
    let gap = |other: Node| there[other] + back[other];
    let mut nearest = vec![customer];
    for &other in problem.customers.iter().filter(|&&other| other != customer) {
        if nearest.len() < KEPT || gap(other) < gap(nearest[KEPT - 1]) {
            nearest.truncate(KEPT - 1);
            nearest.insert(nearest.partition_point(|&kept| gap(kept) <= gap(other)), other);
        }
    }
    nearest.into()
}

/// They follow from the problem alone.
impl PartialEq for Neighbours {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
