//! Turns the bytes of a file into text.

use crate::Error;
use crate::model::limits;

pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    limits::check_input_size(bytes.len())?;
    Ok(String::from_utf8_lossy(bytes).trim_start_matches('\u{feff}').to_owned())
}
