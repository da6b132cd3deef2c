//! Tables of customers as spreadsheets save them: CSV, TSV and the like. Workbooks and GeoJSON
//! arrive here too, written out by [`typed`].
//!
//! No standard says what such a table looks like, so reading one is a series of guesses, most of
//! which the user can overrule with [`choices`]:
//!
//! 1. [`separator`] finds what separates the cells, and [`cells`] splits the text.
//! 2. [`sheet`] finds the headers and the rows of data among titles and remarks.
//! 3. [`headers`], [`roles`] and [`unit_columns`] decide which column holds what.
//! 4. [`totals`] drops the rows of totals, and [`depot`] decides which row is the depot.
//! 5. [`numbers`] decides between a decimal point and a decimal comma.
//! 6. [`coordinates`] and [`quantities`] read the cells, and convert their [`units`].
//! 7. [`matrix`] reads the distances, if they come in a second file.
//!
//! [`reader`] takes these steps in order, and [`preview`] shows their outcome to the user.

mod cells;
mod choices;
mod coordinates;
mod depot;
mod headers;
mod matrix;
mod names;
mod numbers;
mod preview;
mod quantities;
mod reader;
mod roles;
mod separator;
mod sheet;
mod totals;
mod typed;
mod unit_columns;
mod units;

pub(super) use cells::{Row, Rows};
pub use choices::{Choice, Columns, DecimalMark};
pub(super) use headers::known_header_count;
pub(super) use matrix::{
    has_matrix_diagonal, is_json_matrix, is_labelled_matrix, is_list_of_pairs,
};
pub(super) use names::{same_name, words_of};
pub(super) use numbers::{NumberReader, possible_values};
pub use preview::{TablePreview, preview_table};
pub(super) use reader::read;
pub use roles::Role;
pub(super) use roles::{Completeness, completeness, has_coordinate_header};
pub(super) use separator::Separator;
pub(super) use typed::{Cell, Record, TypedTable, record_of};

/// The most columns in a table of customers. A matrix may have more.
const MAX_COLUMNS: usize = 500;
/// How many rows are looked at to tell how a table is written. Its headers must be among them.
const SAMPLE_ROWS: usize = 40;
