//! Finds where the distances are in a matrix file, among its titles and labels.

use super::TableSites;
use super::edges::Edges;
use crate::Error;
use crate::formats::table::numbers::{is_blank, is_number};
use crate::formats::table::totals::says_total;
use crate::formats::table::units::{Measure, Unit};
use crate::formats::table::{NumberReader, Row, Rows, SAMPLE_ROWS};
use crate::formats::tokens::says_no_road;
use crate::model::limits;

pub struct MatrixLayout {
    /// How many rows are above the distances: titles, and the labels of the columns.
    pub heading_rows: usize,
    /// How many columns are to the left of the distances: 1 if the rows have labels, or else 0.
    pub label_columns: usize,
    /// Empty if the columns have no labels.
    pub column_labels: Vec<String>,
    /// Empty if the rows have no labels.
    pub row_labels: Vec<String>,
    /// The unit that a title or the corner names.
    pub unit: Option<String>,
}

/// What is remembered of each row, since a large matrix is too big to keep as text cells.
struct RowOutline {
    first_cell: String,
    width: usize,
}

impl MatrixLayout {
    /// Takes the last rows as the distances, one for each site, and checks that all else fits that.
    /// On the way, it shows every distance to `numbers`.
    pub fn find(
        rows: Rows,
        sites: &TableSites,
        numbers: &mut NumberReader,
        notes: &mut Vec<String>,
    ) -> Result<Self, Error> {
        let site_count = sites.count();
        let mut outlines = Vec::new();
        for row in rows.clone().take(limits::ALL_PAIRS_CUSTOMERS + SAMPLE_ROWS) {
            let row = row?;
            // The first cell may be a label, which is not known until all rows have been seen.
            for cell in &row.cells[1..] {
                numbers.observe(cell);
            }
            outlines
                .push(RowOutline { first_cell: row.cells[0].to_string(), width: row.cells.len() });
        }
        let ends_with_totals = outlines.last().is_some_and(|last| {
            says_total(&last.first_cell)
                && sites.match_to_column(std::slice::from_ref(&last.first_cell)) == [None]
        });
        if outlines.len() > site_count && ends_with_totals {
            outlines.pop();
        }
        let row_count = outlines.len();
        if row_count < site_count || row_count - site_count >= SAMPLE_ROWS {
            return Err(wrong_size(site_count, row_count, "rows"));
        }
        let heading_rows = row_count - site_count;
        let column_labels = read_heading(rows.clone(), heading_rows, site_count)?;
        let unit = rows.clone().take(heading_rows).flatten().find_map(|row| unit_named_in(&row));

        let body = outlines.split_off(heading_rows);
        let width = body.iter().map(|row| row.width).max().unwrap_or(0);
        if width > site_count + 1 {
            return Err(wrong_size(site_count, width, "columns"));
        }
        // Even a triangle has rows of different lengths.
        if site_count > 2 && body.iter().all(|row| row.width == width) && width < site_count {
            return Err(wrong_size(site_count, width, "columns"));
        }
        let first_cells: Vec<String> = body.into_iter().map(|row| row.first_cell).collect();
        let is_name = |cell: &String| !is_blank(cell) && !is_number(cell) && !says_no_road(cell);
        let rows_have_labels =
            width > site_count || first_cells == column_labels || first_cells.iter().all(is_name);
        if rows_have_labels {
            return Ok(Self {
                heading_rows,
                label_columns: 1,
                column_labels,
                row_labels: first_cells,
                unit,
            });
        }
        let mut top_rows = rows.skip(heading_rows).flatten();
        if let Some((first, second)) = top_rows.next().zip(top_rows.next()) {
            let first_row: Vec<String> = first.cells.into_iter().map(String::from).collect();
            let next_on_diagonal = second.cell(Some(1));
            Edges { first_row: &first_row, first_column: &first_cells, next_on_diagonal }
                .check(sites, notes)?;
        }
        for cell in &first_cells {
            numbers.observe(cell);
        }
        Ok(Self { heading_rows, label_columns: 0, column_labels, row_labels: Vec::new(), unit })
    }
}

/// The unit in a title or a corner such as "Kilometres" or "Distances (km)".
fn unit_named_in(row: &Row) -> Option<String> {
    let first = &row.cells[0];
    let unit = Unit::of_header(first).filter(|_| first.len() > 1)?;
    matches!(unit.measure, Measure::Length | Measure::Time).then_some(unit.symbol)
}

/// Returns the labels of the columns, if the last heading row has them. A heading row that looks like
/// distances means that the matrix is too large, which is an error.
fn read_heading(rows: Rows, heading_rows: usize, site_count: usize) -> Result<Vec<String>, Error> {
    let mut labels = Vec::new();
    for (index, row) in rows.take(heading_rows).flatten().enumerate() {
        let may_be_labels = index + 1 == heading_rows && labels.is_empty();
        // A row of labels has one for each site, perhaps after a corner cell. A row of a matrix that
        // is one too large is as long as that, but has a number in the corner.
        let has_corner = row.cells.len() == site_count + 1;
        let is_labels = row.cells.len() == site_count || (has_corner && !is_number(&row.cells[0]));
        if !(is_title_or_size(&row, site_count) || (may_be_labels && is_labels)) {
            return Err(wrong_size(site_count, heading_rows + site_count - index, "rows"));
        }
        labels.clear();
        if row.cells.len() == site_count || has_corner {
            let corner_cells = row.cells.len() - site_count;
            labels.extend(row.cells[corner_cells..].iter().map(|cell| cell.to_string()));
        }
    }
    Ok(labels)
}

/// Whether a row is text, a short caption, or just the number of sites.
fn is_title_or_size(row: &Row, site_count: usize) -> bool {
    let is_caption = row.cells.len() < site_count && !is_number(&row.cells[0]);
    let is_size = row.cells.len() == 1 && row.cells[0] == site_count.to_string();
    row.number_count() == 0 || is_caption || is_size
}

/// `dimension` is "rows" or "columns".
pub fn wrong_size(site_count: usize, found: usize, dimension: &str) -> Error {
    Error::invalid(format!(
        "the table has {site_count} sites including the depot, but the number of {dimension} here \
         is {found}"
    ))
}
