//! Clarke and Wright's savings: each customer starts on a route of its own, and the two routes
//! whose joining saves most are joined, for as long as any two fit in one vehicle.

use super::savings_queue::SavingsQueue;
use crate::algorithms::construction::direct_trips::{customers_left, demand_left};
use crate::algorithms::step::{Cache, Event, SearchState};
use crate::model::{Cost, DEPOT, Node, Problem, Quantity, RouteId, Stop};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Savings {
    /// The routes before this one are direct trips. `None` until the first step.
    first_route: Option<RouteId>,
    queue: Cache<Box<SavingsQueue>>,
}

/// A customer next to the depot, where its route can be joined to another.
#[derive(Debug, Clone, Copy)]
pub struct End {
    pub customer: Node,
    pub route: RouteId,
    pub load: Quantity,
    /// The leg between it and the depot, which a merge drops.
    pub depot_leg: Cost,
}

/// Driving from `last` straight to `first`, where both routes went by the depot.
#[derive(Debug, Clone, Copy)]
pub struct Merge {
    pub last: End,
    pub first: End,
}

impl Merge {
    /// `None` where the routes cannot be joined, or nothing is saved.
    #[inline]
    pub fn saving(&self, problem: &Problem) -> Option<Cost> {
        let Self { last, first } = self;
        if last.route == first.route || last.load + first.load > problem.capacity {
            return None;
        }
        let link = problem.distance(last.customer, first.customer);
        Some(last.depot_leg + first.depot_leg - link).filter(|&saving| saving > Cost::ZERO)
    }

    fn apply(&self, state: &mut SearchState, saving: Cost) -> Event {
        let Self { last, first } = *self;
        let predicted = state.solution.cost() - saving;
        let [mut stops, mut rest] =
            [last, first].map(|end| state.solution.route(end.route).stops.clone());
        if stops[0].customer == last.customer {
            stops.reverse();
        }
        if rest[0].customer != first.customer {
            rest.reverse();
        }
        // The longer route keeps its identity, so that fewer stops change colour.
        let (kept, absorbed) = if rest.len() > stops.len() { (first, last) } else { (last, first) };
        stops.append(&mut rest);
        state.solution.set_stops(&state.problem, absorbed.route, Vec::new());
        state.solution.set_stops(&state.problem, kept.route, stops);
        debug_assert_eq!(state.solution.cost(), predicted);
        state.save_incumbent();
        Event::SavingsMerge {
            route: kept.route,
            absorbed: absorbed.route,
            ends: [kept.customer, absorbed.customer],
            saving,
            load: last.load + first.load,
        }
    }
}

/// The ends that can come last before a join, and those that can come first after it. A route is
/// turned round only where that costs nothing.
pub fn ends(state: &SearchState, first_route: RouteId) -> [Vec<End>; 2] {
    let (mut lasts, mut firsts) = (Vec::new(), Vec::new());
    for (route, trip) in state.solution.routes_by_id().iter().enumerate().skip(first_route) {
        let Some(last) = trip.stops.last() else { continue };
        let end = |customer, depot_leg| End { customer, route, load: trip.load, depot_leg };
        let last = end(last.customer, trip.legs[trip.stops.len()]);
        let first = end(trip.node_at(0), trip.legs[0]);
        lasts.push(last);
        firsts.push(first);
        if state.problem.distances.is_symmetric() && trip.node_at(1) != DEPOT {
            lasts.push(first);
            firsts.push(last);
        }
    }
    [lasts, firsts]
}

impl Savings {
    pub fn has_started(&self) -> bool {
        self.first_route.is_some()
    }

    pub fn prepare(&mut self, state: &SearchState) -> bool {
        self.first_route.is_none_or(|first_route| self.queue.0.prepare(state, first_route))
    }

    pub fn step(&mut self, state: &mut SearchState) -> Event {
        let Some(first_route) = self.first_route else { return self.start(state) };
        match self.queue.0.best(state, first_route) {
            Some((merge, saving)) => merge.apply(state, saving),
            None => Event::SavingsFinished {
                cost: state.solution.cost(),
                routes: state.solution.route_count(),
            },
        }
    }

    fn start(&mut self, state: &mut SearchState) -> Event {
        self.first_route = Some(state.solution.next_free_id());
        let customers = customers_left(&state.problem);
        for &customer in &customers {
            let quantity = demand_left(&state.problem, customer);
            state.solution.add_route(&state.problem, vec![Stop { customer, quantity }]);
        }
        state.save_incumbent();
        Event::SavingsStarted { routes: customers.len() }
    }
}
