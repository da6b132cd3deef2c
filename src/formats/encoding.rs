//! Turns the bytes of a file into text, whichever program saved it.

use super::messages::Quoted;
use super::text::line_at;
use crate::Error;
use crate::model::limits;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use std::fmt;

const UTF_8_BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";
/// DOS programs end a file with this character.
const CTRL_Z: char = '\x1a';
/// The detector is slow, and this much text is plenty for it.
const MAX_DETECTION_BYTES: usize = 100_000;

/// The first bytes of files that users may open by mistake, and what to tell them about each.
const OTHER_FILE_TYPES: [(&[u8], &str); 3] = [
    (b"\x1f\x8b", "compressed with gzip; unpack it first"),
    (b"%PDF", "a PDF document, not plain text"),
    (b"{\\rtf", "rich text; save it as plain text"),
];

/// Names that Windows and Python use, and what the WHATWG's Encoding Standard calls each.
const OTHER_NAMES: [(&str, &str); 9] = [
    ("cp874", "windows-874"),
    ("cp932", "shift_jis"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("cp950", "big5"),
    ("latin-1", "latin1"),
    ("mac-roman", "macintosh"),
    ("macroman", "macintosh"),
    ("utf-8-sig", "utf-8"),
];

/// The code pages for the Latin alphabet, other than Windows-1252, that the detector can name.
const OTHER_LATIN_CODE_PAGES: [&str; 7] = [
    "windows-1250",
    "windows-1254",
    "windows-1257",
    "windows-1258",
    "ISO-8859-2",
    "ISO-8859-4",
    "ISO-8859-13",
];

/// The letters beyond ASCII of German and the Nordic languages, Portuguese, Spanish and French. The
/// detector mistakes these for others in a short list of names. Portuguese õ is left out, as it more
/// often stands for Hungarian ő.
const WESTERN_ALPHABETS: [&str; 4] = ["æøåäöüßé", "ãáéíóúâêôàç", "ñáéíóúü", "àâçéèêëîïôùûü"];
const WESTERN_PUNCTUATION: &str = "‘’“”«»–—€°ºª\u{a0}";
/// The pound sign, cubes and squares, and Italian's accents. Before a letter, their bytes more likely
/// stand for letters of another language.
const WESTERN_AT_WORD_END: &str = "£³²àèìù";

/// One of the encodings that web browsers know.
#[derive(Clone, Copy, PartialEq)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl Encoding {
    /// Accepts any of an encoding's usual names, in upper or lower case.
    pub fn named(name: &str) -> Result<Self, Error> {
        let label = name.trim().to_ascii_lowercase().replace([' ', '_'], "-");
        let other_name = OTHER_NAMES.iter().find(|&&(other, _)| other == label);
        let label = other_name.map_or(label.as_str(), |(_, standard)| standard);
        let find = |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        find(name).or_else(|| find(label)).map(Self).ok_or_else(|| {
            Error::invalid(format!(
                "the encoding {} is not known; give one such as utf-8, windows-1252, \
                 windows-1251, shift_jis or gbk",
                Quoted(name)
            ))
        })
    }

    /// Goes by the lines that are not UTF-8, since two programs may have added to one file.
    fn guess(bytes: &[u8]) -> Self {
        let lines = bytes.split_inclusive(|&byte| matches!(byte, b'\n' | b'\r'));
        let legacy_lines = lines.filter(|line| str::from_utf8(line).is_err());
        let sample: Vec<u8> = legacy_lines.flatten().copied().take(MAX_DETECTION_BYTES).collect();
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        // A sample that was cut off may end in the middle of a character.
        detector.feed(&sample, sample.len() < MAX_DETECTION_BYTES);
        let guess = detector.guess(None, Utf8Detection::Deny);
        // A few accents fit several Latin code pages, and Western Europe's is by far the commonest.
        let is_other_latin = OTHER_LATIN_CODE_PAGES.contains(&guess.name());
        Self(if is_other_latin && could_be_western(&sample) { WINDOWS_1252 } else { guess })
    }

    /// Decodes as well as it can. Among Western text, stretches that are valid UTF-8 are read as
    /// such. In other scripts they can occur by chance.
    fn decode_leniently(self, bytes: &[u8]) -> String {
        if self.0 != WINDOWS_1252 {
            return self.0.decode_without_bom_handling(bytes).0.into();
        }
        let mut text = String::new();
        for chunk in bytes.utf8_chunks() {
            text += chunk.valid();
            text += &self.0.decode_without_bom_handling(chunk.invalid()).0;
        }
        text
    }

    /// Refuses bytes that the encoding does not have.
    fn decode_strictly(self, bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
        let (text, has_faults) = self.0.decode_without_bom_handling(bytes);
        match text.find(char::REPLACEMENT_CHARACTER) {
            Some(offset) if has_faults => Err(Error::at(
                line_at(&text, offset),
                format!("this is not {self} text; choose another encoding"),
            )),
            _ => Ok(text),
        }
    }
}

