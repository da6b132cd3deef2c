//! Matches the labels in a matrix file to the rows of the table.

use crate::formats::messages::{Quoted, add_once};
use crate::formats::table::Role;
use crate::formats::table::headers::is_bookkeeping;
use crate::formats::table::names::folded;
use crate::formats::table::roles::ColumnRoles;
use crate::formats::table::sheet::Sheet;
use crate::model::{Node, Site};
use std::collections::BTreeMap;

pub const LABELS_DO_NOT_MATCH: &str = "the matrix's labels do not match the table's names, so its rows are taken to be in the table's order";

/// The sites that a matrix must give the distances of. They are known by their rows in the table.
pub struct TableSites<'a> {
    sheet: &'a Sheet<'a>,
    name_column: Option<usize>,
    /// The columns that a label may come from, the names first. Demands and coordinates are left
    /// out, as they could match numeric labels by chance.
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
        let unused = (0..sheet.width).filter(|&column| roles.role_of_column(column).is_none());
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

    /// The row that each label stands for, in the column of the table that has the most of them. A
    /// label that is repeated takes the rows of that name in turn.
    pub(super) fn match_to_column(&self, labels: &[String]) -> Vec<Option<usize>> {
        let mut best = vec![None; labels.len()];
        let match_count = |matches: &[Option<usize>]| matches.iter().flatten().count();
        // Labels that count 0, 1, 2 would match a column such as "Priority" by chance.
        let are_row_numbers = as_row_numbers(labels).is_some();
        let identifies_rows = |&&column: &&usize| {
            Some(column) == self.name_column
                || is_bookkeeping(self.sheet.headers.cell(Some(column)))
        };
        for &column in self.label_columns.iter().filter(|c| !are_row_numbers || identifies_rows(c))
        {
            let mut rows_by_label: BTreeMap<String, Vec<usize>> = BTreeMap::new();
            for (index, row) in self.sheet.rows.iter().enumerate().rev() {
                rows_by_label.entry(key_of(row.cell(Some(column)))).or_default().push(index);
            }
            let take_row = |label: &String| rows_by_label.get_mut(&key_of(label))?.pop();
            let matches: Vec<Option<usize>> = labels.iter().map(take_row).collect();
            if match_count(&matches) > match_count(&best) {
                best = matches;
            }
        }
        best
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
        let by_column = self.match_to_column(labels);
        if by_column.iter().all(Option::is_some) {
            return by_column.into_iter().collect();
        }
        let rows = as_row_numbers(labels)?;
        if by_column.iter().any(Option::is_some) {
            let note = "only some of the matrix's labels are among the table's own numbers, so they are \
                        taken to count its rows";
            add_once(notes, note.into());
        }
        Some(rows)
    }
}

/// A label in a form that is equal for all its spellings. Scripts write the number 7 as "7.0".
pub fn key_of(label: &str) -> String {
    match label.split_once('.') {
        Some((whole, zeros))
            if whole.parse::<u64>().is_ok() && zeros.bytes().all(|byte| byte == b'0') =>
        {
            whole.into()
        }
        _ => folded(label),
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
