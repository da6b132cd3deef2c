//! Writes cells that are known to be numbers or text, as those of a workbook are, as the text of a
//! table. The text has a separator of its own, by which the reader of numbers knows it.

use super::Separator;
use crate::Error;
use crate::formats::json_value::JsonValue;
use crate::model::limits;
use std::borrow::Cow;
use std::iter::repeat_n;

/// Further keys of records are left out. It is below the limit on a table's columns.
const MAX_KEYS: usize = 400;

pub enum Cell<'a> {
    Empty,
    Number(f64),
    Text(Cow<'a, str>),
}

impl From<JsonValue<'_>> for Cell<'static> {
    fn from(value: JsonValue) -> Self {
        match value.as_number() {
            Some(number) => Self::Number(number),
            None => Self::Text(value.text("").unwrap_or_else(|_| value.source().into()).into()),
        }
    }
}

/// A row whose cells each come with their header.
pub type Record = Vec<(String, Cell<'static>)>;

/// The members of a JSON object. `subject` is what an error message calls it.
pub fn record_of(object: JsonValue, subject: &str) -> Result<Record, Error> {
    Ok(object.object(subject)?.into_members().map(|(key, value)| (key, value.into())).collect())
}

/// A table that is filled row by row, and each row from left to right.
pub struct TypedTable {
    text: String,
    /// Where the text has got to, counted from 0.
    row: usize,
    column: usize,
    is_empty: bool,
    max_bytes: usize,
}

impl TypedTable {
    pub fn new(max_bytes: usize) -> Self {
        Self { text: Separator::TYPED.declaration(), row: 0, column: 0, is_empty: true, max_bytes }
    }

    /// A row of headers, and then a row for each record. If a record repeats a key, the first counts.
    pub fn of_records(records: Vec<Record>) -> Result<Self, Error> {
        let mut headers: Vec<String> = Vec::new();
        for (key, _) in records.iter().flatten() {
            if headers.len() < MAX_KEYS && !headers.contains(key) {
                headers.push(key.clone());
            }
        }
        let mut table = Self::new(limits::INPUT_BYTES);
        table.add_row(headers.iter().map(|header| Cell::Text(header.into())))?;
        for mut record in records {
            table.add_row(headers.iter().map(|header| {
                let position = record.iter().position(|(key, _)| key == header);
                position.map_or(Cell::Empty, |index| record.remove(index).1)
            }))?;
        }
        Ok(table)
    }

    pub fn is_empty(&self) -> bool {
        self.is_empty
    }

    /// Fills a cell, which must come after all that are filled so far.
    pub fn set(&mut self, row: usize, column: usize, cell: Cell) -> Result<(), Error> {
        let content = match cell {
            Cell::Empty => return Ok(()),
            Cell::Number(number) => unmistakable_number(number),
            // A line break in a cell would put the lines out of step with the rows.
            Cell::Text(text) => {
                format!("\"{}\"", text.replace(char::is_control, " ").replace('"', "\"\""))
            }
        };
        if !self.is_empty && (row, column) <= (self.row, self.column) {
            return Err(Error::invalid("the workbook is damaged: its cells are out of order"));
        }
        let line_breaks = row - self.row;
        let separators = if line_breaks > 0 { column } else { column - self.column };
        let growth = line_breaks.saturating_add(separators).saturating_add(content.len());
        if growth > self.max_bytes.saturating_sub(self.text.len()) {
            return Err(limits::unpacks_to_too_much());
        }
        self.text.extend(repeat_n('\n', line_breaks));
        self.text.extend(repeat_n(Separator::TYPED.character(), separators));
        self.text += &content;
        (self.row, self.column, self.is_empty) = (row, column, false);
        Ok(())
    }

    /// Fills the row below the last filled one.
    pub fn add_row<'a>(&mut self, cells: impl IntoIterator<Item = Cell<'a>>) -> Result<(), Error> {
        let row = if self.is_empty { 0 } else { self.row + 1 };
        cells.into_iter().enumerate().try_for_each(|(column, cell)| self.set(row, column, cell))
    }

    pub fn into_text(self) -> String {
        self.text
    }
}

/// Three decimals get a fourth, so that 1.234 cannot be taken for a thousand and more.
fn unmistakable_number(number: f64) -> String {
    let text = number.to_string();
    if super::numbers::has_two_readings(&text) { text + "0" } else { text }
}
