//! Reads a matrix that is a grid, with a row and a column for each site.

use super::cells::{AbsentPair, Cells};
use super::labels::LABELS_DO_NOT_MATCH;
use super::layout::MatrixLayout;
use super::{Matrix, TableSites};
use crate::Error;
use crate::formats::table::names::same_name;
use crate::formats::table::numbers::is_blank_or_zero;
use crate::formats::table::{NumberReader, Rows};
use crate::formats::tokens::says_no_road;

pub fn read(
    rows: Rows,
    sites: &TableSites,
    numbers: &mut NumberReader,
    notes: &mut Vec<String>,
) -> Result<Matrix, Error> {
    let layout = MatrixLayout::find(rows.clone(), sites, numbers, notes)?;
    let order = MatrixOrder::find(&layout, sites, notes);
    let mut cells = Cells::new(sites);
    for (row, &from) in rows.skip(layout.heading_rows).zip(&order.rows) {
        let row = row?;
        let distances = row.cells.iter().enumerate().skip(layout.label_columns);
        for ((column, cell), &to) in distances.zip(&order.columns) {
            if from == to {
                // The diagonal may hold anything. It matters only whether that is a distance.
                let is_distance = !is_blank_or_zero(cell) && !says_no_road(cell);
                cells.set(from, to, f64::from(is_distance));
            } else if !cell.is_empty() {
                let subject = format_args!("the distance in column {}", column + 1);
                cells.set(from, to, numbers.read(row.line, cell)?.distance(subject)?);
            }
        }
    }
    Ok(Matrix { cells: cells.finish(AbsentPair::Fault, notes)?, unit: layout.unit })
}

/// Which row of the table each row and each column of the matrix stands for.
struct MatrixOrder {
    rows: Vec<usize>,
    columns: Vec<usize>,
}

impl MatrixOrder {
    /// If only the rows or only the columns have labels that match the table, their order serves for
    /// both. If neither do, the rows are in the table's order.
    fn find(layout: &MatrixLayout, sites: &TableSites, notes: &mut Vec<String>) -> Self {
        let MatrixLayout { row_labels, column_labels, .. } = layout;
        match (sites.match_all(row_labels, notes), sites.match_all(column_labels, notes)) {
            (Some(rows), Some(columns)) => Self { rows, columns },
            (Some(order), None) | (None, Some(order)) => {
                Self { rows: order.clone(), columns: order }
            }
            (None, None) => {
                if !row_labels.is_empty() || !column_labels.is_empty() {
                    notes.push(LABELS_DO_NOT_MATCH.into());
                }
                let rows: Vec<usize> = (0..sites.count()).collect();
                let columns = positions_among(column_labels, row_labels);
                Self { columns: columns.unwrap_or_else(|| rows.clone()), rows }
            }
        }
    }
}

/// Where each of `labels` stands among `others`, if the two lists differ only in their order.
fn positions_among(labels: &[String], others: &[String]) -> Option<Vec<usize>> {
    if labels.is_empty() || labels.len() != others.len() {
        return None;
    }
    let mut free: Vec<usize> = (0..others.len()).collect();
    let take_position = |label: &String| {
        let index = free.iter().position(|&other| same_name(&others[other], label))?;
        Some(free.remove(index))
    };
    labels.iter().map(take_position).collect()
}
