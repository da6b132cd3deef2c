//! The polish: GENIUS on each route, kept if it is shorter.

use crate::algorithms::genius::{Geni, Genius, Tour};
use crate::algorithms::step::{Cache, Event, Random, SearchState};
use crate::model::{RouteId, Stop};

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
    pub fn new(state: &SearchState) -> Option<Self> {
        let reorderable = state.solution.routes().filter(|(_, trip)| trip.stops.len() > 1);
        let mut waiting: Vec<RouteId> = reorderable.map(|(route, _)| route).collect();
        waiting.reverse();
        (!waiting.is_empty()).then_some(Self { waiting, begun: Cache::default() })
    }

    pub fn is_finished(&self) -> bool {
        self.waiting.is_empty()
    }

    /// Does a short piece of the next step's work. True once that step will be quick.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        let Some(&route) = self.waiting.last() else { return true };
        state.solution.route(route).stops.len() <= QUICK_STOPS
            || self.advance(state, route).is_some()
    }

    fn advance(&mut self, state: &SearchState, route: RouteId) -> Option<(Tour, Random)> {
        let distances = &state.problem.distances;
        let (genius, random) = &mut **self.begun.0.get_or_insert_with(|| {
            let customers =
                state.solution.route(route).stops.iter().map(|stop| stop.customer).collect();
            let mut random = state.random.clone();
            let geni = Geni::start(distances, customers, state.settings.neighbours, &mut random);
            Box::new((Genius::Building(geni), random))
        });
        Some((genius.advance(distances, random)?.clone(), random.clone()))
    }

    pub fn step(&mut self, state: &mut SearchState) -> Event {
        let Some(route) = self.waiting.pop() else { return state.finished_event() };
        let (tour, random) = loop {
            if let Some(finished) = self.advance(state, route) {
                break finished;
            }
        };
        (state.random, self.begun.0) = (random, None);
        let before = state.solution.route(route).cost;
        if tour.length() < before {
            let stop =
                |customer| Stop { customer, quantity: state.solution.quantity(route, customer) };
            let stops = tour.starting_at_depot().skip(1).map(stop).collect();
            state.solution.set_stops(&state.problem, route, stops);
            state.save_incumbent();
        }
        Event::RoutePolished { route, before, after: state.solution.route(route).cost }
    }
}
