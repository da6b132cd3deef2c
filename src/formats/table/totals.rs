//! Tells a row of totals from a customer who happens to be called "Total".

use super::names::{is_one_of, mentions_one_of};
use super::numbers::{is_blank_or_zero, is_number, parse_degrees, possible_values};
use super::roles::{ColumnRoles, GLOBE_AXES, PLANE_AXES};
use super::sheet::Sheet;
use super::units::split_unit;
use super::{Role, Row};
use crate::formats::messages::Quoted;

const TOTAL_WORDS: &[&str] = &[
    "total",
    "totals",
    "sum",
    "subtotal",
    "grandtotal",
    "summe",
    "zwischensumme",
    "gesamt",
    "gesamtergebnis",
    "totale",
    "totaal",
    "итого",
    "合计",
    "合計",
];

/// Whether a cell is the label of a row of totals, in any known language.
pub fn says_total(cell: &str) -> bool {
    is_one_of(cell, TOTAL_WORDS)
}

/// Whether the last row of data is called "Total", whatever else it holds.
pub fn ends_with_total_label(sheet: &Sheet) -> bool {
    sheet.rows.last().is_some_and(|row| row.filled_cells().next().is_some_and(says_total))
}

/// Moves the rows of totals from the sheet's data to its skipped lines. Returns a note for each row
/// that could well be one, but is kept.
pub fn skip_totals(sheet: &mut Sheet, roles: &ColumnRoles) -> Vec<String> {
    let axes = PLANE_AXES.into_iter().chain(GLOBE_AXES);
    let mut coordinates: Vec<Column> =
        axes.filter_map(|axis| roles.column(axis)).map(|index| Column::new(Some(index))).collect();
    let mut demands = Column::new(roles.column(Role::Demand));
    let last_line = sheet.rows.last().map(|row| row.line);
    let mut notes = Vec::new();
    for row in std::mem::take(&mut sheet.rows) {
        let label = label_of(&row, roles, !coordinates.is_empty());
        let is_last = Some(row.line) == last_line;
        let is_total = shows_a_total(label, &row, is_last, &coordinates, &demands);
        if !is_total && says_total(label) && (is_last || demands.is_summed_in(&row)) {
            notes.push(format!(
                "{} on line {} is taken as a customer; delete it if it is a row of totals",
                Quoted(label),
                row.line
            ));
        }
        for column in coordinates.iter_mut().chain([&mut demands]) {
            if is_total { column.group = Sum::default() } else { column.add(&row) }
        }
        if is_total { sheet.skipped_lines.push(row.line) } else { sheet.rows.push(row) }
    }
    sheet.skipped_lines.sort_unstable();
    notes
}

/// The row's name, or else its first text. A script may put the row's index before that. A first text
/// that says "Total" outside the names may be a brand, so it needs coordinates to be judged by.
fn label_of<'a>(row: &'a Row, roles: &ColumnRoles, has_coordinates: bool) -> &'a str {
    let is_text = |cell: &&str| !cell.is_empty() && !is_number(cell);
    let first_text = row.filled_cells().find(is_text).unwrap_or_default();
    let name = Some(row.cell(roles.column(Role::Name))).filter(is_text);
    if has_coordinates && says_total(first_text) { first_text } else { name.unwrap_or(first_text) }
}

/// A row with coordinates of its own is a site, whatever it is called.
fn shows_a_total(
    label: &str,
    row: &Row,
    is_last: bool,
    coordinates: &[Column],
    demands: &Column,
) -> bool {
    let is_only_total = says_total(label);
    if !is_only_total && !mentions_one_of(label, TOTAL_WORDS) {
        return false;
    }
    let adds_up = demands.is_summed_in(row);
    if coordinates.is_empty() {
        let is_evident = if is_last {
            adds_up || is_blank_or_zero(demands.cell(row))
        } else {
            // One order can equal another by chance.
            adds_up && (demands.group.count > 2 || !is_one_of(label, &["total"]))
        };
        return is_only_total && is_evident;
    }
    let all = |test: fn(&Column, &Row) -> bool| coordinates.iter().all(|column| test(column, row));
    let lacks_coordinates = all(|column, row| {
        parse_degrees(column.cell(row)).is_none() && !is_number(column.cell(row))
    });
    if !is_only_total {
        // "Total Monday" is a total, but "Total Garage" may be a customer that was not found.
        return adds_up && lacks_coordinates;
    }
    lacks_coordinates
        || all(|column, row| is_blank_or_zero(column.cell(row)))
        || all(Column::is_summed_in)
        || (adds_up && (all(Column::is_averaged_in) || all(Column::is_counted_in)))
}

/// What the cells above a row come to, in one column.
struct Column {
    index: Option<usize>,
    whole: Sum,
    /// The first row may be the depot, with a value that the total leaves out.
    after_first: Sum,
    /// A subtotal covers only the rows since the one before it.
    group: Sum,
}

/// The decimal mark is not known yet, so there is a sum for each.
#[derive(Clone, Copy, Default)]
struct Sum {
    with_point: f64,
    with_comma: f64,
    count: usize,
}

impl Column {
    fn new(index: Option<usize>) -> Self {
        Self { index, whole: Sum::default(), after_first: Sum::default(), group: Sum::default() }
    }

    fn cell<'a>(&self, row: &'a Row) -> &'a str {
        split_unit(row.cell(self.index)).0
    }

    fn add(&mut self, row: &Row) {
        let values = possible_values(self.cell(row));
        let after_first = (self.whole.count > 0).then_some(&mut self.after_first);
        for sum in [&mut self.whole, &mut self.group].into_iter().chain(after_first) {
            sum.with_point += values.first().unwrap_or(&0.0);
            sum.with_comma += values.last().unwrap_or(&0.0);
            sum.count += 1;
        }
    }

    fn is_summed_in(&self, row: &Row) -> bool {
        self.matches(row, |value, sum, count| {
            // Where a sheet shows fewer decimals than it has, each row adds its own rounding.
            let rounded_values = if value.fract() == 0.0 { 1.0 } else { count + 1.0 };
            (value - sum).abs() <= rounded_values * rounding_error_of(value)
        })
    }

    fn is_averaged_in(&self, row: &Row) -> bool {
        self.matches(row, |value, sum, count| {
            (value - sum / count).abs() <= rounding_error_of(value)
        })
    }

    fn is_counted_in(&self, row: &Row) -> bool {
        self.matches(row, |value, _, count| value == count)
    }

    /// Whether the value of the row's cell passes a test against the sum and the count of some rows
    /// above it.
    fn matches(&self, row: &Row, test: fn(f64, f64, f64) -> bool) -> bool {
        let values = possible_values(self.cell(row));
        let mut sums =
            [self.whole, self.after_first, self.group].into_iter().filter(|sum| sum.count > 0);
        sums.any(|Sum { with_point, with_comma, count }| {
            let passes = |&value: &f64| {
                [with_point, with_comma].iter().any(|&sum| test(value, sum, count as f64))
            };
            values.iter().any(passes)
        })
    }
}

/// Half a unit of the value's last decimal. Adding up leaves noise beyond the ninth.
fn rounding_error_of(value: f64) -> f64 {
    let decimals = value.to_string().split_once('.').map_or(0, |(_, decimals)| decimals.len());
    0.5 / libm::pow(10.0, decimals.min(9) as f64)
}
