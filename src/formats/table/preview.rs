//! What was understood of a table, for the user to confirm or correct.

use super::{Role, Row, Table};
use crate::Error;
use crate::formats::ReadOptions;
use crate::formats::{finish, text};
use crate::model::Quantity;
use serde::Serialize;

const ROWS_SHOWN: usize = 8;

/// What was understood of a table, even where it cannot be read as it stands.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TablePreview {
    /// One for each column; empty where it has none.
    pub headers: Vec<String>,
    /// The first rows of data, each as wide as `headers`.
    pub rows: Vec<Vec<String>>,
    /// One for each column.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "(Role | null)[]"))]
    pub roles: Vec<Option<Role>>,
    /// One for each row of data: its name, or else its number.
    pub labels: Vec<String>,
    /// The depot's row, counted from 1 like the option `depot`.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
    pub depot: Option<usize>,
    /// Whether nothing in the table or the options settles the depot.
    pub depot_is_guess: bool,
    /// The capacity, if the file gives one.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Quantity | null"))]
    pub capacity: Option<Quantity>,
    /// What the user should know before trusting a result.
    pub warnings: Vec<String>,
    /// Why the table cannot be read with these options.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub error: Option<String>,
}

/// Reads a table as far as it goes. It fails only if the file cannot be split into cells.
pub fn preview_table(bytes: &[u8], options: &ReadOptions) -> Result<TablePreview, Error> {
    let text = text::decode(bytes)?;
    let mut table = Table::new(&text, options)?;
    let outcome = table.instance(options).and_then(|instance| finish(instance, bytes, options));
    let sheet = &table.sheet;
    let cells = |row: &Row| (0..sheet.width).map(|column| row.cell(Some(column)).into()).collect();
    Ok(TablePreview {
        headers: cells(&sheet.headers),
        rows: sheet.rows.iter().take(ROWS_SHOWN).map(cells).collect(),
        roles: (0..sheet.width).map(|column| table.roles.of_column(column)).collect(),
        labels: (0..sheet.rows.len()).map(|index| table.label(index)).collect(),
        depot: table.depot.map(|index| index + 1),
        depot_is_guess: table.depot_is_guess,
        capacity: table.capacity,
        error: outcome.as_ref().err().map(Error::to_string),
        warnings: outcome.map_or(table.notes, |instance| instance.warnings()),
    })
}
