//! Splits a TSPLIB file into its keywords and sections, which may come in any order.

use crate::Error;
use crate::formats::messages::Quoted;
use crate::formats::text::{content_lines, offset_of};
use crate::formats::tokens::{Token, Tokens};

const MAX_ENTRIES: usize = 500;
const MAX_KEY_LENGTH: usize = 60;
/// A file is in this format only if a telltale entry is among its first so many lines.
const LINES_TO_RECOGNISE: usize = 60;

/// These count as keywords even without a colon and in the middle of a section.
const STANDARD_KEYWORDS: [&str; 13] = [
    "NAME",
    "TYPE",
    "COMMENT",
    "DIMENSION",
    "CAPACITY",
    "EDGE_WEIGHT_TYPE",
    "EDGE_WEIGHT_FORMAT",
    "NODE_COORD_TYPE",
    "DISPLAY_DATA_TYPE",
    "DISTANCE",
    "SERVICE_TIME",
    "VEHICLES",
    "EOF",
];

/// A keyword with the rest of its line, or a section with all its lines.
pub struct Entry<'a> {
    /// The keyword or the section's name, in upper case.
    pub key: String,
    /// The number of the line that the key is on.
    pub line: usize,
    /// What follows the key and its colon.
    pub body: &'a str,
    /// Whether a colon or an equals sign follows the key.
    has_colon: bool,
}

impl<'a> Entry<'a> {
    /// Reads a line as the start of an entry. Any line that starts with a word could be one.
    fn parse(line_number: usize, line: &'a str) -> Option<Self> {
        let is_key_byte = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        let (key, rest) = line.split_at(line.bytes().take_while(is_key_byte).count());
        if !key.starts_with(|c: char| c.is_ascii_alphabetic()) || key.len() > MAX_KEY_LENGTH {
            return None;
        }
        let rest = rest.trim_start();
        let after_colon = rest.strip_prefix([':', '=']);
        Some(Self {
            key: key.to_ascii_uppercase(),
            line: line_number,
            body: after_colon.unwrap_or(rest).trim_start(),
            has_colon: after_colon.is_some(),
        })
    }

    pub fn is_section(&self) -> bool {
        self.key.ends_with("_SECTION")
    }

    pub fn tokens(&self) -> Tokens<'a> {
        Tokens::new(self.body, self.line)
    }

    /// A keyword's value, which is the first token of its body without any quotes.
    pub fn value(&self) -> Token<'a> {
        let text = self.tokens().next().map_or("", |token| token.text.trim_matches('"'));
        Token::new(self.line, text)
    }

    fn is_section_or_standard(&self) -> bool {
        self.is_section() || STANDARD_KEYWORDS.contains(&self.key.as_str())
    }

    /// Whether the line cannot be a row of the section above it.
    fn is_unmistakable(&self) -> bool {
        self.has_colon || self.is_section_or_standard()
    }
}

/// Looks for an entry that only TSPLIB has. A title such as `Name: Monday` may also head a table.
pub fn recognises(text: &str) -> bool {
    let is_telltale = |entry: Entry| {
        entry.is_section()
            || entry.key.starts_with("EDGE_WEIGHT_")
            || (entry.key == "DIMENSION" && entry.value().value.is_some())
    };
    content_lines(text)
        .take(LINES_TO_RECOGNISE)
        .filter_map(|(line_number, line)| Entry::parse(line_number, line))
        .any(is_telltale)
}

/// A file's entries, which are taken out one by one. Those left at the end get a warning.
pub struct Entries<'a> {
    entries: Vec<Entry<'a>>,
}

impl<'a> Entries<'a> {
    /// Finds the entries up to `EOF`, and drops the comments.
    pub fn split(text: &'a str) -> Result<Self, Error> {
        let mut file = Self { entries: Vec::new() };
        for (line_number, line) in content_lines(text) {
            let entry = Entry::parse(line_number, line);
            let open_section = file.entries.last_mut().filter(|last| last.is_section());
            if let Some(section) = open_section
                && !entry.as_ref().is_some_and(Entry::is_unmistakable)
            {
                let start = offset_of(section.body, text);
                let end = offset_of(line, text) + line.len();
                section.body = &text[start..end];
                continue;
            }
            let Some(entry) = entry else {
                let cause = format!("{} is not a keyword, and is not in any section", Quoted(line));
                return Err(Error::at(line_number, cause));
            };
            match entry.key.as_str() {
                "EOF" => break,
                "COMMENT" => {}
                _ => file.add(entry)?,
            }
        }
        Ok(file)
    }

    /// Refuses a section or a standard keyword that has already been given with other content.
    fn add(&mut self, entry: Entry<'a>) -> Result<(), Error> {
        let conflicts = |earlier: &&Entry| earlier.key == entry.key && earlier.body != entry.body;
        if entry.is_section_or_standard()
            && let Some(earlier) = self.entries.iter().find(conflicts)
        {
            let cause = format!("{} is already given on line {}", earlier.key, earlier.line);
            return Err(Error::at(entry.line, cause));
        }
        if self.entries.len() == MAX_ENTRIES {
            return Err(Error::at(entry.line, "there are too many keywords"));
        }
        self.entries.push(entry);
        Ok(())
    }

    /// Takes out the entry with this key, and drops any repeats of it.
    pub fn take(&mut self, key: &str) -> Option<Entry<'a>> {
        let index = self.entries.iter().position(|entry| entry.key == key)?;
        let entry = self.entries.remove(index);
        self.entries.retain(|repeat| repeat.key != key);
        Some(entry)
    }

    /// The entries that have not been taken, in the file's order.
    pub fn remaining(&self) -> impl Iterator<Item = &Entry<'a>> {
        self.entries.iter()
    }
}
