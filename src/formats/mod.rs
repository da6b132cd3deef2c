//! Reads and writes files of instances and solutions. Nothing here knows about a run.
//!
//! Reading starts in [`input`], which opens the bytes as a [`document`], asks
//! [`detect`](mod@detect) for the format and calls that format's reader. Instances are written
//! through [`output`]. `docs/formats.md` and `docs/tables.md` describe each format, with examples.

// The ways in and out.
mod detect;
mod document;
mod input;
mod output;
mod read_options;

// Formats of instances.
mod dimacs;
mod geojson;
mod json;
mod or_library;
mod solomon;
mod table;
mod tsplib;
mod unsupported;
mod workbook;

// Formats of solutions.
pub mod geojson_routes;
mod json_proof;
mod json_solution;
pub mod picture;
mod route_lines;
mod stated_cost;
mod stop_table;

// What the readers share.
mod decimal;
mod encoding;
mod json_value;
mod messages;
mod site_order;
mod solution_builder;
mod text;
mod tokens;

#[cfg(test)]
mod tests;

pub use detect::{Format, detect};
pub use encoding::decode as decode_text;

#[cfg(all(
    target_arch = "wasm32",
    not(any(feature = "readers-module", feature = "prover-module"))
))]
pub use input::read_plain_instance;
pub use input::{read_instance, read_solution};
#[cfg(all(target_arch = "wasm32", not(feature = "readers-module")))]
pub use json::read as read_json_instance;
#[cfg(all(target_arch = "wasm32", not(feature = "prover-module")))]
pub use json::write as write_json_instance;
pub use json_solution::LATEST_REPORT_VERSION;
pub use output::{InstanceFormat, Written, write_instance};
pub use read_options::ReadOptions;
pub use route_lines::write_dimacs as write_dimacs_solution;
pub use stop_table::write as write_csv_solution;
pub use table::{Choice, Columns, DecimalMark, Role, TablePreview, preview_table};
