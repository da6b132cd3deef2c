//! Ruin and recreate under simulated annealing, with a population in long runs.
//!
//! The method builds on SISR, the "slack induction by string removals" of Christiaens and Vanden
//! Berghe, and adapts it to split deliveries. It is not from the paper on the tabu search.
//!
//! # The method
//!
//! 1. Direct trips and the savings algorithm build a first solution, unless one is given.
//! 2. Simulated annealing improves it. Each iteration makes one *attempt*:
//!    1. Draw a customer, the *centre*, and the largest rise in cost to accept, the *threshold*.
//!    2. *Kick*: try a cheap relocate, 2-opt or 2-opt\* move at the centre. It may overload a
//!       route.
//!    3. *Ruin*: remove a string of consecutive stops from each of a few routes near the centre.
//!       A customer who has lost a stop is *absent* until its demand is met again.
//!    4. *Recreate*: insert the absent customers greedily, each into one route or split among
//!       several.
//!    5. Keep the result if the change in cost is within the threshold. Otherwise undo it.
//! 3. The t-split cycles of the best solution are removed.
//!
//! The annealing is divided into *rounds*, in each of which the temperature falls from high to low.
//! Early in a round, *fleet minimisation* keeps the number of routes as small as it can be. A short
//! run is a single round. A long run is a memetic algorithm: its first rounds each add a solution
//! to a *population*, and each later round improves the *offspring* of a crossover between two
//! members.
//!
//! # The files
//!
//! | Part | File | Contents |
//! |---|---|---|
//! | Main loop | [`annealing`] | One iteration, from start to finish. Read this first. |
//! | An attempt | [`attempt`] | What the operators below work on, and their log. |
//! | | [`kick`] | Relocate, 2-opt and 2-opt\*. |
//! | | [`ruin`] | Adjacent string removal. |
//! | | [`recreate`] | Greedy insertion with blinks. |
//! | | [`insertion_options`] | The cheapest way to insert one absent customer. |
//! | | [`ejection_chain`] | Frees capacity in a full route. |
//! | | [`fleet_minimisation`] | Removes a whole route. |
//! | | [`stages`] | The routes after each operator, for the page. |
//! | The fleet's rules | [`rule_keeping`] | Keeps an attempt within the rules. |
//! | | [`route_elimination`] | Finds a first solution that keeps to them. |
//! | Rounds | [`rounds`] | Which round comes next, and how long it lasts. |
//! | | [`temperature`] | The cooling schedules. |
//! | | [`progress`] | How far the run has got, by iterations or by the clock. |
//! | | [`population`] | Selection and replacement. |
//! | | [`crossover`] | Makes an offspring from two members. |
//! | Settings | [`parameters`] | The values that depend on the instance. |
//! | | [`revisions`] | What differs between the released versions of the search. |
//! | Data | [`compact_solution`], [`compact_route`], [`route_list`] | The current solution, with undo. |
//! | | [`best_solution`] | The best solution of the run, or of a round. |
//! | | [`random_draws`] | Random numbers. |
//!
//! A seed must always give the same run. A change to a constant, a tie-break, or the order of
//! random draws or of floating-point operations therefore needs a new entry in [`revisions`].

mod annealing;
mod attempt;
mod best_solution;
mod compact_route;
mod compact_solution;
mod crossover;
mod ejection_chain;
mod fleet_minimisation;
mod insertion_options;
mod kick;
mod parameters;
mod population;
mod progress;
mod random_draws;
mod recreate;
mod revisions;
mod rounds;
mod route_elimination;
mod route_list;
mod ruin;
mod rule_keeping;
mod stages;
mod temperature;

use crate::algorithms::construction::{DirectTrips, Savings, given_start, quick_routes};
use crate::algorithms::improvement::SplitCycles;
use crate::algorithms::step::{
    AttemptStages, BatchSummary, Event, Heuristic, Phase, SearchState, Status,
};
use annealing::Annealing;
use std::any::Any;

/// The share of a time limit at which the savings algorithm is stopped, which leaves the later
/// phases a little time even on a huge instance.
const SAVINGS_DEADLINE: f64 = 0.9;
/// The removal of t-split cycles comes last, so it may use all the time that is left.
const SPLIT_CYCLES_DEADLINE: f64 = 1.0;

