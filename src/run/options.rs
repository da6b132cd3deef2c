//! The options of a run: the command's flags, and the API's in camelCase.

use super::revision;
use crate::algorithms::step::{Algorithm, Settings, Tenure};
use crate::model::{Problem, Quantity, Rounding, Solution, Stop, check};
use crate::{Choice, Columns, DecimalMark, Error};
use serde::{Deserialize, Serialize};

/// JavaScript holds no larger whole number exactly.
const LARGEST_SEED: u64 = (1 << 53) - 1;
const LARGEST_TENURE: u32 = 10_000;
/// GENI's work grows with the fourth power of p.
const LARGEST_NEIGHBOURHOOD: usize = 20;
const STALL_PER_CUSTOMER: u64 = 400;

/// How to read and solve an instance. Every option has a default.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// The method.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub algorithm: Option<Algorithm>,
    /// The same seed gives the same run. Drawn from the system if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// Seconds for the whole run. The driver enforces it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time_limit: Option<f64>,
    /// The most iterations of the main search.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_iterations: Option<u64>,
    /// The search stops after this many iterations without a new best: 400 a customer if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_stall: Option<u64>,
    /// Follows the size of the instance if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tenure: Option<Tenure>,
    /// The p of GENIUS: 5 if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub neighbours: Option<usize>,
    /// Replaces the convention of the file's format.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub distance: Option<Rounding>,
    /// Replaces the file's capacity.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacity: Option<Quantity>,
    /// For a table: which column plays which role, where the headers do not tell.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub columns: Option<Columns>,
    /// For a table: the depot's name, or its number among the rows of data.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub depot: Option<Choice>,
    /// For a table: what comes before the decimals, where its numbers do not tell.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal: Option<DecimalMark>,
    /// For a table: the content of a second file, with the distances between its rows.
    #[serde(skip)]
    pub matrix: Option<Vec<u8>>,
    /// Lets routes drive past customers where that is shorter.
    pub pass_through: bool,
    /// Follows the paper to the letter, even where that measures worse.
    pub strict_paper: bool,
    /// Serves each customer in one visit. Only for ruin and recreate.
    pub no_splits: bool,
    /// A feasible solution to start from, as the stops of each route.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start: Option<Vec<Vec<Stop>>>,
    /// The phase that `start` enters: 2, the search, if absent; or 3, the final improvement.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start_phase: Option<u8>,
    /// The steps at which a timed run cut a phase short. Giving them repeats that run.
    pub cutoffs: Vec<u64>,
    /// Repeats a run of an earlier release: the revision of the search that it reported, or 1 if it
    /// reported none. If absent, that of the `cutoffs`, or else the latest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub revision: Option<u32>,
}

impl Options {
    pub(crate) fn settings(&self, problem: &Problem) -> Result<Settings, Error> {
        self.validate()?;
        self.validate_start(problem)?;
        self.validate_no_splits(problem)?;
        let seed = match self.seed {
            Some(seed) => seed,
            None => getrandom::u32()
                .map_err(|cause| Error::invalid(format!("cannot draw a seed ({cause}); give one")))?
                .into(),
        };
        let algorithm = self.algorithm.unwrap_or_default();
        Ok(Settings {
            algorithm,
            seed,
            tenure: self.tenure,
            max_stall: self
                .max_stall
                .unwrap_or(STALL_PER_CUSTOMER * problem.customers.len() as u64),
            max_iterations: self.max_iterations,
            neighbours: self.neighbours.unwrap_or(5),
            strict_paper: self.strict_paper,
            no_splits: self.no_splits,
            revision: revision::chosen(algorithm, self.revision, &self.cutoffs),
            last_cutoff: (self.time_limit.is_none())
                .then(|| self.cutoffs.iter().copied().max().unwrap_or(0)),
            start: self.start.clone(),
            skip_search: self.start_phase == Some(3),
        })
    }

    fn validate_start(&self, problem: &Problem) -> Result<(), Error> {
        let cause = match (&self.start, self.start_phase) {
            (None, None) => None,
            (None, Some(_)) => Some("a start phase needs a start solution".into()),
            (Some(_), Some(phase)) if phase != 2 && phase != 3 => {
                Some(format!("the start phase is {phase}; it must be 2 or 3"))
            }
            (Some(routes), _) => {
                let solution = Solution { routes: routes.clone(), stated_cost: None };
                let verdict = check(&problem.instance, &solution, self.pass_through);
                verdict
                    .violations
                    .first()
                    .map(|first| format!("the start solution is infeasible: {first}"))
            }
        };
        cause.map_or(Ok(()), |cause| Err(Error::invalid(cause)))
    }

    fn validate_no_splits(&self, problem: &Problem) -> Result<(), Error> {
        let too_large = |&&customer: &&_| problem.demand(customer) > problem.capacity;
        let is_part = |stop: &&Stop| {
            Quantity::ZERO < stop.quantity && stop.quantity < problem.demand(stop.customer)
        };
        let cause = if !self.no_splits {
            return Ok(());
        } else if self.algorithm != Some(Algorithm::RuinRecreate) {
            "only the algorithm ruin-recreate can solve without splits".into()
        } else if let Some(&customer) = problem.customers.iter().find(too_large) {
            format!(
                "there is no plan without splits: the demand of customer {customer} is {}, and \
                 the capacity is {}",
                problem.demand(customer),
                problem.capacity
            )
        } else if let Some(stop) = self.start.iter().flatten().flatten().find(is_part) {
            format!(
                "splits are ruled out, but the start solution splits customer {}",
                stop.customer
            )
        } else {
            return Ok(());
        };
        Err(Error::invalid(cause))
    }

    fn validate(&self) -> Result<(), Error> {
        let refuse = |cause: String| Err(Error::invalid(cause));
        for (name, value) in [
            ("seed", self.seed),
            ("stall limit", self.max_stall),
            ("iteration limit", self.max_iterations),
        ] {
            if let Some(value) = value.filter(|&value| value > LARGEST_SEED) {
                return refuse(format!("the {name} is {value}; it must be at most {LARGEST_SEED}"));
            }
        }
        if let Some(limit) = self.time_limit.filter(|&limit| !(limit > 0.0 && limit.is_finite())) {
            return refuse(format!(
                "the time limit is {limit}; it must be a number of seconds above 0"
            ));
        }
        if let Some(p) = self.neighbours.filter(|p| !(1..=LARGEST_NEIGHBOURHOOD).contains(p)) {
            return refuse(format!(
                "neighbours is {p}; it must be from 1 to {LARGEST_NEIGHBOURHOOD}"
            ));
        }
        if let Some(asked) = self.revision.filter(|asked| !(1..=revision::LATEST).contains(asked)) {
            let latest = revision::LATEST;
            return refuse(format!("the revision is {asked}; this release has 1 to {latest}"));
        }
        match self.tenure {
            Some(Tenure::Between(least, most)) if least > most => refuse(format!(
                "the tenure runs from {least} to {most}; the smaller number comes first"
            )),
            Some(Tenure::Fixed(most) | Tenure::Between(_, most)) if most > LARGEST_TENURE => {
                refuse(format!("the tenure is {most}; it must be at most {LARGEST_TENURE}"))
            }
            _ => Ok(()),
        }
    }
}
