//! The rounds of a run. In each round the temperature falls from high to low.
//!
//! A short run is a single round. A long run is a memetic algorithm, because separate rounds each
//! get different parts of the map right:
//!
//! 1. *Independent rounds* build the initial population. Each reheats the current solution until
//!    nothing of it is left, and its best solution becomes a member.
//! 2. The rest of the run is the *evolution*. A parent is selected, a crossover turns it into an
//!    offspring, and a brief *offspring round* at low temperature improves that. The round's best
//!    solution may then replace a member.
//!
//! In a revision without a population, a long run is a series of equal rounds.

use super::best_solution::BestSolution;
use super::compact_solution::CompactSolution;
use super::parameters::Parameters;
use super::population::{Member, Population};
use super::progress::ProgressTracker;
use super::random_draws::chance;
use super::revisions::Revision;
use super::temperature;
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Neighbours, Node, Problem, RouteId};

/// The length of a run is measured in slow rounds. For n customers, a slow round has this many
/// iterations times n², where n counts as at least [`MIN_CUSTOMERS_FOR_LENGTH`].
const SLOW_ROUND_FACTOR: u64 = 25;
const MIN_CUSTOMERS_FOR_LENGTH: u64 = 30;
/// The size of the population is this times the square root of the run's length. A longer run
/// thus has both more members and more iterations for each.
const POPULATION_SIZE_FACTOR: f64 = 9.25;
/// A smaller population does no better than a single round, so the run then has none.
const MIN_POPULATION_SIZE: usize = 5;
const MAX_POPULATION_SIZE: usize = 64;

/// The share of the run that builds the initial population. The larger part is left for crossovers,
/// which is where a long run gains on independent rounds.
const INITIAL_POPULATION_SHARE: f64 = 0.33;
/// By this share of an independent round, the reheat has left nothing of the previous solution.
const REHEAT_SHARE: f64 = 0.1;

/// Fleet minimisation lasts for this share of a round in a run without a population. The rest of
/// the round is free to open a route again, in case the smallest fleet is not the cheapest.
const FLEET_MINIMISATION_SHARE: f64 = 0.5;
/// It lasts for this share of a round that makes a member of the initial population. That can be
/// longer, because other members are made without it.
const INITIAL_FLEET_MINIMISATION_SHARE: f64 = 0.8;
/// One in this many of those rounds has none, since the best solution may need more routes.
const UNLIMITED_FLEET_PERIOD: usize = 3;
/// How often an offspring may not have more routes than its parent. Without the limit, repairs
/// would open routes again that fleet minimisation took long to close.
const OFFSPRING_ROUTE_LIMIT_PROBABILITY: f64 = 0.8;

/// An offspring is weakest where its two parents did not fit together. Its ruins are centred on
/// this many customers around each mismatched customer, including that customer.
const CENTRES_PER_MISMATCH: usize = 4;
/// An offspring round has this many iterations for each of its centres, so that its length follows
/// the size of the repair and not that of the instance.
const ITERATIONS_PER_CENTRE: u64 = 30;
/// At first, two solutions count as similar if their distance is within this share of the initial
/// population's mean. The share falls to zero, so that the population converges as the run ends.
const INITIAL_SIMILARITY_RADIUS: f64 = 0.9;

/// The value of [`Conditions::max_routes`] outside fleet minimisation.
pub const NO_ROUTE_LIMIT: usize = usize::MAX;

/// What the round imposes on its attempts at present.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Conditions {
    pub temperature: f64,
    /// No route may open beyond this number, and any excess is removed.
    pub max_routes: usize,
}

/// What the next iteration does.
#[derive(Debug, Clone, PartialEq)]
pub enum Stage {
    /// An attempt in a round that starts with a reheat. A run without a population never leaves
    /// this stage.
    IndependentRound {
        /// The progress of the run when the round began.
        began_at: f64,
    },
    /// The round's best solution is offered to the population.
    EndOfRound,
    /// A crossover. The current solution is a copy of the member with the index `parent`.
    Crossover { parent: usize },
    /// An attempt in the round that improves an offspring.
    OffspringRound(OffspringRound),
}

#[derive(Debug, Clone, PartialEq)]
pub struct OffspringRound {
    /// The iteration of the crossover.
    began_at: u64,
    /// How many iterations the round is to have.
    length: u64,
    max_routes: usize,
    /// The customers from whom each attempt draws its centre.
    centres: Vec<Node>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Rounds {
    revision: Revision,
    pub stage: Stage,
    pub population: Population,
    /// The best solution of the present round.
    pub round_best: BestSolution,
    /// Whether the initial population is complete. From then on the population keeps its size.
    is_evolving: bool,
}

impl Rounds {
    /// Begins the first round, from the first solution.
    pub fn new(revision: Revision, solution: &CompactSolution) -> Self {
        Self {
            revision,
            stage: Stage::IndependentRound { began_at: 0.0 },
            population: Population::default(),
            round_best: BestSolution::new(solution),
            is_evolving: false,
        }
    }

