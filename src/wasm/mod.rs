//! The WebAssembly bindings, and nothing else. `js/` wraps them in the public JavaScript API.
//!
//! The crate is built into two modules, and each has only the code that its bindings reach. The
//! solver's module is all that the page's first screen needs. The readers' module has every file
//! format, and is fetched when a file calls for it. It hands an instance over as the project's JSON.

mod convert;
mod host;
#[cfg(not(feature = "readers-module"))]
mod instances;
#[cfg(feature = "readers-module")]
mod readers;
mod reading;
#[cfg(not(feature = "readers-module"))]
mod run;
mod typescript;
