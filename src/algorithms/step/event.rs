//! What a step did. Animation, narration, breakpoints and traces all derive from these.
#![allow(missing_docs, reason = "docs/traces.md describes every field")]

use super::LegChanges;
use crate::model::{Cost, Node, Quantity, RouteId, Stop};
use serde::{Deserialize, Serialize};

/// Two adjacent vertices of a tour.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub type Edge = [Node; 2];

/// What one step did. A `change` is always the change in cost, so a negative one is a gain.
#[derive(Debug, Clone, PartialEq, Serialize, strum::EnumDiscriminants)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[strum_discriminants(name(EventKind), derive(Deserialize), serde(rename_all = "camelCase"))]
#[strum_discriminants(non_exhaustive)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Event {
    /// The user's solution was loaded, in place of phase 1.
    StartLoaded { cost: Cost, routes: usize },
    /// A customer got one direct trip for each full load in its demand. Under a minimum delivery,
    /// they may carry less so that enough is `left`.
    DirectTrips {
        customer: Node,
        demand: Quantity,
        trips: u64,
        first_route: RouteId,
        left: Quantity,
    },
    /// No customer wants a full load, so there are no direct trips.
    NoDirectTrips,
    /// GENI began the giant tour with the depot and up to two customers.
    TourStarted { vertices: Vec<Node>, length: Cost, waiting: usize },
    /// GENI inserted a customer into the giant tour.
    GeniInsertion { vertex: Node, insertion: TourMove, length: Cost, waiting: usize },
    /// US took a vertex out of the giant tour and put it back in another way.
    UsChange {
        vertex: Node,
        removal: TourMove,
        insertion: TourMove,
        change: Cost,
        length: Cost,
        improved: bool,
        unchanged: usize,
    },
    /// US ended, and the best tour that it saw is the giant tour.
    TourFinished { length: Cost, gain: Cost },
    /// The way to cut the giant tour into routes was chosen.
    CutChosen { first: Node, splitting: bool, tried: usize, cost: Cost, cost_from_depot: Cost },
    /// The next stretch of the giant tour became a route.
    RouteCut {
        route: RouteId,
        stops: Vec<Stop>,
        load: Quantity,
        carried_over: Option<Stop>,
        last: bool,
    },
    /// The savings algorithm gave each customer a route of its own.
    SavingsStarted { routes: usize },
    /// The savings algorithm joined two routes end to end.
    SavingsMerge {
        route: RouteId,
        absorbed: RouteId,
        ends: [Node; 2],
        saving: Cost,
        load: Quantity,
    },
    /// No two routes are left whose joining would save anything.
    SavingsFinished { cost: Cost, routes: usize },
    /// The tabu search made a move.
    TabuMove(TabuMove),
    /// The tabu search found no admissible move, so only the tabu list aged.
    NoMove { iteration: u64 },
    /// The user took an entry off the tabu list.
    TabuLifted { customer: Node, route: RouteId },
    /// A node interchange moved one stop to another route.
    NodeMove { customer: Node, quantity: Quantity, from: RouteId, to: RouteId, change: Cost },
    /// A node interchange swapped two stops between their routes.
    NodeSwap { first: RouteStop, second: RouteStop, change: Cost },
    /// 2-opt reversed a stretch of a route.
    TwoOpt { route: RouteId, first: Node, last: Node, change: Cost },
    /// A k-split interchange spread a customer's demand over other routes.
    KSplit { customer: Node, from: Vec<Share>, to: Vec<Share>, change: Cost },
    /// A route addition turned two routes that shared a customer into three.
    RouteAddition { customer: Node, routes: [RouteId; 2], new_route: RouteId, change: Cost },
    /// The descent found no move that lowers the cost.
    LocalOptimum { cost: Cost },
    /// Ruin and recreate removed some stops and inserted them again.
    RuinRecreate(Box<RuinRecreateIteration>),
    /// A round of annealing ended. Its best solution, which costs `cost`, joins the population at
    /// the index `place` or is dropped. `child` says whether it was an offspring. The current
    /// routes then become those of the next `parent`, or are reheated if there is none.
    RoundEnded {
        iteration: u64,
        cost: Cost,
        child: bool,
        #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
        place: Option<usize>,
        #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
        parent: Option<usize>,
    },
    /// A crossover copied the `donor`'s `routes` near the `centre` into the `parent`. The `seam`
    /// lists the customers who then got too much or too little, and were repaired.
    Crossover {
        iteration: u64,
        parent: usize,
        donor: usize,
        centre: Node,
        routes: Vec<RouteId>,
        seam: Vec<Node>,
        change: Cost,
    },
    /// The annealing read the clock, and this share of its time limit has `elapsed`.
    ClockRead { elapsed: f64, temperature: f64 },
    /// The main search ended, and its best solution became the current one.
    SearchEnded { reason: StopReason, iterations: u64, stalled: u64, cost: Cost },
    /// A t-split cycle was found.
    CycleFound { links: Vec<CycleLink>, shift: Quantity, change: Cost, change_other_way: Cost },
    /// A t-split cycle was removed, by shifting a quantity around it.
    CycleRemoved { links: Vec<CycleLink>, shift: Quantity, change: Cost },
    /// A t-split cycle stays, because removing it would raise the cost or break a rule of the fleet.
    CycleKept { links: Vec<CycleLink>, shift: Quantity, change: Cost },
    /// There is no further t-split cycle.
    NoCycle { removed: usize, kept: usize },
    /// GENIUS tried to find a shorter order for one route's stops.
    RoutePolished { route: RouteId, before: Cost, after: Cost },
    /// On a large instance, this many `customers` were on routes that the savings algorithm left far
    /// from full, and got new routes from a quick tour.
    RoutesRefilled { customers: usize, change: Cost },
    /// The time limit stopped GENI, and a quick tour through every customer took its place.
    QuickTour { length: Cost },
    /// The time ran out before the first solution was finished. This many `customers` were on routes
    /// that were not full enough, and got new routes from a quick tour.
    QuickRoutes { customers: usize, cost: Cost, routes: usize },
    /// The time limit cut the phase short.
    OutOfTime,
    /// The run ended.
    Finished { cost: Cost, routes: usize, split_customers: usize },
}

