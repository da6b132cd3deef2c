//! What stays the same throughout a run.

use super::options::rules_in_force;
use crate::algorithms::step::{Algorithm, SearchState};
use crate::model::{Metric, Place, Quantity, Rounding, Rules, Units};
use serde::Serialize;

/// The instance as it was understood, and the settings with their defaults filled in.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Setup {
    /// The instance's name. May be empty.
    pub name: String,
    /// What a vehicle holds. With whole units, it is rounded down.
    pub capacity: Quantity,
    /// The rules that the run keeps to, from the options and the file. `vehicles` is a number.
    #[serde(skip_serializing_if = "Rules::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub rules: Rules,
    /// The depot, then the customers, so that a customer's number is its index.
    pub places: Vec<Place>,
    /// The distance convention in force.
    pub distance: Rounding,
    /// How distances are measured.
    pub metric: Metric,
    /// Whether the places were worked out from a distance matrix.
    pub approximate: bool,
    /// Whether the places are on the globe: y is then a latitude, and x a longitude times `xScale`.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub geographic: bool,
    /// The units of quantities and distances, as far as they are known.
    #[serde(skip_serializing_if = "Units::are_unknown")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub units: Units,
    /// The factor on longitudes that draws them in proportion; 1 for other coordinates.
    pub x_scale: f64,
    /// Whether routes may drive past customers.
    pub pass_through: bool,
    /// The algorithm.
    pub algorithm: Algorithm,
    /// The seed, whether it was given or drawn at random.
    pub seed: u64,
    /// The revision of the search.
    pub revision: u32,
    /// The search stops after this many iterations without a new best.
    pub max_stall: u64,
    /// How many nearest neighbours a GENIUS move may use (its p).
    pub neighbours: usize,
    /// Whether the paper is followed to the letter.
    pub strict_paper: bool,
    /// What the user should know before trusting a result.
    pub warnings: Vec<String>,
}

impl Setup {
    pub(super) fn of(state: &SearchState, warnings: Vec<String>) -> Self {
        let instance = &state.problem.instance;
        let settings = &state.settings;
        let x_scale = instance.x_scale();
        let places = instance.sites.iter().map(|site| Place {
            x: site.x * x_scale,
            y: site.y,
            demand: site.demand,
            name: site.name.clone(),
        });
        let mut units = instance.units.clone();
        if instance.metric.is_geographic() {
            units.distance = Some("km".into());
        }
        Self {
            name: instance.name.clone(),
            capacity: state.problem.capacity,
            rules: rules_in_force(instance),
            places: places.collect(),
            distance: instance.rounding,
            metric: instance.metric,
            approximate: instance.approximate,
            geographic: instance.is_geographic(),
            units,
            x_scale,
            pass_through: state.problem.distances.passes_through(),
            algorithm: settings.algorithm,
            seed: settings.seed,
            revision: settings.revision,
            max_stall: settings.max_stall,
            neighbours: settings.neighbours,
            strict_paper: settings.strict_paper,
            warnings,
        }
    }
}
