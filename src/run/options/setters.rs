//! The `with_` methods, which set options in one expression.

use super::Options;
use crate::algorithms::step::{Algorithm, Tenure};
use crate::formats::{Choice, Columns, DecimalMark};
use crate::model::{Cost, Quantity, Rounding, Stop, Vehicles};

impl Options {
    /// Chooses the algorithm.
    #[must_use]
    pub fn with_algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm: Some(algorithm), ..self }
    }

    /// Fixes the seed. The same seed gives the same run.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// Limits the whole run to this many seconds.
    #[must_use]
    pub fn with_time_limit(self, seconds: f64) -> Self {
        Self { time_limit: Some(seconds), ..self }
    }

    /// Limits the main search to this many iterations.
    #[must_use]
    pub fn with_max_iterations(self, iterations: u64) -> Self {
        Self { max_iterations: Some(iterations), ..self }
    }

    /// Stops the tabu search after this many iterations without a new best solution.
    #[must_use]
    pub fn with_max_stall(self, iterations: u64) -> Self {
        Self { max_stall: Some(iterations), ..self }
    }

    /// Sets for how many iterations a move stays tabu.
    #[must_use]
    pub fn with_tenure(self, tenure: Tenure) -> Self {
        Self { tenure: Some(tenure), ..self }
    }

    /// Sets how many of a vertex's nearest neighbours a GENIUS move may use.
    #[must_use]
    pub fn with_neighbours(self, neighbours: usize) -> Self {
        Self { neighbours: Some(neighbours), ..self }
    }

    /// Lets routes drive past customers where that is shorter.
    #[must_use]
    pub fn with_pass_through(self, pass_through: bool) -> Self {
        Self { pass_through, ..self }
    }

    /// Holds ruin and recreate at this temperature, in place of cooling.
    #[must_use]
    pub fn with_temperature(self, temperature: f64) -> Self {
        Self { temperature: Some(temperature), ..self }
    }

    /// Follows the paper to the letter, even where that gives worse solutions.
    #[must_use]
    pub fn with_strict_paper(self, strict_paper: bool) -> Self {
        Self { strict_paper, ..self }
    }

    /// Serves each customer in one visit. Only ruin and recreate can do that.
    #[must_use]
    pub fn with_no_splits(self, no_splits: bool) -> Self {
        Self { no_splits, ..self }
    }

    /// Limits the number of routes.
    #[must_use]
    pub fn with_vehicles(self, vehicles: Vehicles) -> Self {
        Self { vehicles: Some(vehicles), ..self }
    }

    /// Limits the number of routes that deliver to one customer.
    #[must_use]
    pub fn with_max_visits(self, max_visits: u32) -> Self {
        Self { max_visits: Some(max_visits), ..self }
    }

    /// Makes each stop bring at least this share of its customer's demand, from 0 to 1.
    #[must_use]
    pub fn with_min_delivery(self, min_delivery: f64) -> Self {
        Self { min_delivery: Some(min_delivery), ..self }
    }

    /// Makes every quantity a whole number.
    #[must_use]
    pub fn with_whole_units(self, whole_units: bool) -> Self {
        Self { whole_units, ..self }
    }

    /// Limits a route's distance plus the service time of its stops.
    #[must_use]
    pub fn with_max_route_length(self, max_route_length: Cost) -> Self {
        Self { max_route_length: Some(max_route_length), ..self }
    }

    /// Sets what each stop adds to its route's length.
    #[must_use]
    pub fn with_service_time(self, service_time: Cost) -> Self {
        Self { service_time: Some(service_time), ..self }
    }

    /// Lets each route end at its last stop.
    #[must_use]
    pub fn with_open_routes(self, open_routes: bool) -> Self {
        Self { open_routes, ..self }
    }

    /// Leaves out the rules that the instance's file states.
    #[must_use]
    pub fn with_ignore_file_rules(self, ignore_file_rules: bool) -> Self {
        Self { ignore_file_rules, ..self }
    }

    /// Starts from a feasible solution, given as the stops of each route.
    #[must_use]
    pub fn with_start(self, routes: Vec<Vec<Stop>>) -> Self {
        Self { start: Some(routes), ..self }
    }

    /// Chooses the phase that the start solution enters: 2, the search, or 3, the final improvement.
    #[must_use]
    pub fn with_start_phase(self, phase: u8) -> Self {
        Self { start_phase: Some(phase), ..self }
    }

    /// Repeats a timed run from the cutoffs in its report.
    #[must_use]
    pub fn with_cutoffs(self, cutoffs: Vec<u64>) -> Self {
        Self { cutoffs, ..self }
    }

    /// Runs an earlier revision of the search.
    #[must_use]
    pub fn with_revision(self, revision: u32) -> Self {
        Self { revision: Some(revision), ..self }
    }

    /// When reading a file: chooses whether to round distances.
    #[must_use]
    pub fn with_distance(self, distance: Rounding) -> Self {
        Self { distance: Some(distance), ..self }
    }

    /// When reading a file: replaces its capacity, or supplies a missing one.
    #[must_use]
    pub fn with_capacity(self, capacity: Quantity) -> Self {
        Self { capacity: Some(capacity), ..self }
    }

    /// When reading a file: names its character encoding, such as `windows-1251`.
    #[must_use]
    pub fn with_encoding(self, name: impl Into<String>) -> Self {
        Self { encoding: Some(name.into()), ..self }
    }

    /// When reading a workbook: chooses the sheet.
    #[must_use]
    pub fn with_sheet(self, sheet: Choice) -> Self {
        Self { sheet: Some(sheet), ..self }
    }

    /// When reading a table: says which column plays which role.
    #[must_use]
    pub fn with_columns(self, columns: Columns) -> Self {
        Self { columns: Some(columns), ..self }
    }

    /// When reading a table: says which row is the depot.
    #[must_use]
    pub fn with_depot(self, row: Choice) -> Self {
        Self { depot: Some(row), ..self }
    }

    /// When reading a table in which no row is the depot: gives the depot's x and y, or its
    /// latitude and longitude.
    #[must_use]
    pub fn with_depot_at(self, position: [f64; 2]) -> Self {
        Self { depot_at: Some(position), ..self }
    }

    /// When reading a table: gives its decimal mark.
    #[must_use]
    pub fn with_decimal(self, mark: DecimalMark) -> Self {
        Self { decimal: Some(mark), ..self }
    }

    /// When reading a table: takes the distances from the content of a second file.
    #[must_use]
    pub fn with_matrix(self, file: Vec<u8>) -> Self {
        Self { matrix: Some(file), ..self }
    }
}
