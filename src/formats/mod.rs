//! Readers and writers, one format a file.

mod dimacs;
mod dimacs_solution;
mod json_solution;
mod summary;
mod text;
mod trace;

pub use dimacs::write as write_dimacs;
pub use dimacs_solution::write as write_dimacs_solution;
pub use summary::write as write_summary;
pub use trace::header as trace_header;

use crate::model::{Instance, Solution};
use crate::{Error, Options};

/// Reads an instance file, and applies the options `distance` and `capacity`.
pub fn read_instance(bytes: &[u8], options: &Options) -> Result<Instance, Error> {
    let mut instance = dimacs::read(&text::decode(bytes)?)?;
    instance.rounding = options.distance.unwrap_or(instance.rounding);
    instance.capacity = options.capacity.unwrap_or(instance.capacity);
    instance.validate()?;
    Ok(instance)
}

/// Reads a solution file, telling the format from the content.
pub fn read_solution(bytes: &[u8]) -> Result<Solution, Error> {
    let text = text::decode(bytes)?;
    if text.trim_start().starts_with('{') {
        json_solution::read(&text)
    } else {
        dimacs_solution::read(&text)
    }
}
