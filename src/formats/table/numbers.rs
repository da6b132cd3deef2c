//! Numbers as spreadsheets write them: `1,5`, `1 200`, `1.200,5`, `52.5°`.

use super::{DecimalMark, Dialect};
use crate::Error;
use crate::formats::decimal::number;
use crate::formats::words::{Quoted, Word};

/// A cell's value with a decimal point, and with a decimal comma.
fn readings(cell: &str) -> [Option<f64>; 2] {
    // Excel keeps a number as text with a leading apostrophe, or as ="12".
    let cell = cell.trim_start_matches(['\'', '=', '"']).trim_end_matches(['"', '°']);
    if !cell.bytes().any(|byte| byte == b'.' || byte == b',')
        && let Some(value) = number(cell)
    {
        return [Some(value); 2];
    }
    ['.', ','].map(|mark| reading(cell, mark))
}

#[inline(never)]
fn reading(cell: &str, mark: char) -> Option<f64> {
    let groups = |c: char| c != mark && (c.is_whitespace() || matches!(c, '.' | ',' | '\'' | '’'));
    if mark == '.'
        && let Some(value) = number(cell)
    {
        return Some(value);
    }
    let (whole, decimals) = cell.split_once(mark).unwrap_or((cell, ""));
    let mut parts = whole.split(groups);
    let mut plain = parts.next()?.to_owned();
    let lead = plain.trim_start_matches(['-', '+', '−']);
    let may_be_grouped = (1..=3).contains(&lead.len()) && !lead.starts_with('0');
    for part in parts {
        if !may_be_grouped || part.len() != 3 || !part.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        plain.push_str(part);
    }
    plain.push('.');
    plain.push_str(decimals);
    number(&plain)
}

pub fn is_number(cell: &str) -> bool {
    readings(cell) != [None; 2]
}

/// Degrees, where `1,234` has only one sense, and a letter may give the sign.
pub fn degrees(line: usize, text: &str) -> Word<'_> {
    let is_compass = |c: char| c.is_whitespace() || matches!(c, 'N' | 'E' | 'S' | 'W');
    let bare = text.trim_matches(is_compass);
    let sign = if text.contains(['S', 'W']) && !bare.starts_with('-') { -1.0 } else { 1.0 };
    let [point, comma] = readings(bare);
    let value = if bare.contains(',') { comma } else { point };
    Word { line, text, value: value.map(|value| sign * value + 0.0) }
}

/// Reads the numbers of one file. Those that can be read in only one way show how to read the rest.
pub struct Numbers {
    dialect: Dialect,
    given: Option<DecimalMark>,
    /// Whether a decimal point, and a decimal comma, is known to be in use.
    seen: [bool; 2],
    /// The first guess that had to be made.
    pub warning: Option<String>,
}

impl Numbers {
    pub fn new(dialect: Dialect, given: Option<DecimalMark>) -> Self {
        Self { dialect, given, seen: [false; 2], warning: None }
    }

    /// Whether an unquoted name or number can spill into the next cell.
    pub fn splits_at_commas(&self) -> bool {
        matches!(self.dialect.0, b',' | b' ')
    }

    pub fn learn(&mut self, cell: &str) {
        match readings(cell) {
            [Some(_), None] => self.seen[0] = true,
            [None, Some(_)] => self.seen[1] = true,
            _ => {}
        }
    }

    pub fn word<'a>(&mut self, line: usize, text: &'a str) -> Result<Word<'a>, Error> {
        let value = match (readings(text), self.given) {
            ([point, _], Some(DecimalMark::Point)) => point,
            ([_, comma], Some(DecimalMark::Comma)) => comma,
            ([Some(point), Some(comma)], None) if point != comma => {
                Some(self.settle(line, text, point, comma)?)
            }
            ([point, comma], None) => point.or(comma),
        };
        Ok(Word { line, text, value })
    }

    /// Chooses between the two senses of a number such as `1,234`.
    fn settle(&mut self, line: usize, text: &str, point: f64, comma: f64) -> Result<f64, Error> {
        const FIX: &str = "set the decimal mark to point or comma";
        let (taken, other) = match (self.seen, self.dialect.0, text.contains(',')) {
            ([true, false], ..) => return Ok(point),
            ([false, true], ..) => return Ok(comma),
            ([false, false], separator, false) if separator != b';' => return Ok(point),
            ([false, false], b',', true) => (point, comma),
            ([false, false], b';', true) => (comma, point),
            _ => {
                let cause = format!("{} may mean {point} or {comma}; {FIX}", Quoted(text));
                return Err(Error::at(line, cause));
            }
        };
        self.warning.get_or_insert_with(|| {
            format!(
                "{} on line {line} is read as {taken}; if it means {other}, {FIX}",
                Quoted(text)
            )
        });
        Ok(taken)
    }
}
