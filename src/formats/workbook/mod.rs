//! Workbooks of Excel (xlsx, xls) and of LibreOffice (ods), which `calamine` reads.
//!
//! A small workbook can unpack to a huge one, so [`size`] measures it first. [`sheets`] then writes
//! each sheet out as a table, and [`choice`] picks the sheet to use.

mod choice;
mod ods_size;
mod sheets;
mod size;
mod xls_size;

use crate::Error;

pub use choice::choose_sheet;
pub use sheets::read;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// The container of Microsoft's older formats, and of newer ones that have a password.
const COMPOUND_FILE_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

/// One sheet of a workbook.
pub struct Sheet {
    pub name: String,
    is_hidden: bool,
    is_empty: bool,
    /// Its cells, as a [`TypedTable`](super::table::TypedTable) writes them.
    pub text: String,
}

/// Whether the file is in a container that workbooks use. It may yet hold something else.
pub fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(COMPOUND_FILE_SIGNATURE)
}

/// The error for a fault that a library has found in the file.
fn damaged(cause: impl std::fmt::Display) -> Error {
    let cause = cause.to_string().replace(char::is_control, " ");
    if cause.contains("password") {
        return protected_by_password();
    }
    Error::invalid(format!("the workbook is damaged or cut short ({cause})"))
}

fn protected_by_password() -> Error {
    Error::invalid("the workbook is protected by a password; save a copy without one")
}
