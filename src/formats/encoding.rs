//! Turns the bytes of a file into text, whichever program saved it.

use super::text::line_at;
use crate::Error;
use crate::model::limits;
use std::borrow::Cow;

const UTF_8_BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";
/// DOS programs end a file with this character.
const CTRL_Z: char = '\x1a';

/// The characters that Windows-1252 has from 0x80 to 0x9F. The rest of it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', '�', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

/// The first bytes of files that users may open by mistake, and what to tell them about each.
const OTHER_FILE_TYPES: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "a workbook or a zip archive; save the sheet as CSV, or unpack the archive"),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"),
    (b"\x1f\x8b", "compressed with gzip; unpack it first"),
    (b"%PDF", "a PDF document, not plain text"),
    (b"{\\rtf", "rich text; save it as plain text"),
];

/// Decodes UTF-8, UTF-16 or UTF-32, and takes anything else as Windows-1252. The text that comes
/// back is not blank, has no byte-order mark, and has lines that end in LF or CRLF.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    limits::check_input_size(bytes.len())?;
    for (signature, description) in OTHER_FILE_TYPES {
        if bytes.starts_with(signature) {
            return Err(Error::invalid(format!("the file is {description}")));
        }
    }
    let text = match decode_characters(bytes) {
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

/// Whether [`decode`] has to guess that these bytes are Windows-1252.
pub fn is_taken_as_windows_1252(bytes: &[u8]) -> bool {
    WideEncoding::detect(bytes).is_none() && str::from_utf8(bytes).is_err()
}

fn decode_characters(bytes: &[u8]) -> Cow<'_, str> {
    if let Some(encoding) = WideEncoding::detect(bytes) {
        return encoding.decode(bytes).into();
    }
    let bytes = bytes.strip_prefix(UTF_8_BYTE_ORDER_MARK).unwrap_or(bytes);
    match str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => decode_windows_1252(bytes).into(),
    }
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

/// An encoding that takes more than one byte for every character.
#[derive(Clone, Copy)]
enum WideEncoding {
    Utf16Le,
    Utf16Be,
    Utf32Le,
    Utf32Be,
}

impl WideEncoding {
    /// Goes by the byte-order mark. Without one, UTF-16 shows in every other byte being 0.
    fn detect(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0xff, 0xfe, 0, 0, ..] => Some(Self::Utf32Le),
            [0, 0, 0xfe, 0xff, ..] => Some(Self::Utf32Be),
            [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => Some(Self::Utf16Le),
            [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => Some(Self::Utf16Be),
            _ => None,
        }
    }

    fn decode(self, bytes: &[u8]) -> String {
        match self {
            Self::Utf16Le => decode_utf_16(bytes, u16::from_le_bytes),
            Self::Utf16Be => decode_utf_16(bytes, u16::from_be_bytes),
            Self::Utf32Le => decode_utf_32(bytes, u32::from_le_bytes),
            Self::Utf32Be => decode_utf_32(bytes, u32::from_be_bytes),
        }
    }
}

fn decode_utf_16(bytes: &[u8], to_unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, _incomplete) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(to_unit))
        .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

fn decode_utf_32(bytes: &[u8], to_unit: fn([u8; 4]) -> u32) -> String {
    let (quadruples, _incomplete) = bytes.as_chunks();
    let units = quadruples.iter().copied().map(to_unit);
    units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Stretches that are valid UTF-8 are read as UTF-8, since two programs may have added to one file.
fn decode_windows_1252(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        for &byte in chunk.invalid() {
            text.push(match byte {
                0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
                _ => char::from(byte),
            });
        }
    }
    text
}
