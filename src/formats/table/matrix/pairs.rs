//! Reads a matrix that has a row for each pair of sites: where from, where to, and how far.

use super::cells::{AbsentPair, Cells};
use super::labels::{as_row_numbers, key_of};
use super::pair_columns::PairColumns;
use super::{Matrix, TableSites};
use crate::Error;
use crate::formats::messages::{Quoted, ignored_warning, short_list};
use crate::formats::table::units::Unit;
use crate::formats::table::{NumberReader, Row, Rows};
use std::collections::BTreeSet;

/// A list may cover all of a firm's sites, and not only those in today's table.
const MAX_LABELS: usize = 100_000;

impl PairColumns {
    pub fn read(
        self,
        rows: Rows,
        sites: &TableSites,
        numbers: &mut NumberReader,
        notes: &mut Vec<String>,
    ) -> Result<Matrix, Error> {
        let pairs = rows.filter(|row| !row.as_ref().is_ok_and(|row| row.line <= self.header_line));
        let labels = self.collect_labels(pairs.clone(), numbers)?;
        let table_rows = match_labels(&labels, sites, notes)?;
        let table_row_of = |label: &str| table_rows[labels.binary_search(&key_of(label)).ok()?];

        let mut cells = Cells::new(sites);
        for row in pairs {
            let row = row?;
            let (start, end) = (row.cell(Some(self.from)), row.cell(Some(self.to)));
            let (Some(from), Some(to)) = (table_row_of(start), table_row_of(end)) else { continue };
            let leg = format_args!("the distance from {} to {}", Quoted(start), Quoted(end));
            let cell = row.cell(Some(self.distance));
            if cell.is_empty() {
                continue;
            }
            let distance = numbers.read(row.line, cell)?.distance(leg)?;
            if let Some(earlier) = cells.set(from, to, distance)
                && earlier != distance
            {
                let cause = format!("{leg} is {distance} here and {earlier} above");
                return Err(Error::at(row.line, cause));
            }
        }
        let passed_over: Vec<&str> = self.passed_over.iter().map(String::as_str).collect();
        notes.extend(ignored_warning("columns of the matrix", &passed_over));
        let unit = self.unit.filter(Unit::is_known).map(|unit| unit.symbol);
        Ok(Matrix { cells: cells.finish(AbsentPair::NoRoad, notes)?, unit })
    }

    /// The labels in lower case, sorted and each once. On the way, it shows every distance to
    /// `numbers`.
    fn collect_labels<'a>(
        &self,
        pairs: impl Iterator<Item = Result<Row<'a>, Error>>,
        numbers: &mut NumberReader,
    ) -> Result<Vec<String>, Error> {
        let mut labels = BTreeSet::new();
        for row in pairs {
            let row = row?;
            numbers.observe(row.cell(Some(self.distance)));
            labels.extend([self.from, self.to].map(|column| key_of(row.cell(Some(column)))));
            if labels.len() > MAX_LABELS {
                let cause = format!("the pairs name too many sites: the limit is {MAX_LABELS}");
                return Err(Error::at(row.line, cause));
            }
        }
        Ok(labels.into_iter().collect())
    }
}

/// The table's row for each label. Every row must have a label, but a label may have no row.
fn match_labels(
    labels: &[String],
    sites: &TableSites,
    notes: &mut Vec<String>,
) -> Result<Vec<Option<usize>>, Error> {
    if let Some(rows) = sites.match_all(labels, notes) {
        return Ok(rows.into_iter().map(Some).collect());
    }
    let rows = sites.match_to_column(labels);
    let matched: BTreeSet<usize> = rows.iter().flatten().copied().collect();
    if let Some(unmatched) = (0..sites.count()).find(|row| !matched.contains(row)) {
        return Err(Error::invalid(match as_row_numbers(labels) {
            Some(numbers) if matched.is_empty() => format!(
                "the table has {} sites including the depot, but the pairs number {} of them",
                sites.count(),
                numbers.len()
            ),
            _ => format!("no pair has {}", sites.describe(unmatched)),
        }));
    }
    let strangers: Vec<Quoted> =
        labels.iter().zip(&rows).filter(|(_, row)| row.is_none()).map(|(l, _)| Quoted(l)).collect();
    if !strangers.is_empty() {
        let names = short_list(strangers.iter());
        notes.push(format!(
            "these sites of the matrix are not in the table, and are ignored: {names}"
        ));
    }
    Ok(rows)
}
