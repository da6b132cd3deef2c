//! The solution that a search works on.
//!
//! Every change goes through [`WorkingSolution::set_stops`], which keeps the totals right and writes
//! the change in a journal. The journal tells the caller what a step did, without any help from the
//! algorithm that took it.

use super::{Cost, Node, Problem, Quantity, RouteId, Stop, WorkingRoute};
use smallvec::SmallVec;

/// A solution remembers which routes this many of its latest edits changed.
const REMEMBERED_EDITS: usize = 8;

/// Routes with stable ids. While it is being built or repaired, it may leave demand unmet.
#[derive(Debug, Clone, PartialEq)]
pub struct WorkingSolution {
    /// Indexed by `RouteId`. An entry without stops stands for an id that is free.
    routes_by_id: Vec<WorkingRoute>,
    /// For each customer, the routes that stop there. There are seldom more than two.
    visiting_routes: Vec<SmallVec<[RouteId; 2]>>,
    cost: Cost,
    route_count: usize,
    version: u64,
    /// The route whose edit made each of the latest versions, at the version modulo their number.
    latest_edited: [RouteId; REMEMBERED_EDITS],
    /// The edits that have not yet been taken with `take_edits`.
    journal: Vec<RouteEdit>,
}

/// An entry of the journal: a route that was changed, and the stops that it had before.
#[derive(Debug, Clone, PartialEq)]
pub struct RouteEdit {
    pub route: RouteId,
    pub before: Vec<Stop>,
}

impl RouteEdit {
    /// The stretch of stops that the edit replaced, and the stretch of `after` that replaced it.
    /// The stops that both versions share at their start and at their end are left out.
    pub fn difference<'a>(&'a self, after: &'a [Stop]) -> (&'a [Stop], &'a [Stop]) {
        let same = |(a, b): &(&Stop, &Stop)| a == b;
        let shared_start = self.before.iter().zip(after).take_while(same).count();
        let old = &self.before[shared_start..];
        let new = &after[shared_start..];
        let shared_end = old.iter().rev().zip(new.iter().rev()).take_while(same).count();
        (&old[..old.len() - shared_end], &new[..new.len() - shared_end])
    }
}

impl WorkingSolution {
    /// Makes a solution without routes.
    pub fn empty(problem: &Problem) -> Self {
        Self {
            routes_by_id: Vec::new(),
            visiting_routes: vec![SmallVec::new(); problem.distances.site_count()],
            cost: Cost::ZERO,
            route_count: 0,
            version: 0,
            latest_edited: [0; REMEMBERED_EDITS],
            journal: Vec::new(),
        }
    }

    /// The distance that all routes drive together.
    pub fn cost(&self) -> Cost {
        self.cost
    }

    /// How many routes have stops.
    pub fn route_count(&self) -> usize {
        self.route_count
    }

    /// A number that grows with every change.
    pub fn version(&self) -> u64 {
        self.version
    }

    /// The routes that have changed since the solution had this version, in ascending order.
    pub fn changed_since(&self, version: u64) -> impl Iterator<Item = RouteId> {
        // Often nothing has changed, and then no route needs looking at.
        let candidates = if version == self.version { &[] } else { self.routes_by_id.as_slice() };
        (0..candidates.len()).filter(move |&id| candidates[id].version > version)
    }

    /// The routes indexed by `RouteId`, including the empty entries of free ids.
    pub fn routes_by_id(&self) -> &[WorkingRoute] {
        &self.routes_by_id
    }

    /// The route with this id. It has no stops if the id is free or has never been used.
    pub fn route(&self, id: RouteId) -> &WorkingRoute {
        static NEVER_USED: WorkingRoute = WorkingRoute {
            stops: Vec::new(),
            legs: Vec::new(),
            load: Quantity::ZERO,
            cost: Cost::ZERO,
            version: 0,
        };
        self.routes_by_id.get(id).unwrap_or(&NEVER_USED)
    }

    /// The routes that have stops, in the order of their ids.
    pub fn routes(&self) -> impl Iterator<Item = (RouteId, &WorkingRoute)> {
        self.routes_by_id.iter().enumerate().filter(|(_, route)| !route.stops.is_empty())
    }

    /// The routes that stop at a customer. Their order depends on the edits that led here.
    pub fn routes_visiting(&self, customer: Node) -> &[RouteId] {
        &self.visiting_routes[customer]
    }

    /// Sorts each answer of [`Self::routes_visiting`] by id, so that two solutions with the same
    /// routes give the same answers however they came about.
    pub fn sort_visiting_routes(&mut self) {
        for routes in &mut self.visiting_routes {
            routes.sort_unstable();
        }
    }

    /// What a route delivers to `customer`, which is 0 if it does not stop there.
    pub fn quantity(&self, id: RouteId, customer: Node) -> Quantity {
        let route = self.route(id);
        match route.position_of(customer) {
            Some(position) => route.stops[position].quantity,
            None => Quantity::ZERO,
        }
    }

