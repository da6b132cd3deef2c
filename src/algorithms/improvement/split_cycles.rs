//! Removes t-split cycles, as in Section 2.3 of the SPLITABU paper.
//!
//! A t-split cycle is a ring of t routes, each of which shares a customer with the next. Each route
//! can deliver less to one of its two shared customers and as much more to the other, and no load
//! or customer's total changes. Shifting the smallest of the quantities round the ring in that way
//! leaves at least one stop with nothing to deliver. That stop goes, which breaks the cycle.

use super::cycle_search::{IgnoredStop, find_cycle};
use crate::algorithms::step::{CycleLink, Event, SearchState};
use crate::model::{Cost, Quantity, Stop};

/// The saving from dropping a stop is made of this many distances, each of which is rounded.
const DISTANCES_PER_SAVING: usize = 3;

/// Takes two steps for each cycle: one finds it, and the next removes it or decides to keep it.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct SplitCycles {
    /// The shift for the cycle that the previous step found.
    pending_shift: Option<Shift>,
    /// One stop of each cycle that was kept, so that the cycle is not found again.
    kept_cycles: Vec<IgnoredStop>,
    removed_count: usize,
}

impl SplitCycles {
    /// The last step returns [`Event::NoCycle`].
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        match self.pending_shift.take() {
            Some(shift) => self.remove_or_keep(state, shift),
            None => self.find_next(state),
        }
    }

    /// Looks for a cycle, and chooses the cheaper of the two directions to shift in. One that
    /// keeps to the fleet's rules comes first.
    fn find_next(&mut self, state: &SearchState) -> Event {
        let Some(links) = find_cycle(&state.problem, &state.solution, &self.kept_cycles) else {
            return Event::NoCycle { removed: self.removed_count, kept: self.kept_cycles.len() };
        };
        let backwards = Shift::evaluate(state, reversed(&links));
        let forwards = Shift::evaluate(state, links);
        let both_changes = forwards.change + backwards.change;
        let rank = |shift: &Shift| (shift.breaks_a_rule, shift.change);
        let cheaper = if rank(&backwards) < rank(&forwards) { backwards } else { forwards };
        let event = Event::CycleFound {
            links: cheaper.links.clone(),
            shift: cheaper.quantity,
            change: cheaper.change,
            change_other_way: both_changes - cheaper.change,
        };
        self.pending_shift = Some(cheaper);
        event
    }

    /// Makes the shift unless it raises the cost by more than rounding can explain. That happens
    /// only where the distances break the triangle inequality. A shift that breaks a rule of the fleet
    /// is not made either.
    fn remove_or_keep(&mut self, state: &mut SearchState, shift: Shift) -> Event {
        let rounding_error = Cost::rounding_slack(DISTANCES_PER_SAVING * shift.links.len());
        if shift.change <= rounding_error && !shift.breaks_a_rule {
            shift.apply(state);
            self.removed_count += 1;
            Event::CycleRemoved { links: shift.links, shift: shift.quantity, change: shift.change }
        } else {
            let link = shift.links[0];
            self.kept_cycles
                .push(IgnoredStop { route: link.route, customer: link.lowers.customer });
            Event::CycleKept { links: shift.links, shift: shift.quantity, change: shift.change }
        }
    }
}

/// The same cycle, for shifting in the other direction.
fn reversed(links: &[CycleLink]) -> Vec<CycleLink> {
    let reverse =
        |link: &CycleLink| CycleLink { lowers: link.raises, raises: link.lowers, ..*link };
    links.iter().rev().map(reverse).collect()
}

/// Shifting a quantity round a cycle, in one direction.
#[derive(Debug, Clone, PartialEq)]
struct Shift {
    /// Each route of the cycle, with the stop whose quantity it lowers and the one that it raises.
    links: Vec<CycleLink>,
    /// The smallest quantity among the stops that are lowered.
    quantity: Quantity,
    /// The change in cost from dropping the stops that are left with nothing.
    change: Cost,
    /// Whether a stop would be left below the minimum delivery, or a route would become too long.
    breaks_a_rule: bool,
}

impl Shift {
    fn evaluate(state: &SearchState, links: Vec<CycleLink>) -> Self {
        let quantity = links.iter().map(|link| link.lowers.quantity).min().unwrap_or_default();
        let mut change = Cost::ZERO;
        let mut breaks_a_rule = false;
        let limits = &state.problem.limits;
        for link in &links {
            let Stop { customer, quantity: delivered } = link.lowers;
            let route = state.solution.route(link.route);
            if delivered > quantity {
                breaks_a_rule |= delivered - quantity < limits.min_delivery(customer);
            } else if let Some(position) = route.position_of(customer) {
                let saving = route.removal_saving(&state.problem, position);
                change -= saving;
                let stops_left = route.stops.len() - 1;
                breaks_a_rule |= limits
                    .length
                    .is_some_and(|limit| !limit.allows(route.cost - saving, stops_left));
            }
        }
        Self { links, quantity, change, breaks_a_rule }
    }

    fn apply(&self, state: &mut SearchState) {
        let predicted_cost = state.solution.cost() + self.change;
        for link in &self.links {
            let mut stops = state.solution.route(link.route).stops.clone();
            for stop in &mut stops {
                if stop.customer == link.lowers.customer {
                    stop.quantity -= self.quantity;
                } else if stop.customer == link.raises.customer {
                    stop.quantity += self.quantity;
                }
            }
            stops.retain(|stop| stop.quantity > Quantity::ZERO);
            state.solution.set_stops(&state.problem, link.route, stops);
        }
        debug_assert_eq!(state.solution.cost(), predicted_cost);
        state.save_incumbent();
    }
}
