//! Finds the table in a sheet: its headers, its rows of data, and what stands around them.

use super::cells::SAMPLE_ROWS;
use super::roles::{self, Role};
use super::{Dialect, MOST_COLUMNS, Row};
use crate::Error;
use crate::model::limits;

const TOTALS: &str = "total totals sum subtotal grandtotal summe gesamt totale totaal";

#[derive(Default)]
pub struct Sheet<'a> {
    /// Without cells if the table has no headers.
    pub headers: Row<'a>,
    pub rows: Vec<Row<'a>>,
    pub width: usize,
    /// The line and the text of a capacity that stands above or below the table.
    pub capacity: Option<(usize, String)>,
    /// Lines among or after the data that are no sites: totals and remarks.
    pub skipped: Vec<usize>,
}

impl<'a> Sheet<'a> {
    pub fn read(text: &'a str, dialect: Dialect) -> Result<Self, Error> {
        let (header_line, first_line) = find_start(&dialect.sample(text));
        let mut sheet = Self::default();
        for (count, row) in dialect.rows(text).enumerate() {
            let row = row?;
            if count > limits::CUSTOMERS + 2 * SAMPLE_ROWS {
                let limit = limits::CUSTOMERS;
                return Err(Error::invalid(format!("too many customers: the limit is {limit}")));
            }
            if row.cells.len() > MOST_COLUMNS {
                let cause = format!("too many columns: the limit is {MOST_COLUMNS}");
                return Err(Error::at(row.line, cause));
            }
            if Some(row.line) == header_line {
                sheet.headers = row;
            } else if let Some(capacity) = stated_capacity(&row) {
                sheet.capacity = Some((row.line, capacity.to_owned()));
            } else if row.line >= first_line && row.cells != sheet.headers.cells {
                sheet.rows.push(row);
            }
        }
        sheet.drop_remarks();
        let widths = sheet.rows.iter().map(|row| row.cells.len());
        sheet.width = widths.fold(sheet.headers.cells.len(), usize::max);
        Ok(sheet)
    }

    /// A row with only a name may be a site whose numbers were forgotten, so none goes unreported.
    fn drop_remarks(&mut self) {
        let counts: Vec<usize> = self.rows.iter().map(Row::number_count).collect();
        let most = counts.iter().fold(0, |most, &count| count.max(most));
        let last_full = counts.iter().rposition(|&count| count == most).unwrap_or(0);
        for (index, row) in std::mem::take(&mut self.rows).into_iter().enumerate() {
            let filled: Vec<&str> =
                row.cells.iter().map(|c| &**c).filter(|c| !c.is_empty()).collect();
            let is_total = is_total(filled[0]) && (counts[index] < most || index == last_full);
            let is_units = index == 0 && filled.len() > 1;
            let is_footer = index > last_full && filled.len() == 1;
            let is_remark = counts[index] == 0
                && (filled[0].starts_with('#') || most > 1 && (is_units || is_footer))
                && !filled.iter().any(|cell| super::depot::is_named(cell));
            if is_total || is_remark { self.skipped.push(row.line) } else { self.rows.push(row) }
        }
    }
}

pub fn is_total(label: &str) -> bool {
    roles::is_among(label, TOTALS)
}

/// The line of the headers, if any, and the line from which rows are data.
fn find_start(sample: &[Row]) -> (Option<usize>, usize) {
    let (mut headers, mut most) = (None, 0);
    for row in sample {
        let known = roles::known_headers(row);
        if known > most && row.number_count() < known {
            (headers, most) = (Some(row), known);
        }
    }
    if let Some(row) = headers {
        return (Some(row.line), row.line + 1);
    }
    // Unknown headers: the row of text above the first that is rich in numbers.
    let most = sample.iter().map(Row::number_count).max().unwrap_or(0);
    let is_data = |row: &Row| 2 * row.number_count() > most && stated_capacity(row).is_none();
    let Some(first) = sample.iter().position(is_data) else { return (None, 1) };
    let fits =
        |row: &&Row| row.number_count() == 0 && 2 * row.cells.len() > sample[first].cells.len();
    (sample[..first].last().filter(fits).map(|row| row.line), sample[first].line)
}

/// The number in a row such as `Vehicle capacity;100` or `Capacity: 100`.
fn stated_capacity<'a>(row: &'a Row) -> Option<&'a str> {
    let mut filled = row.cells.iter().filter(|cell| !cell.is_empty());
    let first = filled.next()?;
    let (label, value) = match first.split_once([':', '=']) {
        Some((label, value)) if !value.is_empty() => (label, value.trim()),
        _ => (&**first, &**filled.next()?),
    };
    let is_capacity = roles::role_of(label).is_some_and(|(role, _)| role == Role::Capacity);
    (is_capacity && row.number_count() <= 1 && super::numbers::is_number(value)).then_some(value)
}
