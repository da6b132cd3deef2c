//! JSON read a level at a time, so that a fault has a line and a limit applies before the memory
//! is spent.

use super::text::line_at;
use super::words::{Word, offset};
use crate::Error;
use serde::de::{Deserializer as _, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::fmt::{self, Arguments};

const MOST_KEYS: usize = 200;

/// A value of a file that is known to be well-formed.
#[derive(Clone, Copy)]
pub struct Json<'a> {
    file: &'a str,
    raw: &'a str,
}

/// The members of an object that nobody has asked for yet.
pub struct Object<'a> {
    whole: Json<'a>,
    members: Vec<(&'a str, Json<'a>)>,
}

impl<'a> Json<'a> {
    pub fn parse(file: &'a str) -> Result<Self, Error> {
        let raw: &RawValue = serde_json::from_str(file).map_err(|fault| {
            let (message, line) = (fault.to_string(), file.lines().nth(fault.line().max(1) - 1));
            let before = offset(file, line.unwrap_or(file)) + fault.column().max(1) - 1;
            let cause = match file.split_at_checked(before) {
                Some((_, rest)) if rest.starts_with(['/', '#']) => "comments are not allowed",
                Some((read, rest))
                    if read.trim_end().ends_with(',') && rest.starts_with([']', '}']) =>
                {
                    "no comma may follow the last entry"
                }
                _ => message.split(" at line ").next().unwrap_or_default(),
            };
            Error::at(fault.line(), format!("bad JSON at column {}: {cause}", fault.column()))
        })?;
        Ok(Self { file, raw: raw.get() })
    }

    #[cold]
    pub fn fault(self, cause: String) -> Error {
        Error::at(line_at(self.file, offset(self.file, self.raw)), cause)
    }

    pub fn is_list(self) -> bool {
        self.raw.starts_with('[')
    }

    /// Reads the value as a word: a number may be in quotes. The line is counted only on a fault.
    pub fn read<T>(self, read: impl FnOnce(Word) -> Result<T, Error>) -> Result<T, Error> {
        read(self.word()).map_err(|fault| self.locate(fault))
    }

    fn word(self) -> Word<'a> {
        Word::new(0, self.raw.trim_matches('"').trim())
    }

    #[cold]
    fn locate(self, fault: Error) -> Error {
        match fault {
            Error::AtLine { cause, .. } => self.fault(cause),
            other => other,
        }
    }

    #[cold]
    pub fn refuse(self, what: Arguments, rule: &str) -> Error {
        self.locate(self.word().refuse(what, rule))
    }

    /// A string, or a number as it is written.
    pub fn text(self, what: Arguments) -> Result<String, Error> {
        match serde_json::from_str(self.raw) {
            Ok(text) => Ok(text),
            Err(_) if self.word().value.is_some() => Ok(self.raw.into()),
            Err(_) => Err(self.refuse(what, "text")),
        }
    }

    fn children(self, most: usize) -> Option<Vec<Self>> {
        let mut parser = serde_json::Deserializer::from_str(self.raw);
        let mut found = Vec::new();
        // Stopping early is an error to the parser, and the caller sees it in the count.
        let _ = parser.deserialize_any(Children { file: self.file, most, found: &mut found });
        (found.len() <= most).then_some(found)
    }

    pub fn list(self, what: Arguments, most: usize) -> Result<Vec<Self>, Error> {
        if !self.is_list() {
            return Err(self.refuse(what, "a list"));
        }
        let too_many = || self.fault(format!("{what} has too many entries: the limit is {most}"));
        self.children(most).ok_or_else(too_many)
    }

    pub fn object(self, what: Arguments) -> Result<Object<'a>, Error> {
        if !self.raw.starts_with('{') {
            return Err(self.refuse(what, "an object"));
        }
        let children = (self.children(2 * MOST_KEYS))
            .ok_or_else(|| self.fault(format!("{what} has too many keys")))?;
        let pairs = children.chunks_exact(2).filter(|pair| pair[1].raw != "null");
        let members = pairs.map(|pair| (pair[0].word().text, pair[1])).collect();
        Ok(Object { whole: self, members })
    }
}

impl<'a> Object<'a> {
    /// Keys match in any case, and `null` counts as absent.
    #[inline(never)]
    pub fn take(&mut self, key: &str) -> Option<Json<'a>> {
        let index = self.members.iter().rposition(|(own, _)| own.eq_ignore_ascii_case(key))?;
        Some(self.members.remove(index).1)
    }

    pub fn require(&mut self, key: &str, owner: &dyn fmt::Display) -> Result<Json<'a>, Error> {
        self.take(key).ok_or_else(|| self.whole.fault(format!("{owner} has no \"{key}\"")))
    }

    /// Adds the keys that were never taken to `unused`.
    pub fn finish(self, unused: &mut Vec<&'a str>) {
        for (key, _) in self.members {
            if unused.len() < MOST_KEYS && !unused.contains(&key) {
                unused.push(key);
            }
        }
    }

    /// Refuses a file of a later version than this release knows.
    pub fn check_version(&mut self) -> Result<(), Error> {
        match self.take("version") {
            Some(version) if version.word().value != Some(1.0) => {
                Err(version.refuse(format_args!("the version"), "1; a later release may read it"))
            }
            _ => Ok(()),
        }
    }
}

/// Collects the entries of a list, or the keys and values of an object in turn.
struct Children<'a, 'b> {
    file: &'a str,
    most: usize,
    found: &'b mut Vec<Json<'a>>,
}

impl<'a> Children<'a, '_> {
    fn add(&mut self, raw: &'a RawValue) -> bool {
        self.found.push(Json { file: self.file, raw: raw.get() });
        self.found.len() <= self.most
    }
}

impl<'a> Visitor<'a> for Children<'a, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut list: A) -> Result<(), A::Error> {
        while list.next_element()?.is_some_and(|entry| self.add(entry)) {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<(), A::Error> {
        while map.next_entry()?.is_some_and(|(key, value)| self.add(key) && self.add(value)) {}
        Ok(())
    }
}
