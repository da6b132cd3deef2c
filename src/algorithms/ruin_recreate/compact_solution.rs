//! The current solution, in the form that the inner loop needs.
//!
//! Most attempts are rejected, so copying the solution for each would waste most of the time.
//! Instead an attempt changes the routes in place, and ends with either
//! [`commit`](CompactSolution::commit) or [`undo`](CompactSolution::undo). Both take time only for
//! the routes that changed.

use super::compact_route::{CompactRoute, CompactStop};
use super::route_list::RouteList;
use crate::algorithms::step::{Mark, Marks, SearchState};
use crate::model::{Cost, Node, Problem, Quantity, RouteId, Stop, WorkingSolution};

/// The search may change this many of a customer's direct trips. It leaves any others alone,
/// because there can be thousands. Those are called *fixed*.
const MAX_CHANGEABLE_DIRECT_TRIPS: usize = 4;

/// For estimates of memory: a route's own fields and unused capacity take about as much as this
/// many stops, and a customer's list of routes about this many bytes.
const ROUTE_OVERHEAD_IN_STOPS: usize = 3;
const BYTES_PER_ROUTE_LIST: usize = 64;

#[derive(Debug, Clone, PartialEq)]
pub struct CompactSolution {
    /// Indexed by `RouteId`. A route that loses all its stops stays, and is used again.
    pub routes: Vec<CompactRoute>,
    /// The routes that visit each customer, without the fixed direct trips.
    pub routes_visiting: Vec<Vec<RouteId>>,

    /// The cost as of the last commit.
    pub cost: Cost,
    /// The routes with both stops and spare capacity, as of the last commit.
    pub partly_loaded_routes: RouteList,
    /// The routes without stops, as of the last commit.
    empty_routes: RouteList,

    /// How much the attempt under way has changed the cost.
    pub cost_change: Cost,
    /// The routes that the attempt has changed.
    pub changed_routes: Vec<RouteId>,
    /// What the changed routes were before, in the same order. Any further entries are buffers that
    /// earlier attempts left.
    backups: Vec<CompactRoute>,
    /// The stops that the attempt has inserted and removed, in order.
    stop_changes: Vec<StopChange>,
    /// A buffer in which a commit counts the stops that each customer gained. It is otherwise zero.
    stops_gained: Vec<i32>,
}

/// A route that the attempt under way has changed.
pub struct RouteChange<'a> {
    pub route: RouteId,
    pub before: &'a CompactRoute,
    pub after: &'a CompactRoute,
}

/// A route's stops, saved so that they can be put back later.
#[derive(Debug, PartialEq)]
pub struct SavedRoute {
    pub id: RouteId,
    pub stops: Vec<Stop>,
}

/// The insertion or removal of a stop.
#[derive(Debug, Clone, Copy, PartialEq)]
struct StopChange {
    customer: Node,
    route: RouteId,
    is_insertion: bool,
}

impl CompactSolution {
    pub fn new(problem: &Problem, solution: &WorkingSolution) -> Self {
        let site_count = problem.distances.site_count();
        let mut routes: Vec<CompactRoute> = solution
            .routes_by_id()
            .iter()
            .map(|route| CompactRoute::new(problem, &route.stops))
            .collect();

        let mut routes_visiting = vec![Vec::new(); site_count];
        let mut direct_trips_to = vec![0; site_count];
        for (id, route) in solution.routes() {
            if route.is_direct_trip(problem) {
                let customer = route.stops[0].customer;
                direct_trips_to[customer] += 1;
                routes[id].is_fixed = direct_trips_to[customer] > MAX_CHANGEABLE_DIRECT_TRIPS;
            }
            if !routes[id].is_fixed {
                for stop in &route.stops {
                    routes_visiting[stop.customer].push(id);
                }
            }
        }

        // Empty routes are taken from the end of their list, so the lowest id is used first.
        let descending_ids = || (0..routes.len()).rev();
        let partly_loaded_routes =
            descending_ids().filter(|&id| routes[id].is_partly_loaded()).collect();
        let empty_routes = descending_ids().filter(|&id| routes[id].is_empty()).collect();
        Self {
            routes,
            routes_visiting,
            cost: solution.cost(),
            partly_loaded_routes,
            empty_routes,
            cost_change: Cost::ZERO,
            changed_routes: Vec::new(),
            backups: Vec::new(),
            stop_changes: Vec::new(),
            stops_gained: vec![0; site_count],
        }
    }

