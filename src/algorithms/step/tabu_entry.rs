//! One entry of the tabu list, as snapshots and explanations show it.

use crate::model::{Node, RouteId};
use serde::Serialize;

/// The move that a tabu entry was made to prevent. Either way, the route is closed to the
/// customer as a source and as a target.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Forbids {
    /// The customer has just entered the route.
    Removal,
    /// The customer has just left the route.
    Insertion,
}

/// A route that is tabu for a customer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TabuEntry {
    /// The customer who moved.
    pub customer: Node,
    /// The route that it entered or left.
    pub route: RouteId,
    /// What would undo that move.
    pub forbids: Forbids,
    /// For how many more iterations the entry holds.
    pub remaining: u32,
    /// For how many iterations it held when it was made.
    pub tenure: u32,
}
