//! Measures an xls workbook from its records, as Microsoft's specification MS-XLS lays them out.

use super::protected_by_password;
use super::size::CellCount;
use crate::Error;
use crate::model::limits;

// The kinds of record that matter here.
const END_OF_SHEET: u16 = 0x000a;
const PASSWORD: u16 = 0x002f;
const CONTINUATION: u16 = 0x003c;
const ROW_OF_NUMBERS: u16 = 0x00bd;
const SHARED_STRINGS: u16 = 0x00fc;
const SHARED_STRING_CELL: u16 = 0x00fd;
const DIMENSIONS: u16 = 0x0200;
const OTHER_CELLS: [u16; 6] = [0x0006, 0x00d6, 0x0203, 0x0204, 0x0205, 0x027e];

// The flags of a shared string.
const HAS_WIDE_CHARACTERS: usize = 0x1;
const HAS_PHONETICS: usize = 0x4;
const HAS_FORMATTING: usize = 0x8;

/// The record of a cell opens with its row and its column, in two bytes each.
pub fn check(stream: &[u8]) -> Result<(), Error> {
    let mut count = CellCount::default();
    let string_lengths = shared_string_lengths(stream);
    let mut text_bytes = 0;
    for (kind, data) in records(stream) {
        let at = |offset, width| number_at(data, offset, width) as u64;
        match kind {
            END_OF_SHEET => count.end_sheet(),
            PASSWORD => return Err(protected_by_password()),
            // Excel 97 and later give the rows in four bytes, and earlier versions in two.
            DIMENSIONS if data.len() >= 14 => count.cover(at(4, 4), at(10, 2))?,
            DIMENSIONS => count.cover(at(2, 2), at(6, 2))?,
            ROW_OF_NUMBERS => count.cover(at(0, 2) + 1, at(data.len().saturating_sub(2), 2) + 1)?,
            SHARED_STRING_CELL => {
                count.cover(at(0, 2) + 1, at(2, 2) + 1)?;
                text_bytes += string_lengths.get(number_at(data, 6, 4)).unwrap_or(&0);
                if text_bytes > limits::INPUT_BYTES {
                    return Err(limits::unpacks_to_too_much());
                }
            }
            _ if OTHER_CELLS.contains(&kind) => count.cover(at(0, 2) + 1, at(2, 2) + 1)?,
            _ => {}
        }
    }
    Ok(())
}

/// The kind and the data of each record.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (header, rest) = stream.split_at_checked(4)?;
        let (data, later) = rest.split_at_checked(number_at(header, 2, 2))?;
        stream = later;
        Some((number_at(header, 0, 2) as u16, data))
    })
}

/// A little-endian number, or 0 if the bytes end before it does.
fn number_at(bytes: &[u8], offset: usize, width: usize) -> usize {
    let digits = bytes.get(offset..offset + width).unwrap_or_default();
    digits.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte))
}

/// How many characters each of the texts has that cells can refer to.
fn shared_string_lengths(stream: &[u8]) -> Vec<usize> {
    let mut table = records(stream).skip_while(|&(kind, _)| kind != SHARED_STRINGS);
    let rest = table.next().map(|(_, data)| data).unwrap_or_default();
    let later = table.map_while(|(kind, data)| (kind == CONTINUATION).then_some(data));
    let mut reader = StringReader { rest, later };
    // The table opens with two counts.
    reader.skip(8);
    std::iter::from_fn(|| reader.skip_string()).collect()
}

/// Reads on from one record into those that continue it.
struct StringReader<'a, Later> {
    rest: &'a [u8],
    later: Later,
}

impl<'a, Later: Iterator<Item = &'a [u8]>> StringReader<'a, Later> {
    /// Moves past one string, and returns its length.
    fn skip_string(&mut self) -> Option<usize> {
        let length = self.number(2)?;
        let mut flags = self.number(1)?;
        let formatting_runs = if flags & HAS_FORMATTING != 0 { self.number(2)? } else { 0 };
        let phonetic_bytes = if flags & HAS_PHONETICS != 0 { self.number(4)? } else { 0 };
        let mut characters_left = length;
        loop {
            let width = 1 + (flags & HAS_WIDE_CHARACTERS);
            let here = characters_left.min(self.rest.len() / width);
            self.rest = &self.rest[here * width..];
            characters_left -= here;
            if characters_left == 0 {
                break;
            }
            // Where the characters go on in another record, it gives their flags again.
            self.rest = self.later.next()?;
            flags = self.number(1)?;
        }
        self.skip(phonetic_bytes.saturating_add(4 * formatting_runs))?;
        Some(length)
    }

    fn number(&mut self, width: usize) -> Option<usize> {
        if self.rest.is_empty() {
            self.rest = self.later.next()?;
        }
        let number = number_at(self.rest, 0, width);
        self.skip(width).map(|()| number)
    }

    fn skip(&mut self, mut count: usize) -> Option<()> {
        while count > self.rest.len() {
            count -= self.rest.len();
            self.rest = self.later.next()?;
        }
        self.rest = &self.rest[count..];
        Some(())
    }
}
