//! A solution as it is reported, read from a file and checked.

use super::{Cost, DEPOT, Node, Quantity, RouteId, StatedProof};
use serde::{Deserialize, Serialize};

/// A delivery to one customer on one route.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Stop {
    /// The customer's number, counted from 1 in the instance's order.
    pub customer: Node,
    /// What is delivered. It is 0 only where pass-through drives past the customer.
    pub quantity: Quantity,
}

/// The stops that one vehicle makes between leaving the depot and returning to it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, Deserialize))]
#[non_exhaustive]
pub struct Route {
    /// The route keeps this number for as long as it has stops.
    pub id: RouteId,
    /// In driving order, without the depot.
    pub stops: Vec<Stop>,
    /// The sum of the quantities.
    pub load: Quantity,
    /// The distance driven.
    pub cost: Cost,
}

/// The legs of a route through these customers, from the depot and back to it.
pub fn legs_of(customers: impl Iterator<Item = Node> + Clone) -> impl Iterator<Item = [Node; 2]> {
    let starts = [DEPOT].into_iter().chain(customers.clone());
    starts.zip(customers.chain([DEPOT])).map(Into::into)
}

/// Routes that are meant to solve an instance. [`check`](crate::check()) tells whether they do.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The stops of each route.
    pub routes: Vec<Vec<Stop>>,
    /// The cost that the solution's author gave, if any.
    pub stated_cost: Option<Cost>,
    /// The lower bound and certificate that came with it, if any.
    pub(crate) proof: Option<StatedProof>,
}

impl Solution {
    /// The solution made of these routes.
    pub fn from_routes(routes: &[Route]) -> Self {
        Self { routes: routes.iter().map(|route| route.stops.clone()).collect(), ..Self::default() }
    }
}
