//! Breakpoints: kinds of step to stop at, when running forwards or looking back.

use super::{StepRecord, run_state::RunState};
use crate::algorithms::step::{EventKind, Mark, Phase};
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
    /// Whether any of the `breakpoints` holds for the step that led to `state`.
    pub(super) fn any_holds(breakpoints: &[Self], state: &RunState) -> bool {
        let Some(last) = &state.last else { return false };
        breakpoints.iter().any(|breakpoint| breakpoint.holds(last, state))
    }

    /// Whether this could hold at a step that would otherwise be taken without its event. If so,
    /// the run must build the event of every step, which is slower.
    pub(super) fn needs_every_event(&self) -> bool {
        match *self {
            Self::Phase(_) | Self::Mark(Mark::PhaseChange | Mark::Cycle) => false,
            Self::Event(kind) => kind.can_run_without_events(),
            Self::Mark(_) | Self::Customer(_) | Self::Route(_) | Self::CostBelow(_) => true,
        }
    }

    fn holds(self, last: &StepRecord, state: &RunState) -> bool {
        match self {
            Self::Mark(mark) => last.marks.has(mark),
            Self::Event(kind) => EventKind::from(&last.event) == kind,
            Self::Phase(phase) => last.phase >= phase && last.marks.has(Mark::PhaseChange),
            Self::CostBelow(limit) => {
                let is_below = |cost: Option<Cost>| cost.is_some_and(|cost| cost < limit);
                is_below(last.cost) && !is_below(last.cost_before)
            }
            Self::Route(route) => last.edits.iter().any(|edit| edit.route == route),
            Self::Customer(customer) => moves_customer(last, state, customer),
        }
    }
}

/// Whether the `last` step placed a customer on the giant tour, or changed one of its stops.
fn moves_customer(last: &StepRecord, state: &RunState, customer: Node) -> bool {
    let stop_in = |stops: &[Stop]| stops.iter().copied().find(|stop| stop.customer == customer);
    last.event.vertices_placed_on_tour().contains(&customer)
        || last.edits.iter().any(|edit| {
            stop_in(&edit.before) != stop_in(&state.search.solution.route(edit.route).stops)
        })
}
