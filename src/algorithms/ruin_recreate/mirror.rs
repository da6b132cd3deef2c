//! The best routes found, and the copying of routes into the plan that the rest of the program sees.

use super::fleet::Fleet;
use crate::algorithms::step::SearchState;
use crate::model::{Cost, RouteId, Stop};

#[derive(Debug, Clone, PartialEq)]
pub struct Best {
    pub cost: Cost,
    /// The iteration that found it.
    pub iteration: u64,
    routes: Vec<Vec<Stop>>,
    /// The routes that have changed since, as a list and as flags.
    stale: Vec<RouteId>,
    is_stale: Vec<bool>,
}

impl Best {
    pub fn new(fleet: &Fleet, cost: Cost) -> Self {
        let routes = fleet.vehicles.iter().map(|vehicle| vehicle.stops().collect()).collect();
        Self { cost, iteration: 0, routes, stale: Vec::new(), is_stale: Vec::new() }
    }

    /// Called with each accepted attempt, so that a new best copies only what has changed.
    pub fn note(&mut self, fleet: &Fleet) {
        self.is_stale.resize(fleet.vehicles.len(), false);
        for &route in &fleet.touched {
            if !std::mem::replace(&mut self.is_stale[route], true) {
                self.stale.push(route);
            }
        }
    }

    pub fn catch_up_with(&mut self, fleet: &Fleet, cost: Cost, iteration: u64) {
        (self.cost, self.iteration) = (cost, iteration);
        self.routes.resize_with(fleet.vehicles.len(), Vec::new);
        for route in self.stale.drain(..) {
            self.is_stale[route] = false;
            self.routes[route].clear();
            self.routes[route].extend(fleet.vehicles[route].stops());
        }
    }

    /// Those that have stops and that the search may change.
    pub fn loose_routes(&self, fleet: &Fleet) -> Vec<(RouteId, Vec<Stop>)> {
        let all = self.routes.iter().enumerate();
        let loose = all.filter(|(route, stops)| !stops.is_empty() && !fleet.vehicles[*route].fixed);
        loose.map(|(route, stops)| (route, stops.clone())).collect()
    }

    /// Makes these routes the run's best, and its plan too if they were not its best already.
    pub fn publish(&self, state: &mut SearchState) {
        if state.incumbent_cost() != Some(self.cost) {
            for route in 0..self.routes.len().max(state.solution.routes_by_id().len()) {
                show(state, route, self.routes.get(route).into_iter().flatten().copied());
            }
            state.save_incumbent();
        }
    }

    pub fn heap_bytes(&self) -> usize {
        self.routes.iter().map(|stops| 48 + size_of_val(stops.as_slice())).sum()
    }
}

/// Gives a route of the plan these stops, unless it has them.
pub fn show(state: &mut SearchState, route: RouteId, stops: impl Iterator<Item = Stop>) {
    let stops: Vec<Stop> = stops.collect();
    if state.solution.route(route).stops != stops {
        state.solution.set_stops(&state.problem, route, stops);
    }
}