impl Event {
    /// Whether the routes went back to ones found earlier, which is not a move.
    pub(crate) fn restores_earlier_solution(&self) -> bool {
        matches!(self, Self::SearchEnded { .. } | Self::RoundEnded { .. })
    }

    /// The vertices that the step put on the giant tour, or moved along it.
    pub(crate) fn vertices_placed_on_tour(&self) -> &[Node] {
        match self {
            Self::TourStarted { vertices, .. } => vertices,
            Self::GeniInsertion { vertex, .. } | Self::UsChange { vertex, .. } => {
                std::slice::from_ref(vertex)
            }
            _ => &[],
        }
    }

    /// Whether the step chose among candidate moves, and so can be explained.
    pub(crate) fn chooses_among_moves(&self) -> bool {
        matches!(self, Self::TabuMove(_) | Self::NoMove { .. })
    }

    /// Whether this is an ordinary iteration of a search, which takes microseconds.
    pub(crate) fn is_quick_iteration(&self) -> bool {
        matches!(self, Self::TabuMove(_) | Self::NoMove { .. } | Self::RuinRecreate(_))
    }
}

impl EventKind {
    /// Whether steps of this kind can be taken without building their events.
    pub(crate) fn can_run_without_events(self) -> bool {
        matches!(self, Self::RuinRecreate | Self::RoundEnded | Self::Crossover)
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

/// A whole move takes the customer off the routes that it moves from. A partial move takes only
/// part of a delivery, so that route still visits the customer.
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

/// A stop, together with the route that makes it.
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
    /// The customer near whom the strings of stops were removed.
    pub centre: Node,
    /// The stops that a kick moved before the ruin: one stop relocated to a nearby route, the tails
    /// that two routes swapped, or a stretch that one route reversed (`from` then equals `to`).
    pub kicked: Vec<Transfer>,
    /// The stops that the ruin removed.
    pub removed: Vec<RouteStop>,
    /// The deliveries that were inserted again, in that order.
    pub placed: Vec<RouteStop>,
    /// The quantities that full routes handed to other routes of the same customer, to make room.
    pub shifted: Vec<Transfer>,
    /// Absent where the repair was abandoned, as it could no longer meet the threshold or keep to
    /// the fleet's rules.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Cost | null"))]
    pub change: Option<Cost>,
    /// The largest change that would be accepted.
    pub threshold: Cost,
    /// Whether a whole route was removed to minimise the fleet. That is accepted at any cost, so
    /// `threshold` only repeats the change.
    pub closing: bool,
    pub temperature: f64,
    pub accepted: bool,
    /// What the attempt did to the routes, as far as it got.
    pub tried: LegChanges,
    /// Present while no solution keeps to the fleet's rules, and the search works to get rid of a
    /// route. What is left over then decides on the attempt, and the `threshold` only breaks a tie.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub elimination: Option<RouteElimination>,
}

/// An attempt to find places for all the stops of a route that breaks a rule of the fleet.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct RouteElimination {
    /// The route, which is either too long or one too many.
    pub route: RouteId,
    pub too_long: bool,
    /// Its stops before the attempt.
    pub before: Vec<Stop>,
    /// The deliveries for which the attempt found no place. They share one route.
    pub left_over: Vec<Stop>,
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
