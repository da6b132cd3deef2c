//! The WebAssembly bindings, and nothing else. `js/` wraps them in the public JavaScript API.
//!
//! The crate is built into three modules, and each has only the code that its bindings reach. The
//! solver's module is all that the page's first screen needs. The readers' module has every file
//! format, and is fetched when a file calls for it. It hands an instance over as the project's JSON.
//! The prover's module is fetched for the first proof.

mod convert;
mod host;
#[cfg(not(any(feature = "readers-module", feature = "prover-module")))]
mod instances;
#[cfg(feature = "prover-module")]
mod prover;
#[cfg(feature = "readers-module")]
mod readers;
#[cfg(not(feature = "prover-module"))]
mod reading;
#[cfg(not(any(feature = "readers-module", feature = "prover-module")))]
mod run;
mod typescript;
