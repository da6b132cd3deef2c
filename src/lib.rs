//! A step-wise solver for the split delivery vehicle routing problem.
//!
//! ```
//! use splitabu::{Options, Solver};
//!
//! // Three customers want 2 each and a vehicle holds 3, so splitting one saves a trip.
//! let instance = splitabu::read_instance(b"3 3  2 2 2  0 0  100 0  100 1  100 2", &Options::default())?;
//! let mut solver = Solver::new(instance, &Options::default())?;
//! while !solver.iterate(100).done {}
//! assert_eq!(solver.snapshot().cost.to_f64(), 402.0);
//! # Ok::<(), splitabu::Error>(())
//! ```

mod dt;
mod error;
mod formats;
mod genius;
mod improvement;
mod model;
mod ruin_recreate;
mod run;
mod splitabu;
mod step;
#[cfg(test)]
mod test_support;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::Error;
pub use formats::*;
pub use model::{
    Cost, Instance, Layout, Metric, Quantity, Recipe, Rounding, Route, Solution, Stop, Verdict,
    check, generate,
};
pub use run::*;
pub use splitabu::tabu_list::{Forbids, TabuEntry};
pub use step::{
    Algorithm, CycleLink, Event, EventKind, MoveKind, Phase, Rebuild, ReconnectionType, Share,
    StopReason, TabuMove, Tenure, TourMove, Transfer, Visit,
};
