//! Reads an instance under a run's options, by handing the relevant ones to [`crate::formats`].

use super::Options;
use crate::Error;
use crate::formats::{self, ReadOptions, TablePreview};
use crate::model::Instance;

/// Reads an instance in any format. It applies the options `distance`, `capacity` and `encoding`,
/// and for a table `sheet`, `columns`, `depot`, `depot_at`, `decimal` and `matrix`.
pub fn read_instance(bytes: &[u8], options: &Options) -> Result<Instance, Error> {
    let (instance, _format) = formats::read_instance(bytes, &options.for_reading())?;
    Ok(instance)
}

/// Reads a table as far as it goes. It fails only if the file cannot be split into cells.
pub fn preview_table(bytes: &[u8], options: &Options) -> Result<TablePreview, Error> {
    formats::preview_table(bytes, &options.for_reading())
}

impl Options {
    pub(crate) fn for_reading(&self) -> ReadOptions<'_> {
        ReadOptions {
            distance: self.distance,
            capacity: self.capacity,
            encoding: self.encoding.as_deref(),
            sheet: self.sheet.clone(),
            columns: self.columns.clone(),
            depot: self.depot.clone(),
            depot_at: self.depot_at,
            decimal: self.decimal,
            matrix: self.matrix.as_deref(),
        }
    }
}