    /// The id that the next new route gets, which is the lowest that is free.
    pub fn next_free_id(&self) -> RouteId {
        let first_never_used = self.routes_by_id.len();
        let has_gaps = self.route_count < first_never_used;
        if !has_gaps {
            return first_never_used;
        }
        let first_gap = self.routes_by_id.iter().position(|route| route.stops.is_empty());
        first_gap.unwrap_or(first_never_used)
    }

    /// Adds a route under the next free id, and returns that id.
    pub fn add_route(&mut self, problem: &Problem, stops: Vec<Stop>) -> RouteId {
        let id = self.next_free_id();
        self.set_stops(problem, id, stops);
        id
    }

    /// Replaces a route's stops, and journals the edit. An empty list removes the route.
    ///
    /// A step must set each route at most once, because readers of the journal compare each edit
    /// with the route as it stands at the end of the step.
    pub fn set_stops(&mut self, problem: &Problem, id: RouteId, stops: Vec<Stop>) {
        if id >= self.routes_by_id.len() {
            self.routes_by_id.resize_with(id + 1, WorkingRoute::default);
        }
        let route = &mut self.routes_by_id[id];
        let edit = RouteEdit { route: id, before: std::mem::replace(&mut route.stops, stops) };

        let (removed, added) = edit.difference(&route.stops);
        for stop in removed {
            self.visiting_routes[stop.customer].retain(|visiting| *visiting != id);
        }
        for stop in added {
            self.visiting_routes[stop.customer].push(id);
        }

        self.cost -= route.cost;
        route.recompute_from_stops(problem);
        self.cost += route.cost;
        debug_assert!(route.load <= problem.capacity, "route {id} is over capacity");

        if !edit.before.is_empty() {
            self.route_count -= 1;
        }
        if !route.stops.is_empty() {
            self.route_count += 1;
        }
        self.version += 1;
        route.version = self.version;
        self.latest_edited[self.version as usize % REMEMBERED_EDITS] = id;
        self.journal.push(edit);
    }

    /// Gives this solution the routes of `other`. It does so by ordinary edits, so that the journal
    /// and the caches see the change.
    pub fn restore(&mut self, problem: &Problem, other: &WorkingSolution) {
        let id_count = self.routes_by_id.len().max(other.routes_by_id.len());
        for id in 0..id_count {
            if self.route(id).stops != other.route(id).stops {
                self.set_stops(problem, id, other.route(id).stops.clone());
            }
        }
    }

    /// Brings a copy up to date with `later`, a later state of the solution that it was copied
    /// from. Only the routes that have changed since are copied, and nothing is journalled.
    pub fn update_from(&mut self, later: &WorkingSolution) {
        self.routes_by_id.resize_with(later.routes_by_id.len(), WorkingRoute::default);
        let mut copy_route = |id: RouteId| {
            let new_route = &later.routes_by_id[id];
            let old_route = std::mem::replace(&mut self.routes_by_id[id], new_route.clone());
            for &Stop { customer, .. } in old_route.stops.iter().chain(&new_route.stops) {
                let visiting = &mut self.visiting_routes[customer];
                if *visiting != later.visiting_routes[customer] {
                    visiting.clone_from(&later.visiting_routes[customer]);
                }
            }
        };
        // After a few edits, looking through thousands of routes would take most of the time.
        if later.version - self.version <= REMEMBERED_EDITS as u64 {
            for version in self.version + 1..=later.version {
                copy_route(later.latest_edited[version as usize % REMEMBERED_EDITS]);
            }
        } else {
            later.changed_since(self.version).for_each(copy_route);
        }
        self.latest_edited = later.latest_edited;
        self.cost = later.cost;
        self.route_count = later.route_count;
        self.version = later.version;
    }

    /// Empties the journal, and returns the edits made since the last call.
    pub fn take_edits(&mut self) -> Vec<RouteEdit> {
        std::mem::take(&mut self.journal)
    }

    /// An estimate of the memory that the solution holds, by which checkpoints are kept within
    /// their budget.
    pub fn heap_bytes(&self) -> usize {
        /// What the allocator adds to each list. A route has two: its stops and its legs.
        const LIST_OVERHEAD: usize = 16;
        let per_route = size_of::<WorkingRoute>() + size_of::<Cost>() + 2 * LIST_OVERHEAD;
        let per_stop = size_of::<Stop>() + size_of::<Cost>() + size_of::<RouteId>();
        let stop_count: usize = self.routes_by_id.iter().map(|route| route.stops.len()).sum();
        self.routes_by_id.len() * per_route
            + stop_count * per_stop
            + size_of_val(self.visiting_routes.as_slice())
    }
}
