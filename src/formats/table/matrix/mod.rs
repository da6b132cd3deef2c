//! The distances that go with a table of sites, in a file of their own. There are three forms:
//!
//! - a [`grid`] with a row and a column for each site, which may have labels and may be a triangle;
//! - [`pairs`], with a row for each pair of sites;
//! - [`json`], as a router replies with it or as a bare array.
//!
//! Each reader puts the distances that it finds into [`cells`], which fills the gaps.

mod cells;
mod edges;
mod grid;
mod json;
mod labels;
mod layout;
mod pair_columns;
mod pairs;
mod recognise;

pub use json::recognises as is_json_matrix;
pub use labels::TableSites;
pub use pair_columns::is_unmistakable as is_list_of_pairs;
pub use recognise::{has_matrix_diagonal, is_labelled_matrix};

use crate::Error;
use crate::formats::detect::is_json;
use crate::formats::json_value::JsonValue;
use crate::formats::table::{DecimalMark, NumberReader, Separator};

pub struct Matrix {
    /// Row by row in the instance's order, with anything on the diagonal.
    pub cells: Vec<f64>,
    /// The unit of the distances, if the file names one.
    pub unit: Option<String>,
}

pub fn read(
    text: &str,
    sites: &TableSites,
    decimal_mark: Option<DecimalMark>,
    notes: &mut Vec<String>,
) -> Result<Matrix, Error> {
    if is_json(text) {
        let text = JsonValue::with_null_for_non_finite(text);
        let file = JsonValue::parse(&text)?;
        return match json::as_table_of_pairs(file)? {
            Some(pairs) => read(&pairs, sites, decimal_mark, notes),
            None => json::read(file, sites, notes),
        };
    }
    let separator = Separator::detect(text);
    let mut numbers = NumberReader::new(separator, decimal_mark);
    let matrix = match pair_columns::PairColumns::find(&separator.sample_rows(text), sites) {
        Some(columns) => columns.read(separator.rows(text), sites, &mut numbers, notes)?,
        None => grid::read(separator.rows(text), sites, &mut numbers, notes)?,
    };
    notes.extend(numbers.take_warning());
    Ok(matrix)
}
