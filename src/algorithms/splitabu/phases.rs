//! Section 2 of the paper: the three phases in order. Section 3's FAST-SPLITABU differs from
//! SPLITABU-DT only in the cap on phase 2's time, which is also here.
//!
//! Time limits and starting from the user's solution are not in the paper.

use super::cut::Cut;
use super::explain::Iteration;
use super::giant_tour::GiantTour;
use super::route_reordering::RouteReordering;
use super::search::TabuSearch;
use crate::algorithms::construction::{DirectTrips, direct_trips, given_start};
use crate::algorithms::improvement::SplitCycles;
use crate::algorithms::step::{
    Algorithm, Event, Explanation, Heuristic, Phase, Question, SearchState, Status, StopReason,
};
use crate::model::{Node, RouteId};

/// FAST-SPLITABU gives phase 2 at most this many seconds.
const FAST_SPLITABU_SECONDS: f64 = 60.0;

/// The fraction of a time limit by which each part of the algorithm must end.
mod deadline {
    pub const GENI: f64 = 0.8;
    /// This is earlier than GENI's, because US only improves a tour that is already complete. If
    /// GENI ends later than this, US is left out.
    pub const US: f64 = 0.4;
    pub const CUT: f64 = 0.85;
    pub const TABU_SEARCH: f64 = 0.96;
    pub const SPLIT_CYCLES: f64 = 0.98;
    pub const ROUTE_REORDERING: f64 = 1.0;
}

/// The part of the algorithm that takes the next step, with what that part remembers.
#[derive(Debug, Clone, PartialEq)]
pub enum Splitabu {
    /// In place of phase 1: load the user's solution.
    GivenStart,
    /// Phase 1: make as many direct trips as possible.
    DirectTrips(DirectTrips),
    /// Phase 1: build one tour through the customers that still have demand.
    GiantTour(GiantTour),
    /// Phase 1: cut that tour into routes.
    Cut(Cut),
    /// Phase 2: the tabu search.
    Search(TabuSearch),
    /// Phase 3: remove the t-split cycles.
    SplitCycles(SplitCycles),
    /// Phase 3: apply GENIUS to each route.
    RouteReordering(RouteReordering),
    Done,
}

impl Splitabu {
    /// The algorithm before its first step.
    pub fn new(state: &SearchState) -> Self {
        match state.settings.start {
            Some(_) => Self::GivenStart,
            None => Self::DirectTrips(DirectTrips::default()),
        }
    }

    fn start_search() -> Self {
        Self::Search(TabuSearch::default())
    }

    fn start_split_cycles() -> Self {
        Self::SplitCycles(SplitCycles::default())
    }

    fn start_route_reordering(state: &SearchState) -> Self {
        match RouteReordering::new(state) {
            Some(reordering) => Self::RouteReordering(reordering),
            None => Self::Done,
        }
    }

    /// The part that follows this one, if the step that gave `event` was this one's last.
    fn next_part(&self, event: &Event, state: &mut SearchState) -> Option<Self> {
        let next = match (self, event) {
            // The user may ask for their solution to go straight to phase 3.
            (Self::GivenStart, _) if state.settings.skip_search => Self::start_split_cycles(),
            (Self::GivenStart, _) => Self::start_search(),
            (Self::DirectTrips(trips), _) if trips.is_finished(state) => {
                if direct_trips::reduced_customers(&state.problem).is_empty() {
                    // The direct trips serve everyone, so they are the initial solution.
                    state.save_incumbent();
                    Self::start_search()
                } else {
                    Self::GiantTour(GiantTour::NotStarted)
                }
            }
            (Self::GiantTour(tour), Event::TourFinished { .. }) => {
                Self::Cut(Cut::new(tour.best_complete_tour(state), state))
            }
            (Self::Cut(_), Event::RouteCut { last: true, .. }) => Self::start_search(),
            (Self::Search(_), Event::SearchEnded { .. }) => Self::start_split_cycles(),
            (Self::SplitCycles(_), Event::NoCycle { .. }) => Self::start_route_reordering(state),
            (Self::RouteReordering(reordering), _) if reordering.is_finished() => Self::Done,
            _ => return None,
        };
        Some(next)
    }
}

impl Heuristic for Splitabu {
    fn step(&mut self, state: &mut SearchState) -> Event {
        let event = match self {
            Self::GivenStart => given_start::load(state),
            Self::DirectTrips(trips) => trips.step(state),
            Self::GiantTour(tour) => tour.step(state),
            Self::Cut(cut) => cut.step(state),
            Self::Search(search) => search.step(state),
            Self::SplitCycles(cycles) => cycles.step(state),
            Self::RouteReordering(reordering) => reordering.step(state),
            Self::Done => state.finish(),
        };
        if let Some(next) = self.next_part(&event, state) {
            *self = next;
        }
        event
    }

