//! Not in the paper. It speeds up the cut of Section 2.1.
//!
//! The default tries thousands of cuts of one tour. With the distances copied out beside each
//! customer, a cut reads one short list in order and does not jump about in the distance table.

use crate::algorithms::construction::direct_trips::reduced_demand;
use crate::model::{Cost, DEPOT, Node, Problem, Quantity};

/// A customer on the giant tour, with every distance that a cut can need.
#[derive(Debug)]
pub struct TourCustomer {
    pub customer: Node,
    /// Its demand in the reduced instance.
    pub demand: Quantity,
    pub from_depot: Cost,
    pub to_depot: Cost,
    /// The distance from the customer before it on the tour.
    pub from_predecessor: Cost,
    /// The distance from the customer after it, for a vehicle that goes backwards.
    pub from_successor: Cost,
}

impl TourCustomer {
    /// Describes each of `customers`. They form a circle, so the first follows the last.
    pub fn list(problem: &Problem, customers: &[Node]) -> Vec<Self> {
        let count = customers.len();
        let distance = |from, to| problem.distances.between_uncached(from, to);
        let describe = |(position, &customer): (usize, &Node)| Self {
            customer,
            demand: reduced_demand(problem, customer),
            from_depot: distance(DEPOT, customer),
            to_depot: distance(customer, DEPOT),
            from_predecessor: distance(customers[(position + count - 1) % count], customer),
            from_successor: distance(customers[(position + 1) % count], customer),
        };
        customers.iter().enumerate().map(describe).collect()
    }
}
