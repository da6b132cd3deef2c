//! The answer to "why this move?": the candidates of one tabu iteration, as plain data.

use super::{LegChanges, MoveKind, Share, TabuEntry};
use crate::model::{Cost, Node, Quantity, Route, RouteId};
use serde::{Deserialize, Serialize};

/// Which candidates to list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Question {
    /// Lists only this customer's moves, and also the routes that it has no move into.
    pub customer: Option<Node>,
    /// How many of the cheapest moves to list: 20 if absent. The move that was made and the best
    /// admissible one are always listed as well.
    pub limit: usize,
}

impl Default for Question {
    fn default() -> Self {
        Self { customer: None, limit: 20 }
    }
}

/// How the search judged a move.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Judgement {
    /// The best admissible move, and not tabu.
    Best,
    /// As cheap as the best, but the random tie-break went against it.
    Tied,
    /// Allowed, but more expensive than the best.
    Worse,
    /// Forbidden.
    Tabu,
    /// Tabu, but allowed because it gives a new best.
    Aspiration,
}

/// A move that the search evaluated.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields left bare are those of a `TabuMove`")]
pub struct Candidate {
    pub customer: Node,
    #[serde(rename = "move")]
    pub kind: MoveKind,
    pub quantity: Quantity,
    pub from: Vec<Share>,
    pub to: RouteId,
    pub new_route: bool,
    pub insertion_cost: Cost,
    pub savings: Cost,
    pub change: Cost,
    /// How the search judged it.
    pub verdict: Judgement,
    /// Whether this is the move that was made.
    pub chosen: bool,
    /// The tabu entries that it breaks.
    pub blocked_by: Vec<TabuEntry>,
    /// What it would do to `Explanation::routes`.
    pub legs: LegChanges,
}

/// Why a customer has no move into a route.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Obstacle {
    /// Too little room for any move that the rules allow.
    NoRoom,
    /// Only part would fit, and a partial move is never excused from the tabu list.
    Tabu,
    /// The move would change nothing.
    NoChange,
}

/// A route that a customer has no move into.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ClosedRoute {
    /// The route.
    pub route: RouteId,
    /// Whether it would be a new route.
    pub new_route: bool,
    /// Its spare capacity.
    pub room: Quantity,
    /// Why there is no move into it.
    pub reason: Obstacle,
    /// The tabu entries in the way.
    pub blocked_by: Vec<TabuEntry>,
}

/// The choice that the last iteration faced.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Explanation {
    /// The routes before the move.
    pub routes: Vec<Route>,
    /// Cheapest first, in the search's order of preference.
    pub candidates: Vec<Candidate>,
    /// How many candidates the question covers, listed or not.
    pub total: usize,
    /// How many tabu moves, of any customer, were cheaper than the best admissible one.
    pub cheaper_tabu: usize,
    /// The routes that the customer has no move into. Empty unless the question names a customer.
    pub closed: Vec<ClosedRoute>,
}
