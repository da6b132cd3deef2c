//! The options of a run. They are the command's flags, and in camelCase the JavaScript API's options.

mod rules;
mod setters;
mod settings;
mod validation;
mod warnings;

pub(super) use rules::rules_in_force;

use super::Intervention;
use crate::algorithms::step::{Algorithm, Tenure};
use crate::formats::{Choice, Columns, DecimalMark};
use crate::model::{Cost, Quantity, Rounding, Stop, Vehicles};
use serde::{Deserialize, Serialize};

/// How to read and solve an instance. Every option has a default.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// The algorithm to run: if absent, `ruin-recreate` if these options give a rule for the fleet,
    /// and otherwise `splitabu-dt`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub algorithm: Option<Algorithm>,
    /// The same seed gives the same run. A random one is drawn if this is absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// The most seconds that the whole run may take. In Rust, `solve` and `Driver` keep to it, but
    /// a bare `Solver` has no clock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time_limit: Option<f64>,
    /// The most iterations that the main search may make.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_iterations: Option<u64>,
    /// The tabu search stops after this many iterations without a new best solution. This is the
    /// paper's n_max, and is 400 times the number of customers if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_stall: Option<u64>,
    /// For how many iterations a move stays tabu. If absent, it depends on the instance's size.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tenure: Option<Tenure>,
    /// How many of a vertex's nearest neighbours a GENIUS move may use (its p): 5 if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub neighbours: Option<usize>,
    /// Holds ruin and recreate at this temperature, to show what the cooling is worth. The run is
    /// then a single round, without fleet minimisation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub temperature: Option<f64>,
    /// When reading a file: whether to round distances, in place of its format's convention.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub distance: Option<Rounding>,
    /// When reading a file: replaces its capacity, or supplies a missing one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacity: Option<Quantity>,
    /// When reading a file: its character encoding, such as `windows-1251`, in place of a guess.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoding: Option<String>,
    /// For a workbook: the sheet's name, or its number from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<Choice>,
    /// For a table: which column plays which role, where the headers do not tell.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub columns: Option<Columns>,
    /// For a table: the depot's name, or its number among the rows of data.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub depot: Option<Choice>,
    /// For a table in which no row is the depot: the depot's x and y, or its latitude and longitude.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub depot_at: Option<[f64; 2]>,
    /// For a table: the decimal mark, where its numbers do not tell.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal: Option<DecimalMark>,
    /// For a table: the content of a second file, with the distances between its rows.
    #[serde(skip)]
    pub matrix: Option<Vec<u8>>,
    /// Lets routes drive past customers where that is shorter.
    pub pass_through: bool,
    /// Follows the paper to the letter, even where that gives worse solutions.
    pub strict_paper: bool,
    /// Serves each customer in one visit. Only for ruin and recreate.
    pub no_splits: bool,
    /// The most routes, or the fewest that can carry the demand. Only for ruin and recreate.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | \"min\""))]
    pub vehicles: Option<Vehicles>,
    /// The most routes that deliver to one customer. Only for ruin and recreate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_visits: Option<u32>,
    /// Each stop brings at least this share of its customer's demand, from 0 to 1. Only for ruin and
    /// recreate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_delivery: Option<f64>,
    /// Every quantity is a whole number, even if the capacity is not.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub whole_units: bool,
    /// The limit on a route's distance plus the service time of its stops. Only for ruin and
    /// recreate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_route_length: Option<Cost>,
    /// What each stop adds to its route's length. It is no part of the cost. Only for ruin and
    /// recreate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub service_time: Option<Cost>,
    /// A route ends at its last stop, and does not return to the depot.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub open_routes: bool,
    /// Leaves out the rules that the instance's file states. Those among these options still apply.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub ignore_file_rules: bool,
    /// A feasible solution to start from, as the stops of each route.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start: Option<Vec<Vec<Stop>>>,
    /// The phase that `start` enters: 2, the search, if absent; or 3, the final improvement.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start_phase: Option<u8>,
    /// The steps at which the clock interrupted a timed run, from its report. Giving them in place
    /// of the time limit repeats that run.
    pub cutoffs: Vec<u64>,
    /// A report sets this where it matters, and you need not. It says that the `cutoffs` are all
    /// that the run had. FAST-SPLITABU then has no cap of a minute, and ruin and recreate goes on
    /// past the last cutoff to its iteration limit.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub cutoffs_are_complete: bool,
    /// Repeats a run of an earlier release: the revision of the search that it reported, or 1 if it
    /// reported none. If absent, that of the `cutoffs`, or else the latest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub revision: Option<u32>,
    /// The moves that a user forced and the tabu entries that they lifted, from a report. Giving
    /// them repeats that what-if.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub interventions: Vec<Intervention>,
}

impl Options {
    /// A copy for a run to keep. The matrix has been read into the instance by then, and its file
    /// may be far too large to copy for nothing.
    pub(super) fn without_matrix(&self) -> Self {
        Self {
            matrix: None,
            encoding: self.encoding.clone(),
            sheet: self.sheet.clone(),
            columns: self.columns.clone(),
            depot: self.depot.clone(),
            start: self.start.clone(),
            cutoffs: self.cutoffs.clone(),
            interventions: self.interventions.clone(),
            ..*self
        }
    }
}
