//! Clarke and Wright's savings: each customer starts on a route of its own, and the two routes
//! whose joining saves most are joined, for as long as any two fit in one vehicle.

use super::savings_queue::SavingsQueue;
use crate::model::{Cost, DEPOT, Node, Problem, Quantity, RouteId, Stop};
use crate::splitabu::direct_trips::{customers_left, demand_left};
use crate::step::{Cache, Event, Work};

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

    fn apply(&self, work: &mut Work, saving: Cost) -> Event {
        let Self { last, first } = *self;
        let predicted = work.plan.cost() - saving;
        let [mut stops, mut rest] =
            [last, first].map(|end| work.plan.trip(end.route).stops.clone());
        if stops[0].customer == last.customer {
            stops.reverse();
        }
        if rest[0].customer != first.customer {
            rest.reverse();
        }
        // The longer route keeps its identity, so that fewer stops change colour.
        let (kept, absorbed) = if rest.len() > stops.len() { (first, last) } else { (last, first) };
        stops.append(&mut rest);
        work.plan.set_stops(&work.problem, absorbed.route, Vec::new());
        work.plan.set_stops(&work.problem, kept.route, stops);
        debug_assert_eq!(work.plan.cost(), predicted);
        work.keep();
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
pub fn ends(work: &Work, first_route: RouteId) -> [Vec<End>; 2] {
    let (mut lasts, mut firsts) = (Vec::new(), Vec::new());
    for (route, trip) in work.plan.slots().iter().enumerate().skip(first_route) {
        let Some(last) = trip.stops.last() else { continue };
        let end = |customer, depot_leg| End { customer, route, load: trip.load, depot_leg };
        let last = end(last.customer, trip.legs[trip.stops.len()]);
        let first = end(trip.node_at(0), trip.legs[0]);
        lasts.push(last);
        firsts.push(first);
        if work.problem.distances.is_symmetric() && trip.node_at(1) != DEPOT {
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

    pub fn prepare(&mut self, work: &Work) -> bool {
        self.first_route.is_none_or(|first_route| self.queue.0.prepare(work, first_route))
    }

    pub fn step(&mut self, work: &mut Work) -> Event {
        let Some(first_route) = self.first_route else { return self.start(work) };
        match self.queue.0.best(work, first_route) {
            Some((merge, saving)) => merge.apply(work, saving),
            None => {
                Event::SavingsFinished { cost: work.plan.cost(), routes: work.plan.route_count() }
            }
        }
    }

    fn start(&mut self, work: &mut Work) -> Event {
        self.first_route = Some(work.plan.free_route());
        let customers = customers_left(&work.problem);
        for &customer in &customers {
            let quantity = demand_left(&work.problem, customer);
            work.plan.add_route(&work.problem, vec![Stop { customer, quantity }]);
        }
        work.keep();
        Event::SavingsStarted { routes: customers.len() }
    }
}
