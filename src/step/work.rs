//! The part of a run's state that all algorithms and phases share.

use super::{Event, Settings};
use crate::model::{Cost, Plan, Problem};
use rand::SeedableRng;
use std::sync::Arc;

/// Named, so that a seed gives the same run on every platform and in every release of `rand`.
pub type Random = rand::rngs::Xoshiro256PlusPlus;

#[derive(Debug, Clone)]
pub struct Work {
    pub problem: Arc<Problem>,
    pub settings: Arc<Settings>,
    pub random: Random,
    pub plan: Plan,
    /// `None` until the plan first serves everyone. Checkpoints share it.
    pub best: Option<Arc<Plan>>,
    /// Iterations of the main search so far.
    pub iteration: u64,
}

impl Work {
    pub fn new(problem: Arc<Problem>, settings: Arc<Settings>) -> Self {
        let (random, plan) = (Random::seed_from_u64(settings.seed), Plan::empty(&problem));
        Self { problem, settings, random, plan, best: None, iteration: 0 }
    }

    pub fn best_cost(&self) -> Option<Cost> {
        self.best.as_ref().map(|best| best.cost())
    }

    /// Makes the plan, which must be feasible, the best.
    pub fn keep(&mut self) {
        let best = self.best.get_or_insert_with(|| Arc::new(Plan::empty(&self.problem)));
        Arc::make_mut(best).catch_up_with(&self.plan);
    }

    pub fn keep_if_better(&mut self) -> bool {
        let better = self.best_cost().is_none_or(|best| self.plan.cost() < best);
        if better {
            self.keep();
        }
        better
    }

    pub fn is_out_of_iterations(&self) -> bool {
        self.settings.max_iterations.is_some_and(|limit| self.iteration >= limit)
    }

    /// The event that ends every run.
    pub fn result(&self) -> Event {
        let is_split = |&&customer: &&_| self.plan.visitors(customer).len() > 1;
        let split_customers = self.problem.customers.iter().filter(is_split).count();
        Event::Finished { cost: self.plan.cost(), routes: self.plan.route_count(), split_customers }
    }

    pub fn return_to_best(&mut self) {
        if let Some(best) = &self.best {
            self.plan.restore(&self.problem, best);
        }
    }
}

impl PartialEq for Work {
    fn eq(&self, other: &Self) -> bool {
        (&self.random, &self.plan, &self.best, self.iteration)
            == (&other.random, &other.plan, &other.best, other.iteration)
    }
}
