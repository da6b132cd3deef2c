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

use crate::algorithms::construction::{DirectTrips, Savings, given_start};
use crate::algorithms::improvement::SplitCycles;
use crate::algorithms::step::{BatchSummary, Event, Heuristic, Phase, SearchState, Status};
use annealing::Annealing;
use std::any::Any;

pub const LATEST_REVISION: u32 = 2;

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
    pub fn new(state: &SearchState) -> Self {
        match state.settings.start {
            Some(_) => Self::GivenStart,
            None => Self::DirectTrips(DirectTrips::default()),
        }
    }

    fn annealing(&self) -> Option<&Annealing> {
        if let Self::Annealing(annealing) = self { Some(annealing) } else { None }
    }

    fn follow(&mut self, event: &Event, state: &SearchState) {
        *self = match (&*self, event) {
            (Self::GivenStart, _) if state.settings.skip_search => {
                Self::SplitCycles(SplitCycles::default())
            }
            (Self::DirectTrips(phase), _) if phase.is_finished(state) => {
                Self::Savings(Savings::default())
            }
            (Self::GivenStart, _)
            | (Self::Savings(_), Event::SavingsFinished { .. } | Event::OutOfTime) => {
                Self::Annealing(Box::new(Annealing::new(state)))
            }
            (_, Event::SearchEnded { .. }) => Self::SplitCycles(SplitCycles::default()),
            (_, Event::NoCycle { .. } | Event::OutOfTime) => Self::Done,
            _ => return,
        };
    }
}

impl Heuristic for RuinRecreate {
    fn step(&mut self, state: &mut SearchState) -> Event {
        let event = match self {
            Self::GivenStart => given_start::load(state),
            Self::DirectTrips(phase) => phase.step(state),
            Self::Savings(phase) => phase.step(state),
            Self::Annealing(phase) => phase.step(state),
            Self::SplitCycles(phase) => phase.step(state),
            Self::Done => state.finished_event(),
        };
        self.follow(&event, state);
        event
    }

    fn phase(&self) -> Phase {
        match self {
            Self::GivenStart => Phase::GivenStart,
            Self::DirectTrips(_) => Phase::DirectTrips,
            Self::Savings(_) => Phase::Savings,
            Self::Annealing(_) => Phase::Annealing,
            Self::SplitCycles(_) => Phase::SplitCycles,
            Self::Done => Phase::Done,
        }
    }

    fn prepare(&mut self, state: &SearchState) -> bool {
        if let Self::Savings(phase) = self { phase.prepare(state) } else { true }
    }

    fn deadline(&self, state: &SearchState) -> Option<f64> {
        match self {
            Self::Savings(phase) if phase.has_started() => Some(0.9),
            Self::Annealing(phase) => Some(phase.next_reading(state)),
            Self::SplitCycles(_) => Some(1.0),
            _ => None,
        }
    }

    fn cut_short(&mut self, state: &mut SearchState) -> Option<Event> {
        self.deadline(state)?;
        let event = match self {
            Self::Annealing(phase) => phase.read_clock(state),
            _ => Event::OutOfTime,
        };
        self.follow(&event, state);
        Some(event)
    }

    fn status(&self, state: &SearchState) -> Status {
        let Some(annealing) = self.annealing() else { return Status::default() };
        Status {
            iterations_since_new_best: state.iteration - annealing.best.iteration,
            temperature: Some(annealing.heat.temperature),
            annealing_progress: Some(annealing.progress(state)),
            population_costs: annealing.pool().costs(),
            ..Status::default()
        }
    }

    fn checkpoint_bytes(&self, previous: &dyn Heuristic) -> usize {
        let Some(annealing) = self.annealing() else { return 0 };
        let previous = (previous as &dyn Any).downcast_ref().and_then(Self::annealing);
        annealing.heap_bytes() + annealing.pool().bytes_beyond(previous.map(Annealing::pool))
    }

    fn steps_available_without_events(&self, state: &SearchState) -> u64 {
        self.annealing().map_or(0, |annealing| annealing.iterations_ahead(state))
    }

    fn run_without_events(&mut self, state: &mut SearchState, steps: u64) -> Option<BatchSummary> {
        let Self::Annealing(annealing) = self else { return None };
        let marks = annealing.skim(state, steps);
        Some(BatchSummary { marks, cost: annealing.cost, incumbent_cost: annealing.best.cost })
    }

    fn sync_state(&self, state: &mut SearchState) {
        if let Some(annealing) = self.annealing() {
            annealing.publish(state);
        }
    }
}