    /// Begins the first round anew, from a solution that has just become feasible.
    pub fn restart(
        &mut self,
        state: &SearchState,
        progress: &ProgressTracker,
        solution: &CompactSolution,
    ) {
        self.stage = Stage::IndependentRound { began_at: progress.of_run(state) };
        self.round_best.copy_from(solution, state.iteration);
    }

    /// The customers from whom the next attempt draws its centre.
    #[inline]
    pub fn possible_centres<'a>(&'a self, problem: &'a Problem) -> &'a [Node] {
        match &self.stage {
            Stage::OffspringRound(round) => &round.centres,
            _ => &problem.customers,
        }
    }

    /// Returns the conditions for this point of the round. If the round has run its length, it
    /// moves on to [`Stage::EndOfRound`] instead. There are no conditions between rounds.
    pub fn update(
        &mut self,
        state: &SearchState,
        parameters: &Parameters,
        progress: &ProgressTracker,
        solution: &CompactSolution,
    ) -> Option<Conditions> {
        if let Some(temperature) = state.settings.temperature {
            // Fleet minimisation accepts any cost, so it would hide what the temperature does.
            return Some(Conditions { temperature, max_routes: NO_ROUTE_LIMIT });
        }
        let (round_progress, conditions) = match &self.stage {
            Stage::EndOfRound | Stage::Crossover { .. } => return None,
            Stage::IndependentRound { began_at } => {
                let Some(size) = self.population_size(state, progress) else {
                    return Some(conditions_without_population(state, parameters, progress));
                };
                let round_progress =
                    (progress.of_run(state) - began_at) * size as f64 / INITIAL_POPULATION_SHARE;
                if round_progress < REHEAT_SHARE {
                    // Otherwise the round's best could be the solution that it inherited.
                    self.round_best.copy_from(solution, state.iteration);
                }
                (round_progress, self.conditions_for_initial_population(parameters, round_progress))
            }
            Stage::OffspringRound(round) => {
                let round_progress =
                    (state.iteration - round.began_at) as f64 / round.length as f64;
                let evolution_progress = evolution_progress(state, progress);
                let temperature =
                    temperature::for_offspring(parameters, round_progress, evolution_progress);
                (round_progress, Conditions { temperature, max_routes: round.max_routes })
            }
        };
        if round_progress >= 1.0 {
            self.stage = Stage::EndOfRound;
            return None;
        }
        Some(conditions)
    }

    fn conditions_for_initial_population(
        &self,
        parameters: &Parameters,
        round_progress: f64,
    ) -> Conditions {
        let round_number = self.population.size() + 1;
        let minimises_fleet = round_progress < INITIAL_FLEET_MINIMISATION_SHARE
            && !round_number.is_multiple_of(UNLIMITED_FLEET_PERIOD);
        Conditions {
            temperature: temperature::for_initial_population(parameters, round_progress),
            max_routes: route_limit(parameters, minimises_fleet),
        }
    }

    /// Offers the round's best solution to the population. If the initial population is then
    /// complete, `solution` becomes a copy of the next parent, as an uncommitted change.
    pub fn end_round(
        &mut self,
        state: &mut SearchState,
        progress: &ProgressTracker,
        solution: &mut CompactSolution,
    ) -> Event {
        let cost = self.round_best.cost;
        let candidate = Member::new(cost, self.round_best.changeable_routes(solution));
        let is_offspring = self.is_evolving;
        let index = if is_offspring {
            let radius = INITIAL_SIMILARITY_RADIUS * (1.0 - evolution_progress(state, progress));
            self.population.offer_offspring(candidate, radius)
        } else {
            Some(self.population.add_initial_member(candidate))
        };
        let wanted_size = self.population_size(state, progress);
        if wanted_size.is_some_and(|size| self.population.size() >= size) {
            self.is_evolving = true;
        }

        let parent = if self.is_evolving {
            let parent = self.population.select_parent(&mut state.random);
            load_member(&state.problem, solution, self.population.member(parent));
            self.stage = Stage::Crossover { parent };
            Some(parent)
        } else {
            self.stage = Stage::IndependentRound { began_at: progress.of_run(state) };
            None
        };
        let iteration = state.iteration;
        Event::RoundEnded { iteration, cost, child: is_offspring, place: index, parent }
    }

