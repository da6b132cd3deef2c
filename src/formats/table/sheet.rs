//! Finds the table in a sheet: its headers, its rows of data, and what is written around them.

use super::totals::says_total;
use super::units::{Measure, Unit, split_unit};
use super::{MAX_COLUMNS, Role, Row, SAMPLE_ROWS, Separator, depot, headers, numbers};
use crate::Error;
use crate::model::limits;

/// Enough rows for the most customers, with room for titles above them and remarks below.
const MAX_ROWS: usize = limits::CUSTOMERS + 2 * SAMPLE_ROWS;

/// A file's rows, sorted by what they are for.
#[derive(Default)]
pub struct Sheet<'a> {
    /// It has no cells if the table has no headers.
    pub headers: Row<'a>,
    /// A row of units below the headers. It has no cells if the table has no such row.
    units: Row<'a>,
    /// The rows of data, one for each site.
    pub rows: Vec<Row<'a>>,
    /// How many columns the table has.
    pub width: usize,
    pub stated_capacities: Vec<StatedCapacity>,
    /// The lines among or after the data that hold totals or remarks.
    pub skipped_lines: Vec<usize>,
}

/// A capacity on a line of its own, above or below the table.
pub struct StatedCapacity {
    pub line: usize,
    pub number: String,
    pub unit: Option<Unit>,
}

impl<'a> Sheet<'a> {
    pub fn read(text: &'a str, separator: Separator) -> Result<Self, Error> {
        let start = TableStart::find(&separator.sample_rows(text));
        let mut sheet = Self::default();
        // Rows beyond the limit are only counted, for the error.
        let mut sites_beyond_limit = 0;
        for row in separator.rows(text) {
            let row = row?;
            if row.cells.len() > MAX_COLUMNS {
                let cause = format!("too many columns: the limit is {MAX_COLUMNS}");
                return Err(Error::at(row.line, cause));
            }
            let repeats_headers = row.cells == sheet.headers.cells;
            if Some(row.line) == start.header_line {
                sheet.headers = row;
            } else if let Some(capacity) = capacity_stated_in(&row) {
                if sheet.stated_capacities.len() < MAX_ROWS {
                    sheet.stated_capacities.push(capacity);
                }
            } else if row.line >= start.first_data_line && !repeats_headers {
                if sheet.rows.len() < MAX_ROWS {
                    sheet.rows.push(row);
                } else if looks_like_a_site(&row) {
                    sites_beyond_limit += 1;
                }
            }
        }
        if sites_beyond_limit > 0 {
            let site_count = sheet.rows.iter().filter(|row| looks_like_a_site(row)).count();
            // One of the sites is the depot.
            limits::check_customers(site_count + sites_beyond_limit - 1)?;
            return Err(Error::invalid(format!("too many rows: the limit is {MAX_ROWS}")));
        }
        sheet.skip_remarks();
        let row_widths = sheet.rows.iter().map(|row| row.cells.len());
        sheet.width = row_widths.fold(sheet.headers.cells.len(), usize::max);
        Ok(sheet)
    }

    pub fn has_headers(&self) -> bool {
        !self.headers.cells.is_empty()
    }

    /// The unit in the row of units, or else in the header, or else in the first cell that has one.
    pub fn unit_of_column(&self, column: usize) -> Option<Unit> {
        let header = self.headers.cell(Some(column));
        // Nothing is ordered in minutes, so "Demand min" is a minimum. And "Menge Mi" is a Wednesday's.
        let is_about_goods =
            matches!(headers::role_of(header), Some((Role::Demand | Role::Capacity, _)));
        let is_plausible = |unit: &Unit| match unit.measure {
            Measure::Time => false,
            Measure::Length => !is_about_goods || header.contains(['(', '[']),
            _ => true,
        };
        let in_header = Unit::of_header(header).filter(is_plausible);
        let in_cell = || self.rows.iter().find_map(|row| split_unit(row.cell(Some(column))).1);
        let below_header = self.units.cell(Some(column));
        (Unit::known(below_header).or(in_header.clone().filter(Unit::is_known)))
            .or_else(in_cell)
            .or(in_header)
    }

    /// Removes the rows of text. Their lines are kept for a warning, since a row with only a name
    /// may be a site whose numbers were forgotten.
    fn skip_remarks(&mut self) {
        let number_counts: Vec<usize> = self.rows.iter().map(quantity_count).collect();
        // A full row has as many numbers as any row has.
        let full_count = number_counts.iter().copied().max().unwrap_or(0);
        let last_full_row = number_counts.iter().rposition(|&n| n == full_count).unwrap_or(0);

        for (index, row) in std::mem::take(&mut self.rows).into_iter().enumerate() {
            let number_count = number_counts[index];
            let filled: Vec<&str> = row.filled_cells().collect();
            let is_comment = filled[0].starts_with('#');
            let is_row_of_units = full_count > 1 && index == 0 && filled.len() > 1;
            let is_footer = full_count > 1 && index > last_full_row && filled.len() == 1;
            let is_remark = number_count == 0
                && (is_comment || is_row_of_units || is_footer)
                && !filled.iter().any(|cell| depot::says_depot(cell));
            if index == 0 && self.has_headers() && filled.iter().all(|cell| is_only_a_unit(cell)) {
                self.units = row;
            } else if is_remark {
                self.skipped_lines.push(row.line);
                if is_row_of_units {
                    self.units = row;
                }
            } else {
                self.rows.push(row);
            }
        }
    }
}

/// How many cells hold a number, with or without a unit.
fn quantity_count(row: &Row) -> usize {
    row.cells.iter().filter(|cell| numbers::is_number(split_unit(cell).0)).count()
}

/// A single letter could as well be the name of a site, unless it is in brackets.
fn is_only_a_unit(cell: &str) -> bool {
    cell.len() > 1 && Unit::known(cell).is_some()
}

fn looks_like_a_site(row: &Row) -> bool {
    quantity_count(row) > 0 && !row.filled_cells().next().is_some_and(says_total)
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

/// The capacity in a row such as `Capacity: 100`, `Vehicle capacity (t);2` or `Capacity;2;t`.
fn capacity_stated_in(row: &Row) -> Option<StatedCapacity> {
    let mut filled = row.filled_cells();
    let first = filled.next()?;
    let (label, value) = match first.split_once([':', '=']) {
        Some((label, value)) if !value.is_empty() => (label, value.trim()),
        _ => (first, filled.next()?),
    };
    let (number, own_unit) = split_unit(value);
    let is_capacity = row.number_count() <= 1
        && numbers::is_number(number)
        && matches!(headers::role_of(label), Some((Role::Capacity, _)));
    is_capacity.then(|| StatedCapacity {
        line: row.line,
        number: number.into(),
        unit: own_unit.or_else(|| Unit::known(filled.next()?)).or_else(|| Unit::of_header(label)),
    })
}
