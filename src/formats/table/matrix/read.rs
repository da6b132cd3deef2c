//! Reads the distances of a matrix file, and matches them to the rows of the table.

use super::layout::MatrixLayout;
use crate::Error;
use crate::formats::table::names::same_name;
use crate::formats::table::numbers::{is_blank_or_zero, is_number};
use crate::formats::table::{DecimalMark, NumberReader, Row, Separator};
use crate::model::Node;

/// Stands for a distance that the file has not given.
const MISSING: f64 = f64::NAN;

/// Gives the full matrix, row by row in the instance's order, with anything on its diagonal.
/// `node_of_row` gives the site that each of `table_rows` has become.
pub fn read(
    text: &str,
    table_rows: &[Row],
    node_of_row: &[Node],
    decimal_mark: Option<DecimalMark>,
    notes: &mut Vec<String>,
) -> Result<Vec<f64>, Error> {
    let site_count = table_rows.len();
    let separator = Separator::detect(text);
    let mut numbers = NumberReader::new(separator, decimal_mark);
    let layout = MatrixLayout::find(separator.rows(text), site_count, &mut numbers)?;
    let order = MatrixOrder::find(&layout, table_rows, notes);

    let mut cells = vec![MISSING; site_count * site_count];
    let mut diagonal_has_distances = false;
    for (row, &table_row) in separator.rows(text).skip(layout.heading_rows).zip(&order.rows) {
        let row = row?;
        let from = node_of_row[table_row];
        let distances = row.cells.iter().enumerate().skip(layout.label_columns);
        for ((column, cell), &table_row) in distances.zip(&order.columns) {
            let to = node_of_row[table_row];
            if from == to {
                diagonal_has_distances |= !is_blank_or_zero(cell);
            } else if !cell.is_empty() {
                let token = numbers.read(row.line, cell)?;
                cells[from * site_count + to] =
                    token.distance(format_args!("the distance in column {}", column + 1))?;
            }
        }
    }

    let gap_count = fill_gaps_from_the_way_back(&mut cells, table_rows, node_of_row)?;
    let is_triangle = 2 * gap_count == site_count * (site_count - 1);
    if gap_count > 0 && !is_triangle {
        notes.push(format!(
            "the matrix has empty cells ({gap_count} in all); each takes the distance of the \
             opposite direction"
        ));
    }
    if diagonal_has_distances {
        notes.push(
            "the matrix's diagonal is not all 0 and is ignored; check that its rows and columns \
             line up"
                .into(),
        );
    }
    notes.extend(numbers.take_warning());
    Ok(cells)
}

/// Which row of the table each row and each column of the matrix stands for.
struct MatrixOrder {
    rows: Vec<usize>,
    columns: Vec<usize>,
}

impl MatrixOrder {
    /// If only the rows or only the columns have labels that match the table, their order serves for
    /// both. If neither do, the order is the table's.
    fn find(layout: &MatrixLayout, table_rows: &[Row], notes: &mut Vec<String>) -> Self {
        let by_row_labels = match_labels(&layout.row_labels, table_rows);
        let by_column_labels = match_labels(&layout.column_labels, table_rows);
        let shared_order = match (by_row_labels, by_column_labels) {
            (Some(rows), Some(columns)) => return Self { rows, columns },
            (Some(order), None) | (None, Some(order)) => order,
            (None, None) => {
                let has_row_labels = !layout.row_labels.is_empty();
                let labels =
                    if has_row_labels { &layout.row_labels } else { &layout.column_labels };
                if labels.iter().any(|label| !is_number(label)) {
                    notes.push(
                        "the matrix's labels do not match the table's names, so its rows are taken \
                         to be in the table's order"
                            .into(),
                    );
                }
                (0..table_rows.len()).collect()
            }
        };
        Self { rows: shared_order.clone(), columns: shared_order }
    }
}

/// The table's row for each label, if some column of the table holds exactly these labels.
fn match_labels(labels: &[String], table_rows: &[Row]) -> Option<Vec<usize>> {
    if labels.is_empty() {
        return None;
    }
    let width = table_rows.first()?.cells.len();
    (0..width).find_map(|column| match_labels_in_column(labels, table_rows, column))
}

/// Rows with the same name are matched in their order.
fn match_labels_in_column(labels: &[String], rows: &[Row], column: usize) -> Option<Vec<usize>> {
    let mut is_matched = vec![false; rows.len()];
    let mut matches = Vec::new();
    for label in labels {
        let index = (0..rows.len()).find(|&index| {
            !is_matched[index] && same_name(rows[index].cell(Some(column)), label)
        })?;
        is_matched[index] = true;
        matches.push(index);
    }
    Some(matches)
}

/// Gives each missing distance that of the opposite direction, and returns how many were missing.
fn fill_gaps_from_the_way_back(
    cells: &mut [f64],
    table_rows: &[Row],
    node_of_row: &[Node],
) -> Result<usize, Error> {
    let site_count = table_rows.len();
    let mut gap_count = 0;
    for (from_row, &from) in table_rows.iter().zip(node_of_row) {
        for (to_row, &to) in table_rows.iter().zip(node_of_row) {
            if from == to || !cells[from * site_count + to].is_nan() {
                continue;
            }
            let way_back = cells[to * site_count + from];
            if way_back.is_nan() {
                return Err(Error::invalid(format!(
                    "no distance is given between the sites on lines {} and {} of the table",
                    from_row.line, to_row.line
                )));
            }
            cells[from * site_count + to] = way_back;
            gap_count += 1;
        }
    }
    Ok(gap_count)
}
