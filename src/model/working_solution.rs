//! The solution that an algorithm works on: routes with stable identities and a journal of changes.

use super::{Cost, DEPOT, Node, Problem, Quantity, RouteId, Stop};
use smallvec::SmallVec;

/// A route under construction or search. Without stops, it is a free identity.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct WorkingRoute {
    pub stops: Vec<Stop>,
    /// `legs[k]` leads to stop k; the last leads home.
    pub legs: Vec<Cost>,
    pub load: Quantity,
    pub cost: Cost,
    /// Differs after every change, so caches can tell what is stale.
    pub version: u64,
}

/// What a route held before the current step changed it.
#[derive(Debug, Clone, PartialEq)]
pub struct RouteEdit {
    pub route: RouteId,
    pub before: Vec<Stop>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct WorkingSolution {
    slots: Vec<WorkingRoute>,
    visitors: Vec<SmallVec<[RouteId; 2]>>,
    cost: Cost,
    route_count: usize,
    version: u64,
    journal: Vec<RouteEdit>,
}

impl RouteEdit {
    /// The stretch that differs, as it was and as it is: the common start and end are left out.
    pub fn difference<'a>(&'a self, after: &'a [Stop]) -> (&'a [Stop], &'a [Stop]) {
        let same = |(a, b): &(&Stop, &Stop)| a == b;
        let start = self.before.iter().zip(after).take_while(same).count();
        let (was, is) = (&self.before[start..], &after[start..]);
        let end = was.iter().rev().zip(is.iter().rev()).take_while(same).count();
        (&was[..was.len() - end], &is[..is.len() - end])
    }
}

impl WorkingRoute {
    /// A route that is in no plan, for trying a change out.
    pub fn new(problem: &Problem, stops: Vec<Stop>) -> Self {
        let mut trip = Self { stops, ..Self::default() };
        trip.measure(problem);
        trip
    }

    fn measure(&mut self, problem: &Problem) {
        self.legs.clear();
        let mut from = DEPOT;
        for to in self.stops.iter().map(|stop| stop.customer).chain([DEPOT]) {
            self.legs.push(problem.distances.between_uncached(from, to));
            from = to;
        }
        self.load = self.stops.iter().map(|stop| stop.quantity).sum();
        self.cost = self.legs.iter().copied().sum();
    }

    #[inline]
    pub fn spare_capacity(&self, problem: &Problem) -> Quantity {
        problem.capacity - self.load
    }

    /// Whether the route takes a full load to one customer.
    pub fn is_direct_trip(&self, problem: &Problem) -> bool {
        self.stops.len() == 1 && self.load == problem.capacity
    }

    pub fn position_of(&self, customer: Node) -> Option<usize> {
        self.stops.iter().position(|stop| stop.customer == customer)
    }

    /// The node before stop `position`, or before the end when `position` is the stop count.
    pub fn node_before(&self, position: usize) -> Node {
        position.checked_sub(1).map_or(DEPOT, |previous| self.stops[previous].customer)
    }

    /// The customer at `position`, or the depot past the last stop.
    pub fn node_at(&self, position: usize) -> Node {
        self.stops.get(position).map_or(DEPOT, |stop| stop.customer)
    }

    /// How much shorter the route is without this stop. Negative where the detour was a shortcut.
    #[inline(always)]
    pub fn removal_saving(&self, problem: &Problem, position: usize) -> Cost {
        let bypass = problem.distance(self.node_before(position), self.node_at(position + 1));
        self.legs[position] + self.legs[position + 1] - bypass
    }

    /// The cheapest place for a customer that the route does not visit, and the extra distance.
    #[inline]
    pub fn cheapest_insertion(&self, problem: &Problem, customer: Node) -> (usize, Cost) {
        let (there, back) =
            (problem.distances.column_to(customer), problem.distances.row_from(customer));
        let (mut best, mut from) = ((0, Cost::INFINITE), DEPOT);
        for (position, (stop, &leg)) in self.stops.iter().zip(&self.legs).enumerate() {
            let extra = there[from] + back[stop.customer] - leg;
            best = (if extra < best.1 { position } else { best.0 }, extra.min(best.1));
            from = stop.customer;
        }
        let extra = there[from] + back[DEPOT] - self.legs.last().copied().unwrap_or_default();
        if extra < best.1 { (self.stops.len(), extra) } else { best }
    }

    /// What delivering to a customer adds: nothing where the route already calls.
    pub fn insertion_cost(&self, problem: &Problem, customer: Node) -> Cost {
        match self.position_of(customer) {
            Some(_) => Cost::ZERO,
            None => self.cheapest_insertion(problem, customer).1,
        }
    }

    /// The stops with one more delivery: at the customer's stop, or else at the cheapest place.
    pub fn stops_with(&self, problem: &Problem, delivery: Stop) -> Vec<Stop> {
        let mut stops = Vec::with_capacity(self.stops.len() + 1);
        stops.extend_from_slice(&self.stops);
        match self.position_of(delivery.customer) {
            Some(position) => stops[position].quantity += delivery.quantity,
            None => stops.insert(self.cheapest_insertion(problem, delivery.customer).0, delivery),
        }
        stops
    }

    /// The stops with a delivery taken off. A stop with nothing left goes.
    pub fn stops_without(&self, delivery: Stop) -> Vec<Stop> {
        let mut stops = self.stops.clone();
        stops.retain_mut(|stop| {
            if stop.customer == delivery.customer {
                stop.quantity -= delivery.quantity;
            }
            stop.quantity > Quantity::ZERO
        });
        stops
    }
}

