//! The result of a run: the command's JSON.

use super::{Action, branch::Branch, revision};
use crate::algorithms::step::Algorithm;
use crate::model::{Cost, Rounding, Route};
use serde::Serialize;

const VERSION: u32 = 1;

/// The best solution of a run, with what is needed to repeat it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Report {
    /// The version of this format.
    pub version: u32,
    /// The distance driven.
    pub cost: Cost,
    /// The method.
    pub algorithm: Algorithm,
    /// The distance convention.
    pub distance: Rounding,
    /// Given or drawn.
    pub seed: u64,
    /// The revision of the search.
    pub revision: u32,
    /// Iterations of the main search.
    pub iterations: u64,
    /// The steps at which the time limit cut a phase short, after a 0 for each later revision.
    pub cutoffs: Vec<u64>,
    /// What the user should know before trusting the result.
    pub warnings: Vec<String>,
    /// The solution.
    pub routes: Vec<Route>,
}

impl Report {
    pub(super) fn of(branch: &Branch) -> Option<Self> {
        let state = &branch.current.search;
        let best = state.incumbent.as_ref()?;
        let cutoffs = branch
            .interventions
            .iter()
            .filter(|intervention| intervention.action == Action::CutShort);
        Some(Self {
            version: VERSION,
            cost: best.cost(),
            algorithm: state.settings.algorithm,
            distance: state.problem.instance.rounding,
            seed: state.settings.seed,
            revision: state.settings.revision,
            iterations: state.iteration,
            cutoffs: revision::cutoffs(state.settings.revision, cutoffs.map(|cutoff| cutoff.step)),
            warnings: state.problem.instance.warnings(),
            routes: state.problem.driven_routes(best),
        })
    }
}
