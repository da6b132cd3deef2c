//! The choices that steer a search, with every default filled in.

use crate::model::Stop;
use serde::{Deserialize, Serialize};

/// The algorithm to run. It prints as the command line spells it.
#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::Display,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Algorithm {
    /// Archetti, Hertz and Speranza's tabu search.
    Splitabu,
    /// The tabu search, with node interchanges and 2-opt at each new best.
    #[default]
    SplitabuDt,
    /// splitabu-dt with a minute at most for the tabu search.
    FastSplitabu,
    /// Dror and Trudeau's savings and descent, the paper's baseline.
    Dt,
    /// String removal under simulated annealing: a modern method, which finds the best solutions.
    RuinRecreate,
}

impl Algorithm {
    /// Whether the tabu search stops at each new best for node interchanges and 2-opt.
    pub(crate) fn improves_each_new_best(self) -> bool {
        matches!(self, Self::SplitabuDt | Self::FastSplitabu)
    }
}

/// For how many iterations a route stays tabu for a customer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(
    untagged,
    expecting = "tenure must be a whole number of iterations, or two as [least, most]"
)]
pub enum Tenure {
    /// Always this many.
    Fixed(u32),
    /// Drawn anew for each move, both ends included.
    Between(u32, u32),
}

/// The options that an algorithm reads. They have been validated, and stay the same during a run.
#[derive(Debug, Clone, PartialEq)]
pub struct Settings {
    pub algorithm: Algorithm,
    pub seed: u64,
    /// The user's tenure. With `None` it depends on the instance's size, as in the paper.
    pub tenure: Option<Tenure>,
    /// The tabu search stops after this many iterations without a new best: the paper's n_max.
    pub max_stall: u64,
    pub max_iterations: Option<u64>,
    /// How many of a vertex's nearest neighbours a GENIUS move may use: its p.
    pub neighbours: usize,
    /// The user's temperature for the annealing. With `None` the annealing cools.
    pub temperature: Option<f64>,
    /// Whether to follow the paper as printed, without this project's departures from it.
    pub strict_paper: bool,
    /// Whether each customer must be served in one visit.
    pub no_splits: bool,
    /// Which revision of the algorithm to run, from 1 to its latest.
    pub revision: u32,
    /// In a run without a time limit, the step of the last cutoff that was given, or 0. It is
    /// `None` if the run is meant to go on past it, as under a time limit.
    pub last_cutoff: Option<u64>,
    /// A feasible solution that takes the place of phase 1.
    pub start: Option<Vec<Vec<Stop>>>,
    /// Whether that solution goes straight to phase 3.
    pub skip_search: bool,
}

/// The first revision that scales to large instances, and that finishes a construction which the
/// time limit has stopped.
pub const SCALABLE_REVISION: u32 = 4;

impl Settings {
    /// Whether a quick method takes over if the time runs out while the first solution is built.
    pub fn finishes_construction(&self) -> bool {
        self.revision >= SCALABLE_REVISION
    }
}
