//! DT, Dror and Trudeau's heuristic and the paper's baseline: direct trips, a [`savings`] solution
//! without splits, and a [`descent`] whose [`k_split`] and [`route_addition`] make and undo splits.

mod customer_moves;
mod descent;
mod k_split;
mod route_addition;
mod savings;
mod savings_queue;
#[cfg(test)]
mod tests;

use crate::splitabu::{DirectTrips, given_start};
use crate::step::{Event, Phase, Work};
use descent::Descent;
pub use savings::Savings;

/// Where the algorithm stands: the phase that takes the next step, with what it remembers.
#[derive(Debug, Clone, PartialEq)]
pub enum Dt {
    GivenStart,
    DirectTrips(DirectTrips),
    Savings(Savings),
    Descent(Descent),
    Done,
}

impl Dt {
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
            Self::Savings(phase) => phase.step(work),
            Self::Descent(phase) => phase.step(work),
            Self::Done => work.result(),
        };
        match (&*self, &event) {
            (Self::DirectTrips(phase), _) if phase.is_finished(work) => {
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

    /// Does a short piece of the next step's work. True once that step will be quick.
    pub fn prepare(&mut self, work: &Work) -> bool {
        match self {
            Self::Savings(phase) => phase.prepare(work),
            Self::Descent(phase) => phase.prepare(work),
            _ => true,
        }
    }

    /// The share of a time limit by which this phase must end, if it can be cut short.
    pub fn deadline(&self) -> Option<f64> {
        match self {
            Self::Savings(phase) if phase.has_started() => Some(0.98),
            Self::Descent(_) => Some(0.98),
            _ => None,
        }
    }

    /// Ends the run now: every step since the savings began has left a feasible solution.
    pub fn cut_short(&mut self) -> Option<Event> {
        self.deadline()?;
        *self = Self::Done;
        Some(Event::OutOfTime)
    }

    pub fn phase(&self) -> Phase {
        match self {
            Self::GivenStart => Phase::GivenStart,
            Self::DirectTrips(_) => Phase::DirectTrips,
            Self::Savings(_) => Phase::Savings,
            Self::Descent(_) => Phase::Descent,
            Self::Done => Phase::Done,
        }
    }
}
