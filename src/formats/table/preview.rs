//! What was understood of a table, for the user to confirm or correct.

use super::coordinates::Coordinates;
use super::reader::TableReader;
use super::{Role, Row};
use crate::Error;
use crate::formats::ReadOptions;
use crate::formats::document::{Document, Origin};
use crate::formats::input::complete_instance;
use crate::model::Quantity;
use serde::Serialize;

const ROWS_SHOWN: usize = 8;

/// What was understood of a table, even where it cannot be read as it stands.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TablePreview {
    /// The header of each column, or an empty text if it has none.
    pub headers: Vec<String>,
    /// The first rows of data, each as wide as `headers`.
    pub rows: Vec<Vec<String>>,
    /// The role of each column, if it has one.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "(Role | null)[]"))]
    pub roles: Vec<Option<Role>>,
    /// What to call each row of data: its name, or else its number.
    pub labels: Vec<String>,
    /// The depot's row, counted from 1 like the option `depot`. There is none with `depotAt`.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
    pub depot: Option<usize>,
    /// Whether the depot had to be guessed, as neither the table nor the options say which it is.
    pub depot_is_guess: bool,
    /// The capacity in the unit of the demands, if the file gives one.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Quantity | null"))]
    pub capacity: Option<Quantity>,
    /// The unit of the demands, if the file gives one.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub unit: Option<String>,
    /// The x and y of each row of data, as far as it has sound coordinates.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "([number, number] | null)[]"))]
    pub positions: Vec<Option<[f64; 2]>>,
    /// Whether x is a longitude and y a latitude.
    pub geographic: bool,
    /// The names of a workbook's sheets. Empty for any other file.
    pub sheets: Vec<String>,
    /// The sheet that is shown, counted from 1 like the option `sheet`.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
    pub sheet: Option<usize>,
    /// The character encoding, if it had to be guessed.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub encoding: Option<String>,
    /// What the user should know before trusting a result.
    pub warnings: Vec<String>,
    /// Why the table cannot be read with these options.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub error: Option<String>,
}

/// Reads a table as far as it goes. It fails only if the file cannot be split into cells.
pub fn preview_table(bytes: &[u8], options: &ReadOptions) -> Result<TablePreview, Error> {
    let document = Document::open(bytes, options)?;
    let mut reader =
        TableReader::new(&document, options).map_err(|error| document.locate(error))?;
    let outcome = reader.read_instance().map_err(|error| document.locate(error));
    let outcome = outcome.and_then(|mut instance| {
        document.annotate(&mut instance);
        complete_instance(instance, options)
    });
    let (warnings, error) = match outcome {
        Ok(instance) => (instance.warnings(), None),
        Err(error) => ([&document.notes[..], &reader.notes].concat(), Some(error.to_string())),
    };

    let positions = (0..reader.sheet.rows.len()).map(|index| reader.position(index)).collect();
    let (sheets, sheet_number) = match &document.origin {
        Origin::Sheet { names, index } => (names.clone(), Some(index + 1)),
        _ => (Vec::new(), None),
    };
    let sheet = &reader.sheet;
    let columns = 0..sheet.width;
    let padded_cells = |row: &Row| columns.clone().map(|c| row.cell(Some(c)).to_owned()).collect();
    Ok(TablePreview {
        headers: padded_cells(&sheet.headers),
        rows: sheet.rows.iter().take(ROWS_SHOWN).map(padded_cells).collect(),
        roles: columns.clone().map(|column| reader.roles.role_of_column(column)).collect(),
        labels: (0..sheet.rows.len()).map(|index| reader.row_label(index)).collect(),
        depot: reader.depot.map(|depot| depot.row + 1),
        depot_is_guess: reader.depot.is_some_and(|depot| depot.reason_for_guess.is_some()),
        capacity: reader.capacity,
        unit: reader.quantity_unit.clone(),
        positions,
        geographic: reader.coordinates.as_ref().is_some_and(Coordinates::are_geographic),
        sheets,
        sheet: sheet_number,
        encoding: document.guessed_encoding.map(|encoding| encoding.to_string()),
        warnings,
        error,
    })
}
