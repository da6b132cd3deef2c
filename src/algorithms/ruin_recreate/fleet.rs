//! The routes in the form that the inner loop wants: changed in place, then committed or undone.

use super::vehicle::{Call, Vehicle};
use crate::algorithms::step::{Mark, Marks};
use crate::model::{Cost, Node, Problem, Quantity, RouteId, Stop, WorkingSolution};

/// Of a customer's direct trips, the search may change this many. There can be thousands.
const LOOSE_DIRECT_TRIPS: usize = 4;

#[derive(Debug, Clone, PartialEq)]
pub struct Fleet {
    /// By `RouteId`.
    pub vehicles: Vec<Vehicle>,
    /// The routes that visit each customer, without the direct trips that are left alone.
    pub visitors: Vec<Vec<RouteId>>,
    /// How far the attempt under way has changed the cost.
    pub change: Cost,
    /// The routes that it has changed.
    pub touched: Vec<RouteId>,
    /// The routes with both stops and room, as of the last commit.
    pub open: Vec<RouteId>,
    /// What the touched routes were, in the same order. Any further entries are spare buffers.
    saved: Vec<Vehicle>,
    /// The visits gained (1) and lost (-1) in this attempt.
    visit_log: Vec<(Node, RouteId, i32)>,
    /// All zero between commits.
    visits_gained: Vec<i32>,
    /// The routes without stops, as of the last commit.
    free: Vec<RouteId>,
}

impl Fleet {
    pub fn new(problem: &Problem, solution: &WorkingSolution) -> Self {
        let sites = problem.distances.site_count();
        let mut visitors = vec![Vec::new(); sites];
        let mut direct_trips = vec![0; sites];
        let mut vehicles: Vec<_> =
            solution.routes_by_id().iter().map(|trip| Vehicle::new(problem, &trip.stops)).collect();
        for (route, trip) in solution.routes() {
            if trip.is_direct_trip(problem) {
                direct_trips[trip.node_at(0)] += 1;
                vehicles[route].fixed = direct_trips[trip.node_at(0)] > LOOSE_DIRECT_TRIPS;
            }
            if !vehicles[route].fixed {
                trip.stops.iter().for_each(|stop| visitors[stop.customer].push(route));
            }
        }
        let all = |holds: fn(&Vehicle) -> bool| {
            (0..vehicles.len()).rev().filter(|&route| holds(&vehicles[route])).collect()
        };
        Self {
            open: all(Vehicle::is_open),
            free: all(Vehicle::is_empty),
            vehicles,
            visitors,
            change: Cost::ZERO,
            touched: Vec::new(),
            saved: Vec::new(),
            visit_log: Vec::new(),
            visits_gained: vec![0; sites],
        }
    }

    /// The touched routes, each as it was and as it is.
    pub fn edits(&self) -> impl Iterator<Item = (RouteId, &Vehicle, &Vehicle)> {
        self.touched
            .iter()
            .zip(&self.saved)
            .map(|(&route, was)| (route, was, &self.vehicles[route]))
    }

    /// The routes with stops, as of the last commit.
    pub fn route_count(&self) -> usize {
        self.vehicles.len() - self.free.len()
    }

    /// How far the attempt under way has changed that count.
    #[inline]
    pub fn routes_opened(&self) -> isize {
        self.edits().map(|(_, was, is)| was.is_empty() as isize - is.is_empty() as isize).sum()
    }

    /// The routes that have stops and may be changed.
    pub fn loose_routes(&self) -> impl Iterator<Item = RouteId> {
        let is_loose = |vehicle: &Vehicle| !vehicle.is_empty() && !vehicle.fixed;
        (0..self.vehicles.len()).filter(move |&route| is_loose(&self.vehicles[route]))
    }

    /// A route without stops: for choice, one that this attempt has emptied.
    pub fn empty_route(&mut self, problem: &Problem) -> RouteId {
        let mut known = self.touched.iter().chain(self.free.iter().rev()).copied();
        known.find(|&route| self.vehicles[route].is_empty()).unwrap_or_else(|| {
            self.free.push(self.vehicles.len());
            self.vehicles.push(Vehicle::new(problem, &[]));
            self.vehicles.len() - 1
        })
    }

    #[inline]
    fn touch(&mut self, route: RouteId) -> &mut Vehicle {
        let vehicle = &mut self.vehicles[route];
        if !vehicle.touched {
            if self.saved.len() == self.touched.len() {
                self.saved.push(Vehicle::default());
            }
            let saved = &mut self.saved[self.touched.len()];
            saved.calls.clone_from(&vehicle.calls);
            (saved.room, vehicle.touched) = (vehicle.room, true);
            self.touched.push(route);
        }
        vehicle
    }

