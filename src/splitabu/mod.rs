//! SPLITABU (Archetti, Hertz and Speranza), one file for each concept of the paper.
//!
//! 1. [`direct_trips`], a [`giant_tour`] by GENIUS, and the [`cut`] give a first solution.
//! 2. The [`search`] moves through the [`neighbourhood`] under a [`tabu_list`].
//! 3. [`split_cycles`] are removed and each route gets a [`polish`].

mod cut;
pub mod direct_trips;
mod giant_tour;
pub mod given_start;
pub mod neighbourhood;
mod polish;
mod search;
mod speed;
mod split_cycles;
pub mod tabu_list;
mod tenure;
#[cfg(test)]
mod tests;

pub use direct_trips::DirectTrips;
pub use search::TabuSearch;
pub use split_cycles::SplitCycles;

use crate::model::Node;
use crate::step::{Event, Phase, StopReason, Work};
use cut::Cut;
use giant_tour::GiantTour;
use polish::Polish;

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
    pub fn new(work: &Work) -> Self {
        match work.settings.start {
            Some(_) => Self::GivenStart,
            None => Self::DirectTrips(DirectTrips::default()),
        }
    }

    pub fn step(&mut self, work: &mut Work) -> Event {
        let event = match self {
            Self::GivenStart => given_start::load(work),
            Self::DirectTrips(phase) => phase.step(work),
            Self::GiantTour(phase) => phase.step(work),
            Self::Cut(phase) => phase.step(work),
            Self::Search(phase) => phase.step(work),
            Self::SplitCycles(phase) => phase.step(work),
            Self::Polish(phase) => phase.step(work),
            Self::Done => work.result(),
        };
        if let Some(next) = self.phase_after(&event, work) {
            *self = next;
        }
        event
    }

    fn phase_after(&self, event: &Event, work: &mut Work) -> Option<Self> {
        Some(match (self, event) {
            (Self::GivenStart, _) if work.settings.skip_search => {
                Self::SplitCycles(SplitCycles::default())
            }
            (Self::GivenStart, _) => Self::Search(TabuSearch::default()),
            (Self::DirectTrips(phase), _) if phase.is_finished(work) => {
                if direct_trips::customers_left(&work.problem).is_empty() {
                    work.keep();
                    Self::Search(TabuSearch::default())
                } else {
                    Self::GiantTour(GiantTour::NotStarted)
                }
            }
            (Self::GiantTour(phase), Event::TourFinished { .. }) => {
                Self::Cut(Cut::new(phase.complete(work), !work.settings.strict_paper))
            }
            (_, Event::RouteCut { last: true, .. }) => Self::Search(TabuSearch::default()),
            (_, Event::SearchEnded { .. }) => Self::SplitCycles(SplitCycles::default()),
            (_, Event::NoCycle { .. }) => Polish::new(work).map_or(Self::Done, Self::Polish),
            (Self::Polish(phase), _) if phase.is_finished() => Self::Done,
            _ => return None,
        })
    }

    /// Does a short piece of the next step's work. True once that step will be quick.
    pub fn prepare(&mut self, work: &Work) -> bool {
        match self {
            Self::Cut(phase) => phase.prepare(work),
            Self::Search(phase) => phase.prepare(work),
            Self::Polish(phase) => phase.prepare(work),
            _ => true,
        }
    }

    /// The share of a time limit by which this phase must end, if it can be cut short.
    pub fn deadline(&self) -> Option<f64> {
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

    /// Ends the phase now, as a step. `None` where the phase has no deadline.
    pub fn cut_short(&mut self, work: &mut Work) -> Option<Event> {
        self.deadline()?;
        let mut event = Event::OutOfTime;
        *self = match self {
            Self::GiantTour(phase) => {
                let has_time = matches!(phase, GiantTour::Improving { .. });
                Self::Cut(Cut::new(phase.complete(work), has_time && !work.settings.strict_paper))
            }
            Self::Cut(phase) => Self::Cut(Cut::new(phase.tour().to_vec(), false)),
            Self::Search(phase) => {
                event = phase.end(work, StopReason::TimeLimit);
                Self::SplitCycles(SplitCycles::default())
            }
            Self::SplitCycles(_) => Polish::new(work).map_or(Self::Done, Self::Polish),
            _ => Self::Done,
        };
        Some(event)
    }

    pub fn phase(&self) -> Phase {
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

    /// The tour from the depot on, while there is one.
    pub fn giant_tour(&self) -> Vec<Node> {
        match self {
            Self::GiantTour(phase) => {
                phase.tour().map_or_else(Vec::new, |t| t.starting_at_depot().collect())
            }
            Self::Cut(phase) => phase.tour().to_vec(),
            _ => Vec::new(),
        }
    }

    pub fn search(&self) -> Option<&TabuSearch> {
        if let Self::Search(search) = self { Some(search) } else { None }
    }

    pub fn search_mut(&mut self) -> Option<&mut TabuSearch> {
        if let Self::Search(search) = self { Some(search) } else { None }
    }

    pub fn heap_bytes(&self) -> usize {
        match self {
            Self::GiantTour(phase) => phase.heap_bytes(),
            Self::Cut(phase) => size_of_val(phase.tour()),
            Self::Search(phase) => size_of_val(phase.tabu.entries()),
            _ => 0,
        }
    }
}
