//! The WebAssembly bindings, and nothing else. `js/` wraps them in the public JavaScript API.

mod convert;
mod host;
mod instances;
mod run;
mod typescript;
