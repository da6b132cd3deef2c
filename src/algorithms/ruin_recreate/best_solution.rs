//! A copy of the best solution found, which is cheap to replace with a better one. The annealing
//! keeps two: the incumbent, and the best of the present round.

use super::compact_solution::{CompactSolution, SavedRoute, sync_stops};
use crate::algorithms::step::SearchState;
use crate::model::{Cost, RouteId, Stop};

/// Roughly the memory that a saved route takes besides its stops.
pub const BYTES_PER_SAVED_ROUTE: usize = 48;

#[derive(Debug, Clone, PartialEq)]
pub struct BestSolution {
    pub cost: Cost,
    /// The iteration that found it.
    pub iteration: u64,
    /// Indexed by `RouteId`.
    routes: Vec<Vec<Stop>>,
    /// The routes in which the current solution may differ from this one.
    stale_routes: Vec<RouteId>,
    /// Whether each route is in `stale_routes`.
    is_stale: Vec<bool>,
}

impl BestSolution {
    pub fn new(solution: &CompactSolution) -> Self {
        Self {
            cost: solution.cost,
            iteration: 0,
            routes: solution.routes.iter().map(|route| route.plain_stops().collect()).collect(),
            stale_routes: Vec::new(),
            is_stale: Vec::new(),
        }
    }

    /// Must be called before every commit, so that [`Self::copy_from`] knows which routes to copy.
    pub fn note_changed_routes(&mut self, solution: &CompactSolution) {
        self.is_stale.resize(solution.routes.len(), false);
        for &route in &solution.changed_routes {
            if !self.is_stale[route] {
                self.is_stale[route] = true;
                self.stale_routes.push(route);
            }
        }
    }

    /// Becomes a copy of the current solution, which must have no uncommitted changes.
    pub fn copy_from(&mut self, solution: &CompactSolution, iteration: u64) {
        self.cost = solution.cost;
        self.iteration = iteration;
        self.routes.resize_with(solution.routes.len(), Vec::new);
        for route in self.stale_routes.drain(..) {
            self.is_stale[route] = false;
            self.routes[route].clear();
            self.routes[route].extend(solution.routes[route].plain_stops());
        }
    }

    /// The routes that have stops, without the direct trips that are fixed in `solution`.
    pub fn changeable_routes(&self, solution: &CompactSolution) -> Vec<SavedRoute> {
        self.routes
            .iter()
            .enumerate()
            .filter(|&(id, stops)| !stops.is_empty() && !solution.routes[id].is_fixed)
            .map(|(id, stops)| SavedRoute { id, stops: stops.clone() })
            .collect()
    }

    /// Makes this the incumbent of `state`, unless it is already. That overwrites the current
    /// solution in `state`, because an incumbent can only be saved from there.
    pub fn sync_incumbent(&self, state: &mut SearchState) {
        if state.incumbent_cost() == Some(self.cost) {
            return;
        }
        let route_count = self.routes.len().max(state.solution.routes_by_id().len());
        for route in 0..route_count {
            let stops = self.routes.get(route).map(Vec::as_slice).unwrap_or_default();
            sync_stops(state, route, stops.iter().copied());
        }
        state.save_incumbent();
    }

    /// Roughly how much memory a clone allocates.
    pub fn heap_bytes(&self) -> usize {
        self.routes.iter().map(|stops| BYTES_PER_SAVED_ROUTE + size_of_val(stops.as_slice())).sum()
    }
}
