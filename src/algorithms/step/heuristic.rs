//! The one interface through which every algorithm is run.

use super::inspect::Inspect;
use super::{AttemptStages, Event, Explanation, Marks, Phase, Question, SearchState, TabuEntry};
use crate::model::{Cost, Node, RouteId};
use dyn_clone::DynClone;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// An algorithm in the middle of a run: which phase it is in, and what that phase remembers.
///
/// A checkpoint is a clone of this and of the [`SearchState`], so the two together must decide
/// every later step. Only [`Self::step`] and [`Self::phase`] are required. The other methods add
/// time limits, explanations, what-ifs and speed.
pub trait Heuristic: Inspect + DynClone + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// Takes one step, which is one thing that can be drawn, and says what it did.
    fn step(&mut self, state: &mut SearchState) -> Event;

    /// The phase that will take the next step.
    fn phase(&self) -> Phase;

    /// Does a short piece of the next step's work in advance, so that the caller can read a clock
    /// in the middle of a long step. Returns true once the step itself will be quick. Calling it
    /// never changes the run.
    fn prepare(&mut self, _state: &SearchState) -> bool {
        true
    }

    /// The share of a time limit at which the caller must call [`Self::cut_short`]. `None` if the
    /// present phase cannot be cut short.
    fn deadline(&self, _state: &SearchState) -> Option<f64> {
        None
    }

    /// The most seconds that the present phase may last, even in a run without a time limit.
    fn phase_time_cap(&self, _state: &SearchState) -> Option<f64> {
        None
    }

    /// Takes the step that follows a deadline, which usually ends the phase. Returns `None`, with
    /// nothing changed, if the phase has no deadline.
    fn cut_short(&mut self, _state: &mut SearchState) -> Option<Event> {
        None
    }

    /// What there is to show besides the routes.
    fn status(&self, _state: &SearchState) -> Status {
        Status::default()
    }

    /// Roughly how much memory a clone takes, leaving out what it shares with the `previous`
    /// checkpoint.
    fn checkpoint_bytes(&self, _previous: &dyn Heuristic) -> usize {
        0
    }

    /// The candidate moves of the next step, whose event is known to be `next_event`. `None` if
    /// that step does not choose among moves.
    fn explain(
        &mut self,
        _state: &SearchState,
        _next_event: &Event,
        _question: Question,
    ) -> Option<Explanation> {
        None
    }

    /// Does a short piece of [`Self::explain`]'s work in advance. Returns true once that will be
    /// quick.
    fn prepare_explanation(
        &mut self,
        _state: &SearchState,
        _next_event: &Event,
        _question: Question,
    ) -> bool {
        true
    }

    /// The stages of the next step, which is known to be an attempt to ruin and recreate.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "only the page asks"))]
    fn stages_of_next_attempt(&self, _state: &SearchState) -> Option<AttemptStages> {
        None
    }

    /// Makes the user's move as the next step. `None`, with nothing changed, if there is no such
    /// move.
    fn force_move(
        &mut self,
        _state: &mut SearchState,
        _customer: Node,
        _to: RouteId,
        _breaks_tabu: bool,
    ) -> Option<Event> {
        None
    }

    /// Removes an entry from the tabu list as the next step. `None` if there is no such entry.
    fn lift_tabu(&mut self, _customer: Node, _route: RouteId) -> Option<Event> {
        None
    }

    /// How many of the next steps [`Self::run_without_events`] can take.
    fn steps_available_without_events(&self, _state: &SearchState) -> u64 {
        0
    }

    /// Takes the same steps as [`Self::step`] would, but faster, because it builds no events and
    /// leaves the routes in `state` out of date. Call [`Self::sync_state`] before using them.
    /// `None` if no steps are available.
    fn run_without_events(
        &mut self,
        _state: &mut SearchState,
        _steps: u64,
    ) -> Option<BatchSummary> {
        None
    }

    /// Brings `state` up to date after [`Self::run_without_events`].
    fn sync_state(&self, _state: &mut SearchState) {}
}

dyn_clone::clone_trait_object!(Heuristic);

/// The parts of a snapshot that only the algorithm knows. `Snapshot` describes each of them.
#[derive(Debug, Default)]
pub struct Status {
    pub giant_tour: Vec<Node>,
    pub tabu_list: Vec<TabuEntry>,
    pub iterations_since_new_best: u64,
    pub temperature: Option<f64>,
    pub annealing_progress: Option<f64>,
    pub population_costs: Vec<Cost>,
}

/// Where a batch of steps without events ended.
#[derive(Debug, Clone, Copy)]
pub struct BatchSummary {
    /// Every mark that any of the steps would have had.
    pub marks: Marks,
    /// The cost of the current solution.
    pub cost: Cost,
    /// It is `None` while no solution has kept to the fleet's rules.
    pub incumbent_cost: Option<Cost>,
}
