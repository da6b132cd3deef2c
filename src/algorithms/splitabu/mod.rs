//! SPLITABU (Archetti, Hertz and Speranza), one file for each concept of the paper.
//!
//! 1. [`direct_trips`], a [`giant_tour`] by GENIUS, and the [`cut`] give a first solution.
//! 2. The [`search`] moves through the [`neighbourhood`] under a [`tabu_list`].
//! 3. [`split_cycles`] are removed and each route gets a [`polish`].

mod cut;
mod explain;
mod giant_tour;
mod neighbourhood;
mod polish;
mod search;
mod speed;
mod tabu_list;
mod tenure;
#[cfg(test)]
mod tests;

use crate::algorithms::construction::{DirectTrips, direct_trips, given_start};
use crate::algorithms::improvement::SplitCycles;
use crate::algorithms::step::{
    Algorithm, Event, Explanation, Heuristic, Phase, Question, SearchState, Status, StopReason,
};
use crate::model::{Node, RouteId};
use cut::Cut;
use giant_tour::GiantTour;
use polish::Polish;
use search::TabuSearch;

/// FAST-SPLITABU gives phase 2 at most this many seconds.
const FAST_SPLITABU_SECONDS: f64 = 60.0;

/// Where the algorithm stands: the phase that takes the next step, with what it remembers.
#[derive(Debug, Clone, PartialEq)]
pub enum Splitabu {
    GivenStart,
    DirectTrips(DirectTrips),
    GiantTour(GiantTour),
    Cut(Cut),
    Search(TabuSearch),
    SplitCycles(SplitCycles),
    Polish(Polish),
    Done,
}

impl Splitabu {
    pub fn new(state: &SearchState) -> Self {
        match state.settings.start {
            Some(_) => Self::GivenStart,
            None => Self::DirectTrips(DirectTrips::default()),
        }
    }

    fn phase_after(&self, event: &Event, state: &mut SearchState) -> Option<Self> {
        Some(match (self, event) {
            (Self::GivenStart, _) if state.settings.skip_search => {
                Self::SplitCycles(SplitCycles::default())
            }
            (Self::GivenStart, _) => Self::Search(TabuSearch::default()),
            (Self::DirectTrips(phase), _) if phase.is_finished(state) => {
                if direct_trips::customers_left(&state.problem).is_empty() {
                    state.save_incumbent();
                    Self::Search(TabuSearch::default())
                } else {
                    Self::GiantTour(GiantTour::NotStarted)
                }
            }
            (Self::GiantTour(phase), Event::TourFinished { .. }) => {
                Self::Cut(Cut::new(phase.complete(state), !state.settings.strict_paper))
            }
            (_, Event::RouteCut { last: true, .. }) => Self::Search(TabuSearch::default()),
            (_, Event::SearchEnded { .. }) => Self::SplitCycles(SplitCycles::default()),
            (_, Event::NoCycle { .. }) => Polish::new(state).map_or(Self::Done, Self::Polish),
            (Self::Polish(phase), _) if phase.is_finished() => Self::Done,
            _ => return None,
        })
    }

    /// The tour from the depot on, while there is one.
    fn giant_tour(&self) -> Vec<Node> {
        match self {
            Self::GiantTour(phase) => {
                phase.tour().map_or_else(Vec::new, |t| t.starting_at_depot().collect())
            }
            Self::Cut(phase) => phase.tour().to_vec(),
            _ => Vec::new(),
        }
    }

    fn search(&self) -> Option<&TabuSearch> {
        if let Self::Search(search) = self { Some(search) } else { None }
    }

    fn search_mut(&mut self) -> Option<&mut TabuSearch> {
        if let Self::Search(search) = self { Some(search) } else { None }
    }
}

impl Heuristic for Splitabu {
    fn step(&mut self, state: &mut SearchState) -> Event {
        let event = match self {
            Self::GivenStart => given_start::load(state),
            Self::DirectTrips(phase) => phase.step(state),
            Self::GiantTour(phase) => phase.step(state),
            Self::Cut(phase) => phase.step(state),
            Self::Search(phase) => phase.step(state),
            Self::SplitCycles(phase) => phase.step(state),
            Self::Polish(phase) => phase.step(state),
            Self::Done => state.finished_event(),
        };
        if let Some(next) = self.phase_after(&event, state) {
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
            Self::Polish(_) => Phase::Polish,
            Self::Done => Phase::Done,
        }
    }

    fn prepare(&mut self, state: &SearchState) -> bool {
        match self {
            Self::Cut(phase) => phase.prepare(state),
            Self::Search(phase) => phase.prepare(state),
            Self::Polish(phase) => phase.prepare(state),
            _ => true,
        }
    }

    fn deadline(&self, _state: &SearchState) -> Option<f64> {
        match self {
            Self::GiantTour(GiantTour::Building(_)) => Some(0.8),
            Self::GiantTour(GiantTour::Improving { .. }) => Some(0.4),
            Self::Cut(phase) if phase.is_slow() => Some(0.85),
            Self::Search(_) => Some(0.96),
            Self::SplitCycles(_) => Some(0.98),
            Self::Polish(_) => Some(1.0),
            _ => None,
        }
    }

    fn cut_short(&mut self, state: &mut SearchState) -> Option<Event> {
        self.deadline(state)?;
        let mut event = Event::OutOfTime;
        *self = match self {
            Self::GiantTour(phase) => {
                let has_time = matches!(phase, GiantTour::Improving { .. });
                Self::Cut(Cut::new(phase.complete(state), has_time && !state.settings.strict_paper))
            }
            Self::Cut(phase) => Self::Cut(Cut::new(phase.tour().to_vec(), false)),
            Self::Search(phase) => {
                event = phase.end(state, StopReason::TimeLimit);
                Self::SplitCycles(SplitCycles::default())
            }
            Self::SplitCycles(_) => Polish::new(state).map_or(Self::Done, Self::Polish),
            _ => Self::Done,
        };
        Some(event)
    }

    fn checkpoint_bytes(&self, _previous: &dyn Heuristic) -> usize {
        match self {
            Self::GiantTour(phase) => phase.heap_bytes(),
            Self::Cut(phase) => size_of_val(phase.tour()),
            Self::Search(phase) => size_of_val(phase.tabu.entries()),
            _ => 0,
        }
    }

    fn phase_time_cap(&self, state: &SearchState) -> Option<f64> {
        let is_capped =
            state.settings.algorithm == Algorithm::FastSplitabu && self.search().is_some();
        is_capped.then_some(FAST_SPLITABU_SECONDS)
    }

    fn status(&self, _state: &SearchState) -> Status {
        match self.search() {
            Some(search) => Status {
                tabu_list: search.tabu.entries().to_vec(),
                iterations_since_new_best: search.stalled,
                ..Status::default()
            },
            None => Status { giant_tour: self.giant_tour(), ..Status::default() },
        }
    }

    fn explain(
        &self,
        state: &SearchState,
        next_event: &Event,
        question: Question,
    ) -> Option<Explanation> {
        explain::explain(self.search()?, state, next_event, question)
    }

    fn force_move(
        &mut self,
        state: &mut SearchState,
        customer: Node,
        to: RouteId,
        breaks_tabu: bool,
    ) -> Option<Event> {
        self.search_mut()?.force(state, customer, to, breaks_tabu)
    }

    fn lift_tabu(&mut self, customer: Node, route: RouteId) -> Option<Event> {
        self.search_mut()?.lift(customer, route)
    }
}
