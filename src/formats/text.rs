//! Turns the bytes of a file into text, whichever program saved it.

use crate::Error;
use crate::model::limits;
use std::borrow::Cow;

/// What Windows-1252 has from 0x80 to 0x9F. The rest of it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', '�', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

const NOT_TEXT: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "a workbook or a zip archive; save the sheet as CSV, or unpack the archive"),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"),
    (b"\x1f\x8b", "compressed with gzip; unpack it first"),
    (b"%PDF", "a PDF document, not plain text"),
    (b"{\\rtf", "rich text; save it as plain text"),
];

/// Text whose lines end in LF or CRLF, without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    limits::check_input_size(bytes.len())?;
    if let Some((_, kind)) = NOT_TEXT.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(Error::invalid(format!("the file is {kind}")));
    }
    let text = match wide_encoding(bytes) {
        Some((width, big_endian)) => from_wide(bytes, width, big_endian).into(),
        None => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            str::from_utf8(bytes).map_or_else(|_| from_windows_1252(bytes).into(), Cow::from)
        }
    };
    let mut text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(trim(text)),
        Cow::Owned(text) => Cow::Owned(trim(&text).to_owned()),
    };
    if let Some(place) = text.find('\0') {
        return Err(Error::at(line_at(&text, place), "there is a NUL byte: the file is not text"));
    }
    if text.trim_start().is_empty() {
        return Err(Error::invalid("the file is empty"));
    }
    if text.split('\r').skip(1).any(|rest| !rest.starts_with('\n')) {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    Ok(text)
}

/// Whether [`decode`] has to guess that these bytes are Windows-1252.
pub fn is_legacy(bytes: &[u8]) -> bool {
    wide_encoding(bytes).is_none() && str::from_utf8(bytes).is_err()
}

/// The line of the byte at `place`.
pub fn line_at(text: &str, place: usize) -> usize {
    text.bytes().take(place).filter(|&byte| byte == b'\n').count() + 1
}

/// DOS ends a file with Ctrl-Z, and pasted text may still have its Markdown fence.
fn trim(text: &str) -> &str {
    let text = (text.trim_start_matches('\u{feff}'))
        .trim_end_matches(|c: char| c == '\x1a' || c == '\0' || c.is_ascii_whitespace());
    let fenced = text.strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    fenced.map_or(text, |rest| rest.trim_start_matches(|c: char| c.is_ascii_alphabetic()))
}

/// The bytes in a unit and whether the high one is first, for UTF-16 and UTF-32.
fn wide_encoding(bytes: &[u8]) -> Option<(usize, bool)> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] => Some((4, false)),
        [0, 0, 0xfe, 0xff, ..] => Some((4, true)),
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => Some((2, false)),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => Some((2, true)),
        _ => None,
    }
}

fn from_wide(bytes: &[u8], width: usize, big_endian: bool) -> String {
    let units = bytes.chunks_exact(width).map(|unit| {
        let byte = |place| u32::from(unit[if big_endian { place } else { width - 1 - place }]);
        (0..width).fold(0, |value, place| value << 8 | byte(place))
    });
    match width {
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(|c| c.unwrap_or('�')).collect(),
        _ => units.map(|unit| char::from_u32(unit).unwrap_or('�')).collect(),
    }
}

/// Whatever is valid UTF-8 stays so, as in a file that two programs have added to.
fn from_windows_1252(bytes: &[u8]) -> String {
    let character = |&byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        chunk.invalid().iter().for_each(|byte| text.push(character(byte)));
    }
    text
}
