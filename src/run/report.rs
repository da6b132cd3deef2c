//! The result of a run: the command's JSON.

use super::{Action, revision, track::Track};
use crate::model::{Cost, Rounding, Route};
use crate::step::Algorithm;
use serde::Serialize;
use tsify::Tsify;

const VERSION: u32 = 1;

/// The best solution of a run, with what is needed to repeat it.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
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
    pub(super) fn of(track: &Track) -> Option<Self> {
        let work = &track.cursor.work;
        let best = work.best.as_ref()?;
        let cutoffs =
            track.script.iter().filter(|intervention| intervention.action == Action::CutShort);
        Some(Self {
            version: VERSION,
            cost: best.cost(),
            algorithm: work.settings.algorithm,
            distance: work.problem.instance.rounding,
            seed: work.settings.seed,
            revision: work.settings.revision,
            iterations: work.iteration,
            cutoffs: revision::cutoffs(work.settings.revision, cutoffs.map(|cutoff| cutoff.step)),
            warnings: work.problem.instance.warnings(),
            routes: work.problem.driven_routes(best),
        })
    }
}
