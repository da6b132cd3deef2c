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
        let as_set = |cells: &[String]| -> Option<BTreeSet<String>> {
            let set: BTreeSet<String> = cells.iter().map(|cell| key_of(cell)).collect();
            let could_be_labels =
                set.len() + 1 == sites.count() && set.iter().all(|key| is_number(key));
            (could_be_labels && set.len() == cells.len()).then_some(set)
        };
        let Some(down_set) = as_set(down) else { return Ok(()) };
        // R leaves out the corner, so that its first row is one cell short.
        if down.len() > 1 && as_set(self.first_row).is_some_and(|set| set == down_set) {
            return Err(too_few(sites));
        }
        let Some(across_set) = as_set(across) else { return Ok(()) };

        let are_row_numbers = |cells: &[String]| as_row_numbers(cells).is_some();
        let are_ids = |cells: &[String]| {
            cells.len() > 1
                && !are_row_numbers(cells)
                && sites.match_to_column(cells).iter().all(Option::is_some)
        };
        let look_like_labels = |cells: &[String]| are_row_numbers(cells) || are_ids(cells);
        let are_both_labels = look_like_labels(across) && look_like_labels(down);
        // Without labels the corner is part of the diagonal, and is written as the rest of that is.
        let has_odd_corner = !is_number(corner) && corner != self.next_on_diagonal;
        if (has_odd_corner && (across_set == down_set || are_both_labels))
            || (are_both_labels && (are_ids(across) || are_ids(down)))
        {
            return Err(too_few(sites));
        }
        let is_telling = down.len() >= MIN_LABELS_FOR_WARNING || !is_number(corner);
        if has_odd_corner || (are_both_labels && is_telling && down.len() > 1) {
            notes.push(
                "the matrix's first row and column are read as distances; if they are labels, the \
                 matrix has one site too few"
                    .into(),
            );
        }
        Ok(())
    }
}

fn too_few(sites: &TableSites) -> Error {
    Error::invalid(format!(
        "the table has {} sites including the depot, but the first row and column here are labels, \
         which leaves distances for only {}",
        sites.count(),
        sites.count() - 1
    ))
}