impl WorkingSolution {
    pub fn empty(problem: &Problem) -> Self {
        Self {
            slots: Vec::new(),
            visitors: vec![SmallVec::new(); problem.distances.site_count()],
            cost: Cost::ZERO,
            route_count: 0,
            version: 0,
            journal: Vec::new(),
        }
    }

    pub fn cost(&self) -> Cost {
        self.cost
    }

    pub fn route_count(&self) -> usize {
        self.route_count
    }

    /// Grows with every change.
    pub fn version(&self) -> u64 {
        self.version
    }

    /// The routes that have changed since the plan had this revision, in ascending order.
    pub fn changed_since(&self, version: u64) -> impl Iterator<Item = RouteId> {
        let slots = if version == self.version { &[] } else { self.slots.as_slice() };
        (0..slots.len()).filter(move |&route| slots[route].version > version)
    }

    /// Every identity in use or free, indexed by `RouteId`.
    pub fn routes_by_id(&self) -> &[WorkingRoute] {
        &self.slots
    }

    pub fn route(&self, route: RouteId) -> &WorkingRoute {
        static UNUSED: WorkingRoute = WorkingRoute {
            stops: Vec::new(),
            legs: Vec::new(),
            load: Quantity::ZERO,
            cost: Cost::ZERO,
            version: 0,
        };
        self.slots.get(route).unwrap_or(&UNUSED)
    }

    /// The routes that have stops.
    pub fn routes(&self) -> impl Iterator<Item = (RouteId, &WorkingRoute)> {
        self.slots.iter().enumerate().filter(|(_, trip)| !trip.stops.is_empty())
    }

    /// The routes that visit a customer, in no particular order.
    pub fn routes_visiting(&self, customer: Node) -> &[RouteId] {
        &self.visitors[customer]
    }

    /// Puts each customer's visitors in an order that does not depend on the plan's past.
    pub fn sort_visiting_routes(&mut self) {
        self.visitors.iter_mut().for_each(|routes| routes.sort_unstable());
    }

    /// What `route` delivers to `customer`.
    pub fn quantity(&self, route: RouteId, customer: Node) -> Quantity {
        let trip = self.route(route);
        trip.position_of(customer).map_or(Quantity::ZERO, |position| trip.stops[position].quantity)
    }

    /// The identity that the next new route gets: the lowest that is free.
    pub fn next_free_id(&self) -> RouteId {
        if self.route_count == self.slots.len() {
            return self.slots.len();
        }
        self.slots.iter().position(|trip| trip.stops.is_empty()).unwrap_or(self.slots.len())
    }

    pub fn add_route(&mut self, problem: &Problem, stops: Vec<Stop>) -> RouteId {
        let route = self.next_free_id();
        self.set_stops(problem, route, stops);
        route
    }

    /// The only way to change a plan. A step sets each route once at most.
    pub fn set_stops(&mut self, problem: &Problem, route: RouteId, stops: Vec<Stop>) {
        if route >= self.slots.len() {
            self.slots.resize_with(route + 1, WorkingRoute::default);
        }
        let trip = &mut self.slots[route];
        let edit = RouteEdit { route, before: std::mem::replace(&mut trip.stops, stops) };
        let (gone, come) = edit.difference(&trip.stops);
        for stop in gone {
            self.visitors[stop.customer].retain(|visitor| *visitor != route);
        }
        for stop in come {
            self.visitors[stop.customer].push(route);
        }
        self.cost -= trip.cost;
        trip.measure(problem);
        self.cost += trip.cost;
        self.version += 1;
        trip.version = self.version;
        self.route_count += usize::from(!trip.stops.is_empty());
        self.route_count -= usize::from(!edit.before.is_empty());
        debug_assert!(trip.load <= problem.capacity, "route {route} is over capacity");
        self.journal.push(edit);
    }

    /// Makes this plan equal to `other` by ordinary edits, so that they are journalled.
    pub fn restore(&mut self, problem: &Problem, other: &WorkingSolution) {
        for route in 0..self.slots.len().max(other.slots.len()) {
            if self.route(route).stops != other.route(route).stops {
                self.set_stops(problem, route, other.route(route).stops.clone());
            }
        }
    }

    /// Makes this plan a copy of a later state of itself, at the price of what has changed.
    pub fn update_from(&mut self, later: &WorkingSolution) {
        self.slots.resize_with(later.slots.len(), WorkingRoute::default);
        let mut customers = Vec::new();
        for route in later.changed_since(self.version) {
            let earlier = std::mem::replace(&mut self.slots[route], later.slots[route].clone());
            let stops = earlier.stops.iter().chain(&later.slots[route].stops);
            customers.extend(stops.map(|stop| stop.customer));
        }
        customers.sort_unstable();
        customers.dedup();
        for customer in customers {
            self.visitors[customer].clone_from(&later.visitors[customer]);
        }
        (self.cost, self.route_count) = (later.cost, later.route_count);
        self.version = later.version;
    }

    /// The edits since the last call.
    pub fn take_edits(&mut self) -> Vec<RouteEdit> {
        std::mem::take(&mut self.journal)
    }

    /// Roughly the memory held, for the history's budget.
    pub fn heap_bytes(&self) -> usize {
        const ALLOCATION: usize = 16;
        let per_trip = size_of::<WorkingRoute>() + size_of::<Cost>() + 2 * ALLOCATION;
        let per_stop = size_of::<Stop>() + size_of::<Cost>() + size_of::<RouteId>();
        let stops: usize = self.slots.iter().map(|trip| trip.stops.len()).sum();
        self.slots.len() * per_trip + stops * per_stop + size_of_val(self.visitors.as_slice())
    }
}
