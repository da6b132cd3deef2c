//! A solution as it is reported, read and checked.

use super::{Cost, Node, Quantity, RouteId};
use serde::{Deserialize, Serialize};

/// One delivery.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Stop {
    /// Numbered from 1 in file order.
    pub customer: Node,
    /// Zero only where pass-through drives past the customer.
    pub quantity: Quantity,
}

/// One vehicle's round from the depot and back.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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

/// A claim to solve an instance, which [`check`](crate::check) can test.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The stops of each route.
    pub routes: Vec<Vec<Stop>>,
    /// The cost that the solution's author gave, if any.
    pub stated_cost: Option<Cost>,
}

impl Solution {
    /// The solution made of these routes.
    pub fn from_routes(routes: &[Route]) -> Self {
        Self { routes: routes.iter().map(|route| route.stops.clone()).collect(), stated_cost: None }
    }
}
