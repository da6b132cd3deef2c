//! Tells a file's format from its content. The file's name plays no part.

use super::document::Document;
use super::json_value::JsonValue;
use super::table::{self, Row, Separator};
use super::text::content_lines;
use super::tokens::Tokens;
use super::{
    ReadOptions, dimacs, or_library, route_lines, solomon, stop_table, tsplib, unsupported,
};
use crate::Error;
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
    /// An instance in Solomon's format. Its time windows are ignored.
    Solomon,
    /// One of the OR-Library's `vrpnc` instances.
    OrLibrary,
    /// A table of customers: CSV, TSV or the like, or a sheet of a workbook.
    Table,
    /// The distances that go with a table.
    Matrix,
    /// A solution in any of its formats.
    Solution,
    /// Sites as the points of a GeoJSON file. They are read as a table is.
    Geojson,
}

/// Tells the format of a file. Reading the file may still find faults in it.
pub fn detect(bytes: &[u8]) -> Result<Format, Error> {
    Document::open(bytes, &ReadOptions::default())?.format()
}

/// Whether the text is meant as JSON. Comments are passed over here, so that the JSON reader gets to
/// say that they are not allowed.
pub(super) fn is_json(text: &str) -> bool {
    let is_comment = |line: &str| line.starts_with("//") || line.starts_with("/*");
    let Some((_, first_line)) = content_lines(text).find(|(_, line)| !is_comment(line)) else {
        return false;
    };
    match first_line.strip_prefix('[') {
        // A line such as "[Orders]" may be the title of a table.
        Some(rest) => !rest.starts_with(|c: char| c.is_ascii_alphanumeric()),
        None => first_line.starts_with('{'),
    }
}

impl Format {
    /// Tries the formats that have unmistakable marks first.
    pub(super) fn of(text: &str) -> Result<Self, Error> {
        if is_json(text) {
            return Self::of_json(JsonValue::parse(&JsonValue::with_null_for_non_finite(text))?);
        }
        if text.trim_start().starts_with('<') {
            return Err(Error::invalid(
                "the file is HTML or XML; if you downloaded it, download the raw file instead of \
                 the web page",
            ));
        }
        if tsplib::recognises(text) {
            return Ok(Self::Tsplib);
        }
        if solomon::recognises(text) {
            return Ok(Self::Solomon);
        }
        if route_lines::recognises(text) {
            return Ok(Self::Solution);
        }
        unsupported::refuse_cordeau(text)?;
        let sample = Separator::detect(text).sample_rows(text);
        Self::by_headers(&sample).or_else(|| Self::by_shape(text, &sample)).ok_or_else(|| {
            Error::invalid(
                "the format is not recognised; it must be DIMACS, TSPLIB, CVRPLIB, Solomon, \
                 OR-Library, a CSV table, a workbook, GeoJSON or Splitabu's JSON",
            )
        })
    }

    /// What a sheet of a workbook holds: a matrix, a solution, or else a table.
    pub(super) fn of_sheet(text: &str) -> Self {
        let sample = Separator::detect(text).sample_rows(text);
        let by_shape = if table::has_matrix_diagonal(&sample) { Self::Matrix } else { Self::Table };
        Self::by_headers(&sample).unwrap_or(by_shape)
    }

    fn of_json(file: JsonValue) -> Result<Self, Error> {
        if file.is_list() {
            return Ok(if table::is_json_matrix(file) { Self::Matrix } else { Self::Solution });
        }
        let mut members = file.object("the file")?;
        if members.take("customers").is_some() {
            return Ok(Self::Json);
        }
        unsupported::refuse_vroom(&mut members)?;
        if members.take("routes").is_some() {
            Ok(Self::Solution)
        } else if table::is_json_matrix(file) {
            Ok(Self::Matrix)
        } else {
            Ok(Self::Json)
        }
    }

    /// Tells a table by the headers or labels among its first rows.
    fn by_headers(sample: &[Row]) -> Option<Self> {
        let heads_stops =
            |row: &Row| stop_table::is_header_row(row) && !table::has_coordinate_header(row);
        // A DIMACS file may have a comment such as "# x y demand".
        let heads_customers =
            |row: &Row| table::known_header_count(row) > 0 && !row.cells[0].starts_with('#');
        if sample.iter().any(heads_stops) {
            Some(Self::Solution)
        } else if table::is_labelled_matrix(sample) || table::is_list_of_pairs(sample) {
            Some(Self::Matrix)
        } else if sample.iter().any(heads_customers) {
            Some(Self::Table)
        } else {
            None
        }
    }

    /// Tells a file without known headers by how its numbers are laid out.
    fn by_shape(text: &str, sample: &[Row]) -> Option<Self> {
        let starts_with_numbers = Tokens::new(text, 1).take(2).all(|token| token.value.is_some());
        let numeric_rows = sample.iter().filter(|row| row.number_count() > 0);
        let widths: Vec<usize> = numeric_rows.map(|row| row.cells.len()).collect();

        // A tiny DIMACS instance with enough zeros can look like a triangle of distances.
        let is_surely_dimacs = starts_with_numbers
            && (dimacs::has_length_of_empty_instance(text)
                || (widths.first() == Some(&2) && dimacs::has_expected_length(text)));
        if !is_surely_dimacs && table::has_matrix_diagonal(sample) {
            return Some(Self::Matrix);
        }
        if starts_with_numbers {
            if or_library::recognises(text) {
                return Some(Self::OrLibrary);
            }
            // Line breaks mean nothing to DIMACS, so its numbers may happen to form a grid.
            let is_grid = widths.len() > 1 && widths.iter().all(|&width| width > 2);
            if !is_grid || dimacs::has_expected_length(text) {
                return Some(Self::Dimacs);
            }
        }
        let rows_with_several_cells = widths.iter().filter(|&&width| width > 1).count();
        let has_headers_in_comment = sample.iter().any(|row| table::known_header_count(row) > 0);
        if rows_with_several_cells > 1 || has_headers_in_comment {
            return Some(Self::Table);
        }
        None
    }
}
