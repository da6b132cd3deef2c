//! Reads JSON one level at a time, on top of `serde_json`'s parser.
//!
//! The readers use this in place of a derived `Deserialize` for what that cannot give:
//!
//! - An error about a value names its line and its owner, as in "line 9: the demand of customer 4
//!   is …", even if the fault shows only beside a part of the file that comes later.
//! - A list is held to its limit while it is read, before the memory is spent.
//! - Keys match in any case, and those that no reader asks for can be named in a warning.

use super::text::{line_at, offset_of};
use super::tokens::Token;
use crate::Error;
use serde::de::{Deserialize, Deserializer as _, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::fmt::{self, Display};

/// The most keys in one object, and the most unused keys that are remembered for a warning.
const MAX_KEYS: usize = 200;

/// A value in a well-formed JSON file, not yet interpreted.
#[derive(Clone, Copy)]
pub struct JsonValue<'a> {
    /// The whole file, in which the value's line is found if there is an error.
    file: &'a str,
    /// The value as it is written, which is a slice of `file`.
    source: &'a str,
}

impl<'a> JsonValue<'a> {
    /// Checks the syntax of a whole file, and gives its outermost value.
    pub fn parse(file: &'a str) -> Result<Self, Error> {
        match serde_json::from_str::<&RawValue>(file) {
            Ok(value) => Ok(Self { file, source: value.get() }),
            Err(error) => Err(syntax_error(file, &error)),
        }
    }

    pub fn is_list(self) -> bool {
        self.source.starts_with('[')
    }

    pub fn is_object(self) -> bool {
        self.source.starts_with('{')
    }

    /// The value as it is written.
    pub fn source(self) -> &'a str {
        self.source
    }

    /// The value of a number that is not in quotes.
    pub fn as_number(self) -> Option<f64> {
        Token::new(0, self.source).value
    }

    /// `None` if this is an empty list, or no list.
    pub fn first_entry(self) -> Option<Self> {
        let mut parser = serde_json::Deserializer::from_str(self.source.strip_prefix('[')?);
        let entry = <&RawValue>::deserialize(&mut parser).ok()?;
        Some(Self { file: self.file, source: entry.get() })
    }

    /// The value that these keys lead to, one object inside another, if there is one.
    pub fn at(self, path: &[&str]) -> Option<Self> {
        path.iter().try_fold(self, |value, key| {
            if value.is_object() { value.object("").ok()?.take(key) } else { None }
        })
    }

    /// The keys of an object's members that are `null`, which [`Self::object`] leaves out.
    pub fn null_keys(self) -> Vec<String> {
        let children =
            self.is_object().then(|| self.children(2 * MAX_KEYS)).flatten().unwrap_or_default();
        let (pairs, _) = children.as_chunks();
        let nulls = pairs.iter().filter(|[_, value]| value.source == "null");
        nulls.filter_map(|[key, _]| key.text("").ok()).collect()
    }

    /// Python writes `NaN` and `Infinity`, which JSON does not have. This turns them into `null`.
    pub fn with_null_for_non_finite(file: &str) -> Cow<'_, str> {
        if !file.contains("NaN") && !file.contains("Infinity") {
            return file.into();
        }
        let mut mended = String::with_capacity(file.len());
        let mut is_in_string = false;
        for piece in file.split_inclusive('"') {
            if is_in_string {
                mended += piece;
                let before_quote = piece.strip_suffix('"').unwrap_or(piece);
                let backslashes = before_quote.bytes().rev().take_while(|&b| b == b'\\').count();
                is_in_string = backslashes % 2 == 1;
            } else {
                mended += &piece.replace("NaN", "null").replace("Infinity", "null");
                is_in_string = true;
            }
        }
        mended.into()
    }

    /// An error on the line where this value starts.
    pub fn error(self, cause: impl Into<String>) -> Error {
        Error::at(line_at(self.file, offset_of(self.source, self.file)), cause)
    }

    /// Interprets the value with one of the checks on a [`Token`]. A number may be in quotes.
    pub fn read<T>(self, interpret: impl FnOnce(Token) -> Result<T, Error>) -> Result<T, Error> {
        interpret(self.token()).map_err(|error| self.with_own_line(error))
    }

    /// The value of a string, or a number as it is written.
    pub fn text(self, subject: impl Display) -> Result<String, Error> {
        match serde_json::from_str(self.source) {
            Ok(text) => Ok(text),
            Err(_) if self.token().value.is_some() => Ok(self.source.into()),
            Err(_) => Err(self.must_be(subject, "text")),
        }
    }

    /// The entries of a list that may have at most `limit` of them.
    pub fn list(self, subject: impl Display, limit: usize) -> Result<Vec<Self>, Error> {
        if !self.is_list() {
            return Err(self.must_be(subject, "a list"));
        }
        self.children(limit).ok_or_else(|| {
            // A list of values that have no size takes no memory.
            let count =
                serde_json::from_str::<Vec<IgnoredAny>>(self.source).map_or(0, |all| all.len());
            self.error(format!("{subject} has {count} entries: the limit is {limit}"))
        })
    }

    /// The members of an object. A member whose value is `null` counts as absent.
    pub fn object(self, subject: impl Display) -> Result<JsonObject<'a>, Error> {
        if !self.is_object() {
            return Err(self.must_be(subject, "an object"));
        }
        let Some(keys_and_values) = self.children(2 * MAX_KEYS) else {
            return Err(self.error(format!("{subject} has too many keys")));
        };
        let (pairs, _) = keys_and_values.as_chunks();
        let members = pairs
            .iter()
            .filter(|[_, value]| value.source != "null")
            .map(|&[key, value]| (key.token().text, value))
            .collect();
        Ok(JsonObject { whole: self, members })
    }

    /// The value without its quotes. Finding a line means scanning the file, so the token gets line
    /// 0, and [`Self::with_own_line`] corrects that if there is an error.
    fn token(self) -> Token<'a> {
        Token::new(0, self.source.trim_matches('"').trim())
    }

    fn with_own_line(self, error: Error) -> Error {
        match error {
            Error::AtLine { cause, .. } => self.error(cause),
            other => other,
        }
    }

    fn must_be(self, subject: impl Display, requirement: &str) -> Error {
        self.with_own_line(self.token().error(subject, requirement))
    }

    /// The entries of a list, or the keys and values of an object in turn. Gives `None` if there are
    /// more than `limit`.
    fn children(self, limit: usize) -> Option<Vec<Self>> {
        let collector = ChildCollector { limit };
        // The syntax has been checked, so the only possible error is the collector's.
        let children = serde_json::Deserializer::from_str(self.source).deserialize_any(collector);
        let in_file = |child: &'a RawValue| Self { file: self.file, source: child.get() };
        Some(children.ok()?.into_iter().map(in_file).collect())
    }
}

