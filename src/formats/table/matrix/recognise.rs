//! Tells a distance matrix from a table of sites, given only the first rows of a file.

use crate::formats::table::Row;
use crate::formats::table::names::same_name;
use crate::formats::table::numbers::{is_blank, is_blank_or_zero, is_number};
use crate::formats::tokens::says_no_road;

/// The labels of the columns must be within so many rows of the top.
const ROWS_SEARCHED_FOR_LABELS: usize = 4;
/// The sample may hold only the top of a large matrix, which is then wider than it is high. That is
/// believed only if there are at least so many rows.
const MIN_ROWS_OF_PARTIAL_MATRIX: usize = 5;

/// Whether a row of names is followed by rows that start with the same names, in any order.
pub fn is_labelled_matrix(sample: &[Row]) -> bool {
    let mut candidates = sample.iter().enumerate().take(ROWS_SEARCHED_FOR_LABELS);
    candidates.any(|(index, label_row)| labels_the_rows(label_row, &sample[index + 1..]))
}

fn labels_the_rows(label_row: &Row, rows: &[Row]) -> bool {
    // The first cell is the corner, above the rows' own labels.
    let labels = &label_row.cells[1..];
    let is_square = labels.len() == rows.len();
    let is_top_of_square = labels.len() > rows.len() && rows.len() >= MIN_ROWS_OF_PARTIAL_MATRIX;
    let starts_with_a_label =
        |row: &Row| labels.iter().any(|label| same_name(label, &row.cells[0]));
    rows.len() > 1
        && (is_square || is_top_of_square)
        && rows.iter().all(starts_with_a_label)
        && !labels.iter().any(|label| is_number(label))
}

/// Whether the rows below any titles are distances with zeros or gaps down the diagonal.
pub fn has_matrix_diagonal(sample: &[Row]) -> bool {
    let title_count = sample.iter().take_while(|row| row.number_count() == 0).count();
    let rows = &sample[title_count..];
    let with_or_without_labels = |rows| is_matrix_body(rows, 0) || is_matrix_body(rows, 1);
    // The first row of numbers may be labels, or the size of the matrix.
    with_or_without_labels(rows) || (rows.len() > 3 && with_or_without_labels(&rows[1..]))
}

/// Whether `rows` are distances with an empty diagonal, after `label_columns` cells of each.
fn is_matrix_body(rows: &[Row], label_columns: usize) -> bool {
    let width = rows.iter().map(|row| row.cells.len() - label_columns).max().unwrap_or(0);
    // A triangle without its diagonal is one column short.
    let is_wide_enough = width > 1 && width + 1 >= rows.len();
    let is_high_enough = rows.len() >= width || rows.len() >= MIN_ROWS_OF_PARTIAL_MATRIX;
    let is_row_of_distances = |(index, row): (usize, &Row)| {
        let diagonal = row.cell(Some(label_columns + index));
        let mut cells = row.cells.iter().skip(label_columns);
        (is_blank_or_zero(diagonal) || says_no_road(diagonal))
            && cells.all(|cell| is_blank(cell) || is_number(cell) || says_no_road(cell))
    };
    is_wide_enough && is_high_enough && rows.iter().enumerate().all(is_row_of_distances)
}
