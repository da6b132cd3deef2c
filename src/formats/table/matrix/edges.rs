//! Catches a matrix that has numeric labels and one site too few.
//!
//! Such a matrix has just the size of a right one without labels, so its labels would pass for the
//! distances of the first site. Only its corner, and the labels themselves, can give it away.

use super::TableSites;
use super::labels::{as_row_numbers, key_of};
use crate::Error;
use crate::formats::table::numbers::is_number;
use std::collections::BTreeSet;

/// Fewer distances than this can easily be 1, 2 and so on by chance.
const MIN_LABELS_FOR_WARNING: usize = 3;

/// The cells at the top and on the left of a matrix that seems to have no labels.
pub struct Edges<'a> {
    /// Each of these two starts with the corner.
    pub first_row: &'a [String],
    pub first_column: &'a [String],
    /// The second cell of the diagonal.
    pub next_on_diagonal: &'a str,
}

impl Edges<'_> {
    /// Refuses edges that are surely labels, and adds a note if they may be.
    pub fn check(&self, sites: &TableSites, notes: &mut Vec<String>) -> Result<(), Error> {
        let ([corner, across @ ..], [_, down @ ..]) = (self.first_row, self.first_column) else {
            return Ok(());
        };
        let Some(down_set) = as_labels(down, sites) else { return Ok(()) };
        // R leaves out the corner, so that its first row is one cell short.
        if down.len() > 1 && as_labels(self.first_row, sites).is_some_and(|set| set == down_set) {
            return Err(too_few(sites));
        }
        let Some(across_set) = as_labels(across, sites) else { return Ok(()) };
        let kinds = [across, down].map(|cells| LabelKind::of(cells, sites));
        let are_both_labels = !kinds.contains(&LabelKind::Other);

        // Without labels the corner is part of the diagonal, and is written as the rest of that is.
        let has_odd_corner = !is_number(corner) && corner != self.next_on_diagonal;
        if has_odd_corner && (across_set == down_set || are_both_labels) {
            return Err(too_few(sites));
        }
        // Distances can equal ids that count up from 0 or 1, but hardly others, such as 101 and 205.
        let has_ids = are_both_labels && kinds.contains(&LabelKind::Ids);
        if has_ids && !["0", "1"].iter().any(|&first| sites.are_ids(&[first.into()])) {
            return Err(too_few(sites));
        }
        let is_unlikely_by_chance = down.len() >= MIN_LABELS_FOR_WARNING || !is_number(corner);
        if has_odd_corner || has_ids || (are_both_labels && is_unlikely_by_chance && down.len() > 1)
        {
            notes.push(
                "the matrix's first row and column are read as distances; if they are labels, the \
                 matrix has one site too few"
                    .into(),
            );
        }
        Ok(())
    }
}

/// What the numbers along an edge would be, if they were labels.
#[derive(PartialEq)]
enum LabelKind {
    RowNumbers,
    Ids,
    Other,
}

impl LabelKind {
    fn of(cells: &[String], sites: &TableSites) -> Self {
        if as_row_numbers(cells).is_some() {
            Self::RowNumbers
        } else if cells.len() > 1 && sites.are_ids(cells) {
            Self::Ids
        } else {
            Self::Other
        }
    }
}

/// The cells as a set, if they are numbers that could label all sites but one.
fn as_labels(cells: &[String], sites: &TableSites) -> Option<BTreeSet<String>> {
    let set: BTreeSet<String> = cells.iter().map(|cell| key_of(cell)).collect();
    let are_distinct = set.len() == cells.len();
    (are_distinct && set.len() + 1 == sites.count() && set.iter().all(|key| is_number(key)))
        .then_some(set)
}

fn too_few(sites: &TableSites) -> Error {
    Error::invalid(format!(
        "the table has {} sites including the depot, but the first row and column here are labels, \
         which leaves distances for only {}",
        sites.count(),
        sites.count() - 1
    ))
}
