//! Turns options into the problem and the settings that an algorithm reads, with every default filled in.

use super::Options;
use crate::Error;
use crate::algorithms::describe;
use crate::algorithms::step::{SCALABLE_REVISION, Settings};
use crate::model::{DistanceSource, Instance, Metric, Problem, limits};
use crate::run::{Action, Intervention, revision};

/// The paper's n_max is 400n, for n customers.
const DEFAULT_STALL_PER_CUSTOMER: u64 = 400;
const DEFAULT_NEIGHBOURS: usize = 5;

impl Options {
    /// Makes the instance ready for the search that these options choose. It must have just the rules
    /// that the run keeps to.
    pub(crate) fn problem(&self, instance: Instance) -> Result<Problem, Error> {
        let (algorithm, customers) = (self.algorithm_to_run(), instance.customer_count());
        let revision = revision::choose(self, &instance)?;
        let scales = describe(algorithm).scales;
        let source = if self.pass_through {
            DistanceSource::PassThroughTable
        } else if scales
            && revision >= SCALABLE_REVISION
            && customers > revision::MOST_CUSTOMERS_IF_SMALL
            && instance.metric != Metric::Matrix
        {
            DistanceSource::Formula
        } else if scales {
            let way_out = "Leave the revision out";
            limits::check_all_pairs(customers, format_args!("revision {revision}"), way_out)?;
            DistanceSource::Table
        } else {
            let way_out =
                "Use the algorithm ruin-recreate (--algorithm), which handles up to 50000";
            limits::check_all_pairs(customers, format_args!("the algorithm {algorithm}"), way_out)?;
            DistanceSource::Table
        };
        Problem::new(instance, source)
    }

    /// Refuses options that are out of range or that do not suit the `problem`.
    pub(crate) fn settings(&self, problem: &Problem) -> Result<Settings, Error> {
        self.validate(problem)?;
        let algorithm = self.algorithm_to_run();
        let rules = problem.instance.rules;
        let default_stall = DEFAULT_STALL_PER_CUSTOMER * problem.customers.len() as u64;
        let ends_at_iteration_limit = self.cutoffs_are_complete && self.max_iterations.is_some();
        let last_cutoff = if self.time_limit.is_some() || ends_at_iteration_limit {
            None
        } else {
            Some(self.cutoffs.iter().copied().max().unwrap_or(0))
        };
        Ok(Settings {
            algorithm,
            seed: self.seed.map_or_else(random_seed, Ok)?,
            tenure: self.tenure,
            max_stall: self.max_stall.unwrap_or(default_stall),
            max_iterations: self.max_iterations,
            neighbours: self.neighbours.unwrap_or(DEFAULT_NEIGHBOURS),
            temperature: self.temperature,
            strict_paper: self.strict_paper,
            no_splits: self.no_splits || rules.max_visits == Some(1),
            revision: revision::choose(self, &problem.instance)?,
            last_cutoff,
            start: self.start.clone(),
            skip_search: self.start_phase == Some(3),
        })
    }

    /// The cutoffs and the user's interventions as one list, with at most one for each step.
    pub(crate) fn all_interventions(&self) -> Vec<Intervention> {
        let mut all = self.interventions.clone();
        let cutoff = |step| Intervention { step, action: Action::CutShort };
        all.extend(revision::steps_of(&self.cutoffs).map(cutoff));
        all.sort_by_key(|intervention| intervention.step);
        all.dedup_by_key(|intervention| intervention.step);
        all
    }
}

fn random_seed() -> Result<u64, Error> {
    match getrandom::u32() {
        Ok(seed) => Ok(seed.into()),
        Err(cause) => Err(Error::invalid(format!("cannot draw a random seed ({cause}); give one"))),
    }
}
