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

mod algorithms;
mod error;
mod formats;
mod model;
mod run;
#[cfg(test)]
mod test_support;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use algorithms::step::{
    Algorithm, Candidate, ClosedRoute, CycleLink, Event, EventKind, Explanation, Forbids,
    Judgement, Leg, LegChanges, Mark, Marks, MoveKind, Obstacle, Phase, Question, ReconnectionType,
    RouteStop, RuinRecreateIteration, Share, StopReason, TabuEntry, TabuMove, Tenure, TourMove,
    Transfer,
};
pub use error::Error;
pub use formats::{
    Choice, Columns, DecimalMark, Format, InstanceFormat, Role, TablePreview, Written, detect,
    read_solution, write_instance,
};
pub use model::{
    Cost, Instance, InstanceBuilder, Layout, Metric, Place, Quantity, Recipe, Rounding, Route,
    Solution, Stop, Verdict, check, generate,
};
pub use run::{
    Action, Best, Breakpoint, Chart, Curve, Driver, Goal, Intervention, Options, PhaseStart,
    PictureStyle, Progress, Report, Setup, Snapshot, SolutionFormat, Solver, SplitCustomer,
    StepRecord, preview_table, read_instance, trace_header, write_picture, write_solution,
};

/// Another name for [`RouteStop`].
#[deprecated = "use `RouteStop`"]
pub type Visit = RouteStop;

/// Another name for [`RuinRecreateIteration`].
#[deprecated = "use `RuinRecreateIteration`"]
pub type Rebuild = RuinRecreateIteration;
