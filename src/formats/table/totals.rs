//! Tells a row of totals from a customer who happens to be called "Total".

use super::names::{is_one_of, mentions_one_of};
use super::numbers::{is_blank_or_zero, possible_values};
use super::roles::{ColumnRoles, GLOBE_AXES, PLANE_AXES};
use super::sheet::Sheet;
use super::units::split_unit;
use super::{Role, Row};

const TOTAL_WORDS: &[&str] = &[
    "total",
    "totals",
    "sum",
    "subtotal",
    "grandtotal",
    "summe",
    "zwischensumme",
    "gesamt",
    "totale",
    "totaal",
    "итого",
    "合计",
    "合計",
];
/// A spreadsheet shows its sums rounded, so they may be off by this share.
const TOLERANCE: f64 = 1e-3;

/// Whether a cell is the label of a row of totals, in any known language.
pub fn says_total(cell: &str) -> bool {
    is_one_of(cell, TOTAL_WORDS)
}

/// Moves the rows of totals from the sheet's data to its skipped lines.
pub fn skip_totals(sheet: &mut Sheet, roles: &ColumnRoles) {
    let axes = PLANE_AXES.into_iter().chain(GLOBE_AXES);
    let coordinate_columns: Vec<usize> = axes.filter_map(|axis| roles.column(axis)).collect();
    let mut sites: Vec<Row> = Vec::new();
    // A subtotal covers the rows since the one before it.
    let mut group_start = 0;
    for row in std::mem::take(&mut sheet.rows) {
        let evidence = Evidence { row: &row, groups: [&sites, &sites[group_start..]] };
        if evidence.shows_a_total(&coordinate_columns, roles.column(Role::Demand)) {
            sheet.skipped_lines.push(row.line);
            group_start = sites.len();
        } else {
            sites.push(row);
        }
    }
    sheet.rows = sites;
    sheet.skipped_lines.sort_unstable();
}

/// A row, and the runs of rows above it that it could be the total of.
struct Evidence<'a> {
    row: &'a Row<'a>,
    groups: [&'a [Row<'a>]; 2],
}

impl Evidence<'_> {
    /// A row with coordinates of its own is a site, whatever it is called.
    fn shows_a_total(&self, coordinate_columns: &[usize], demand_column: Option<usize>) -> bool {
        let label = self.row.filled_cells().next().unwrap_or_default();
        if !mentions_one_of(label, TOTAL_WORDS) && !says_total(label) {
            return false;
        }
        let has_own_value = |&column: &usize| {
            !possible_values(self.row.cell(Some(column))).is_empty() && !self.summarises(column)
        };
        let has_number = |&column: &usize| !possible_values(self.row.cell(Some(column))).is_empty();
        let adds_up = demand_column.is_some_and(|column| self.is_sum(column));
        if coordinate_columns.iter().any(has_own_value) || self.has_angles(coordinate_columns) {
            return false;
        }
        // Without coordinates it cannot be a site, even if its sum is out of date.
        let lacks_coordinates =
            !coordinate_columns.is_empty() && !coordinate_columns.iter().any(has_number);
        let lacks_demand = is_blank_or_zero(self.row.cell(demand_column));
        adds_up || (says_total(label) && (lacks_coordinates || lacks_demand))
    }

    /// Whether a coordinate is written with a compass letter, as no sum would be.
    fn has_angles(&self, coordinate_columns: &[usize]) -> bool {
        coordinate_columns.iter().any(|&column| {
            let cell = self.row.cell(Some(column));
            possible_values(cell).is_empty() && super::numbers::parse_degrees(cell).is_some()
        })
    }

    /// Whether the cell is 0, or the sum or the mean of those above it.
    fn summarises(&self, column: usize) -> bool {
        is_blank_or_zero(self.row.cell(Some(column)))
            || self.is_sum(column)
            || self.matches(column, |sum, count| sum / count as f64)
    }

    fn is_sum(&self, column: usize) -> bool {
        self.matches(column, |sum, _| sum)
    }

    /// Whether the cell is what `summary` makes of a group's sum and size. The decimal mark is not
    /// known yet, so both are tried.
    fn matches(&self, column: usize, summary: fn(f64, usize) -> f64) -> bool {
        let values = |row: &Row| possible_values(split_unit(row.cell(Some(column))).0);
        let own = values(self.row);
        let is_close = |expected: f64| {
            own.iter().any(|value| (value - expected).abs() <= TOLERANCE * expected.abs())
        };
        self.groups.iter().filter(|group| !group.is_empty()).any(|group| {
            let with_point = group.iter().filter_map(|row| values(row).first().copied()).sum();
            let with_comma = group.iter().filter_map(|row| values(row).last().copied()).sum();
            [with_point, with_comma].into_iter().any(|sum| is_close(summary(sum, group.len())))
        })
    }
}
