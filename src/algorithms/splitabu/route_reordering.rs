//! Section 2.3 of the paper, last paragraph: applying GENIUS to each route.
//!
//! Each step builds a new tour through one route's customers. The route takes that order only if
//! it is shorter. In traces and on the screen, this phase has the name "polish".

use crate::algorithms::genius::{Geni, Genius, Tour};
use crate::algorithms::step::{Cache, Event, Random, SearchState};
use crate::model::{RouteId, Stop};

/// On a route with more stops than this, GENIUS takes long enough to matter to a time limit.
const LONGEST_QUICK_ROUTE: usize = 50;

/// The routes that GENIUS is still to be applied to.
#[derive(Debug, Clone, PartialEq)]
pub struct RouteReordering {
    /// A stack of those routes, with the next one at the end.
    waiting: Vec<RouteId>,
    /// The work that [`Self::prepare`] has done on the next route.
    prepared: Cache<Option<Box<GeniusRun>>>,
}

/// GENIUS at work on one route.
#[derive(Debug)]
struct GeniusRun {
    genius: Genius,
    /// A copy of the search's generator, because work done in advance must not change the state.
    /// It replaces the original when the step is taken.
    random: Random,
}

impl GeniusRun {
    fn start(state: &SearchState, route_id: RouteId) -> Box<Self> {
        let stops = &state.solution.route(route_id).stops;
        let customers = stops.iter().map(|stop| stop.customer).collect();
        let mut random = state.random.clone();
        let distances = &state.problem.distances;
        let geni = Geni::start(distances, customers, state.settings.neighbours, &mut random);
        Box::new(Self { genius: Genius::Building(geni), random })
    }

    /// Does a little more work. Returns the final tour once there is none left to do.
    fn advance(&mut self, state: &SearchState) -> Option<&Tour> {
        self.genius.advance(&state.problem.distances, &mut self.random)
    }
}

impl RouteReordering {
    /// Returns `None` if there is nothing to reorder, because no route has more than one stop.
    pub fn new(state: &SearchState) -> Option<Self> {
        let reorderable = state.solution.routes().filter(|(_, route)| route.stops.len() > 1);
        let mut waiting: Vec<RouteId> = reorderable.map(|(route_id, _)| route_id).collect();
        if waiting.is_empty() {
            return None;
        }
        waiting.reverse();
        Some(Self { waiting, prepared: Cache::default() })
    }

    pub fn is_finished(&self) -> bool {
        self.waiting.is_empty()
    }

    /// Does a short piece of the next step's work. Returns true once that step will be quick.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        let Some(&route_id) = self.waiting.last() else { return true };
        if state.solution.route(route_id).stops.len() <= LONGEST_QUICK_ROUTE {
            return true;
        }
        let run = self.prepared.get_or_insert_with(|| GeniusRun::start(state, route_id));
        run.advance(state).is_some()
    }

    /// Applies GENIUS to the next route.
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        let Some(route_id) = self.waiting.pop() else { return state.finish() };
        let mut run = self.prepared.take().unwrap_or_else(|| GeniusRun::start(state, route_id));
        let tour = loop {
            if let Some(tour) = run.advance(state) {
                break tour;
            }
        };

        let before = state.solution.route(route_id).cost;
        if tour.length() < before {
            let stop_at =
                |customer| Stop { customer, quantity: state.solution.quantity(route_id, customer) };
            let stops = tour.starting_at_depot().skip(1).map(stop_at).collect();
            state.solution.set_stops(&state.problem, route_id, stops);
            state.save_incumbent();
        }
        state.random = run.random;
        Event::RoutePolished { route: route_id, before, after: state.solution.route(route_id).cost }
    }
}