    /// Begins the round that improves an offspring. `solution` must hold the crossover as an
    /// uncommitted change to the parent.
    pub fn begin_offspring_round(
        &mut self,
        state: &mut SearchState,
        parameters: &Parameters,
        neighbours: &Neighbours,
        solution: &CompactSolution,
        mismatched_customers: &[Node],
    ) {
        let centres = centres_around(&state.problem, neighbours, mismatched_customers);
        let limits_routes = parameters.minimises_fleet
            && chance(&mut state.random, OFFSPRING_ROUTE_LIMIT_PROBABILITY);
        let max_routes = if limits_routes {
            let parent_routes = solution.route_count();
            let offspring_routes =
                parent_routes.saturating_add_signed(solution.route_count_change());
            parent_routes.min(offspring_routes)
        } else {
            NO_ROUTE_LIMIT
        };
        self.stage = Stage::OffspringRound(OffspringRound {
            began_at: state.iteration,
            length: ITERATIONS_PER_CENTRE * centres.len() as u64,
            max_routes,
            centres,
        });
    }

    /// How many members the population is to have, or `None` if the run has no population. Under a
    /// time limit the answer can change while the run's length is still being estimated.
    fn population_size(&self, state: &SearchState, progress: &ProgressTracker) -> Option<usize> {
        let size =
            (POPULATION_SIZE_FACTOR * length_in_slow_rounds(state, progress).sqrt()) as usize;
        if self.revision.uses_population && size >= MIN_POPULATION_SIZE {
            Some(size.min(MAX_POPULATION_SIZE))
        } else {
            None
        }
    }
}

/// A run without a population is divided into equal rounds. There is only one unless the run is
/// long enough for a population and its revision has none.
fn conditions_without_population(
    state: &SearchState,
    parameters: &Parameters,
    progress: &ProgressTracker,
) -> Conditions {
    // The length to the power 2/3, so that a longer run has both more rounds and longer ones.
    let log_length = libm::log(length_in_slow_rounds(state, progress));
    let round_count = libm::exp(log_length * 2.0 / 3.0).floor().max(1.0);
    let rounds_done = progress.of_run(state) * round_count;
    let earlier_rounds = rounds_done.floor().min(round_count - 1.0);
    let round_progress = rounds_done - earlier_rounds;
    Conditions {
        temperature: temperature::without_population(parameters, round_progress),
        max_routes: route_limit(parameters, round_progress < FLEET_MINIMISATION_SHARE),
    }
}

fn route_limit(parameters: &Parameters, minimises_fleet: bool) -> usize {
    if minimises_fleet && parameters.minimises_fleet {
        parameters.min_route_count
    } else {
        NO_ROUTE_LIMIT
    }
}

/// How many slow rounds would fit into the run.
fn length_in_slow_rounds(state: &SearchState, progress: &ProgressTracker) -> f64 {
    let customers = (state.problem.customers.len() as u64).max(MIN_CUSTOMERS_FOR_LENGTH);
    progress.expected_iterations(state) as f64 / (SLOW_ROUND_FACTOR * customers.pow(2)) as f64
}

/// How far the run has got since the initial population was due to be complete, from 0 to 1.
fn evolution_progress(state: &SearchState, progress: &ProgressTracker) -> f64 {
    let since_start = progress.of_run(state) - INITIAL_POPULATION_SHARE;
    (since_start / (1.0 - INITIAL_POPULATION_SHARE)).clamp(0.0, 1.0)
}

/// Replaces the routes of `solution` with those of `member`. The fixed direct trips stay.
fn load_member(problem: &Problem, solution: &mut CompactSolution, member: &Member) {
    let old_routes: Vec<RouteId> = solution.changeable_routes().collect();
    for route in old_routes {
        solution.set_stops(problem, route, &[]);
    }
    solution.restore_routes(problem, &member.routes);
}

/// The mismatched customers and their nearest neighbours, or every customer if none is mismatched.
fn centres_around(problem: &Problem, neighbours: &Neighbours, mismatched: &[Node]) -> Vec<Node> {
    if mismatched.is_empty() {
        return problem.customers.to_vec();
    }
    let mut is_centre = vec![false; problem.distances.site_count()];
    for &customer in mismatched {
        for &near in neighbours.of(problem, customer).iter().take(CENTRES_PER_MISMATCH) {
            is_centre[near] = true;
        }
    }
    problem.customers.iter().copied().filter(|&customer| is_centre[customer]).collect()
}
