//! Writes out the cells of each sheet as a table.

use super::size::{self, Kind};
use super::{Sheet, damaged};
use crate::Error;
use crate::formats::table::{Cell, TypedTable};
use crate::model::limits;
use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Xls, Xlsx};
use std::io::Cursor;
use std::panic;

type Source<'a> = Cursor<&'a [u8]>;

/// Reads every sheet that has cells, in the order of their tabs.
pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    // The libraries trust some of the offsets in a file, and panic if those are wrong.
    let outcome = panic::catch_unwind(|| match size::check(bytes)? {
        Kind::Xlsx => read_sheets(bytes, copy_xlsx_sheet),
        Kind::Xls => read_sheets(bytes, copy_whole_sheet::<Xls<_>>),
        Kind::Ods => read_sheets(bytes, copy_whole_sheet::<Ods<_>>),
    });
    outcome.unwrap_or_else(|_| Err(damaged("its parts do not fit together")))
}

fn read_sheets<'a, R: Reader<Source<'a>, Error: std::error::Error>>(
    bytes: &'a [u8],
    copy_sheet: fn(&mut R, &str, &mut TypedTable) -> Result<(), Error>,
) -> Result<Vec<Sheet>, Error> {
    let mut workbook = R::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = Vec::new();
    // One text can stand in many cells, so the limit is on what all sheets come to together.
    let mut bytes_left = limits::INPUT_BYTES;
    for tab in workbook.sheets_metadata().to_vec() {
        let mut table = TypedTable::new(bytes_left);
        if tab.typ == SheetType::WorkSheet {
            copy_sheet(&mut workbook, &tab.name, &mut table)?;
        }
        let is_empty = table.is_empty();
        let text = table.into_text();
        bytes_left = bytes_left.saturating_sub(text.len());
        let is_hidden = tab.visible != SheetVisible::Visible;
        sheets.push(Sheet { name: tab.name, is_hidden, is_empty, text });
    }
    Ok(sheets)
}

/// Takes the cells one by one, so that a stray cell far from the rest costs no memory.
fn copy_xlsx_sheet(
    workbook: &mut Xlsx<Source>,
    name: &str,
    table: &mut TypedTable,
) -> Result<(), Error> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
        let (row, column) = cell.pos;
        let value = Data::from(cell.value);
        let content = match (&value, cell.formula) {
            // A script can write a formula without its result. That must not pass for an empty cell.
            (Data::Empty, Some(formula)) => Cell::Text(format!("={formula}").into()),
            _ => cell_of(&value),
        };
        table.set(row as usize, column as usize, content)?;
    }
    Ok(())
}

fn copy_whole_sheet<'a, R: Reader<Source<'a>, Error: std::error::Error>>(
    workbook: &mut R,
    name: &str,
    table: &mut TypedTable,
) -> Result<(), Error> {
    let range = workbook.worksheet_range(name).map_err(damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, value) in range.used_cells() {
        table.set(top as usize + row, left as usize + column, cell_of(value))?;
    }
    Ok(())
}

fn cell_of(value: &Data) -> Cell<'_> {
    match value {
        Data::Empty => Cell::Empty,
        &Data::Float(number) => Cell::Number(number),
        Data::String(text) => Cell::Text(text.into()),
        // A date is stored as a number of days. A spreadsheet may have made it out of a demand such
        // as "1.5", so it must not pass for a number.
        Data::DateTime(moment) => {
            let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
            let date = format!("{year}-{month:02}-{day:02}");
            Cell::Text(match (moment.as_f64() < 1.0, hour, minute) {
                (true, ..) => format!("{hour}:{minute:02}").into(),
                (false, 0, 0) => date.into(),
                _ => format!("{date} {hour}:{minute:02}").into(),
            })
        }
        other => Cell::Text(other.to_string().into()),
    }
}
