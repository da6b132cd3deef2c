//! Splits a table into cells. Unlike the `csv` crate, it takes a space before a quote and columns
//! lined up with spaces, and names the line of a quote that never closes.

use super::{numbers, roles};
use crate::Error;
use crate::formats::words::starts_with;
use crate::model::limits;
use std::borrow::Cow;

/// How many rows are looked at to tell how a table is written. Its headers must be among them.
pub const SAMPLE_ROWS: usize = 40;
/// The widest matrix, with room for labels.
const MOST_CELLS: usize = limits::CUSTOMERS + 10;

/// What separates the cells. A space stands for any run of spaces and tabs.
#[derive(Clone, Copy, PartialEq)]
pub struct Dialect(pub u8);

/// A row that has something in it. Its cells are trimmed, and empty ones at the end dropped.
#[derive(Default)]
pub struct Row<'a> {
    pub line: usize,
    pub cells: Vec<Cow<'a, str>>,
}

#[derive(Clone)]
pub struct Rows<'a> {
    rest: &'a str,
    line: usize,
    separator: u8,
}

impl Dialect {
    /// The separator that brings out the most known headers, and then the most numbers.
    pub fn of(text: &str) -> Self {
        if let Some(separator) = declared(text) {
            return Self(separator);
        }
        let (mut best, mut most) = (Self(b','), (0, 0));
        for dialect in b"\t;,|:~^".map(Self) {
            let score = dialect.score(text);
            if score > most {
                (best, most) = (dialect, score);
            }
        }
        // Spaces also stand inside names, so they are the last resort.
        let (headers, numbers) = Self(b' ').score(text);
        if most.1 == 0 && (numbers > 0 && headers >= most.0)
            || most.0 == 0 && headers > 2 && numbers > most.1
        {
            return Self(b' ');
        }
        best
    }

    fn score(self, text: &str) -> (usize, usize) {
        let (mut headers, mut numbers) = (0, 0);
        for row in self.sample(text).iter().filter(|row| row.cells.len() > 1) {
            headers = headers.max(roles::known_headers(row));
            numbers += row.number_count();
        }
        (headers, numbers)
    }

    /// The first rows, as far as they can be read.
    pub fn sample(self, text: &str) -> Vec<Row<'_>> {
        let start = (0..=text.len().min(1 << 19)).rfind(|&end| text.is_char_boundary(end));
        self.rows(&text[..start.unwrap_or(0)]).map_while(Result::ok).take(SAMPLE_ROWS).collect()
    }

    pub fn rows(self, text: &str) -> Rows<'_> {
        let rest = if declared(text).is_some() { &text["sep=;".len()..] } else { text };
        Rows { rest, line: 1, separator: self.0 }
    }
}

/// Excel takes the separator from a first line such as `sep=;`.
fn declared(text: &str) -> Option<u8> {
    let separator = *text.as_bytes().get(4).filter(|_| starts_with(text, "sep="))?;
    (separator == b'\t' || separator.is_ascii_punctuation()).then_some(separator)
}

impl Row<'_> {
    /// Empty where the row or the table has no such column.
    pub fn cell(&self, column: Option<usize>) -> &str {
        column.and_then(|column| self.cells.get(column)).map_or("", |cell| cell)
    }

    pub fn number_count(&self) -> usize {
        self.cells.iter().filter(|cell| numbers::is_number(cell)).count()
    }
}

impl<'a> Rows<'a> {
    fn separates(&self, byte: u8) -> bool {
        byte == self.separator || (self.separator, byte) == (b' ', b'\t')
    }

    /// Takes the text up to the next separator or line break.
    fn bare(&mut self) -> &'a str {
        let end = self.rest.bytes().position(|byte| byte == b'\n' || self.separates(byte));
        let cell;
        (cell, self.rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        cell.trim()
    }

    fn cell(&mut self) -> Result<Cow<'a, str>, Error> {
        let is_padding = |byte| byte == b' ' || byte == b'\t' && self.separator != b'\t';
        self.rest = &self.rest[self.rest.bytes().take_while(|&byte| is_padding(byte)).count()..];
        let Some(inside) = self.rest.strip_prefix('"') else { return Ok(self.bare().into()) };
        let mut cell = String::new();
        let mut pieces = inside;
        loop {
            let (piece, after) = (pieces.split_once('"'))
                .ok_or_else(|| Error::at(self.line, "a quotation mark is never closed"))?;
            cell.push_str(piece);
            match after.strip_prefix('"') {
                Some(more) => pieces = more,
                None => {
                    self.rest = after;
                    break;
                }
            }
            cell.push('"');
        }
        let (breaks, trailing) = (cell.bytes().filter(|&byte| byte == b'\n').count(), self.bare());
        if breaks > 0 && !trailing.is_empty() {
            return Err(Error::at(self.line, "a quotation mark is not closed on its line"));
        }
        self.line += breaks;
        cell.retain(|character| character != '\r');
        if !trailing.is_empty() {
            cell = format!("\"{cell}\" {trailing}");
        }
        Ok(cell.trim().to_owned().into())
    }

    fn row(&mut self) -> Result<Row<'a>, Error> {
        let mut row = Row { line: self.line, cells: Vec::new() };
        for column in 0.. {
            let cell = self.cell()?;
            if !cell.is_empty() {
                if column >= MOST_CELLS {
                    let limit = limits::CUSTOMERS;
                    let cause = format!("too many columns: the limit is {limit} customers");
                    return Err(Error::at(row.line, cause));
                }
                row.cells.resize(column, Cow::Borrowed(""));
                row.cells.push(cell);
            }
            let ended = self.rest.is_empty() || self.rest.starts_with('\n');
            self.rest = self.rest.get(1..).unwrap_or_default();
            if ended {
                break;
            }
        }
        self.line += 1;
        Ok(row)
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<Row<'a>, Error>;

    #[inline(never)]
    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            match self.row() {
                Ok(row) if row.cells.is_empty() => {}
                Ok(row) => return Some(Ok(row)),
                Err(fault) => {
                    self.rest = "";
                    return Some(Err(fault));
                }
            }
        }
        None
    }
}
