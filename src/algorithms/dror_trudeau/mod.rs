//! DT, Dror and Trudeau's heuristic and the paper's baseline: direct trips, a [`savings`] solution
//! without splits, and a [`descent`] whose [`k_split`] and [`route_addition`] make and undo splits.

mod customer_moves;
mod descent;
mod k_split;
mod route_addition;
#[cfg(test)]
mod tests;

use crate::algorithms::construction::{DirectTrips, Savings, given_start};
use crate::algorithms::step::{Event, Heuristic, Phase, SearchState};
use descent::Descent;

/// Where the algorithm stands: the phase that takes the next step, with what it remembers.
#[derive(Debug, Clone, PartialEq)]
pub enum DrorTrudeau {
    GivenStart,
    DirectTrips(DirectTrips),
    Savings(Savings),
    Descent(Descent),
    Done,
}

impl DrorTrudeau {
    pub fn new(state: &SearchState) -> Self {
        match state.settings.start {
            Some(_) => Self::GivenStart,
            None => Self::DirectTrips(DirectTrips::default()),
        }
    }
}

impl Heuristic for DrorTrudeau {
    fn step(&mut self, state: &mut SearchState) -> Event {
        let event = match self {
            Self::GivenStart => given_start::load(state),
            Self::DirectTrips(phase) => phase.step(state),
            Self::Savings(phase) => phase.step(state),
            Self::Descent(phase) => phase.step(state),
            Self::Done => state.finished_event(),
        };
        match (&*self, &event) {
            (Self::DirectTrips(phase), _) if phase.is_finished(state) => {
                *self = Self::Savings(Savings::default());
            }
            (_, Event::StartLoaded { .. } | Event::SavingsFinished { .. }) => {
                *self = Self::Descent(Descent::default());
            }
            (_, Event::LocalOptimum { .. } | Event::SearchEnded { .. }) => *self = Self::Done,
            _ => {}
        }
        event
    }

    fn phase(&self) -> Phase {
        match self {
            Self::GivenStart => Phase::GivenStart,
            Self::DirectTrips(_) => Phase::DirectTrips,
            Self::Savings(_) => Phase::Savings,
            Self::Descent(_) => Phase::Descent,
            Self::Done => Phase::Done,
        }
    }

    fn prepare(&mut self, state: &SearchState) -> bool {
        match self {
            Self::Savings(phase) => phase.prepare(state),
            Self::Descent(phase) => phase.prepare(state),
            _ => true,
        }
    }

    fn deadline(&self, _state: &SearchState) -> Option<f64> {
        match self {
            Self::Savings(phase) if phase.has_started() => Some(0.98),
            Self::Descent(_) => Some(0.98),
            _ => None,
        }
    }

    /// Ends the run: every step since the savings began has left a feasible solution.
    fn cut_short(&mut self, state: &mut SearchState) -> Option<Event> {
        self.deadline(state)?;
        *self = Self::Done;
        Some(Event::OutOfTime)
    }
}
