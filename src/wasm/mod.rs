//! The bindings, and nothing else. `js/` wraps them in the public API.

mod convert;
mod host;
mod instances;
mod plain;
mod run;
mod typescript;
