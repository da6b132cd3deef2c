//! The polish: GENIUS on each route, kept if it is shorter.

use crate::genius;
use crate::model::{RouteId, Stop};
use crate::step::{Event, Work};

#[derive(Debug, Clone, PartialEq)]
pub struct Polish {
    /// Last first. A route with one stop has only one order.
    waiting: Vec<RouteId>,
}

impl Polish {
    /// `None` where no route can be reordered.
    pub fn new(work: &Work) -> Option<Self> {
        let reorderable = work.plan.trips().filter(|(_, trip)| trip.stops.len() > 1);
        let mut waiting: Vec<RouteId> = reorderable.map(|(route, _)| route).collect();
        waiting.reverse();
        (!waiting.is_empty()).then_some(Self { waiting })
    }

    pub fn is_finished(&self) -> bool {
        self.waiting.is_empty()
    }

    pub fn step(&mut self, work: &mut Work) -> Event {
        let Some(route) = self.waiting.pop() else { return work.result() };
        let trip = work.plan.trip(route);
        let before = trip.cost;
        let customers = trip.stops.iter().map(|stop| stop.customer).collect();
        let tour = genius::solve(
            &work.problem.distances,
            customers,
            work.settings.neighbours,
            &mut work.random,
        );
        if tour.length() < before {
            let stop = |customer| Stop { customer, quantity: work.plan.quantity(route, customer) };
            let stops = tour.starting_at_depot().skip(1).map(stop).collect();
            work.plan.set_stops(&work.problem, route, stops);
            work.keep();
        }
        Event::RoutePolished { route, before, after: work.plan.trip(route).cost }
    }
}
