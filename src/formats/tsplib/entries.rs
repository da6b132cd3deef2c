//! Splits a TSPLIB file into its keywords and sections, which may come in any order.

use crate::Error;
use crate::formats::words::{FilledLines, Quoted, Word, Words, offset};

const MOST_ENTRIES: usize = 500;
/// These are keywords even without a colon and in the middle of a section.
const KEYWORDS: &str = "NAME TYPE COMMENT DIMENSION CAPACITY EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT \
                        NODE_COORD_TYPE DISPLAY_DATA_TYPE DISTANCE SERVICE_TIME VEHICLES EOF";

/// A keyword with the rest of its line, or a section with all its lines.
pub struct Entry<'a> {
    /// In upper case.
    pub key: String,
    pub line: usize,
    pub body: &'a str,
}

impl<'a> Entry<'a> {
    pub fn is_section(&self) -> bool {
        self.key.ends_with("_SECTION")
    }

    pub fn words(&self) -> Words<'a> {
        Words::new(self.body, self.line)
    }

    pub fn value(&self) -> Word<'a> {
        let first = self.words().next().map_or("", |word| word.text.trim_matches('"'));
        Word::new(self.line, first)
    }

    /// The line as an entry, and whether it can be nothing else.
    fn of(line: usize, text: &'a str) -> Option<(Self, bool)> {
        let length = text.bytes().take_while(|&b| b.is_ascii_alphanumeric() || b == b'_').count();
        if !text.starts_with(|c: char| c.is_ascii_alphabetic()) || length > 60 {
            return None;
        }
        let rest = text[length..].trim_start();
        let body = rest.strip_prefix([':', '=']).unwrap_or(rest);
        let entry =
            Self { key: text[..length].to_ascii_uppercase(), line, body: body.trim_start() };
        let certain = entry.is_section() || body.len() < rest.len() || is_known(&entry.key);
        Some((entry, certain))
    }
}

fn is_known(key: &str) -> bool {
    KEYWORDS.split(' ').any(|known| known == key)
}

/// A title such as `Name: Monday` does not make a table a TSPLIB file.
pub fn recognises(text: &str) -> bool {
    let telling = |(entry, _): (Entry, bool)| {
        entry.is_section()
            || entry.key == "DIMENSION" && entry.value().value.is_some()
            || entry.key.starts_with("EDGE_WEIGHT_")
    };
    FilledLines::new(text)
        .take(60)
        .filter_map(|(number, line)| Entry::of(number, line))
        .any(telling)
}

pub struct Entries<'a>(pub Vec<Entry<'a>>);

impl<'a> Entries<'a> {
    pub fn split(text: &'a str) -> Result<Self, Error> {
        let mut entries: Vec<Entry> = Vec::new();
        for (number, line) in FilledLines::new(text) {
            let section = entries.last_mut().filter(|entry| entry.is_section());
            match (Entry::of(number, line), section) {
                (Some((entry, _)), _) if entry.key == "EOF" => break,
                (None | Some((_, false)), Some(section)) => {
                    section.body =
                        &text[offset(text, section.body)..offset(text, line) + line.len()];
                }
                (Some((entry, _)), _) if entry.key == "COMMENT" => {}
                (Some((entry, _)), _) => {
                    let same = |own: &&Entry| own.key == entry.key && own.body != entry.body;
                    if let Some(first) = entries
                        .iter()
                        .find(same)
                        .filter(|own| own.is_section() || is_known(&own.key))
                    {
                        let cause =
                            format!("{} is already given on line {}", first.key, first.line);
                        return Err(Error::at(number, cause));
                    }
                    if entries.len() == MOST_ENTRIES {
                        return Err(Error::at(number, "there are too many keywords"));
                    }
                    entries.push(entry);
                }
                (None, None) => {
                    let cause = format!("{} stands outside any section", Quoted(line));
                    return Err(Error::at(number, cause));
                }
            }
        }
        Ok(Self(entries))
    }

    /// What is never taken is what the solver does not honour.
    #[inline(never)]
    pub fn take(&mut self, key: &str) -> Option<Entry<'a>> {
        let index = self.0.iter().position(|entry| entry.key == key)?;
        let entry = self.0.remove(index);
        self.0.retain(|repeat| repeat.key != key);
        Some(entry)
    }
}
