//! Matches the labels in a matrix file to the rows of the table.

use crate::formats::decimal;
use crate::formats::messages::{Quoted, add_once};
use crate::formats::table::Role;
use crate::formats::table::headers::is_bookkeeping;
use crate::formats::table::names::{folded, mentions_one_of};
use crate::formats::table::roles::ColumnRoles;
use crate::formats::table::sheet::Sheet;
use crate::model::{Node, Site};
use std::collections::BTreeMap;

pub const LABELS_DO_NOT_MATCH: &str = "the matrix's labels do not match the table's names, so its rows are taken to be in the table's order";

/// Columns with such a header often count 1, 2, 3, but do not say which site a row is.
const RANKINGS: &[&str] = &["priority", "prio", "rank", "sequence", "day", "zone", "route"];

/// The sites that a matrix must give the distances of. They are known by their rows in the table.
pub struct TableSites<'a> {
    sheet: &'a Sheet<'a>,
    name_column: Option<usize>,
    /// The columns that a label may come from, the names first. Demands, coordinates and rankings
    /// are left out, as they could match numeric labels by chance.
    label_columns: Vec<usize>,
    node_of_row: &'a [Node],
    /// The sites by their nodes, if they have longitudes and latitudes.
    on_globe: Option<&'a [Site]>,
}

impl<'a> TableSites<'a> {
    pub fn new(
        sheet: &'a Sheet,
        roles: &ColumnRoles,
        node_of_row: &'a [Node],
        on_globe: Option<&'a [Site]>,
    ) -> Self {
        let name_column = roles.column(Role::Name);
        let unused = roles
            .unused_columns(sheet.width)
            .filter(|&column| !mentions_one_of(sheet.headers.cell(Some(column)), RANKINGS));
        let label_columns = name_column.into_iter().chain(unused).collect();
        Self { sheet, name_column, label_columns, node_of_row, on_globe }
    }

    pub fn count(&self) -> usize {
        self.node_of_row.len()
    }

    pub(super) fn node_of(&self, row: usize) -> Node {
        self.node_of_row[row]
    }

    /// The longitude and latitude of a row, if the table has those.
    pub(super) fn position_of(&self, row: usize) -> Option<[f64; 2]> {
        let site = &self.on_globe?[self.node_of(row)];
        Some([site.x, site.y])
    }

    /// What a message calls a site: its name, and its line in the table.
    pub(super) fn describe(&self, row: usize) -> String {
        let row = &self.sheet.rows[row];
        match row.cell(self.name_column) {
            "" => format!("the site on line {} of the table", row.line),
            name => format!("{} (line {} of the table)", Quoted(name), row.line),
        }
    }

    /// The row that each label stands for, in the column of the table that has the most of them.
    pub(super) fn match_to_column(&self, labels: &[String]) -> Vec<Option<usize>> {
        self.best_column(labels)
            .map_or_else(|| vec![None; labels.len()], |column| self.match_in(column, labels))
    }

    /// Whether all of these are names or ids in the table.
    pub(super) fn are_ids(&self, labels: &[String]) -> bool {
        let mut id_columns =
            self.label_columns.iter().filter(|&&column| self.identifies_rows(column));
        id_columns.any(|&column| self.match_in(column, labels).iter().all(Option::is_some))
    }

    /// The row for each label, if every site has exactly one: by a column of the table, or else by
    /// the labels being the rows' numbers, counted from 0 or from 1.
    pub(super) fn match_all(
        &self,
        labels: &[String],
        notes: &mut Vec<String>,
    ) -> Option<Vec<usize>> {
        if labels.len() != self.count() {
            return None;
        }
        let by_number = as_row_numbers(labels);
        let Some(column) = self.best_column(labels) else { return by_number };
        let by_column: Option<Vec<usize>> = self.match_in(column, labels).into_iter().collect();
        // Labels that count 1, 2, 3 can match a column by chance, or miss one by a slip.
        let header = Quoted(self.sheet.headers.cell(Some(column)));
        match (&by_column, &by_number, self.identifies_rows(column)) {
            (Some(_), Some(_), false) if by_column != by_number => {
                add_once(
                    notes,
                    format!("the matrix's labels are taken to be the table's column {header}"),
                );
            }
            (None, Some(_), true) => add_once(
                notes,
                format!(
                    "the matrix's labels are not all in the table's column {header}, so they are \
                         read as row numbers of the table"
                ),
            ),
            _ => {}
        }
        by_column.or(by_number)
    }

    fn identifies_rows(&self, column: usize) -> bool {
        Some(column) == self.name_column || is_bookkeeping(self.sheet.headers.cell(Some(column)))
    }

    /// The first of the columns that have the most of these labels, unless none has any.
    fn best_column(&self, labels: &[String]) -> Option<usize> {
        let match_count = |column| self.match_in(column, labels).iter().flatten().count();
        let counts = self.label_columns.iter().rev().map(|&column| (match_count(column), column));
        counts
            .filter(|&(count, _)| count > 0)
            .max_by_key(|&(count, _)| count)
            .map(|(_, column)| column)
    }

    /// A label that is repeated takes the rows of that name in turn.
    fn match_in(&self, column: usize, labels: &[String]) -> Vec<Option<usize>> {
        let mut rows_by_label: BTreeMap<String, Vec<usize>> = BTreeMap::new();
        for (index, row) in self.sheet.rows.iter().enumerate().rev() {
            rows_by_label.entry(key_of(row.cell(Some(column)))).or_default().push(index);
        }
        labels.iter().map(|label| rows_by_label.get_mut(&key_of(label))?.pop()).collect()
    }
}

/// A label in a form that is equal for all its spellings. Scripts write the number 7 as "7.0" or
/// "7.000e+00".
pub fn key_of(label: &str) -> String {
    let number = label.contains('.').then(|| decimal::parse(label)).flatten();
    match number.filter(|number| number.fract() == 0.0) {
        Some(whole) => whole.to_string(),
        None => folded(label),
    }
}

/// The labels counted from 0, if they are 0 to n − 1 or 1 to n in some order.
pub fn as_row_numbers(labels: &[String]) -> Option<Vec<usize>> {
    let numbers: Vec<usize> =
        labels.iter().map(|label| key_of(label).parse().ok()).collect::<Option<_>>()?;
    let mut sorted = numbers.clone();
    sorted.sort_unstable();
    let first = *sorted.first().filter(|&&first| first <= 1)?;
    let is_run = sorted.iter().copied().eq(first..first + labels.len());
    is_run.then(|| numbers.iter().map(|number| number - first).collect())
}
