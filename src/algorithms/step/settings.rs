//! The choices that steer a search, with every default filled in.

use crate::model::Stop;
use serde::{Deserialize, Serialize};

/// The method to run.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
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
    /// String removal under simulated annealing: the modern method, and the best.
    RuinRecreate,
}

impl Algorithm {
    /// Whether the tabu search stops at each new best for node interchanges and 2-opt.
    pub(crate) fn improves_each_best(self) -> bool {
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

#[derive(Debug, Clone, PartialEq)]
pub struct Settings {
    pub algorithm: Algorithm,
    pub seed: u64,
    /// `None` follows the instance's size, as in the paper.
    pub tenure: Option<Tenure>,
    /// The paper's n_max.
    pub max_stall: u64,
    pub max_iterations: Option<u64>,
    /// The p of GENIUS.
    pub neighbours: usize,
    pub strict_paper: bool,
    pub no_splits: bool,
    /// Which release's ruin and recreate to run: 1 has no pool.
    pub revision: u32,
    /// Without a time limit: the step after which no cutoff can come.
    pub last_cutoff: Option<u64>,
    /// A feasible solution that replaces phase 1.
    pub start: Option<Vec<Vec<Stop>>>,
    /// Whether that solution goes straight to phase 3.
    pub skip_search: bool,
}
