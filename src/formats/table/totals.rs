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

/// Moves the rows of totals from the sheet's data to its skipped lines. A row that could well be one,
/// but is kept, gets a note.
pub fn skip_totals(sheet: &mut Sheet, roles: &ColumnRoles, notes: &mut Vec<String>) {
    let axes = PLANE_AXES.into_iter().chain(GLOBE_AXES);
    let mut coordinates: Vec<Column> =
        axes.filter_map(|axis| roles.column(axis)).map(|index| Column::new(Some(index))).collect();
    let mut demands = Column::new(roles.column(Role::Demand));
    for row in std::mem::take(&mut sheet.rows) {
        // A script may put a row's index before its label.
        let label = row.filled_cells().find(|cell| !is_number(cell)).unwrap_or_default();
        let is_total = shows_a_total(label, &row, &coordinates, &demands);
        if !is_total && says_total(label) && demands.whole.count > 2 && demands.is_summed_in(&row) {
            notes.push(format!(
                "{} on line {} has coordinates, so it is taken as a customer; delete it if it is a \
                 row of totals",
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
}

/// A row with coordinates of its own is a site, whatever it is called.
fn shows_a_total(label: &str, row: &Row, coordinates: &[Column], demands: &Column) -> bool {
    let is_only_total = says_total(label);
    if !is_only_total && !mentions_one_of(label, TOTAL_WORDS) {
        return false;
    }
    let adds_up = demands.is_summed_in(row);
    if coordinates.is_empty() {
        return is_only_total && (adds_up || is_blank_or_zero(demands.cell(row)));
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
        Self { index, whole: Sum::default(), group: Sum::default() }
    }

    fn cell<'a>(&self, row: &'a Row) -> &'a str {
        split_unit(row.cell(self.index)).0
    }

    fn add(&mut self, row: &Row) {
        let values = possible_values(self.cell(row));
        for sum in [&mut self.whole, &mut self.group] {
            sum.with_point += values.first().unwrap_or(&0.0);
            sum.with_comma += values.last().unwrap_or(&0.0);
            sum.count += 1;
        }
    }

    fn is_summed_in(&self, row: &Row) -> bool {
        self.matches(row, |sum, _| sum)
    }

    fn is_averaged_in(&self, row: &Row) -> bool {
        self.matches(row, |sum, count| sum / count)
    }

    fn is_counted_in(&self, row: &Row) -> bool {
        self.matches(row, |_, count| count)
    }

    /// Whether the row's cell is what `summary` makes of a sum and a count, as far as the cell's
    /// decimals show it.
    fn matches(&self, row: &Row, summary: fn(f64, f64) -> f64) -> bool {
        let is_rounded_from = |value: f64, exact: f64| {
            let text = value.to_string();
            let decimals = text.split_once('.').map_or(0, |(_, decimals)| decimals.len());
            // Adding up leaves noise beyond the ninth decimal.
            (value - exact).abs() <= 0.5 / libm::pow(10.0, decimals.min(9) as f64)
        };
        let values = possible_values(self.cell(row));
        [self.whole, self.group].iter().filter(|sum| sum.count > 0).any(|sum| {
            let expected =
                [sum.with_point, sum.with_comma].map(|total| summary(total, sum.count as f64));
            values.iter().any(|&value| expected.iter().any(|&exact| is_rounded_from(value, exact)))
        })
    }
}
