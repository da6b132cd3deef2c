//! What a step did. Animation, narration, breakpoints and traces all derive from these.
#![allow(missing_docs, reason = "docs/traces.md describes every field")]

use super::LegChanges;
use crate::model::{Cost, Node, Quantity, RouteId, Stop};
use serde::{Deserialize, Serialize};

/// Two adjacent vertices of a tour.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub type Edge = [Node; 2];

/// One thing that can be drawn.
#[derive(Debug, Clone, PartialEq, Serialize, strum::EnumDiscriminants)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[strum_discriminants(name(EventKind), derive(Deserialize), serde(rename_all = "camelCase"))]
#[strum_discriminants(non_exhaustive)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Event {
    StartLoaded {
        cost: Cost,
        routes: usize,
    },
    DirectTrips {
        customer: Node,
        demand: Quantity,
        trips: u64,
        first_route: RouteId,
        left: Quantity,
    },
    NoDirectTrips,
    TourStarted {
        vertices: Vec<Node>,
        length: Cost,
        waiting: usize,
    },
    GeniInsertion {
        vertex: Node,
        insertion: TourMove,
        length: Cost,
        waiting: usize,
    },
    UsChange {
        vertex: Node,
        removal: TourMove,
        insertion: TourMove,
        change: Cost,
        length: Cost,
        improved: bool,
        unchanged: usize,
    },
    TourFinished {
        length: Cost,
        gain: Cost,
    },
    CutChosen {
        first: Node,
        splitting: bool,
        tried: usize,
        cost: Cost,
        cost_from_depot: Cost,
    },
    RouteCut {
        route: RouteId,
        stops: Vec<Stop>,
        load: Quantity,
        carried_over: Option<Stop>,
        last: bool,
    },
    SavingsStarted {
        routes: usize,
    },
    SavingsMerge {
        route: RouteId,
        absorbed: RouteId,
        ends: [Node; 2],
        saving: Cost,
        load: Quantity,
    },
    SavingsFinished {
        cost: Cost,
        routes: usize,
    },
    TabuMove(TabuMove),
    NoMove {
        iteration: u64,
    },
    TabuLifted {
        customer: Node,
        route: RouteId,
    },
    NodeMove {
        customer: Node,
        quantity: Quantity,
        from: RouteId,
        to: RouteId,
        change: Cost,
    },
    NodeSwap {
        first: RouteStop,
        second: RouteStop,
        change: Cost,
    },
    TwoOpt {
        route: RouteId,
        first: Node,
        last: Node,
        change: Cost,
    },
    KSplit {
        customer: Node,
        from: Vec<Share>,
        to: Vec<Share>,
        change: Cost,
    },
    RouteAddition {
        customer: Node,
        routes: [RouteId; 2],
        new_route: RouteId,
        change: Cost,
    },
    LocalOptimum {
        cost: Cost,
    },
    RuinRecreate(Box<RuinRecreateIteration>),
    /// The best plan of a round, at `cost`, takes a `place` in the pool or is dropped. The routes
    /// then become those of the `parent`, or are melted again if there is none.
    RoundEnded {
        iteration: u64,
        cost: Cost,
        child: bool,
        #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
        place: Option<usize>,
        #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
        parent: Option<usize>,
    },
    /// The `donor`'s `routes` near the `centre` are grafted into the `parent`.
    Crossover {
        iteration: u64,
        parent: usize,
        donor: usize,
        centre: Node,
        routes: Vec<RouteId>,
        seam: Vec<Node>,
        change: Cost,
    },
    /// A timed annealing learns that this share of its time limit has `elapsed`.
    ClockRead {
        elapsed: f64,
        temperature: f64,
    },
    SearchEnded {
        reason: StopReason,
        iterations: u64,
        stalled: u64,
        cost: Cost,
    },
    CycleFound {
        links: Vec<CycleLink>,
        shift: Quantity,
        change: Cost,
        change_other_way: Cost,
    },
    CycleRemoved {
        links: Vec<CycleLink>,
        shift: Quantity,
        change: Cost,
    },
    CycleKept {
        links: Vec<CycleLink>,
        shift: Quantity,
        change: Cost,
    },
    NoCycle {
        removed: usize,
        kept: usize,
    },
    RoutePolished {
        route: RouteId,
        before: Cost,
        after: Cost,
    },
    OutOfTime,
    Finished {
        cost: Cost,
        routes: usize,
        split_customers: usize,
    },
}

impl Event {
    /// Whether the routes went back to ones found earlier, which is not a move.
    pub(crate) fn is_return(&self) -> bool {
        matches!(self, Self::SearchEnded { .. } | Self::RoundEnded { .. })
    }
}

/// Which of the GENIUS moves was used.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum ReconnectionType {
    #[serde(rename = "plain")]
    Plain,
    #[serde(rename = "I")]
    TypeI,
    #[serde(rename = "II")]
    TypeII,
}

/// A vertex entering or leaving the giant tour.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TourMove {
    #[serde(rename = "type")]
    pub r#type: ReconnectionType,
    pub neighbours: Vec<Node>,
    pub dropped: Vec<Edge>,
    pub added: Vec<Edge>,
    pub change: Cost,
}

/// Whether the customer leaves the routes that it is taken from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum MoveKind {
    Whole,
    Partial,
}

/// What one route delivers to a customer, or hands over.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Share {
    pub route: RouteId,
    pub quantity: Quantity,
}

/// A stop with its route.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct RouteStop {
    pub route: RouteId,
    pub customer: Node,
    pub quantity: Quantity,
}

/// One iteration of the tabu search.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TabuMove {
    pub iteration: u64,
    #[serde(rename = "move")]
    pub kind: MoveKind,
    pub customer: Node,
    pub quantity: Quantity,
    pub from: Vec<Share>,
    pub to: RouteId,
    pub new_route: bool,
    pub insertion_cost: Cost,
    pub savings: Cost,
    pub change: Cost,
    pub tenure: u32,
    pub aspiration: bool,
    pub forced: bool,
}

/// One iteration of ruin and recreate, whether it was accepted or undone.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RuinRecreateIteration {
    pub iteration: u64,
    /// The customer near whom the strings were torn out.
    pub centre: Node,
    /// The whole stops that moved before that: one pushed into a neighbour's route, the tails that
    /// two routes swapped, or a stretch that one route turned round (`from` is then `to`).
    pub kicked: Vec<Transfer>,
    pub removed: Vec<RouteStop>,
    /// In the order of placing.
    pub placed: Vec<RouteStop>,
    /// What full routes handed to other routes of the same customer, to make room for that.
    pub shifted: Vec<Transfer>,
    /// Absent where the repair was abandoned, as it could no longer meet the threshold.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Cost | null"))]
    pub change: Option<Cost>,
    /// The largest change that would be accepted.
    pub threshold: Cost,
    /// Whether a whole route was torn out to shrink the fleet. That is accepted at any cost, so
    /// `threshold` only repeats the change.
    pub closing: bool,
    pub temperature: f64,
    pub accepted: bool,
    /// What the attempt did to the routes, as far as it got.
    pub tried: LegChanges,
}

/// A quantity that passes from one route to another.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Transfer {
    pub customer: Node,
    pub quantity: Quantity,
    pub from: RouteId,
    pub to: RouteId,
}

/// Why the main search stopped.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum StopReason {
    Stalled,
    IterationLimit,
    TimeLimit,
}

/// One route of a t-split cycle, with its quantities before the shift. The customer that it
/// `raises` is the one that the next route `lowers`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CycleLink {
    pub route: RouteId,
    pub lowers: Stop,
    pub raises: Stop,
}