/// The phase that takes the next step, with what that phase remembers.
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
    /// The algorithm before its first step.
    pub fn new(state: &SearchState) -> Self {
        match state.settings.start {
            Some(_) => Self::GivenStart,
            None => Self::DirectTrips(DirectTrips::default()),
        }
    }

    fn annealing(&self) -> Option<&Annealing> {
        match self {
            Self::Annealing(annealing) => Some(annealing),
            _ => None,
        }
    }

    /// Moves on to the next phase if the step that gave `event` has finished the present one.
    fn advance_phase(&mut self, event: &Event, state: &SearchState) {
        *self = match (&*self, event) {
            (Self::GivenStart, _) if state.settings.skip_search => {
                Self::SplitCycles(SplitCycles::default())
            }
            (Self::DirectTrips(phase), _) if phase.is_finished(state) => {
                Self::Savings(Savings::default())
            }
            (Self::GivenStart, _)
            | (
                Self::Savings(_),
                Event::SavingsFinished { .. } | Event::QuickRoutes { .. } | Event::OutOfTime,
            ) => Self::Annealing(Box::new(Annealing::new(state))),
            (_, Event::SearchEnded { .. }) if state.incumbent.is_none() => Self::Done,
            (_, Event::SearchEnded { .. } | Event::QuickRoutes { .. }) => {
                Self::SplitCycles(SplitCycles::default())
            }
            (_, Event::NoCycle { .. } | Event::OutOfTime) => Self::Done,
            _ => return,
        };
    }
}

/// Whether the search has not got down to the fleet's size, but a quick method can.
fn needs_quick_routes(state: &SearchState) -> bool {
    state.incumbent.is_none()
        && state.settings.finishes_construction()
        && quick_routes::can_meet_fleet_size_by_filling(state)
}

impl Heuristic for RuinRecreate {
    fn step(&mut self, state: &mut SearchState) -> Event {
        let event = match self {
            Self::GivenStart => given_start::load(state),
            Self::DirectTrips(phase) => phase.step(state),
            Self::Savings(phase) => phase.step(state),
            Self::Annealing(phase) => phase.step(state),
            Self::SplitCycles(phase) => phase.step(state),
            Self::Done => state.finish(),
        };
        self.advance_phase(&event, state);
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
        match self {
            // Setting the annealing up reads every row, and no savings phase has filled them.
            Self::GivenStart if !state.settings.skip_search => {
                state.problem.distances.fill_next_row()
            }
            Self::Savings(phase) => phase.prepare(state),
            _ => true,
        }
    }

    fn deadline(&self, state: &SearchState) -> Option<f64> {
        match self {
            Self::Savings(phase) if phase.has_started() => Some(SAVINGS_DEADLINE),
            Self::Annealing(phase) => Some(phase.next_clock_reading(state)),
            Self::SplitCycles(_) => Some(SPLIT_CYCLES_DEADLINE),
            _ => None,
        }
    }

    fn cut_short(&mut self, state: &mut SearchState) -> Option<Event> {
        // A phase without a deadline cannot be cut short.
        self.deadline(state)?;
        let event = match self {
            Self::Annealing(phase)
                if phase.next_reading_ends_search(state) && needs_quick_routes(state) =>
            {
                let event = quick_routes::finish(state, 0);
                // As at any end of the search, this keeps the next phase from depending on batches.
                state.solution.sort_visiting_routes();
                event
            }
            Self::Annealing(phase) => phase.read_clock(state),
            Self::Savings(phase) => phase.cut_short(state),
            _ => Event::OutOfTime,
        };
        self.advance_phase(&event, state);
        Some(event)
    }

    fn status(&self, state: &SearchState) -> Status {
        self.annealing().map_or_else(Status::default, |annealing| annealing.status(state))
    }

    fn stages_of_next_attempt(&self, state: &SearchState) -> Option<AttemptStages> {
        self.annealing()?.stages_of_next_attempt(state)
    }

    fn checkpoint_bytes(&self, previous: &dyn Heuristic) -> usize {
        let previous = (previous as &dyn Any).downcast_ref().and_then(Self::annealing);
        self.annealing().map_or(0, |annealing| annealing.checkpoint_bytes(previous))
    }

    fn steps_available_without_events(&self, state: &SearchState) -> u64 {
        self.annealing().map_or(0, |annealing| annealing.iterations_left(state))
    }

    fn run_without_events(&mut self, state: &mut SearchState, steps: u64) -> Option<BatchSummary> {
        match self {
            Self::Annealing(annealing) => Some(annealing.run_without_events(state, steps)),
            _ => None,
        }
    }

    fn sync_state(&self, state: &mut SearchState) {
        if let Some(annealing) = self.annealing() {
            annealing.sync_state(state);
        }
    }
}
