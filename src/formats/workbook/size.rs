//! Tells the kind of a workbook, and refuses one that would unpack to too much.
//!
//! A zip archive can hold a thousand times its own size. In an ods file one cell can stand for
//! millions, and `calamine` fills the whole rectangle of an ods or xls sheet in memory. So each of
//! these is measured beforehand, without keeping anything.

use super::{ZIP_SIGNATURE, damaged, ods_size, protected_by_password, xls_size};
use crate::Error;
use crate::model::limits;
use std::io::{self, BufReader, Cursor, Read};
use zip::ZipArchive;

pub enum Kind {
    Xlsx,
    Xls,
    Ods,
}

pub fn check(bytes: &[u8]) -> Result<Kind, Error> {
    if bytes.starts_with(ZIP_SIGNATURE) { check_archive(bytes) } else { check_compound_file(bytes) }
}

fn check_archive(bytes: &[u8]) -> Result<Kind, Error> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let has = |name: &str| archive.index_for_name(name).is_some();
    let kind = if has("content.xml") && has("mimetype") {
        Kind::Ods
    } else if has("xl/workbook.bin") {
        return Err(Error::invalid("the workbook is in Excel's binary format; save it as xlsx"));
    } else if archive
        .file_names()
        .flatten()
        .any(|name| name.to_lowercase().ends_with("workbook.xml"))
    {
        Kind::Xlsx
    } else {
        return Err(Error::invalid(
            "the file is a zip archive, but not a workbook; unpack it, or save the table as xlsx \
             or CSV",
        ));
    };

    // The sizes that the archive states may be false, so each part is really unpacked.
    let mut bytes_left = limits::INPUT_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = io::copy(&mut part.take(bytes_left + 1), &mut io::sink()).map_err(damaged)?;
        bytes_left = bytes_left.checked_sub(size).ok_or_else(limits::unpacks_to_too_much)?;
    }
    if let Kind::Ods = kind {
        ods_size::check(BufReader::new(archive.by_name("content.xml").map_err(damaged)?))?;
    }
    Ok(kind)
}

/// Adds up the rectangles that the sheets of a workbook fill.
#[derive(Default)]
pub struct CellCount {
    in_earlier_sheets: u64,
    rows: u64,
    columns: u64,
}

impl CellCount {
    /// Widens the present sheet to at least so many rows and columns.
    pub fn cover(&mut self, rows: u64, columns: u64) -> Result<(), Error> {
        self.rows = self.rows.max(rows);
        self.columns = self.columns.max(columns);
        if self.total() > limits::WORKBOOK_CELLS {
            return Err(Error::invalid(format!(
                "the workbook's sheets span too many cells: the limit is {}; delete any stray \
                 cells far from the table, or save it as xlsx or CSV",
                limits::WORKBOOK_CELLS
            )));
        }
        Ok(())
    }

    pub fn end_sheet(&mut self) {
        *self = Self { in_earlier_sheets: self.total(), ..Self::default() };
    }

    fn total(&self) -> u64 {
        self.rows.saturating_mul(self.columns).saturating_add(self.in_earlier_sheets)
    }
}

fn check_compound_file(bytes: &[u8]) -> Result<Kind, Error> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.is_stream("EncryptedPackage") {
        return Err(protected_by_password());
    }
    let Some(name) = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name)) else {
        return Err(Error::invalid("the file is an Office document, but not a workbook"));
    };
    let mut records = Vec::new();
    let stream = file.open_stream(name).map_err(damaged)?;
    stream.take(bytes.len() as u64).read_to_end(&mut records).map_err(damaged)?;
    xls_size::check(&records)?;
    Ok(Kind::Xls)
}