    pub fn insert(
        &mut self,
        problem: &Problem,
        route: RouteId,
        position: usize,
        customer: Node,
        quantity: Quantity,
    ) {
        let vehicle = self.touch(route);
        let leg = problem.distances.column_to(customer)[vehicle.node_before(position)];
        let next = &mut vehicle.calls[position];
        let onward = problem.distance(customer, next.customer);
        let change = leg + onward - std::mem::replace(&mut next.leg, onward);
        let last =
            pass_along(Call { customer, quantity, leg }, vehicle.calls[position..].iter_mut());
        vehicle.calls.push(last);
        vehicle.room -= quantity;
        self.change += change;
        self.visitors[customer].push(route);
        self.visit_log.push((customer, route, 1));
    }

    pub fn remove(&mut self, problem: &Problem, route: RouteId, position: usize) -> Stop {
        let vehicle = self.touch(route);
        let last = vehicle.calls.pop().unwrap_or_default();
        let Call { customer, quantity, leg } =
            pass_along(last, vehicle.calls[position..].iter_mut().rev());
        let from = vehicle.node_before(position);
        let next = &mut vehicle.calls[position];
        let bypass = problem.distance(from, next.customer);
        let change = bypass - leg - std::mem::replace(&mut next.leg, bypass);
        vehicle.room += quantity;
        self.change += change;
        forget(&mut self.visitors[customer], route);
        self.visit_log.push((customer, route, -1));
        Stop { customer, quantity }
    }

    /// Adds to what a route brings a customer that it visits. A stop with nothing left goes.
    pub fn adjust(&mut self, problem: &Problem, route: RouteId, customer: Node, more: Quantity) {
        let vehicle = self.touch(route);
        let position = vehicle.position_of(customer);
        vehicle.calls[position].quantity += more;
        vehicle.room -= more;
        if vehicle.calls[position].quantity == Quantity::ZERO {
            self.remove(problem, route, position);
        }
    }

    pub fn set_stops(&mut self, problem: &Problem, route: RouteId, stops: &[Stop]) {
        for position in (0..self.vehicles[route].stop_count()).rev() {
            self.remove(problem, route, position);
        }
        for (position, stop) in stops.iter().enumerate() {
            self.insert(problem, route, position, stop.customer, stop.quantity);
        }
    }

    pub fn set_routes(&mut self, problem: &Problem, routes: &[(RouteId, Vec<Stop>)]) {
        routes.iter().for_each(|(route, stops)| self.set_stops(problem, *route, stops));
    }

    pub fn undo(&mut self) {
        for (route, saved) in self.touched.drain(..).zip(&mut self.saved) {
            std::mem::swap(&mut self.vehicles[route], saved);
            saved.touched = false;
        }
        while let Some((customer, route, gained)) = self.visit_log.pop() {
            match gained {
                1 => forget(&mut self.visitors[customer], route),
                _ => self.visitors[customer].push(route),
            }
        }
        self.change = Cost::ZERO;
    }

    /// Keeps the attempt, and gives the marks that follow from how the routes changed.
    pub fn commit(&mut self) -> Marks {
        let mut marks = Marks::default();
        for (route, was) in self.touched.drain(..).zip(&self.saved) {
            let is = &mut self.vehicles[route];
            is.touched = false;
            marks.set(Mark::RouteOpened, was.is_empty() && !is.is_empty());
            marks.set(Mark::RouteEmptied, is.is_empty() && !was.is_empty());
            relist(&mut self.open, route, was.is_open(), is.is_open());
            relist(&mut self.free, route, was.is_empty(), is.is_empty());
        }
        for &(customer, _, gained) in &self.visit_log {
            self.visits_gained[customer] += gained;
        }
        for (customer, ..) in self.visit_log.drain(..) {
            let gained = std::mem::take(&mut self.visits_gained[customer]);
            marks.set(Mark::SplitCreated, gained > 0);
            marks.set(Mark::SplitMerged, gained < 0);
        }
        self.change = Cost::ZERO;
        marks
    }

    pub fn heap_bytes(&self) -> usize {
        let calls: usize = self.vehicles.iter().map(|vehicle| vehicle.calls.len() + 3).sum();
        calls * size_of::<Call>() + self.visitors.len() * 64
    }
}

/// Moves each call into the next place, and returns the one left over. Field by field, since in wasm
/// both `memmove` and a swap through memory cost more than these few moves.
#[inline]
fn pass_along<'a>(first: Call, places: impl Iterator<Item = &'a mut Call>) -> Call {
    places.fold(first, |carried, place| Call {
        customer: std::mem::replace(&mut place.customer, carried.customer),
        quantity: std::mem::replace(&mut place.quantity, carried.quantity),
        leg: std::mem::replace(&mut place.leg, carried.leg),
    })
}

#[inline]
fn forget(visitors: &mut Vec<RouteId>, route: RouteId) {
    if let Some(index) = visitors.iter().position(|&visitor| visitor == route) {
        visitors.swap_remove(index);
    }
}

fn relist(list: &mut Vec<RouteId>, route: RouteId, was_listed: bool, belongs: bool) {
    if belongs && !was_listed {
        list.push(route);
    } else if was_listed && !belongs {
        list.iter().rposition(|&listed| listed == route).map(|index| list.swap_remove(index));
    }
}
