//! The polish: GENIUS on each route, kept if it is shorter.

use crate::genius::{Geni, Genius, Tour};
use crate::model::{RouteId, Stop};
use crate::step::{Cache, Event, Random, Work};

/// GENIUS on a longer route takes long enough to matter to a time limit.
const QUICK_STOPS: usize = 50;

#[derive(Debug, Clone, PartialEq)]
pub struct Polish {
    /// Last first. A route with one stop has only one order.
    waiting: Vec<RouteId>,
    /// GENIUS on the next route, with the generator as it will leave it.
    begun: Cache<Option<Box<(Genius, Random)>>>,
}

impl Polish {
    /// `None` where no route can be reordered.
    pub fn new(work: &Work) -> Option<Self> {
        let reorderable = work.plan.trips().filter(|(_, trip)| trip.stops.len() > 1);
        let mut waiting: Vec<RouteId> = reorderable.map(|(route, _)| route).collect();
        waiting.reverse();
        (!waiting.is_empty()).then_some(Self { waiting, begun: Cache::default() })
    }

    pub fn is_finished(&self) -> bool {
        self.waiting.is_empty()
    }

    /// Does a short piece of the next step's work. True once that step will be quick.
    pub fn prepare(&mut self, work: &Work) -> bool {
        let Some(&route) = self.waiting.last() else { return true };
        work.plan.trip(route).stops.len() <= QUICK_STOPS || self.advance(work, route).is_some()
    }

    fn advance(&mut self, work: &Work, route: RouteId) -> Option<(Tour, Random)> {
        let distances = &work.problem.distances;
        let (genius, random) = &mut **self.begun.0.get_or_insert_with(|| {
            let customers = work.plan.trip(route).stops.iter().map(|stop| stop.customer).collect();
            let mut random = work.random.clone();
            let geni = Geni::start(distances, customers, work.settings.neighbours, &mut random);
            Box::new((Genius::Building(geni), random))
        });
        Some((genius.advance(distances, random)?.clone(), random.clone()))
    }

    pub fn step(&mut self, work: &mut Work) -> Event {
        let Some(route) = self.waiting.pop() else { return work.result() };
        let (tour, random) = loop {
            if let Some(finished) = self.advance(work, route) {
                break finished;
            }
        };
        (work.random, self.begun.0) = (random, None);
        let before = work.plan.trip(route).cost;
        if tour.length() < before {
            let stop = |customer| Stop { customer, quantity: work.plan.quantity(route, customer) };
            let stops = tour.starting_at_depot().skip(1).map(stop).collect();
            work.plan.set_stops(&work.problem, route, stops);
            work.keep();
        }
        Event::RoutePolished { route, before, after: work.plan.trip(route).cost }
    }
}
