//! Tokens, which are the words or cells of a file, and the checked numbers that readers take from
//! them.
//!
//! Many functions here take a `subject`, such as "the capacity". It names the value in the error
//! message, and is formatted only if there is an error.

use super::decimal;
use super::messages::Quoted;
use crate::Error;
use crate::model::{NO_ROAD, Node, Quantity, Site, SiteLabel, limits};
use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::{Lines, SplitWhitespace};

/// A word or a cell of a file. It knows its line, so that an error can point to it.
#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub line: usize,
    pub text: &'a str,
    /// The value of the text, if that is a number.
    pub value: Option<f64>,
}

impl<'a> Token<'a> {
    pub fn new(line: usize, text: &'a str) -> Self {
        Self { line, text, value: decimal::parse(text) }
    }

    /// The error that says "`subject` is …; it must be `requirement`".
    pub fn error(&self, subject: impl Display, requirement: &str) -> Error {
        if self.text.is_empty() {
            return Error::at(self.line, format!("{subject} is missing"));
        }
        let fails_by_a_comma =
            self.value.is_none() && decimal::parse(&self.text.replace(',', "")).is_some();
        let hint =
            if fails_by_a_comma { ", written with a decimal point and no comma" } else { "" };
        let text = Quoted(self.text);
        Error::at(self.line, format!("{subject} is {text}; it must be {requirement}{hint}"))
    }

    pub fn number(&self, subject: impl Display) -> Result<f64, Error> {
        self.value.ok_or_else(|| self.error(subject, "a number"))
    }

    /// The value if it is in `range`, which `requirement` puts into words.
    pub fn number_in(
        &self,
        range: RangeInclusive<f64>,
        subject: impl Display,
        requirement: &str,
    ) -> Result<f64, Error> {
        match self.value {
            Some(value) if range.contains(&value) => Ok(value),
            _ => Err(self.error(subject, requirement)),
        }
    }

    /// An entry of a matrix, which may be `NO_ROAD`.
    pub fn distance(&self, subject: impl Display) -> Result<f64, Error> {
        if self.value.is_none() && says_no_road(self.text) {
            return Ok(NO_ROAD);
        }
        self.number_in(0.0..=f64::MAX, subject, "a number, 0 or more, or inf for no road")
    }

    /// A whole number that fits in 32 bits, so that wasm and native builds accept the same files.
    pub fn whole_number(&self, subject: impl Display) -> Result<usize, Error> {
        match self.value {
            Some(value) if f64::from(value as u32) == value => Ok(value as usize),
            _ => Err(self.error(subject, "a whole number from 0 to 4 × 10⁹")),
        }
    }

    pub fn customer_count(&self) -> Result<usize, Error> {
        let count = self.whole_number("the number of customers")?;
        limits::check_customers(count)?;
        Ok(count)
    }

    /// The demand of `site`, which is how the error message should name its owner.
    pub fn demand(&self, site: impl Display) -> Result<Quantity, Error> {
        let range = 0.0..=limits::QUANTITY;
        self.number_in(range, format_args!("the demand of {site}"), "a number from 0 to 10¹²")
            .map(Quantity::nearest)
    }

    pub fn capacity(&self) -> Result<Quantity, Error> {
        let range = limits::SMALLEST_CAPACITY..=limits::QUANTITY;
        self.number_in(range, "the capacity", "a number above 0 and at most 10¹²")
            .map(Quantity::nearest)
    }
}

/// Whether an entry of a matrix is one of the words that programs write where there is no road.
pub fn says_no_road(text: &str) -> bool {
    let word = text.strip_prefix('+').unwrap_or(text);
    let words = ["inf", "infinity", "∞", "null", "nan", "na", "none"];
    words.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// The tokens of a text, separated by any spaces and line breaks. `#` starts a comment.
#[derive(Clone)]
pub struct Tokens<'a> {
    later_lines: Lines<'a>,
    rest_of_line: SplitWhitespace<'a>,
    /// The number of the line that `rest_of_line` belongs to.
    line: usize,
}

impl<'a> Tokens<'a> {
    /// `first_line` is the number that the first line of `text` has in its file.
    pub fn new(text: &'a str, first_line: usize) -> Self {
        Self {
            later_lines: text.lines(),
            rest_of_line: "".split_whitespace(),
            line: first_line - 1,
        }
    }

    /// The next token, without moving past it.
    pub fn peek(&self) -> Option<Token<'a>> {
        self.clone().next()
    }

    /// The next token, or an error that says that the file ends before `subject`.
    pub fn require(&mut self, subject: impl Display) -> Result<Token<'a>, Error> {
        match self.next() {
            Some(token) => Ok(token),
            None => Err(Error::at(self.line.max(1), format!("the file ends before {subject}"))),
        }
    }

    pub fn next_number(&mut self, subject: impl Display) -> Result<f64, Error> {
        self.require(&subject)?.number(&subject)
    }

    pub fn next_demand(&mut self, node: Node) -> Result<Quantity, Error> {
        let site = SiteLabel(node);
        self.require(format_args!("the demand of {site}"))?.demand(&site)
    }

    /// Reads an x and a y, and gives a site there that has no demand yet.
    pub fn next_coordinates(&mut self, node: Node) -> Result<Site, Error> {
        let x = self.next_number(format_args!("the x coordinate of {}", SiteLabel(node)))?;
        let y = self.next_number(format_args!("the y coordinate of {}", SiteLabel(node)))?;
        Ok(Site { x, y, ..Site::default() })
    }

    /// Counts the tokens that are left. It is quicker than `count`, as it parses no numbers.
    pub fn count_remaining(self) -> usize {
        let later = self.later_lines.map(|line| without_comment(line).split_whitespace().count());
        self.rest_of_line.count() + later.sum::<usize>()
    }

    /// Refuses anything but `EOF` after the data of the last customer.
    pub fn require_end(&mut self, customer_count: usize) -> Result<(), Error> {
        let Some(extra) = self.find(|token| !token.text.eq_ignore_ascii_case("EOF")) else {
            return Ok(());
        };
        let cause = format!(
            "{} follows the end of the data, as the number of customers is given as \
             {customer_count}",
            Quoted(extra.text)
        );
        Err(Error::at(extra.line, cause))
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        loop {
            if let Some(text) = self.rest_of_line.next() {
                return Some(Token::new(self.line, text));
            }
            self.rest_of_line = without_comment(self.later_lines.next()?).split_whitespace();
            self.line += 1;
        }
    }
}

/// The `#` in a name such as "Store #12" starts no comment.
fn without_comment(line: &str) -> &str {
    let is_in_name = |at: usize| {
        line[at + 1..].starts_with(|c: char| c.is_ascii_digit())
            && line[..at].trim_end().ends_with(char::is_alphabetic)
    };
    let mut signs = line.match_indices('#').map(|(at, _)| at);
    signs.find(|&at| !is_in_name(at)).map_or(line, |at| &line[..at])
}
