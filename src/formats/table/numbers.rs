//! Numbers as spreadsheets write them, such as `1,5`, `1 200`, `1.200,5` and `52.5°`.

use super::names::is_one_of;
use super::units::split_unit;
use super::{DecimalMark, Separator};
use crate::Error;
use crate::formats::decimal::{self, TYPOGRAPHIC_MINUS};
use crate::formats::messages::Quoted;
use crate::formats::tokens::Token;

/// What a cell means under each decimal mark. `1,234` has both readings, and `1,5` has only one.
struct Readings {
    with_point: Option<f64>,
    with_comma: Option<f64>,
}

impl Readings {
    fn of(cell: &str) -> Self {
        // Excel keeps a number as text with a leading apostrophe, or as ="12".
        let cell = cell.trim_start_matches(['\'', '=', '"']).trim_end_matches(['"', '°']);
        let plain = decimal::parse(cell);
        if plain.is_some() && !cell.contains('.') {
            return Self { with_point: plain, with_comma: plain };
        }
        Self {
            with_point: plain.or_else(|| parse_with_mark(cell, '.')),
            with_comma: parse_with_mark(cell, ','),
        }
    }
}

/// Reads a number whose decimal mark is `mark`, and whose thousands may be set apart by spaces,
/// apostrophes or the other mark.
fn parse_with_mark(cell: &str, mark: char) -> Option<f64> {
    let separates_thousands = |c: char| c.is_whitespace() || matches!(c, '.' | ',' | '\'' | '’');
    let (whole_part, decimals) = cell.split_once(mark).unwrap_or((cell, ""));
    let mut groups = whole_part.split(separates_thousands);
    let first_group = groups.next()?;
    let leading_digits = first_group.trim_start_matches(['-', '+', TYPOGRAPHIC_MINUS]);
    let may_have_thousands =
        (1..=3).contains(&leading_digits.len()) && !leading_digits.starts_with('0');

    let mut plain = first_group.to_owned();
    for group in groups {
        let is_three_digits = group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
        if !may_have_thousands || !is_three_digits {
            return None;
        }
        plain.push_str(group);
    }
    plain.push('.');
    plain.push_str(decimals);
    decimal::parse(&plain)
}

/// Whether a cell is a number under either decimal mark.
pub fn is_number(cell: &str) -> bool {
    let readings = Readings::of(cell);
    readings.with_point.is_some() || readings.with_comma.is_some()
}

/// What a cell means with a decimal point and with a decimal comma, as far as it is a number.
pub fn possible_values(cell: &str) -> Vec<f64> {
    let readings = Readings::of(cell);
    readings.with_point.into_iter().chain(readings.with_comma).collect()
}

/// Whether a cell's value depends on the decimal mark, as that of `1.234` does.
pub fn has_two_readings(cell: &str) -> bool {
    matches!(possible_values(cell)[..], [with_point, with_comma] if with_point != with_comma)
}

/// Whether a cell is empty, or is one of the ways in which people write that there is no value.
pub fn is_blank(cell: &str) -> bool {
    if cell.starts_with(|c: char| c.is_ascii_digit()) {
        return false;
    }
    matches!(cell, "" | "-" | "–" | "—") || is_one_of(cell, &["na", "nan", "null", "none"])
}

pub fn is_blank_or_zero(cell: &str) -> bool {
    // Zero is zero under either decimal mark, so the rule for degrees serves.
    parse_degrees(split_unit(cell).0) == Some(0.0) || is_blank(cell)
}

/// Reads a latitude or a longitude, whose sign may be given by a compass letter. Degrees never reach
/// a thousand, so a comma in them is always a decimal mark.
pub fn parse_degrees(cell: &str) -> Option<f64> {
    let number =
        cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, 'N' | 'E' | 'S' | 'W'));
    let readings = Readings::of(number);
    let value = if number.contains(',') { readings.with_comma } else { readings.with_point }?;
    let is_negated_by_letter = cell.contains(['S', 'W']) && !number.starts_with('-');
    // Adding zero turns -0 into 0.
    Some(if is_negated_by_letter { -value + 0.0 } else { value })
}

