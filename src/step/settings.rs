//! The choices that steer a search, with every default filled in.

use crate::model::Stop;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The method to run.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Algorithm {
    /// Archetti, Hertz and Speranza's tabu search.
    #[default]
    Splitabu,
}

/// For how many iterations a route stays tabu for a customer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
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
    /// A feasible solution that replaces phase 1.
    pub start: Option<Vec<Vec<Stop>>>,
    /// Whether that solution goes straight to phase 3.
    pub skip_search: bool,
}