/// Whether the bytes, read as Windows-1252, have only the letters of one Western language.
fn could_be_western(bytes: &[u8]) -> bool {
    let text = WINDOWS_1252.decode_without_bom_handling(bytes).0.to_lowercase();
    let is_neutral = |c: char, next: char| {
        c.is_ascii()
            || WESTERN_PUNCTUATION.contains(c)
            || (WESTERN_AT_WORD_END.contains(c) && !next.is_alphabetic())
    };
    let with_next = text.chars().zip(text.chars().skip(1).chain([' ']));
    let letters = with_next.filter(|&(c, next)| !is_neutral(c, next)).map(|(letter, _)| letter);
    WESTERN_ALPHABETS.iter().any(|alphabet| letters.clone().all(|letter| alphabet.contains(letter)))
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The standard writes only this family of names in lower case.
        f.write_str(&self.0.name().replace("windows", "Windows"))
    }
}

/// As [`decode_as`], for a file whose encoding nobody has given.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    decode_as(bytes, None).map(|(text, _)| text)
}

/// Decodes a file and [tidies](tidy) its text. A byte-order mark decides the encoding, then the one
/// that is `given`, and then the bytes themselves. If that takes a guess, the guess is returned too.
pub fn decode_as(
    bytes: &[u8],
    given: Option<Encoding>,
) -> Result<(Cow<'_, str>, Option<Encoding>), Error> {
    limits::check_input_size(bytes.len())?;
    for (signature, description) in OTHER_FILE_TYPES {
        if bytes.starts_with(signature) {
            return Err(Error::invalid(format!("the file is {description}")));
        }
    }
    if let Some(text) = decode_wide(bytes) {
        return Ok((tidy(text.into())?, None));
    }
    let unmarked = bytes.strip_prefix(UTF_8_BYTE_ORDER_MARK);
    let bytes = unmarked.unwrap_or(bytes);
    match (given, str::from_utf8(bytes)) {
        (Some(given), utf_8) if unmarked.is_none() || utf_8.is_err() => {
            Ok((tidy(given.decode_strictly(bytes)?)?, None))
        }
        (_, Ok(text)) => Ok((tidy(text.into())?, None)),
        (_, Err(_)) => {
            let guess = Encoding::guess(bytes);
            Ok((tidy(guess.decode_leniently(bytes).into())?, Some(guess)))
        }
    }
}

/// Whether the bytes are UTF-8. Wider forms of Unicode need no such test, as they always show.
pub fn is_unicode(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_ok()
}

/// The text that comes back is not blank, has no byte-order mark, and has lines that end in LF or
/// CRLF.
pub fn tidy(text: Cow<'_, str>) -> Result<Cow<'_, str>, Error> {
    let text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(strip_wrapping(text)),
        Cow::Owned(text) => Cow::Owned(strip_wrapping(&text).to_owned()),
    };
    if let Some(offset) = text.find('\0') {
        let line = line_at(&text, offset);
        return Err(Error::at(line, "there is a NUL byte, so the file is not text"));
    }
    if text.trim_start().is_empty() {
        return Err(Error::invalid("the file is empty"));
    }
    let has_lone_carriage_return = text.split('\r').skip(1).any(|rest| !rest.starts_with('\n'));
    if has_lone_carriage_return {
        return Ok(text.replace("\r\n", "\n").replace('\r', "\n").into());
    }
    Ok(text)
}

/// Removes what surrounds the content: byte-order marks, padding at the end, and the Markdown fence
/// that pasted text may still have.
fn strip_wrapping(text: &str) -> &str {
    let is_padding = |c: char| c == CTRL_Z || c == '\0' || c.is_ascii_whitespace();
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(is_padding);
    match text.strip_prefix("```").and_then(|rest| rest.strip_suffix("```")) {
        // The opening fence may name a language, as in "csv".
        Some(fenced) => fenced.trim_start_matches(|c: char| c.is_ascii_alphabetic()),
        None => text,
    }
}

/// Decodes UTF-16 and UTF-32, which show in their byte-order mark. Without one, UTF-16 shows in
/// every other byte being 0.
fn decode_wide(bytes: &[u8]) -> Option<String> {
    let utf_16 = match bytes {
        [0xff, 0xfe, 0, 0, ..] => return Some(decode_utf_32(bytes, u32::from_le_bytes)),
        [0, 0, 0xfe, 0xff, ..] => return Some(decode_utf_32(bytes, u32::from_be_bytes)),
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => UTF_16LE,
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => UTF_16BE,
        _ => return None,
    };
    let whole_units = &bytes[..bytes.len() / 2 * 2];
    Some(utf_16.decode_without_bom_handling(whole_units).0.into())
}

/// Browsers do not know UTF-32, so neither does `encoding_rs`.
fn decode_utf_32(bytes: &[u8], to_unit: fn([u8; 4]) -> u32) -> String {
    let (quadruples, _incomplete) = bytes.as_chunks();
    let units = quadruples.iter().copied().map(to_unit);
    units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
