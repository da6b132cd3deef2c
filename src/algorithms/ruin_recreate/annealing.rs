//! The main loop: simulated annealing, in which each move is an attempt to ruin and recreate.
//!
//! The search works on its own [`CompactSolution`]. [`Annealing::step`] makes one iteration, builds
//! its event and copies the result into the search state. That takes longer than the iteration
//! itself, so [`Annealing::run_without_events`] makes the same iterations with neither.

use super::attempt::{Attempt, AttemptLog, AttemptOutcome, NewRoutes};
use super::best_solution::BestSolution;
use super::compact_solution::CompactSolution;
use super::crossover::{Offspring, recombine};
use super::fleet_minimisation::{remove_route, route_to_remove};
use super::kick::kick;
use super::parameters::Parameters;
use super::progress::ProgressTracker;
use super::random_draws::{below, fraction};
use super::recreate::Recreate;
use super::revisions::Revision;
use super::rounds::{Conditions, NO_ROUTE_LIMIT, Rounds, Stage};
use super::route_elimination::{Elimination, is_feasible};
use super::ruin::ruin;
use super::stages::describe_stage;
use super::temperature;
use crate::algorithms::step::{
    AttemptStages, BatchSummary, Event, LegChanges, Mark, Marks, Random, RuinRecreateIteration,
    SearchState, Status, StopReason,
};
use crate::model::{Cost, Neighbours, Stop, limits};
use std::sync::Arc;

/// Working out the temperature is slow, so it is not done at every iteration. The number of
/// iterations skipped is the number made so far divided by this, up to [`MAX_SKIPPED_UPDATES`].
const ITERATIONS_PER_SKIPPED_UPDATE: u64 = 1024;
const MAX_SKIPPED_UPDATES: u64 = 256;
/// An offspring's round is short, so its temperature is updated at this fixed interval.
const OFFSPRING_UPDATE_INTERVAL: u64 = 64;

/// The state of the annealing between two iterations.
#[derive(Debug, Clone, PartialEq)]
pub struct Annealing {
    parameters: Parameters,
    /// Checkpoints share these.
    neighbours: Arc<Neighbours>,
    progress: ProgressTracker,
    rounds: Rounds,
    conditions: Conditions,
    /// The iteration at which `conditions` are next updated.
    next_update: u64,
    solution: CompactSolution,
    /// It means nothing while there is an `elimination`.
    incumbent: BestSolution,
    /// Present until the solution first keeps to the fleet's rules. It then keeps to them for good.
    elimination: Option<Elimination>,
    log: AttemptLog,
    recreate: Recreate,
}

/// What an iteration did. Its changes to the solution are not yet committed or undone.
enum Iteration {
    Attempt(AttemptOutcome),
    /// The end of a round, or a crossover. Its changes are always kept.
    BetweenRounds(Box<Event>),
}

impl Annealing {
    /// Starts from the solution in `state`, which must serve everyone. It may have too many
    /// routes, or some that are too long.
    pub fn new(state: &SearchState) -> Self {
        let revision = Revision::numbered(state.settings.revision);
        let neighbours = Arc::clone(&state.problem.neighbours);
        let solution = CompactSolution::new(&state.problem, &state.solution);
        let parameters = Parameters::new(state, &solution, &neighbours);
        let incumbent = BestSolution::new(&solution);
        let start_of_cooling = temperature::without_population(&parameters, 0.0);
        let conditions = Conditions {
            temperature: state.settings.temperature.unwrap_or(start_of_cooling),
            max_routes: NO_ROUTE_LIMIT,
        };
        Self {
            parameters,
            neighbours,
            progress: ProgressTracker::new(revision),
            rounds: Rounds::new(revision, &solution),
            conditions,
            next_update: 0,
            solution,
            incumbent,
            elimination: state.incumbent.is_none().then(Elimination::default),
            log: AttemptLog::default(),
            recreate: Recreate::new(&state.problem),
        }
    }

    /// How many of the next steps are iterations, unless the clock ends the search sooner.
    pub fn iterations_left(&self, state: &SearchState) -> u64 {
        if state.problem.customers.is_empty() {
            return 0;
        }
        self.progress.iterations_left(state)
    }

