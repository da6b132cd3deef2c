//! A run at one step, as plain data.

use super::{LegChanges, Marks, cursor::Cursor};
use crate::model::{Cost, Node, Route};
use crate::splitabu::tabu_list::TabuEntry;
use crate::step::{Event, Phase, Share};
use serde::Serialize;
use tsify::Tsify;

/// The best solution so far.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Best {
    /// Absent until the routes first serve everyone.
    #[tsify(type = "Cost | null")]
    pub cost: Option<Cost>,
    /// Empty until then.
    pub routes: Vec<Route>,
}

/// A customer that several routes deliver to.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct SplitCustomer {
    /// Who.
    pub customer: Node,
    /// What each route brings, in route order.
    pub shares: Vec<Share>,
}

/// All that can be drawn after one step.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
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
    #[tsify(type = "number | null")]
    pub temperature: Option<f64>,
    /// How far the annealing has got, from 0 to 1, while it lasts.
    #[tsify(type = "number | null")]
    pub cooled: Option<f64>,
    /// The costs of the plans in the annealing's pool, by place. Empty where there is none.
    pub pool: Vec<Cost>,
    /// Whether the last step has been taken.
    pub done: bool,
    /// Whether the routes serve everyone. Once true it stays true.
    pub feasible: bool,
    /// The cost of `routes`.
    pub cost: Cost,
    /// The current routes.
    pub routes: Vec<Route>,
    /// The best so far.
    pub best: Best,
    /// From the depot, 0, onward. Empty except while the tour is built and cut.
    pub giant_tour: Vec<Node>,
    /// Oldest entry first.
    pub tabu_list: Vec<TabuEntry>,
    /// In customer order.
    pub split_customers: Vec<SplitCustomer>,
    /// Absent before the first step.
    #[tsify(type = "Event | null")]
    pub last_event: Option<Event>,
    /// What was notable about the last step.
    #[tsify(type = "Mark[]")]
    pub marks: Marks,
    /// How the last step changed the routes.
    pub legs: LegChanges,
}

impl Snapshot {
    pub(super) fn of(cursor: &Cursor) -> Self {
        let (work, last, search) = (&cursor.work, cursor.last.as_ref(), cursor.algorithm.search());
        let (problem, plan) = (&work.problem, &work.plan);
        let annealing = cursor.algorithm.annealing();
        let mut legs = LegChanges::default();
        for edit in last.iter().flat_map(|last| &last.edits) {
            legs.note(problem, edit.route, &edit.before, &plan.trip(edit.route).stops);
        }
        let split = |&customer: &Node| {
            let share = |&route| Share { route, quantity: plan.quantity(route, customer) };
            let mut shares: Vec<Share> = plan.visitors(customer).iter().map(share).collect();
            shares.sort_unstable_by_key(|share| share.route);
            (shares.len() > 1).then_some(SplitCustomer { customer, shares })
        };
        Self {
            phase: cursor.phase(),
            step: cursor.step(),
            iteration: work.iteration,
            stalled: (search.map(|search| search.stalled))
                .or(annealing.map(|annealing| work.iteration - annealing.best.iteration))
                .unwrap_or(0),
            temperature: annealing.map(|annealing| annealing.heat.temperature),
            cooled: annealing.map(|annealing| annealing.progress(work)),
            pool: annealing.map_or_else(Vec::new, |annealing| annealing.pool().costs()),
            done: cursor.is_done(),
            feasible: work.best.is_some(),
            cost: plan.cost(),
            routes: problem.driven_routes(plan),
            best: Best {
                cost: work.best_cost(),
                routes: work
                    .best
                    .as_ref()
                    .map_or_else(Vec::new, |best| problem.driven_routes(best)),
            },
            giant_tour: cursor.algorithm.giant_tour(),
            tabu_list: search.map_or_else(Vec::new, |search| search.tabu.entries().to_vec()),
            split_customers: problem.customers.iter().filter_map(split).collect(),
            last_event: last.map(|last| last.event.clone()),
            marks: last.map_or_else(Marks::default, |last| last.marks),
            legs,
        }
    }
}
