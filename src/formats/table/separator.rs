//! Works out what separates the cells of a table.

use super::{Row, Rows, SAMPLE_ROWS, known_header_count};
use crate::formats::text::starts_with_ignoring_case;

/// The separators that are tried before spaces. If two do equally well, the earlier one wins.
const CANDIDATES: &[u8] = b"\t;,|:~^";
/// Excel takes the separator from a first line such as `sep=;`.
const DECLARATION: &str = "sep=";
/// A sample ends here at the latest, so that trying every separator on a huge file is quick.
const SAMPLE_BYTES: usize = 512 * 1024;

/// The ASCII character between the cells of a row.
#[derive(Clone, Copy, PartialEq)]
pub struct Separator(u8);

/// How much sense a separator makes of a table. Scores are compared by their headers first.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Score {
    known_headers: usize,
    numbers: usize,
}

impl Separator {
    pub const COMMA: Self = Self(b',');
    pub const SEMICOLON: Self = Self(b';');
    /// Stands for any run of spaces and tabs.
    pub const SPACES: Self = Self(b' ');
    /// ASCII's unit separator, which marks a [`TypedTable`](super::TypedTable).
    pub const TYPED: Self = Self(0x1f);

    /// The separator that the file declares. Failing that, the one that brings out the most known
    /// headers, and then the most numbers.
    pub fn detect(text: &str) -> Self {
        if let Some(declared) = Self::declared_in(text) {
            return declared;
        }
        let mut best = Self::COMMA;
        let mut best_score = Score::default();
        for candidate in CANDIDATES.iter().copied().map(Self) {
            let score = candidate.score(text);
            if score > best_score {
                best = candidate;
                best_score = score;
            }
        }

        // Spaces also occur inside names, so they are chosen only if they do clearly better.
        let spaces = Self::SPACES.score(text);
        let only_spaces_find_numbers = best_score.numbers == 0
            && spaces.numbers > 0
            && spaces.known_headers >= best_score.known_headers;
        let only_spaces_find_headers = best_score.known_headers == 0
            && spaces.known_headers > 2
            && spaces.numbers > best_score.numbers;
        if only_spaces_find_numbers || only_spaces_find_headers { Self::SPACES } else { best }
    }

    fn declared_in(text: &str) -> Option<Self> {
        if !starts_with_ignoring_case(text, DECLARATION) {
            return None;
        }
        let byte = *text.as_bytes().get(DECLARATION.len())?;
        let is_separator = byte == b'\t' || byte == Self::TYPED.0 || byte.is_ascii_punctuation();
        is_separator.then_some(Self(byte))
    }

    /// What opens a text that has this separator. The first row follows on the same line.
    pub(super) fn declaration(self) -> String {
        format!("{DECLARATION}{}", self.character())
    }

    pub(super) fn character(self) -> char {
        self.0.into()
    }

    fn score(self, text: &str) -> Score {
        let mut score = Score::default();
        for row in self.sample_rows(text).iter().filter(|row| row.cells.len() > 1) {
            score.known_headers = score.known_headers.max(known_header_count(row));
            score.numbers += row.number_count();
        }
        score
    }

    /// All rows of `text`, without the declaration of its separator.
    pub fn rows(self, text: &str) -> Rows<'_> {
        match Self::declared_in(text) {
            Some(_) => Rows::new(&text[DECLARATION.len() + 1..], self),
            None => Rows::new(text, self),
        }
    }

    /// The first rows of `text`, up to the first that cannot be read.
    pub fn sample_rows(self, text: &str) -> Vec<Row<'_>> {
        let mut end = text.len().min(SAMPLE_BYTES);
        while !text.is_char_boundary(end) {
            end -= 1;
        }
        self.rows(&text[..end]).map_while(Result::ok).take(SAMPLE_ROWS).collect()
    }

    /// Whether this byte ends a cell.
    pub(super) fn matches(self, byte: u8) -> bool {
        byte == self.0 || (self == Self::SPACES && byte == b'\t')
    }

    /// Whether this byte is passed over at the start of a cell.
    pub(super) fn is_padding(self, byte: u8) -> bool {
        byte == b' ' || (byte == b'\t' && self.0 != b'\t')
    }

    /// Whether the separator is common in names and numbers, which then need quotes.
    pub(super) fn is_common_inside_cells(self) -> bool {
        self == Self::COMMA || self == Self::SPACES
    }
}
