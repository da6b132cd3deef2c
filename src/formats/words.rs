//! Words that know their line, and the numbers that every reader wants from them.

use super::decimal::number;
use crate::Error;
use crate::model::{Quantity, Site, SiteLabel, limits};
use std::fmt::{self, Arguments, Write};
use std::str::{Lines, SplitWhitespace};

/// Text from a file as a message shows it: short, on one line and harmless to a terminal.
pub struct Quoted<'a>(pub &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut characters = self.0.chars().map(|c| if c.is_control() { ' ' } else { c });
        f.write_char('"')?;
        characters.by_ref().take(40).try_for_each(|c| f.write_char(c))?;
        f.write_str(if characters.next().is_some() { "…\"" } else { "\"" })
    }
}

/// The warning for parts of a file that the solver does not honour. Empty if there are none.
pub fn ignored(what: &str, names: &[&str]) -> Option<String> {
    let mut list = String::new();
    for name in names.iter().take(20) {
        let _ = write!(list, ", {}", Quoted(name));
    }
    let more = if names.len() > 20 { ", …" } else { "" };
    Some(format!("these {what} are ignored: {}{more}", list.get(2..)?))
}

pub fn starts_with(text: &str, start: &str) -> bool {
    text.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start))
}

/// A word or a cell of a file, and its value if it is a number.
#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub line: usize,
    pub text: &'a str,
    pub value: Option<f64>,
}

impl<'a> Word<'a> {
    pub fn new(line: usize, text: &'a str) -> Self {
        Self { line, text, value: number(text) }
    }

    #[cold]
    pub fn refuse(&self, what: Arguments, rule: &str) -> Error {
        let comma = self.value.is_none() && number(&self.text.replace(',', "")).is_some();
        let hint = if comma { ", written with a decimal point and no comma" } else { "" };
        let cause = match self.text {
            "" => format!("{what} is missing"),
            text => format!("{what} is {}; it must be {rule}{hint}", Quoted(text)),
        };
        Error::at(self.line, cause)
    }

    fn within(&self, least: f64, most: f64, what: Arguments, rule: &str) -> Result<f64, Error> {
        self.value.filter(|v| (least..=most).contains(v)).ok_or_else(|| self.refuse(what, rule))
    }

    pub fn number(&self, what: Arguments) -> Result<f64, Error> {
        self.within(f64::MIN, f64::MAX, what, "a number")
    }

    pub fn distance(&self, what: Arguments) -> Result<f64, Error> {
        self.within(0.0, f64::MAX, what, "a number, 0 or more")
    }

    /// The same on 32 and 64 bits.
    pub fn whole(&self, what: Arguments) -> Result<usize, Error> {
        let whole = self.value.filter(|&value| f64::from(value as u32) == value);
        let rule = "a whole number from 0 to 4 × 10⁹";
        whole.map(|value| value as usize).ok_or_else(|| self.refuse(what, rule))
    }

    pub fn customer_count(&self) -> Result<usize, Error> {
        let count = self.whole(format_args!("the number of customers"))?;
        limits::check_customers(count).map(|()| count)
    }

    pub fn demand(&self, whose: &dyn fmt::Display) -> Result<Quantity, Error> {
        let rule = "a number from 0 to 10¹²";
        self.within(0.0, limits::QUANTITY, format_args!("the demand of {whose}"), rule)
            .map(Quantity::nearest)
    }

    pub fn capacity(&self) -> Result<Quantity, Error> {
        let rule = "a number above 0, and at most 10¹²";
        self.within(1e-6, limits::QUANTITY, format_args!("the capacity"), rule)
            .map(Quantity::nearest)
    }
}

/// The words of a text, whatever its line breaks. `#` starts a comment.
#[derive(Clone)]
pub struct Words<'a> {
    lines: Lines<'a>,
    words: SplitWhitespace<'a>,
    line: usize,
}

impl<'a> Words<'a> {
    pub fn new(text: &'a str, first_line: usize) -> Self {
        Self { lines: text.lines(), words: "".split_whitespace(), line: first_line - 1 }
    }

    pub fn expect(&mut self, what: Arguments) -> Result<Word<'a>, Error> {
        let word = self.next();
        word.ok_or_else(|| Error::at(self.line.max(1), format!("the file ends before {what}")))
    }

    pub fn number(&mut self, what: Arguments) -> Result<f64, Error> {
        self.expect(what)?.number(what)
    }

    pub fn demand(&mut self, node: usize) -> Result<Quantity, Error> {
        self.expect(format_args!("the demand of {}", SiteLabel(node)))?.demand(&SiteLabel(node))
    }

    /// A site at the next two numbers.
    pub fn place(&mut self, node: usize) -> Result<Site, Error> {
        let x = self.number(format_args!("the x coordinate of {}", SiteLabel(node)))?;
        let y = self.number(format_args!("the y coordinate of {}", SiteLabel(node)))?;
        Ok(Site { x, y, ..Site::default() })
    }

    /// Counts the words without reading them as numbers.
    pub fn skip_all(self) -> usize {
        let later = self.lines.map(|line| without_comment(line).split_whitespace().count());
        self.words.count() + later.sum::<usize>()
    }

    pub fn expect_end(&mut self, customers: usize) -> Result<(), Error> {
        match self.find(|word| !word.text.eq_ignore_ascii_case("EOF")) {
            None => Ok(()),
            Some(Word { line, text, .. }) => Err(Error::at(
                line,
                format!("{} is more than the {customers} customers need", Quoted(text)),
            )),
        }
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = Word<'a>;

    #[inline(never)]
    fn next(&mut self) -> Option<Word<'a>> {
        loop {
            if let Some(word) = self.words.next() {
                return Some(Word::new(self.line, word));
            }
            self.words = without_comment(self.lines.next()?).split_whitespace();
            self.line += 1;
        }
    }
}

fn without_comment(line: &str) -> &str {
    line.split('#').next().unwrap_or(line)
}

/// The lines that say something, trimmed, each with its number.
#[derive(Clone)]
pub struct FilledLines<'a>(Lines<'a>, usize);

impl<'a> FilledLines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(text.lines(), 0)
    }
}

impl<'a> Iterator for FilledLines<'a> {
    type Item = (usize, &'a str);

    #[inline(never)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let line = self.0.next()?.trim();
            self.1 += 1;
            if !line.is_empty() && !line.starts_with('#') {
                return Some((self.1, line));
            }
        }
    }
}

/// Where `part`, which is a slice of `text`, starts in it.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}
