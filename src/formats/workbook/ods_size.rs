//! Measures an ods workbook from its XML, in which one row or cell can stand for many.

use super::damaged;
use super::size::CellCount;
use crate::Error;
use crate::model::limits;
use quick_xml::events::{BytesStart, Event};
use std::io::BufRead;

pub fn check(content: impl BufRead) -> Result<(), Error> {
    let mut reader = quick_xml::Reader::from_reader(content);
    let mut buffer = Vec::new();
    let mut size = Size::default();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(()),
            Event::Start(tag) | Event::Empty(tag) => size.open(&tag)?,
            Event::Text(text) => size.add_text(text.len() as u64)?,
            Event::CData(text) => size.add_text(text.len() as u64)?,
            Event::GeneralRef(_) => size.add_text(1)?,
            _ => {}
        }
    }
}

/// What the workbook comes to so far, with every repeat written out.
#[derive(Default)]
struct Size {
    cells: CellCount,
    text_bytes: u64,
    /// The rows of the present sheet, and the columns of the present row.
    rows: u64,
    columns: u64,
    row_repeats: u64,
    /// How many cells the present one stands for, or 0 if it is empty.
    cell_copies: u64,
}

impl Size {
    fn open(&mut self, tag: &BytesStart) -> Result<(), Error> {
        match tag.name().as_ref() {
            "table:table" => {
                self.cells.end_sheet();
                self.rows = 0;
            }
            "table:table-row" => {
                self.row_repeats = count_in(tag, "table:number-rows-repeated");
                self.rows = self.rows.saturating_add(self.row_repeats);
                self.columns = 0;
            }
            "table:table-cell" | "table:covered-table-cell" => self.open_cell(tag)?,
            // A run of spaces.
            "text:s" => self.add_text(count_in(tag, "text:c"))?,
            _ => {}
        }
        Ok(())
    }

    /// Empty cells cost nothing unless a filled one follows them. A sheet often ends with millions.
    fn open_cell(&mut self, tag: &BytesStart) -> Result<(), Error> {
        let repeats = count_in(tag, "table:number-columns-repeated");
        self.columns = self.columns.saturating_add(repeats);
        self.cell_copies = 0;
        for attribute in tag.attributes().flatten() {
            let name = attribute.key.as_ref();
            if name.starts_with("office:") || name == "table:formula" {
                self.cells.cover(self.rows, self.columns)?;
                self.cell_copies = repeats.saturating_mul(self.row_repeats);
                self.add_text(attribute.value.len() as u64)?;
            }
        }
        Ok(())
    }

    fn add_text(&mut self, bytes: u64) -> Result<(), Error> {
        self.text_bytes = self.text_bytes.saturating_add(bytes.saturating_mul(self.cell_copies));
        if self.text_bytes > limits::INPUT_BYTES as u64 {
            return Err(limits::unpacks_to_too_much());
        }
        Ok(())
    }
}

/// The count in an attribute, which is 1 if there is none.
fn count_in(tag: &BytesStart, attribute: &str) -> u64 {
    match tag.try_get_attribute(attribute) {
        Ok(Some(found)) => found.value.parse().unwrap_or(u64::MAX),
        _ => 1,
    }
}
