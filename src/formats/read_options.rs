//! The user's instructions for reading an instance.

use super::{Choice, Columns, DecimalMark};
use crate::model::{Quantity, Rounding};

/// What the user says about a file, to replace or complete what the file says itself.
#[derive(Debug, Clone, Default)]
pub struct ReadOptions<'a> {
    /// Replaces the distance convention of the file's format.
    pub distance: Option<Rounding>,
    /// Replaces the file's capacity, or supplies a missing one.
    pub capacity: Option<Quantity>,
    /// The name of the file's character encoding, in place of a guess.
    pub encoding: Option<&'a str>,
    /// For a workbook: which sheet to read.
    pub sheet: Option<Choice>,
    /// For a table: which column plays which role.
    pub columns: Option<Columns>,
    /// For a table: which row is the depot.
    pub depot: Option<Choice>,
    /// For a table: where the depot is, if no row has it. The latitude comes before the longitude.
    pub depot_at: Option<[f64; 2]>,
    /// For a table: the character before the decimals.
    pub decimal: Option<DecimalMark>,
    /// For a table: the content of a second file, with the distances between its rows.
    pub matrix: Option<&'a [u8]>,
}

impl ReadOptions<'_> {
    /// Whether any option is set that makes sense only for a table.
    pub(super) fn has_table_options(&self) -> bool {
        self.columns.is_some()
            || self.depot.is_some()
            || self.depot_at.is_some()
            || self.decimal.is_some()
            || self.matrix.is_some()
    }
}
