//! Conditions on a step at which a run stops, going either way.

use super::{StepRecord, run_state::RunState};
use crate::algorithms::step::{Event, EventKind, Mark, Phase};
use crate::model::{Cost, Node, RouteId, Stop};
use serde::Deserialize;

/// A kind of step to stop at.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Breakpoint {
    /// The step has this mark.
    Mark(Mark),
    /// The step's event is of this kind.
    Event(#[cfg_attr(target_arch = "wasm32", tsify(type = "Event['kind']"))] EventKind),
    /// The step moves this customer, or changes what a route brings it.
    Customer(Node),
    /// The step changes this route.
    Route(RouteId),
    /// The step takes the cost of a complete solution below this value.
    CostBelow(Cost),
    /// The step starts this phase or, if the run skips it, a later one.
    Phase(Phase),
}

impl Breakpoint {
    pub(super) fn any_holds(breakpoints: &[Self], cursor: &RunState) -> bool {
        let Some(last) = &cursor.last else { return false };
        breakpoints.iter().any(|breakpoint| breakpoint.holds(last, cursor))
    }

    /// Whether an iteration of the annealing must be looked at to tell if this holds.
    pub(super) fn watches_annealing(&self) -> bool {
        match *self {
            Self::Phase(_) => false,
            Self::Event(kind) => matches!(
                kind,
                EventKind::RuinRecreate | EventKind::RoundEnded | EventKind::Crossover
            ),
            Self::Mark(mark) => !matches!(mark, Mark::PhaseChange | Mark::Cycle),
            _ => true,
        }
    }

    fn holds(self, last: &StepRecord, cursor: &RunState) -> bool {
        match self {
            Self::Mark(mark) => last.marks.has(mark),
            Self::Event(kind) => EventKind::from(&last.event) == kind,
            Self::Phase(phase) => last.phase >= phase && last.marks.has(Mark::PhaseChange),
            Self::CostBelow(limit) => {
                let below = |cost: Option<Cost>| cost.is_some_and(|cost| cost < limit);
                below(last.cost) && !below(last.cost_before)
            }
            Self::Route(route) => last.edits.iter().any(|edit| edit.route == route),
            Self::Customer(customer) => match &last.event {
                Event::TourStarted { vertices, .. } => vertices.contains(&customer),
                Event::GeniInsertion { vertex, .. } | Event::UsChange { vertex, .. } => {
                    *vertex == customer
                }
                _ => last.edits.iter().any(|edit| {
                    let find = |stops: &[Stop]| {
                        stops.iter().copied().find(|stop| stop.customer == customer)
                    };
                    find(&edit.before) != find(&cursor.search.solution.route(edit.route).stops)
                }),
            },
        }
    }
}
