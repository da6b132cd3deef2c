//! Finds the table in a sheet: its headers, its rows of data, and what is written around them.

use super::names::is_one_of;
use super::{MAX_COLUMNS, Role, Row, SAMPLE_ROWS, Separator, depot, headers, numbers};
use crate::Error;
use crate::model::limits;

/// Enough rows for the most customers, with room for titles above them and remarks below.
const MAX_ROWS: usize = limits::CUSTOMERS + 2 * SAMPLE_ROWS;
const TOTAL_WORDS: &[&str] =
    &["total", "totals", "sum", "subtotal", "grandtotal", "summe", "gesamt", "totale", "totaal"];

/// A file's rows, sorted by what they are for.
#[derive(Default)]
pub struct Sheet<'a> {
    /// It has no cells if the table has no headers.
    pub headers: Row<'a>,
    /// The rows of data, one for each site.
    pub rows: Vec<Row<'a>>,
    /// How many columns the table has.
    pub width: usize,
    pub stated_capacity: Option<StatedCapacity>,
    /// The lines among or after the data that hold totals or remarks.
    pub skipped_lines: Vec<usize>,
}

/// A capacity on a line of its own, above or below the table.
pub struct StatedCapacity {
    pub line: usize,
    pub text: String,
}

impl<'a> Sheet<'a> {
    pub fn read(text: &'a str, separator: Separator) -> Result<Self, Error> {
        let start = TableStart::find(&separator.sample_rows(text));
        let mut sheet = Self::default();
        for (index, row) in separator.rows(text).enumerate() {
            let row = row?;
            if index > MAX_ROWS {
                let limit = limits::CUSTOMERS;
                return Err(Error::invalid(format!("too many customers: the limit is {limit}")));
            }
            if row.cells.len() > MAX_COLUMNS {
                let cause = format!("too many columns: the limit is {MAX_COLUMNS}");
                return Err(Error::at(row.line, cause));
            }
            let repeats_headers = row.cells == sheet.headers.cells;
            if Some(row.line) == start.header_line {
                sheet.headers = row;
            } else if let Some(text) = capacity_stated_in(&row) {
                sheet.stated_capacity = Some(StatedCapacity { line: row.line, text: text.into() });
            } else if row.line >= start.first_data_line && !repeats_headers {
                sheet.rows.push(row);
            }
        }
        sheet.skip_totals_and_remarks();
        let row_widths = sheet.rows.iter().map(|row| row.cells.len());
        sheet.width = row_widths.fold(sheet.headers.cells.len(), usize::max);
        Ok(sheet)
    }

    pub fn has_headers(&self) -> bool {
        !self.headers.cells.is_empty()
    }

    /// Removes the rows that are not sites. Their lines are kept for a warning, since a row with only
    /// a name may be a site whose numbers were forgotten.
    fn skip_totals_and_remarks(&mut self) {
        let number_counts: Vec<usize> = self.rows.iter().map(Row::number_count).collect();
        // A full row has as many numbers as any row has.
        let full_count = number_counts.iter().copied().max().unwrap_or(0);
        let last_full_row = number_counts.iter().rposition(|&n| n == full_count).unwrap_or(0);

        for (index, row) in std::mem::take(&mut self.rows).into_iter().enumerate() {
            let number_count = number_counts[index];
            let filled: Vec<&str> = row.filled_cells().collect();
            // A full row in the middle of the table is a customer, even one called "Total".
            let is_total =
                says_total(filled[0]) && (number_count < full_count || index == last_full_row);
            let is_comment = filled[0].starts_with('#');
            let is_row_of_units = full_count > 1 && index == 0 && filled.len() > 1;
            let is_footer = full_count > 1 && index > last_full_row && filled.len() == 1;
            let is_remark = number_count == 0
                && (is_comment || is_row_of_units || is_footer)
                && !filled.iter().any(|cell| depot::says_depot(cell));
            if is_total || is_remark {
                self.skipped_lines.push(row.line);
            } else {
                self.rows.push(row);
            }
        }
    }
}

/// Whether a cell is the label of a row of totals, in any known language.
pub fn says_total(cell: &str) -> bool {
    is_one_of(cell, TOTAL_WORDS)
}

/// Where the table begins, below any titles.
struct TableStart {
    header_line: Option<usize>,
    first_data_line: usize,
}

impl TableStart {
    fn find(sample: &[Row]) -> Self {
        if let Some(headers) = row_with_most_known_headers(sample) {
            return Self { header_line: Some(headers.line), first_data_line: headers.line + 1 };
        }
        // With no known headers, the data starts at the first row that is rich in numbers.
        let most_numbers = sample.iter().map(Row::number_count).max().unwrap_or(0);
        let is_data =
            |row: &Row| 2 * row.number_count() > most_numbers && capacity_stated_in(row).is_none();
        let Some(first_index) = sample.iter().position(is_data) else {
            return Self { header_line: None, first_data_line: 1 };
        };
        let first_data = &sample[first_index];
        // The row above it is the headers if it is all text and more than half as wide.
        let headers = sample[..first_index]
            .last()
            .filter(|row| row.number_count() == 0 && 2 * row.cells.len() > first_data.cells.len());
        Self { header_line: headers.map(|row| row.line), first_data_line: first_data.line }
    }
}

/// Of several such rows, this gives the first. A row must have more known headers than numbers.
fn row_with_most_known_headers<'a>(sample: &'a [Row<'a>]) -> Option<&'a Row<'a>> {
    let mut best = None;
    let mut best_count = 0;
    for row in sample {
        let count = headers::known_header_count(row);
        if count > best_count && count > row.number_count() {
            best = Some(row);
            best_count = count;
        }
    }
    best
}

/// The number in a row such as `Vehicle capacity;100` or `Capacity: 100`.
fn capacity_stated_in<'a>(row: &'a Row) -> Option<&'a str> {
    let mut filled = row.filled_cells();
    let first = filled.next()?;
    let (label, value) = match first.split_once([':', '=']) {
        Some((label, value)) if !value.is_empty() => (label, value.trim()),
        _ => (first, filled.next()?),
    };
    let says_capacity = matches!(headers::role_of(label), Some((Role::Capacity, _)));
    (says_capacity && row.number_count() <= 1 && numbers::is_number(value)).then_some(value)
}
