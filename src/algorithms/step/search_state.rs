//! The part of a run's state that all algorithms and phases share.

use super::{Event, Settings};
use crate::model::{Cost, DEPOT, Problem, RouteId, Stop, WorkingSolution};
use rand::SeedableRng;
use std::sync::Arc;

/// The random number generator. It is a named one, so that a seed gives the same run on every
/// platform and with every release of `rand`.
pub type Random = rand::rngs::Xoshiro256PlusPlus;

/// The current solution, the best one so far, and all else that every algorithm needs.
#[derive(Debug, Clone)]
pub struct SearchState {
    pub problem: Arc<Problem>,
    pub settings: Arc<Settings>,
    pub random: Random,
    /// The current solution, which the paper calls s.
    pub solution: WorkingSolution,
    /// The best solution found so far, which the paper calls s*. It is `None` until the routes
    /// first serve every customer and keep to the fleet's rules. Checkpoints share it for as long as it stays the same.
    pub incumbent: Option<Arc<WorkingSolution>>,
    /// How many iterations the main search has made.
    pub iteration: u64,
}

impl SearchState {
    /// The state before the first step, with no routes.
    pub fn new(problem: Arc<Problem>, settings: Arc<Settings>) -> Self {
        let random = Random::seed_from_u64(settings.seed);
        let solution = WorkingSolution::empty(&problem);
        Self { problem, settings, random, solution, incumbent: None, iteration: 0 }
    }

    pub fn incumbent_cost(&self) -> Option<Cost> {
        self.incumbent.as_ref().map(|incumbent| incumbent.cost())
    }

    /// Makes the current solution the incumbent. It must be feasible.
    pub fn save_incumbent(&mut self) {
        let incumbent =
            self.incumbent.get_or_insert_with(|| Arc::new(WorkingSolution::empty(&self.problem)));
        Arc::make_mut(incumbent).update_from(&self.solution);
    }

    /// As [`Self::save_incumbent`], for a first solution that may still break a rule of the fleet.
    pub fn save_incumbent_if_feasible(&mut self) {
        if self.problem.limits.allow_routes_of(&self.solution) {
            self.save_incumbent();
        }
    }

    /// Makes the current solution the incumbent if it is cheaper, and says whether it was.
    pub fn save_incumbent_if_better(&mut self) -> bool {
        let is_better = self.incumbent_cost().is_none_or(|best| self.solution.cost() < best);
        if is_better {
            self.save_incumbent();
        }
        is_better
    }

    /// Makes the incumbent the current solution again.
    pub fn restore_incumbent(&mut self) {
        if let Some(incumbent) = &self.incumbent {
            self.solution.restore(&self.problem, incumbent);
        }
    }

    /// Whether the main search has made as many iterations as the user allowed.
    pub fn is_out_of_iterations(&self) -> bool {
        self.settings.max_iterations.is_some_and(|limit| self.iteration >= limit)
    }

    /// Takes the step that ends every run. The current solution must be the incumbent, if there is
    /// one.
    pub fn finish(&mut self) -> Event {
        // Cutting makes new routes, which could break a limit on their number or their length.
        let limits = &self.problem.limits;
        let may_cut = limits.max_routes == usize::MAX && limits.length.is_none();
        if may_cut && self.problem.distances.lacks_roads() {
            self.cut_routes_at_missing_roads();
        }
        let customers = self.problem.customers.iter();
        let split =
            customers.filter(|&&customer| self.solution.routes_visiting(customer).len() > 1);
        Event::Finished {
            cost: self.solution.cost(),
            routes: self.solution.route_count(),
            split_customers: split.count(),
        }
    }

    /// Where a route has no road from one customer to the next, it returns to the depot and a new
    /// route takes the rest. The search seldom leaves such a leg, unless it was cut short.
    fn cut_routes_at_missing_roads(&mut self) {
        let problem = &*self.problem;
        let has_road = |from, to| !problem.distances.is_penalised(problem.distance(from, to));
        let stay_together = |a: &Stop, b: &Stop| {
            has_road(a.customer, b.customer)
                || !(has_road(a.customer, DEPOT) && has_road(DEPOT, b.customer))
        };
        let ids: Vec<RouteId> = self.solution.routes().map(|(id, _)| id).collect();
        for id in ids {
            let stops = self.solution.route(id).stops.clone();
            let mut pieces = stops.chunk_by(stay_together).map(<[Stop]>::to_vec);
            if let Some(first) = pieces.next().filter(|first| first.len() < stops.len()) {
                self.solution.set_stops(problem, id, first);
                for piece in pieces {
                    self.solution.add_route(problem, piece);
                }
            }
        }
        self.save_incumbent_if_better();
    }
}

/// The problem and the settings never change during a run, so they are not compared.
impl PartialEq for SearchState {
    fn eq(&self, other: &Self) -> bool {
        self.random == other.random
            && self.solution == other.solution
            && self.incumbent == other.incumbent
            && self.iteration == other.iteration
    }
}