    /// Makes one iteration, or ends the search if none is left.
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        if self.iterations_left(state) == 0 {
            return self.end_search(state, self.progress.stop_reason(state));
        }
        let iteration = self.iterate(state);
        let event = match &iteration {
            Iteration::Attempt(outcome) => self.attempt_event(outcome, state),
            Iteration::BetweenRounds(event) => Event::clone(event),
        };
        let changed_routes = self.solution.changed_routes.clone();
        let marks = self.commit_or_undo(&iteration, state);
        for route in changed_routes {
            self.solution.sync_route(state, route);
        }
        if marks.has(Mark::NewBest) || (state.incumbent.is_none() && self.elimination.is_none()) {
            state.save_incumbent();
        }
        debug_assert_eq!(state.solution.cost(), self.solution.cost);
        event
    }

    /// Makes iterations without building their events. The solution and the incumbent in `state`
    /// are out of date until [`Self::sync_state`] is called.
    pub fn run_without_events(&mut self, state: &mut SearchState, iterations: u64) -> BatchSummary {
        let mut marks = Marks::default();
        for _ in 0..iterations {
            let iteration = self.iterate(state);
            marks.merge(self.commit_or_undo(&iteration, state));
        }
        let incumbent_cost = self.elimination.is_none().then_some(self.incumbent.cost);
        BatchSummary { marks, cost: self.solution.cost, incumbent_cost }
    }

    /// Copies the incumbent and the current solution into `state`.
    pub fn sync_state(&self, state: &mut SearchState) {
        if self.elimination.is_none() {
            self.incumbent.sync_incumbent(state);
        }
        for route in 0..self.solution.routes.len() {
            self.solution.sync_route(state, route);
        }
        // The copying must not be reported as part of the next step.
        state.solution.take_edits();
    }

    /// Makes the changes of one iteration. [`Self::commit_or_undo`] must follow.
    fn iterate(&mut self, state: &mut SearchState) -> Iteration {
        if state.iteration >= self.next_update {
            self.update_conditions(state);
        }
        state.iteration += 1;
        match self.rounds.stage {
            Stage::IndependentRound { .. } | Stage::OffspringRound(_) => {
                Iteration::Attempt(self.ruin_and_recreate(state))
            }
            Stage::EndOfRound => {
                let event = self.rounds.end_round(state, &self.progress, &mut self.solution);
                Iteration::BetweenRounds(Box::new(event))
            }
            Stage::Crossover { parent } => {
                Iteration::BetweenRounds(Box::new(self.crossover(state, parent)))
            }
        }
    }

    /// Makes one attempt, and decides whether to accept it.
    fn ruin_and_recreate(&mut self, state: &mut SearchState) -> AttemptOutcome {
        let Conditions { temperature, max_routes } = self.conditions;
        let problem = &*state.problem;
        let max_routes = max_routes.min(problem.limits.max_routes);
        self.log.clear();
        let mut attempt = Attempt {
            problem,
            parameters: &self.parameters,
            random: &mut state.random,
            solution: &mut self.solution,
            log: &mut self.log,
            new_routes: NewRoutes::Forbidden,
        };
        if let Some(elimination) = &mut self.elimination
            && problem.limits.limits_insertions()
        {
            let threshold = draw_threshold(attempt.random, temperature);
            return elimination.attempt(
                &mut attempt,
                &mut self.recreate,
                &self.neighbours,
                threshold,
            );
        }

        let centre;
        let nearby;
        let threshold;
        if let Some(route) = route_to_remove(&mut attempt, max_routes) {
            centre = attempt.solution.routes[route].stops[0].customer;
            nearby = self.neighbours.of(problem, centre);
            threshold = None;
            // There is no kick, so that stage is empty.
            attempt.end_stage();
            remove_route(&mut attempt, route);
        } else {
            attempt.new_routes =
                NewRoutes::AtMost(max_routes.saturating_sub(attempt.solution.route_count()));
            let centres = self.rounds.possible_centres(problem);
            centre = centres[below(attempt.random, centres.len())];
            nearby = self.neighbours.of(problem, centre);
            let drawn = draw_threshold(attempt.random, temperature);
            threshold = Some(drawn);
            kick(&mut attempt, nearby, drawn);
            attempt.end_stage();
            ruin(&mut attempt, nearby);
        }
        attempt.end_stage();

        let max_change = threshold.unwrap_or(Cost::INFINITE);
        let is_complete = self.recreate.insert_absent_customers(&mut attempt, nearby, max_change);
        let is_accepted = is_complete && self.solution.cost_change <= max_change;
        AttemptOutcome { centre, threshold, is_complete, is_accepted, elimination: None }
    }

    /// Turns the current solution, which is a copy of `parent`, into an offspring, and begins the
    /// round that improves it.
    fn crossover(&mut self, state: &mut SearchState, parent: usize) -> Event {
        let population = &self.rounds.population;
        let donor = population.select_donor(&mut state.random, parent);
        let mut attempt = Attempt {
            problem: &state.problem,
            parameters: &self.parameters,
            random: &mut state.random,
            solution: &mut self.solution,
            log: &mut self.log,
            new_routes: NewRoutes::Forbidden,
        };
        let Offspring { centre, donated_routes, mismatched_customers } =
            recombine(&mut attempt, &mut self.recreate, &self.neighbours, population.member(donor));
        self.rounds.begin_offspring_round(
            state,
            &self.parameters,
            &self.neighbours,
            &self.solution,
            &mismatched_customers,
        );
        Event::Crossover {
            iteration: state.iteration,
            parent,
            donor,
            centre,
            routes: donated_routes,
            seam: mismatched_customers,
            change: self.solution.cost_change,
        }
    }

    /// Undoes a rejected attempt. Keeps any other iteration, and updates the best solutions.
    /// Returns the iteration's marks.
    fn commit_or_undo(&mut self, iteration: &Iteration, state: &SearchState) -> Marks {
        if let Iteration::Attempt(AttemptOutcome { is_accepted: false, .. }) = iteration {
            self.solution.undo();
            return Marks::default();
        }
        let is_worsening = self.solution.cost_change > Cost::ZERO;
        self.incumbent.note_changed_routes(&self.solution);
        self.rounds.round_best.note_changed_routes(&self.solution);
        let mut marks = self.solution.commit();
        if self.elimination.is_some() {
            self.end_elimination_if_feasible(state);
            return marks;
        }

        match iteration {
            Iteration::Attempt(_) => {
                if self.solution.cost < self.rounds.round_best.cost {
                    self.rounds.round_best.copy_from(&self.solution, state.iteration);
                }
            }
            Iteration::BetweenRounds(event) => {
                self.rounds.round_best.copy_from(&self.solution, state.iteration);
                self.update_conditions(state);
                if event.restores_earlier_solution() {
                    marks = Marks::default();
                }
            }
        }
        marks.add_if(Mark::Worsening, is_worsening);
        if self.solution.cost < self.incumbent.cost {
            self.incumbent.copy_from(&self.solution, state.iteration);
            marks.add_if(Mark::NewBest, true);
        }
        marks
    }

    /// The first feasible solution becomes the incumbent, and the first round begins from it.
    #[cold]
    fn end_elimination_if_feasible(&mut self, state: &SearchState) {
        if is_feasible(&state.problem, &self.solution) {
            self.elimination = None;
            self.incumbent.copy_from(&self.solution, state.iteration);
            self.rounds.restart(state, &self.progress, &self.solution);
            self.next_update = state.iteration;
        }
    }

    /// Sets the temperature and the limit on routes for this point of the round.
    fn update_conditions(&mut self, state: &SearchState) {
        if self.elimination.is_some() {
            let cold = temperature::until_feasible(&self.parameters);
            self.conditions.temperature = state.settings.temperature.unwrap_or(cold);
            return;
        }
        let updated = self.rounds.update(state, &self.parameters, &self.progress, &self.solution);
        if let Some(conditions) = updated {
            self.conditions = conditions;
        }
        let interval = match self.rounds.stage {
            Stage::OffspringRound(_) => OFFSPRING_UPDATE_INTERVAL,
            _ => 1 + (state.iteration / ITERATIONS_PER_SKIPPED_UPDATE).min(MAX_SKIPPED_UPDATES),
        };
        self.next_update = state.iteration + interval;
    }

    /// The event of an attempt that is not yet committed or undone.
    fn attempt_event(&self, outcome: &AttemptOutcome, state: &SearchState) -> Event {
        let mut tried = LegChanges::default();
        for change in self.solution.route_changes() {
            let before: Vec<Stop> = change.before.plain_stops().collect();
            let after: Vec<Stop> = change.after.plain_stops().collect();
            tried.add_route_change(&state.problem, change.route, &before, &after);
        }
        let cost_change = self.solution.cost_change;
        Event::RuinRecreate(Box::new(RuinRecreateIteration {
            iteration: state.iteration,
            centre: outcome.centre,
            kicked: self.log.kicked.clone(),
            removed: self.log.removed.clone(),
            placed: self.log.inserted.clone(),
            shifted: self.log.ejected.clone(),
            change: outcome.is_complete.then_some(cost_change),
            threshold: outcome.threshold.unwrap_or(cost_change),
            closing: outcome.threshold.is_none(),
            temperature: self.conditions.temperature,
            accepted: outcome.is_accepted,
            tried,
            elimination: outcome.elimination.as_deref().cloned(),
        }))
    }

    /// Makes the next iteration on a copy, and describes its stages. `None` if it is no attempt.
    pub fn stages_of_next_attempt(&self, state: &SearchState) -> Option<AttemptStages> {
        let mut copy = self.clone();
        copy.log.routes_after_stages = Some(Vec::new());
        copy.iterate(&mut state.clone());
        let [kicked, ruined] = copy.log.routes_after_stages.as_deref()? else { return None };
        Some(AttemptStages {
            kick: describe_stage(&state.problem, &self.solution.routes, kicked),
            ruin: describe_stage(&state.problem, kicked, ruined),
            repair: describe_stage(&state.problem, ruined, &copy.solution.routes),
        })
    }

    /// The share of a time limit at which [`Self::read_clock`] must next be called.
    pub fn next_clock_reading(&self, state: &SearchState) -> f64 {
        self.progress.next_reading(state)
    }

    pub fn next_reading_ends_search(&self, state: &SearchState) -> bool {
        self.progress.next_reading_ends_search(state)
    }

    /// Takes the step in which the search learns that the time of the next reading has come.
    pub fn read_clock(&mut self, state: &mut SearchState) -> Event {
        if self.progress.next_reading_ends_search(state) {
            return self.end_search(state, StopReason::TimeLimit);
        }
        let elapsed = self.progress.next_reading(state);
        self.progress.record_reading(state);
        self.update_conditions(state);
        Event::ClockRead { elapsed, temperature: self.conditions.temperature }
    }

    /// Returns to the incumbent, for the next phase to work on.
    fn end_search(&self, state: &mut SearchState, reason: StopReason) -> Event {
        state.restore_incumbent();
        // The order of each customer's routes depends on which steps ran without events. Left
        // unsorted, it would let that steer the search for t-split cycles.
        state.solution.sort_visiting_routes();
        Event::SearchEnded {
            reason,
            iterations: state.iteration,
            stalled: state.iteration - self.incumbent.iteration,
            cost: state.solution.cost(),
        }
    }

    /// What a snapshot shows of the annealing.
    pub fn status(&self, state: &SearchState) -> Status {
        Status {
            iterations_since_new_best: state.iteration - self.incumbent.iteration,
            temperature: Some(self.conditions.temperature),
            annealing_progress: Some(self.progress.of_run(state)),
            population_costs: self.rounds.population.costs(),
            ..Status::default()
        }
    }

    /// Roughly how much memory a clone takes, without what it shares with the `previous`
    /// checkpoint.
    pub fn checkpoint_bytes(&self, previous: Option<&Self>) -> usize {
        let previous_population = previous.map(|previous| &previous.rounds.population);
        // The round's best solution is about as large as the incumbent.
        let best_solutions = 2 * self.incumbent.heap_bytes();
        size_of::<Self>()
            + self.solution.heap_bytes()
            + best_solutions
            + self.rounds.population.bytes_not_shared_with(previous_population)
    }
}

/// The Metropolis rule, as a threshold: a rise in cost of Δ is within it with probability
/// e^(−Δ / temperature). Drawing it before the attempt lets a hopeless attempt be abandoned early.
#[inline]
fn draw_threshold(random: &mut Random, temperature: f64) -> Cost {
    let threshold = -temperature * libm::log(fraction(random));
    Cost::nearest(threshold.min(limits::TOTAL_DISTANCE))
}
