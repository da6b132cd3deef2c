//! Tells a file's format from its content.

use super::json_value::Json;
use super::table::{self, Dialect};
use super::words::{FilledLines, Words};
use super::{or_library, route_lines, solomon, stop_table, text, tsplib};
use crate::Error;
use crate::model::limits::CUSTOMERS;
use serde::Serialize;

/// What a file holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Format {
    /// An instance of the DIMACS challenge.
    Dimacs,
    /// An instance in the project's JSON.
    Json,
    /// An instance of TSPLIB, CVRPLIB or LKH.
    Tsplib,
    /// An instance with time windows, which are ignored.
    Solomon,
    /// One of the OR-Library's `vrpnc` instances.
    OrLibrary,
    /// A table of customers: CSV, TSV or the like.
    Table,
    /// The distances that go with a table.
    Matrix,
    /// A solution in any of its formats.
    Solution,
}

/// The format of a file. That it has one does not mean that it is free of faults.
pub fn detect(bytes: &[u8]) -> Result<Format, Error> {
    Format::of(&text::decode(bytes)?)
}

pub(super) fn is_json(text: &str) -> bool {
    let is_comment = |line: &str| line.starts_with("//") || line.starts_with("/*");
    let first =
        FilledLines::new(text).find(|(_, line)| !is_comment(line)).map_or("", |(_, line)| line);
    // "[Orders]" may be the title of a table.
    first.starts_with('{')
        || first
            .strip_prefix('[')
            .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_alphanumeric()))
}

pub(super) fn has_route_lines(text: &str) -> bool {
    FilledLines::new(text).take(40).any(|(_, line)| {
        route_lines::stops_of(line).is_some_and(|stops| {
            // "Route: north" may be the title of a table.
            !stops.trim_start().starts_with(|c: char| c.is_ascii_alphabetic())
        })
    })
}

impl Format {
    pub(super) fn of(text: &str) -> Result<Self, Error> {
        if is_json(text) {
            return Self::of_json(Json::parse(text)?);
        }
        if text.trim_start().starts_with('<') {
            return Err(Error::invalid(
                "the file is HTML or XML; if it is a download, fetch the raw file",
            ));
        }
        if tsplib::recognises(text) {
            return Ok(Self::Tsplib);
        }
        if solomon::recognises(text) {
            return Ok(Self::Solomon);
        }
        if has_route_lines(text) {
            return Ok(Self::Solution);
        }
        let sample = Dialect::of(text).sample(text);
        if sample.iter().any(|row| stop_table::has_headers(row) && !table::has_coordinates(row)) {
            return Ok(Self::Solution);
        }
        let is_headers = |row: &table::Row| table::known_headers(row) > 0;
        let has_headers =
            sample.iter().any(|row| is_headers(row) && !row.cells[0].starts_with('#'));
        let mut words = Words::new(text, 1);
        let starts_with_numbers = words.by_ref().take(2).all(|word| word.value.is_some());
        let widths =
            || sample.iter().filter(|row| row.number_count() > 0).map(|row| row.cells.len());
        let is_grid = widths().count() > 1 && widths().all(|width| width > 2);
        let has_no_customers = starts_with_numbers && words.take(3).count() == 2;
        // A tiny instance with enough zeros can look like a triangle of distances.
        let starts_as_dimacs = starts_with_numbers && widths().next() == Some(2);
        let is_dimacs = has_no_customers || starts_as_dimacs && has_dimacs_length(text);
        Ok(if table::matrix::is_labelled_square(&sample) {
            Self::Matrix
        } else if has_headers {
            Self::Table
        } else if !is_dimacs && table::matrix::has_diagonal(&sample) {
            Self::Matrix
        } else if starts_with_numbers && or_library::recognises(text) {
            Self::OrLibrary
        } else if starts_with_numbers && (!is_grid || has_dimacs_length(text)) {
            Self::Dimacs
        } else if widths().filter(|&width| width > 1).count() > 1 || sample.iter().any(is_headers) {
            Self::Table
        } else {
            return Err(Error::invalid(
                "the format is not recognised; it must be DIMACS, TSPLIB, CVRPLIB, Solomon, \
                 OR-Library, a CSV table or the project's JSON",
            ));
        })
    }

    fn of_json(file: Json) -> Result<Self, Error> {
        if file.is_list() {
            return Ok(Self::Solution);
        }
        let mut file = file.object(format_args!("the file"))?;
        let is_solution = file.take("routes").is_some() && file.take("customers").is_none();
        Ok(if is_solution { Self::Solution } else { Self::Json })
    }
}

/// Line breaks mean nothing to DIMACS, so its numbers may happen to form a grid.
fn has_dimacs_length(text: &str) -> bool {
    let mut words = Words::new(text, 1);
    let customers = words.next().and_then(|word| word.value).unwrap_or(0.0);
    words.take(3 * CUSTOMERS + 4).count() as f64 == 3.0 * customers + 3.0
}
