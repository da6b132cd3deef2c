//! Ruin and recreate: string removal (Christiaens and Vanden Berghe) made split-aware.
//!
//! Direct trips and savings give a first solution. Each iteration of the [`annealing`] then
//! may give the routes a [`kick`], [`ruin`]s a few and [`recreate`]s them, where full routes can
//! [`rebalance`] their split customers to make room. A [`squeeze`] keeps the fleet small at
//! first. A long run has many [`rounds`], whose plans meet in a [`pool`] and are combined by
//! [`crossover`]. Last, t-split cycles are removed.

mod annealing;
mod attempt;
mod cooling;
mod crossover;
mod draws;
mod fleet;
mod kick;
mod mirror;
mod neighbours;
mod offers;
mod parameters;
mod pool;
mod rebalance;
mod recreate;
mod rounds;
mod ruin;
mod squeeze;
mod vehicle;

pub use annealing::Annealing;

use crate::dt::Savings;
use crate::splitabu::{DirectTrips, SplitCycles, given_start};
use crate::step::{Event, Phase, Work};

/// Where the algorithm stands: the phase that takes the next step, with what it remembers.
#[derive(Debug, Clone, PartialEq)]
pub enum RuinRecreate {
    GivenStart,
    DirectTrips(DirectTrips),
    Savings(Savings),
    Annealing(Box<Annealing>),
    SplitCycles(SplitCycles),
    Done,
}

impl RuinRecreate {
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
            Self::Annealing(phase) => phase.step(work),
            Self::SplitCycles(phase) => phase.step(work),
            Self::Done => work.result(),
        };
        self.follow(&event, work);
        event
    }

    /// Ends the phase now or, while annealing, notes the time. `None` where there is no deadline.
    pub fn cut_short(&mut self, work: &mut Work) -> Option<Event> {
        self.deadline(work)?;
        let event = match self {
            Self::Annealing(phase) => phase.read_clock(work),
            _ => Event::OutOfTime,
        };
        self.follow(&event, work);
        Some(event)
    }

    fn follow(&mut self, event: &Event, work: &Work) {
        *self = match (&*self, event) {
            (Self::GivenStart, _) if work.settings.skip_search => {
                Self::SplitCycles(SplitCycles::default())
            }
            (Self::DirectTrips(phase), _) if phase.is_finished(work) => {
                Self::Savings(Savings::default())
            }
            (Self::GivenStart, _)
            | (Self::Savings(_), Event::SavingsFinished { .. } | Event::OutOfTime) => {
                Self::Annealing(Box::new(Annealing::new(work)))
            }
            (_, Event::SearchEnded { .. }) => Self::SplitCycles(SplitCycles::default()),
            (_, Event::NoCycle { .. } | Event::OutOfTime) => Self::Done,
            _ => return,
        };
    }

    /// Does a short piece of the next step's work. True once that step will be quick.
    pub fn prepare(&mut self, work: &Work) -> bool {
        if let Self::Savings(phase) = self { phase.prepare(work) } else { true }
    }

    /// The share of a time limit at which the driver must step in.
    pub fn deadline(&self, work: &Work) -> Option<f64> {
        match self {
            Self::Savings(phase) if phase.has_started() => Some(0.9),
            Self::Annealing(phase) => Some(phase.next_reading(work)),
            Self::SplitCycles(_) => Some(1.0),
            _ => None,
        }
    }

    pub fn phase(&self) -> Phase {
        match self {
            Self::GivenStart => Phase::GivenStart,
            Self::DirectTrips(_) => Phase::DirectTrips,
            Self::Savings(_) => Phase::Savings,
            Self::Annealing(_) => Phase::Annealing,
            Self::SplitCycles(_) => Phase::SplitCycles,
            Self::Done => Phase::Done,
        }
    }
}
