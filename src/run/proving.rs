//! A proof against a clock: it takes the solution that a search reported, and raises a bound.

use super::{Options, Proof, Report};
use crate::Error;
use crate::algorithms::step::Algorithm;
use crate::model::{Cost, Instance, Solution, limits};
use crate::proof::{Claim, MOST_CUSTOMERS_FOR_CUTS, ProofEnd, ProofStep, Prover, Record};
use serde::Serialize;
use std::sync::Arc;
use web_time::Instant;

/// The seconds that a proof may take, unless the options have a time limit.
const DEFAULT_TIME_LIMIT: f64 = 10.0;
/// The share of that time which the search for a solution may take.
const SEARCH_SHARE: f64 = 0.15;
/// Where there is only the quick bound, the search may have most of the time.
const SEARCH_SHARE_WITHOUT_CUTS: f64 = 0.8;
/// The search on a small instance ends sooner, after this many iterations for each pair of customers.
const ITERATIONS_PER_PAIR: u64 = 100;

/// A start that enters this phase skips the search.
const FINAL_PHASE: u8 = 3;

/// How far a proof has got.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProofProgress {
    /// The seconds of work so far.
    pub seconds: f64,
    /// The cost of the best solution so far. Absent until there is a solution.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Cost | null"))]
    pub cost: Option<Cost>,
    /// No solution costs less.
    pub bound: Cost,
    /// The steps taken since the progress was last reported.
    pub steps: Vec<ProofStep>,
}

/// Even the quick bound looks at every pair of sites.
pub fn check_size(instance: &Instance) -> Result<(), Error> {
    let way_out = "You can still solve the instance, with the algorithm ruin-recreate";
    limits::check_all_pairs(instance.customer_count(), "a proof", way_out)
}

/// The options of the run that supplies a proof's solution. A given start is not searched from.
pub fn search_options(customers: usize, options: &Options) -> Options {
    let share =
        if customers > MOST_CUSTOMERS_FOR_CUTS { SEARCH_SHARE_WITHOUT_CUTS } else { SEARCH_SHARE };
    let limit = options.time_limit.unwrap_or(DEFAULT_TIME_LIMIT);
    let mut search = options.clone();
    search.algorithm.get_or_insert(Algorithm::RuinRecreate);
    // A limit that is out of range is passed on as it is, for the search to refuse.
    search.time_limit = Some(if limit > 0.0 { share * limit } else { limit });
    let iterations = match options.start {
        Some(_) => 0,
        None => ITERATIONS_PER_PAIR * (customers as u64).pow(2),
    };
    search.max_iterations.get_or_insert(iterations);
    if options.start.is_some() && options.algorithm.is_none() {
        // This also spares the search its table of distances.
        search.start_phase.get_or_insert(FINAL_PHASE);
    }
    search
}

pub struct ProofRun {
    prover: Prover,
    report: Report,
    time_limit: f64,
    seconds: f64,
}

impl ProofRun {
    /// `report` comes from a run with the [`search_options`], which took `seconds_spent`.
    pub fn new(
        mut instance: Instance,
        options: &Options,
        report: Report,
        seconds_spent: f64,
    ) -> Result<Self, Error> {
        check_size(&instance)?;
        let Options { pass_through, no_splits, .. } = *options;
        instance.rules = report.rules;
        let no_splits = no_splits || report.rules.max_visits == Some(1);
        let claim = Claim { instance: Arc::new(instance), pass_through, no_splits };
        let reported = Solution::from_routes(&report.routes).routes;
        let judged = options.start.clone().unwrap_or_else(|| reported.clone());
        let mut record = Record::new(claim, judged)
            .ok_or_else(|| Error::invalid("the solution to be judged is infeasible"))?;
        record.offer_solution(reported);
        Ok(Self {
            prover: Prover::new(record, report.seed),
            report,
            time_limit: options.time_limit.unwrap_or(DEFAULT_TIME_LIMIT),
            seconds: seconds_spent,
        })
    }

    /// Works for about this many seconds. Only time spent in here counts against the limit.
    pub fn advance(&mut self, seconds: f64) -> ProofProgress {
        let (started, earlier) = (Instant::now(), self.seconds);
        while !self.prover.is_done() {
            self.prover.advance();
            self.seconds = earlier + started.elapsed().as_secs_f64();
            // However short the limit, a proof gets as far as its quick bound.
            if self.seconds >= self.time_limit && self.prover.record().has_quick_bound {
                self.prover.end(ProofEnd::TimeLimit);
            }
            if self.seconds - earlier >= seconds {
                break;
            }
        }
        let mut record = self.prover.record();
        let steps = record.take_new_steps();
        ProofProgress { seconds: self.seconds, cost: Some(record.cost), bound: record.bound, steps }
    }

    pub fn is_done(&self) -> bool {
        self.prover.is_done()
    }

    /// Ends the proof as soon as it has its quick bound, and gives its result.
    pub fn finish(&mut self) -> Proof {
        while !self.prover.is_done() && !self.prover.record().has_quick_bound {
            self.prover.advance();
        }
        self.prover.end(ProofEnd::Stopped);
        Proof::of(&self.prover.record(), &self.report)
    }
}
