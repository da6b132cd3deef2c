//! What stays the same throughout a run.

use crate::algorithms::step::{Algorithm, SearchState};
use crate::model::{Metric, Place, Quantity, Rounding};
use serde::Serialize;

/// The instance as it was understood, and the settings with their defaults filled in.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Setup {
    /// The instance's name. May be empty.
    pub name: String,
    /// What a vehicle holds.
    pub capacity: Quantity,
    /// The depot, then the customers, so that a customer's number is its index.
    pub places: Vec<Place>,
    /// The distance convention in force.
    pub distance: Rounding,
    /// How distances are measured.
    pub metric: Metric,
    /// Whether the places were worked out from a distance matrix.
    pub approximate: bool,
    /// The factor on longitudes that draws them in proportion; 1 for other coordinates.
    pub x_scale: f64,
    /// Whether routes may drive past customers.
    pub pass_through: bool,
    /// The method.
    pub algorithm: Algorithm,
    /// Given or drawn.
    pub seed: u64,
    /// The revision of the search.
    pub revision: u32,
    /// The search stops after this many iterations without a new best.
    pub max_stall: u64,
    /// The p of GENIUS.
    pub neighbours: usize,
    /// Whether the paper is followed to the letter.
    pub strict_paper: bool,
    /// What the user should know before trusting a result.
    pub warnings: Vec<String>,
}

impl Setup {
    pub(super) fn of(state: &SearchState) -> Self {
        let (instance, settings) = (&state.problem.instance, &state.settings);
        let (places, x_scale) = (instance.sites.iter(), instance.x_scale());
        Self {
            name: instance.name.clone(),
            capacity: instance.capacity,
            places: places
                .map(|s| Place { x: s.x * x_scale, y: s.y, demand: s.demand, name: s.name.clone() })
                .collect(),
            distance: instance.rounding,
            metric: instance.metric,
            approximate: instance.approximate,
            x_scale,
            pass_through: state.problem.distances.passes_through(),
            algorithm: settings.algorithm,
            seed: settings.seed,
            revision: settings.revision,
            max_stall: settings.max_stall,
            neighbours: settings.neighbours,
            strict_paper: settings.strict_paper,
            warnings: instance.warnings(),
        }
    }
}
