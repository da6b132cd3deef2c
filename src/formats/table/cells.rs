//! Splits a table into rows and cells.
//!
//! The `csv` crate does not fit here. This reader allows a space before a quote and columns lined up
//! with spaces, and it names the line of a quote that is never closed.

use super::{Separator, numbers};
use crate::Error;
use crate::model::limits;
use std::borrow::Cow;

/// Enough cells for a row of the largest matrix, with room for labels.
const MAX_CELLS: usize = limits::ALL_PAIRS_CUSTOMERS + 10;

/// A row of a table. Its cells are trimmed, and the empty ones at its end are dropped.
#[derive(Default)]
pub struct Row<'a> {
    /// The line on which the row starts.
    pub line: usize,
    pub cells: Vec<Cow<'a, str>>,
}

impl Row<'_> {
    /// The text in a column. It is empty if the column is `None` or the row is too short.
    pub fn cell(&self, column: Option<usize>) -> &str {
        column.and_then(|column| self.cells.get(column)).map_or("", |cell| cell)
    }

    /// The cells that are not empty.
    pub fn filled_cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(Cow::as_ref).filter(|cell| !cell.is_empty())
    }

    /// How many cells hold a number.
    pub fn number_count(&self) -> usize {
        self.cells.iter().filter(|cell| numbers::is_number(cell)).count()
    }
}

/// The rows of a table that are not empty, so each has at least one cell. It ends after an error.
#[derive(Clone)]
pub struct Rows<'a> {
    /// The text that has not been read yet.
    rest: &'a str,
    /// The line on which `rest` starts.
    line: usize,
    separator: Separator,
}

impl<'a> Rows<'a> {
    pub(super) fn new(text: &'a str, separator: Separator) -> Self {
        Self { rest: text, line: 1, separator }
    }

    fn take_row(&mut self) -> Result<Row<'a>, Error> {
        let mut row = Row { line: self.line, cells: Vec::new() };
        for column in 0.. {
            let cell = self.take_cell()?;
            if !cell.is_empty() {
                if column >= MAX_CELLS {
                    let limit = limits::ALL_PAIRS_CUSTOMERS;
                    let cause =
                        format!("too many columns: a matrix may have at most {limit} customers");
                    return Err(Error::at(row.line, cause));
                }
                // Empty cells are added only once a filled one follows them.
                row.cells.resize(column, Cow::Borrowed(""));
                row.cells.push(cell);
            }
            let is_last_cell = self.rest.is_empty() || self.rest.starts_with('\n');
            // Step over the separator or the line break.
            self.rest = self.rest.get(1..).unwrap_or_default();
            if is_last_cell {
                break;
            }
        }
        self.line += 1;
        Ok(row)
    }

    /// Reads one cell, and stops at the separator or line break that ends it.
    fn take_cell(&mut self) -> Result<Cow<'a, str>, Error> {
        let padding = self.rest.bytes().take_while(|&byte| self.separator.is_padding(byte)).count();
        self.rest = &self.rest[padding..];
        if !self.rest.starts_with('"') {
            return Ok(self.take_unquoted().into());
        }

        let quoted = self.take_quoted()?.replace('\r', "");
        let after_quotes = self.take_unquoted();
        let line_breaks = quoted.matches('\n').count();
        if after_quotes.is_empty() {
            self.line += line_breaks;
            Ok(quoted.trim().to_owned().into())
        } else if line_breaks == 0 {
            // The quotes were part of the text, as in `"Old" Mill`.
            Ok(format!("\"{quoted}\" {after_quotes}").into())
        } else {
            // What seemed to close the quote more likely opens a cell of a later row.
            Err(Error::at(self.line, "a quotation mark is not closed on its line"))
        }
    }

    /// Takes the text up to the next separator or line break, and trims it.
    fn take_unquoted(&mut self) -> &'a str {
        let end = self.rest.bytes().position(|byte| byte == b'\n' || self.separator.matches(byte));
        let (cell, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest;
        cell.trim()
    }

    /// Takes the text in the quotation marks at the start of `rest`. Inside them, two quotation marks
    /// stand for one.
    fn take_quoted(&mut self) -> Result<String, Error> {
        let mut text = String::new();
        loop {
            let after_opening_mark = &self.rest[1..];
            let Some((piece, rest)) = after_opening_mark.split_once('"') else {
                return Err(Error::at(self.line, "a quotation mark is never closed"));
            };
            text.push_str(piece);
            self.rest = rest;
            if !rest.starts_with('"') {
                return Ok(text);
            }
            text.push('"');
        }
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<Row<'a>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            match self.take_row() {
                Ok(row) if row.cells.is_empty() => {}
                Ok(row) => return Some(Ok(row)),
                Err(error) => {
                    self.rest = "";
                    return Some(Err(error));
                }
            }
        }
        None
    }
}