/// Reads the numbers of one file. Those that have only one reading show which decimal mark the file
/// uses, so all cells should be [observed](Self::observe) before any is [read](Self::read).
pub struct NumberReader {
    separator: Separator,
    /// The mark that the user gave, which overrules all evidence.
    given_mark: Option<DecimalMark>,
    has_seen_decimal_point: bool,
    has_seen_decimal_comma: bool,
    /// Describes the first number whose reading had to be guessed.
    warning: Option<String>,
}

impl NumberReader {
    pub fn new(separator: Separator, given_mark: Option<DecimalMark>) -> Self {
        Self {
            separator,
            given_mark,
            has_seen_decimal_point: false,
            has_seen_decimal_comma: false,
            warning: None,
        }
    }

    /// Takes note of what a cell shows about the file's decimal mark.
    pub fn observe(&mut self, cell: &str) {
        let Readings { with_point, with_comma } = Readings::of(cell);
        match (with_point, with_comma) {
            // Among typed cells this is most likely a true number, which says nothing about the
            // way in which its author writes numbers as text.
            (Some(_), None) if self.separator == Separator::TYPED => {}
            (Some(_), None) => self.has_seen_decimal_point = true,
            (None, Some(_)) => self.has_seen_decimal_comma = true,
            _ => {}
        }
    }

    /// Reads a cell. It fails only if the cell has two readings and nothing favours either. A cell
    /// that is no number gives a token without a value.
    pub fn read<'a>(&mut self, line: usize, text: &'a str) -> Result<Token<'a>, Error> {
        let Readings { with_point, with_comma } = Readings::of(text);
        let value = match (self.given_mark, with_point, with_comma) {
            (Some(DecimalMark::Point), ..) => with_point,
            (Some(DecimalMark::Comma), ..) if self.separator == Separator::TYPED => {
                with_comma.or(with_point)
            }
            (Some(DecimalMark::Comma), ..) => with_comma,
            (None, Some(with_point), Some(with_comma)) if with_point != with_comma => {
                Some(self.choose_reading(line, text, with_point, with_comma)?)
            }
            (None, ..) => with_point.or(with_comma),
        };
        Ok(Token { line, text, value })
    }

    /// The warning about a guessed reading, if there has been one.
    pub fn take_warning(&mut self) -> Option<String> {
        self.warning.take()
    }

    /// Chooses between the two readings of a number such as `1,234`. The file's other numbers decide
    /// if they can, and otherwise its separator does, as the table in `docs/tables.md` shows.
    fn choose_reading(
        &mut self,
        line: usize,
        text: &str,
        with_point: f64,
        with_comma: f64,
    ) -> Result<f64, Error> {
        const ADVICE: &str = "set the decimal mark to point or comma";
        let quoted = Quoted(text);
        let ambiguous =
            || Error::at(line, format!("{quoted} may mean {with_point} or {with_comma}; {ADVICE}"));
        match (self.has_seen_decimal_point, self.has_seen_decimal_comma) {
            (true, false) => return Ok(with_point),
            (false, true) => return Ok(with_comma),
            (true, true) => return Err(ambiguous()),
            (false, false) => {}
        }

        // Spreadsheets separate cells by semicolons where the comma is the decimal mark.
        let has_comma = text.contains(',');
        let (guess, alternative) = match self.separator {
            Separator::COMMA if has_comma => (with_point, with_comma),
            Separator::SEMICOLON if has_comma => (with_comma, with_point),
            Separator::SEMICOLON => return Err(ambiguous()),
            _ if has_comma => return Err(ambiguous()),
            Separator::TYPED => (with_point, with_comma),
            _ => return Ok(with_point),
        };
        self.warning.get_or_insert_with(|| {
            format!(
                "{quoted} on line {line} is read as {guess}; if it means {alternative}, {ADVICE}"
            )
        });
        Ok(guess)
    }
}