    /// The number of routes with stops, as of the last commit.
    pub fn route_count(&self) -> usize {
        self.routes.len() - self.empty_routes.len()
    }

    /// How much the attempt under way has changed [`Self::route_count`].
    #[inline]
    pub fn route_count_change(&self) -> isize {
        let count = |route: &CompactRoute| isize::from(!route.is_empty());
        self.route_changes().map(|change| count(change.after) - count(change.before)).sum()
    }

    /// The routes that the attempt under way has changed, in the order in which it first did so.
    pub fn route_changes(&self) -> impl Iterator<Item = RouteChange<'_>> {
        let with_backups = self.changed_routes.iter().zip(&self.backups);
        with_backups.map(|(&route, before)| RouteChange {
            route,
            before,
            after: &self.routes[route],
        })
    }

    /// The routes that have stops and are not fixed.
    pub fn changeable_routes(&self) -> impl Iterator<Item = RouteId> {
        (0..self.routes.len())
            .filter(|&id| !self.routes[id].is_empty() && !self.routes[id].is_fixed)
    }

    /// Finds a route without stops, preferably one that this attempt has emptied, or else adds one.
    pub fn find_or_add_empty_route(&mut self, problem: &Problem) -> RouteId {
        let mut candidates = self.changed_routes.iter().chain(self.empty_routes.iter().rev());
        if let Some(&route) = candidates.find(|&&route| self.routes[route].is_empty()) {
            return route;
        }
        let route = self.routes.len();
        self.routes.push(CompactRoute::new(problem, &[]));
        self.empty_routes.push(route);
        route
    }

    /// Gives access to a route, after making a backup if the attempt has not changed it yet.
    #[inline]
    fn edit_route(&mut self, id: RouteId) -> &mut CompactRoute {
        let route = &mut self.routes[id];
        if !route.is_changed {
            if self.backups.len() == self.changed_routes.len() {
                self.backups.push(CompactRoute::default());
            }
            let backup = &mut self.backups[self.changed_routes.len()];
            backup.stops.clone_from(&route.stops);
            backup.spare_capacity = route.spare_capacity;
            route.is_changed = true;
            self.changed_routes.push(id);
        }
        route
    }

    /// Inserts a stop at a customer whom the route does not visit yet. The capacity is not checked.
    pub fn insert(&mut self, problem: &Problem, route: RouteId, position: usize, stop: Stop) {
        let cost_change = self.edit_route(route).insert(problem, position, stop);
        self.cost_change += cost_change;
        self.routes_visiting[stop.customer].push(route);
        self.stop_changes.push(StopChange { customer: stop.customer, route, is_insertion: true });
    }

    /// Removes the stop at `position`, and returns it.
    pub fn remove(&mut self, problem: &Problem, route: RouteId, position: usize) -> Stop {
        let (stop, cost_change) = self.edit_route(route).remove(problem, position);
        self.cost_change += cost_change;
        remove_from_list(&mut self.routes_visiting[stop.customer], route);
        self.stop_changes.push(StopChange { customer: stop.customer, route, is_insertion: false });
        stop
    }

    /// Adds `change`, which may be negative, to what a route brings a customer that it visits. A
    /// stop with nothing left to deliver is removed.
    pub fn change_quantity(
        &mut self,
        problem: &Problem,
        route: RouteId,
        customer: Node,
        change: Quantity,
    ) {
        let edited = self.edit_route(route);
        let position = edited.position_of(customer);
        edited.stops[position].quantity += change;
        edited.spare_capacity -= change;
        if edited.stops[position].quantity == Quantity::ZERO {
            self.remove(problem, route, position);
        }
    }

    /// Replaces all the stops of a route.
    pub fn set_stops(&mut self, problem: &Problem, route: RouteId, stops: &[Stop]) {
        for position in (0..self.routes[route].stop_count()).rev() {
            self.remove(problem, route, position);
        }
        for (position, &stop) in stops.iter().enumerate() {
            self.insert(problem, route, position, stop);
        }
    }

    /// Gives each of the saved routes its stops again. Other routes stay as they are.
    pub fn restore_routes(&mut self, problem: &Problem, saved: &[SavedRoute]) {
        for route in saved {
            self.set_stops(problem, route.id, &route.stops);
        }
    }

    /// Returns to the routes of the last commit.
    pub fn undo(&mut self) {
        for (route, backup) in self.changed_routes.drain(..).zip(&mut self.backups) {
            std::mem::swap(&mut self.routes[route], backup);
            backup.is_changed = false;
        }
        while let Some(StopChange { customer, route, is_insertion }) = self.stop_changes.pop() {
            if is_insertion {
                remove_from_list(&mut self.routes_visiting[customer], route);
            } else {
                self.routes_visiting[customer].push(route);
            }
        }
        self.cost_change = Cost::ZERO;
    }

    /// Keeps the attempt's changes, and returns the marks that follow from them.
    pub fn commit(&mut self) -> Marks {
        let mut marks = Marks::default();
        for (route, before) in self.changed_routes.drain(..).zip(&self.backups) {
            let after = &mut self.routes[route];
            after.is_changed = false;
            marks.add_if(Mark::RouteOpened, before.is_empty() && !after.is_empty());
            marks.add_if(Mark::RouteEmptied, after.is_empty() && !before.is_empty());
            update_list(&mut self.partly_loaded_routes, route, before, after, |route| {
                route.is_partly_loaded()
            });
            update_list(&mut self.empty_routes, route, before, after, CompactRoute::is_empty);
        }
        for change in &self.stop_changes {
            self.stops_gained[change.customer] += if change.is_insertion { 1 } else { -1 };
        }
        for change in self.stop_changes.drain(..) {
            let gained = std::mem::take(&mut self.stops_gained[change.customer]);
            marks.add_if(Mark::SplitCreated, gained > 0);
            marks.add_if(Mark::SplitMerged, gained < 0);
        }
        self.cost += self.cost_change;
        self.cost_change = Cost::ZERO;
        marks
    }

    /// Copies one route into the solution in `state`, which is the one that the rest of the crate
    /// sees.
    pub fn sync_route(&self, state: &mut SearchState, route: RouteId) {
        sync_stops(state, route, self.routes[route].plain_stops());
    }

    /// Roughly how much memory a clone allocates.
    pub fn heap_bytes(&self) -> usize {
        let stops: usize =
            self.routes.iter().map(|route| route.stops.len() + ROUTE_OVERHEAD_IN_STOPS).sum();
        stops * size_of::<CompactStop>() + self.routes_visiting.len() * BYTES_PER_ROUTE_LIST
    }
}

/// Gives these stops to a route of the solution in `state`. If the route has them already, no edit
/// is recorded.
pub fn sync_stops(
    state: &mut SearchState,
    route: RouteId,
    stops: impl Iterator<Item = Stop> + Clone,
) {
    let present_stops = state.solution.route(route).stops.iter().copied();
    if !present_stops.eq(stops.clone()) {
        state.solution.set_stops(&state.problem, route, stops.collect());
    }
}

#[inline]
fn remove_from_list(list: &mut Vec<RouteId>, route: RouteId) {
    if let Some(index) = list.iter().position(|&listed| listed == route) {
        list.swap_remove(index);
    }
}

/// Keeps a list of the routes that meet a condition correct after one route has changed.
#[inline]
fn update_list(
    list: &mut RouteList,
    route: RouteId,
    before: &CompactRoute,
    after: &CompactRoute,
    belongs: impl Fn(&CompactRoute) -> bool,
) {
    match (belongs(before), belongs(after)) {
        (false, true) => list.push(route),
        (true, false) => list.remove(route),
        _ => {}
    }
}
