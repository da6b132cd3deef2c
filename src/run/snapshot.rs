//! A run at one step, as plain data.

use super::run_state::RunState;
use crate::algorithms::step::{Event, LegChanges, Marks, Phase, SearchState, Share, TabuEntry};
use crate::model::{Cost, Node, Quantity, Route, RouteEdit, RouteId};
use serde::Serialize;

/// The best solution so far.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Best {
    /// Absent until the routes are first feasible.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Cost | null"))]
    pub cost: Option<Cost>,
    /// Empty until then.
    pub routes: Vec<Route>,
}

/// A customer that several routes deliver to.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SplitCustomer {
    /// The customer's number.
    pub customer: Node,
    /// What each route brings, in route order.
    pub shares: Vec<Share>,
}

/// What a step did to the load of one route.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LoadChange {
    /// The route.
    pub route: RouteId,
    /// Zero for a route that the step opened.
    pub before: Quantity,
    /// Zero for a route that the step emptied.
    pub after: Quantity,
}

/// All that can be drawn after one step.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Snapshot {
    /// The phase of the last step.
    pub phase: Phase,
    /// Steps taken in all phases.
    pub step: u64,
    /// Iterations of the main search.
    pub iteration: u64,
    /// Iterations since the last new best, while the search lasts.
    pub stalled: u64,
    /// The annealing's temperature, while it lasts.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
    pub temperature: Option<f64>,
    /// How far the annealing has got, from 0 to 1, while it lasts.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
    pub cooled: Option<f64>,
    /// The cost of each solution in ruin and recreate's population. Empty if there is none.
    pub pool: Vec<Cost>,
    /// Whether the last step has been taken.
    pub done: bool,
    /// Whether the routes serve everyone and keep to the fleet's rules. Once true it stays true.
    pub feasible: bool,
    /// The cost of `routes`.
    pub cost: Cost,
    /// The current routes.
    pub routes: Vec<Route>,
    /// The legs of the current routes that the matrix gives no road for, each as its start and its
    /// end. The cost includes a penalty for each. If the last step leaves any, the run has no report.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub missing_roads: Vec<[Node; 2]>,
    /// The best so far.
    pub best: Best,
    /// The giant tour, starting at the depot (0). Empty except while it is built and cut.
    pub giant_tour: Vec<Node>,
    /// The tabu list, oldest entry first.
    pub tabu_list: Vec<TabuEntry>,
    /// The customers that several routes serve, in ascending order.
    pub split_customers: Vec<SplitCustomer>,
    /// What the last step did. Absent before the first step.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Event | null"))]
    pub last_event: Option<Event>,
    /// What was notable about the last step.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Mark[]"))]
    pub marks: Marks,
    /// How the last step changed the routes.
    pub legs: LegChanges,
    /// The routes whose load the last step changed.
    pub loads: Vec<LoadChange>,
}

impl Snapshot {
    pub(super) fn of(state: &RunState) -> Self {
        let search = &state.search;
        let last = state.last.as_ref();
        let status = state.heuristic.status(search);
        let best_routes = match &search.incumbent {
            Some(incumbent) => search.problem.driven_routes(incumbent),
            None => Vec::new(),
        };
        Self {
            phase: state.phase(),
            step: state.step(),
            iteration: search.iteration,
            stalled: status.iterations_since_new_best,
            temperature: status.temperature,
            cooled: status.annealing_progress,
            pool: status.population_costs,
            done: state.is_done(),
            feasible: search.incumbent.is_some(),
            cost: search.solution.cost(),
            routes: search.problem.driven_routes(&search.solution),
            missing_roads: search.problem.legs_without_road(&search.solution),
            best: Best { cost: search.incumbent_cost(), routes: best_routes },
            giant_tour: status.giant_tour,
            tabu_list: status.tabu_list,
            split_customers: split_customers(search),
            last_event: last.map(|last| last.event.clone()),
            marks: last.map(|last| last.marks).unwrap_or_default(),
            legs: last.map(|last| leg_changes(search, &last.edits)).unwrap_or_default(),
            loads: last.map(|last| load_changes(search, &last.edits)).unwrap_or_default(),
        }
    }
}

fn split_customers(search: &SearchState) -> Vec<SplitCustomer> {
    let solution = &search.solution;
    let mut split = Vec::new();
    for &customer in &search.problem.customers {
        let routes = solution.routes_visiting(customer);
        if routes.len() > 1 {
            let share = |&route| Share { route, quantity: solution.quantity(route, customer) };
            let mut shares: Vec<Share> = routes.iter().map(share).collect();
            shares.sort_unstable_by_key(|share| share.route);
            split.push(SplitCustomer { customer, shares });
        }
    }
    split
}

/// The legs that the last step dropped and added, given the `edits` that it made.
fn leg_changes(search: &SearchState, edits: &[RouteEdit]) -> LegChanges {
    let mut changes = LegChanges::default();
    for edit in edits {
        let after = &search.solution.route(edit.route).stops;
        changes.add_route_change(&search.problem, edit.route, &edit.before, after);
    }
    changes
}

fn load_changes(search: &SearchState, edits: &[RouteEdit]) -> Vec<LoadChange> {
    let change_of = |edit: &RouteEdit| LoadChange {
        route: edit.route,
        before: edit.before.iter().map(|stop| stop.quantity).sum(),
        after: search.solution.route(edit.route).load,
    };
    edits.iter().map(change_of).filter(|change| change.before != change.after).collect()
}
