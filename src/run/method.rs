//! The one place that knows which algorithms there are.

use crate::dt::Dt;
use crate::model::Node;
use crate::ruin_recreate::{Annealing, RuinRecreate};
use crate::splitabu::{Splitabu, TabuSearch};
use crate::step::{Algorithm, Event, Phase, Work};

/// The state of whichever algorithm is running.
#[derive(Debug, Clone, PartialEq)]
pub enum Method {
    Splitabu(Splitabu),
    Dt(Dt),
    RuinRecreate(RuinRecreate),
}

impl Method {
    pub fn new(work: &Work) -> Self {
        match work.settings.algorithm {
            Algorithm::Splitabu | Algorithm::SplitabuDt | Algorithm::FastSplitabu => {
                Self::Splitabu(Splitabu::new(work))
            }
            Algorithm::Dt => Self::Dt(Dt::new(work)),
            Algorithm::RuinRecreate => Self::RuinRecreate(RuinRecreate::new(work)),
        }
    }

    pub fn step(&mut self, work: &mut Work) -> Event {
        match self {
            Self::Splitabu(state) => state.step(work),
            Self::Dt(state) => state.step(work),
            Self::RuinRecreate(state) => state.step(work),
        }
    }

    /// Fills a little of the caches that the next step needs, so that a clock can be read in the
    /// middle of a long step. True once that step will be quick. It never changes the run.
    pub fn prepare(&mut self, work: &Work) -> bool {
        match self {
            Self::Splitabu(state) => state.prepare(work),
            Self::Dt(state) => state.prepare(work),
            Self::RuinRecreate(state) => state.prepare(work),
        }
    }

    /// The phase that takes the next step.
    pub fn phase(&self) -> Phase {
        match self {
            Self::Splitabu(state) => state.phase(),
            Self::Dt(state) => state.phase(),
            Self::RuinRecreate(state) => state.phase(),
        }
    }

    /// The share of a time limit by which that phase must end, if it can be cut short.
    pub fn deadline(&self, work: &Work) -> Option<f64> {
        match self {
            Self::Splitabu(state) => state.deadline(),
            Self::Dt(state) => state.deadline(),
            Self::RuinRecreate(state) => state.deadline(work),
        }
    }

    /// Ends the phase now, as a step. `None` where the phase has no deadline.
    pub fn cut_short(&mut self, work: &mut Work) -> Option<Event> {
        match self {
            Self::Splitabu(state) => state.cut_short(work),
            Self::Dt(state) => state.cut_short(),
            Self::RuinRecreate(state) => state.cut_short(work),
        }
    }

    fn splitabu(&self) -> Option<&Splitabu> {
        if let Self::Splitabu(state) = self { Some(state) } else { None }
    }

    pub fn giant_tour(&self) -> Vec<Node> {
        self.splitabu().map_or_else(Vec::new, Splitabu::giant_tour)
    }

    pub fn search(&self) -> Option<&TabuSearch> {
        self.splitabu()?.search()
    }

    pub fn search_mut(&mut self) -> Option<&mut TabuSearch> {
        if let Self::Splitabu(state) = self { state.search_mut() } else { None }
    }

    pub fn annealing(&self) -> Option<&Annealing> {
        if let Self::RuinRecreate(RuinRecreate::Annealing(it)) = self { Some(it) } else { None }
    }

    pub fn annealing_mut(&mut self) -> Option<&mut Annealing> {
        if let Self::RuinRecreate(RuinRecreate::Annealing(it)) = self { Some(it) } else { None }
    }

    pub fn heap_bytes(&self) -> usize {
        self.splitabu().map_or(0, Splitabu::heap_bytes)
            + self.annealing().map_or(0, Annealing::heap_bytes)
    }
}
