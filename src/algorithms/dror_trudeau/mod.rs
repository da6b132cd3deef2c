//! DT, Dror and Trudeau's heuristic, which is the baseline in Section 3 of the SPLITABU paper.
//!
//! It makes the direct trips, builds a savings solution without splits for the remaining demand,
//! and improves that by a [`descent`]. Besides node interchanges and 2-opt, the descent has two
//! moves of its own: the [`k_split`] interchange creates split deliveries, and the
//! [`route_addition`] undoes them. The [`split_move_finder`] caches those two.

mod descent;
mod k_split;
mod route_addition;
mod split_move_finder;
#[cfg(test)]
mod tests;

use crate::algorithms::construction::{DirectTrips, Savings, given_start};
use crate::algorithms::step::{Event, Heuristic, Phase, SearchState};
use descent::Descent;

/// The share of a time limit by which the algorithm must end.
const DEADLINE: f64 = 0.98;

/// The phase that takes the next step, with what that phase remembers.
#[derive(Debug, Clone, PartialEq)]
pub enum DrorTrudeau {
    /// Loads the user's solution, in place of the next two phases.
    GivenStart,
    DirectTrips(DirectTrips),
    Savings(Savings),
    Descent(Descent),
    Done,
}

impl DrorTrudeau {
    /// The algorithm before its first step.
    pub fn new(state: &SearchState) -> Self {
        match state.settings.start {
            Some(_) => Self::GivenStart,
            None => Self::DirectTrips(DirectTrips::default()),
        }
    }

    /// The phase that follows this one, if the step that gave `event` was this one's last.
    fn next_phase(&self, event: &Event, state: &SearchState) -> Option<Self> {
        match (self, event) {
            (Self::DirectTrips(trips), _) if trips.is_finished(state) => {
                Some(Self::Savings(Savings::default()))
            }
            (Self::GivenStart, _) | (Self::Savings(_), Event::SavingsFinished { .. }) => {
                Some(Self::Descent(Descent::default()))
            }
            (Self::Descent(_), Event::LocalOptimum { .. } | Event::SearchEnded { .. }) => {
                Some(Self::Done)
            }
            _ => None,
        }
    }
}

impl Heuristic for DrorTrudeau {
    fn step(&mut self, state: &mut SearchState) -> Event {
        let event = match self {
            Self::GivenStart => given_start::load(state),
            Self::DirectTrips(trips) => trips.step(state),
            Self::Savings(savings) => savings.step(state),
            Self::Descent(descent) => descent.step(state),
            Self::Done => state.finish(),
        };
        if let Some(next) = self.next_phase(&event, state) {
            *self = next;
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
            Self::Savings(savings) => savings.prepare(state),
            Self::Descent(descent) => descent.prepare(state),
            _ => true,
        }
    }

    fn deadline(&self, _state: &SearchState) -> Option<f64> {
        match self {
            Self::Savings(savings) if savings.has_started() => Some(DEADLINE),
            Self::Descent(_) => Some(DEADLINE),
            _ => None,
        }
    }

    /// Ends the run. Every phase that has a deadline keeps the solution feasible at each step.
    fn cut_short(&mut self, state: &mut SearchState) -> Option<Event> {
        // A phase without a deadline cannot be cut short.
        self.deadline(state)?;
        let event = match self {
            Self::Savings(savings) => savings.cut_short(state),
            _ => Event::OutOfTime,
        };
        *self = Self::Done;
        Some(event)
    }
}