/// Words the parser's error for the user, and names the two commonest slips in JSON written by hand.
fn syntax_error(file: &str, error: &serde_json::Error) -> Error {
    let line_text = file.lines().nth(error.line().saturating_sub(1)).unwrap_or(file);
    let offset = offset_of(line_text, file) + error.column().saturating_sub(1);
    let (before, after) = file.split_at_checked(offset).unwrap_or_default();
    let message = error.to_string();
    let cause = if after.starts_with(['/', '#']) {
        "comments are not allowed"
    } else if before.trim_end().ends_with(',') && after.starts_with([']', '}']) {
        "no comma may follow the last entry"
    } else {
        // The parser's message ends with the position, which is given separately here.
        message.split(" at line ").next().unwrap_or_default()
    };
    Error::at(error.line(), format!("bad JSON at column {}: {cause}", error.column()))
}

/// An object whose members are taken out one by one. Those left at the end were not understood.
pub struct JsonObject<'a> {
    whole: JsonValue<'a>,
    members: Vec<(&'a str, JsonValue<'a>)>,
}

impl<'a> JsonObject<'a> {
    /// Takes out the member with this key, in any case. If the key is repeated, the last one counts.
    pub fn take(&mut self, key: &str) -> Option<JsonValue<'a>> {
        let index = self.members.iter().rposition(|(name, _)| name.eq_ignore_ascii_case(key))?;
        let (_, value) = self.members.remove(index);
        Some(value)
    }

    /// Takes out a member that must be there. `owner` names this object in the error message.
    pub fn require(&mut self, key: &str, owner: impl Display) -> Result<JsonValue<'a>, Error> {
        self.take(key).ok_or_else(|| self.whole.error(format!("{owner} has no \"{key}\"")))
    }

    /// The members that have not been taken, with their keys unescaped.
    pub fn into_members(self) -> impl Iterator<Item = (String, JsonValue<'a>)> {
        let unescaped =
            |key: &str| serde_json::from_str(&format!("\"{key}\"")).unwrap_or_else(|_| key.into());
        self.members.into_iter().map(move |(key, value)| (unescaped(key), value))
    }

    /// Adds the keys that were never taken to `unused_keys`, without repeating any.
    pub fn collect_unused_keys(self, unused_keys: &mut Vec<&'a str>) {
        for (key, _) in self.members {
            if unused_keys.len() < MAX_KEYS && !unused_keys.contains(&key) {
                unused_keys.push(key);
            }
        }
    }

    /// Takes out the file's version, which is 1 if it has none. Any after `latest` is refused.
    pub fn take_version(&mut self, latest: u32) -> Result<u32, Error> {
        let Some(version) = self.take("version") else { return Ok(1) };
        if let Some(known) = (1..=latest).find(|&known| version.token().value == Some(known.into()))
        {
            return Ok(known);
        }
        let known = if latest == 1 { "1".into() } else { format!("from 1 to {latest}") };
        Err(version
            .must_be("the version", &format!("{known}, but a later release may read this file")))
    }
}

/// Does the work of [`JsonValue::children`], and stops the parser as soon as there are too many.
struct ChildCollector {
    limit: usize,
}

impl ChildCollector {
    fn check_count<E: serde::de::Error>(&self, count: usize) -> Result<(), E> {
        if count > self.limit { Err(E::custom("too many entries")) } else { Ok(()) }
    }
}

impl<'a> Visitor<'a> for ChildCollector {
    type Value = Vec<&'a RawValue>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut children = Vec::new();
        while let Some(entry) = list.next_element()? {
            children.push(entry);
            self.check_count::<A::Error>(children.len())?;
        }
        Ok(children)
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> Result<Self::Value, A::Error> {
        let mut children = Vec::new();
        while let Some((key, value)) = object.next_entry::<&RawValue, &RawValue>()? {
            children.extend([key, value]);
            self.check_count::<A::Error>(children.len())?;
        }
        Ok(children)
    }
}