    fn phase(&self) -> Phase {
        match self {
            Self::GivenStart => Phase::GivenStart,
            Self::DirectTrips(_) => Phase::DirectTrips,
            Self::GiantTour(_) => Phase::GiantTour,
            Self::Cut(_) => Phase::Cut,
            Self::Search(_) => Phase::TabuSearch,
            Self::SplitCycles(_) => Phase::SplitCycles,
            Self::RouteReordering(_) => Phase::Polish,
            Self::Done => Phase::Done,
        }
    }

    fn prepare(&mut self, state: &SearchState) -> bool {
        match self {
            Self::Cut(cut) => cut.prepare(state),
            Self::Search(search) => search.prepare(state),
            Self::RouteReordering(reordering) => reordering.prepare(state),
            _ => true,
        }
    }

    fn deadline(&self, _state: &SearchState) -> Option<f64> {
        match self {
            Self::GiantTour(GiantTour::Building(_)) => Some(deadline::GENI),
            Self::GiantTour(GiantTour::Improving { .. }) => Some(deadline::US),
            Self::Cut(cut) if cut.is_slow() => Some(deadline::CUT),
            Self::Search(_) => Some(deadline::TABU_SEARCH),
            Self::SplitCycles(_) => Some(deadline::SPLIT_CYCLES),
            Self::RouteReordering(_) => Some(deadline::ROUTE_REORDERING),
            _ => None,
        }
    }

    fn cut_short(&mut self, state: &mut SearchState) -> Option<Event> {
        // A part without a deadline cannot be cut short.
        self.deadline(state)?;
        let mut event = Event::OutOfTime;
        *self = match self {
            // The deadline of US is early enough to leave time for the usual cut.
            Self::GiantTour(tour @ GiantTour::Improving { .. }) => {
                Self::Cut(Cut::new(tour.best_complete_tour(state), state))
            }
            Self::GiantTour(tour) => {
                let complete_tour;
                (complete_tour, event) = tour.finish_in_haste(state);
                Self::Cut(Cut::from_depot(complete_tour))
            }
            Self::Cut(cut) => Self::Cut(Cut::from_depot(cut.tour().to_vec())),
            Self::Search(search) => {
                event = search.end(state, StopReason::TimeLimit);
                Self::start_split_cycles()
            }
            Self::SplitCycles(_) => Self::start_route_reordering(state),
            _ => Self::Done,
        };
        Some(event)
    }

    fn phase_time_cap(&self, state: &SearchState) -> Option<f64> {
        match (self, state.settings.algorithm) {
            (Self::Search(_), Algorithm::FastSplitabu) => Some(FAST_SPLITABU_SECONDS),
            _ => None,
        }
    }

    fn checkpoint_bytes(&self, _previous: &dyn Heuristic) -> usize {
        match self {
            Self::GiantTour(tour) => tour.heap_bytes(),
            Self::Cut(cut) => size_of_val(cut.tour()),
            Self::Search(search) => size_of_val(search.tabu_list.entries()),
            _ => 0,
        }
    }

    fn status(&self, _state: &SearchState) -> Status {
        match self {
            Self::GiantTour(tour) => {
                Status { giant_tour: tour.current_tour(), ..Status::default() }
            }
            Self::Cut(cut) => Status { giant_tour: cut.tour().to_vec(), ..Status::default() },
            Self::Search(search) => Status {
                tabu_list: search.tabu_list.entries().to_vec(),
                iterations_since_new_best: search.iterations_since_new_best,
                ..Status::default()
            },
            _ => Status::default(),
        }
    }

    fn prepare_explanation(
        &mut self,
        state: &SearchState,
        next_event: &Event,
        question: Question,
    ) -> bool {
        let Self::Search(search) = self else { return true };
        match Iteration::new(state, &search.tabu_list, next_event, question) {
            Some(iteration) => search.explainer.prepare(&iteration),
            None => true,
        }
    }

    fn explain(
        &mut self,
        state: &SearchState,
        next_event: &Event,
        question: Question,
    ) -> Option<Explanation> {
        let Self::Search(search) = self else { return None };
        let iteration = Iteration::new(state, &search.tabu_list, next_event, question)?;
        Some(search.explainer.explain(&iteration))
    }

    fn force_move(
        &mut self,
        state: &mut SearchState,
        customer: Node,
        to: RouteId,
        breaks_tabu: bool,
    ) -> Option<Event> {
        match self {
            Self::Search(search) => search.force_move(state, customer, to, breaks_tabu),
            _ => None,
        }
    }

    fn lift_tabu(&mut self, customer: Node, route: RouteId) -> Option<Event> {
        match self {
            Self::Search(search) => search.lift_tabu(customer, route),
            _ => None,
        }
    }
}
