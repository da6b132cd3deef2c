//! The step-wise solver: stepping, going back, explaining and stopping.

mod breakpoint;
mod cursor;
mod driver;
mod explain;
mod history;
mod intervention;
mod method;
mod options;
mod record;
mod report;
mod revision;
mod setup;
mod snapshot;
mod solver;
#[cfg(test)]
mod tests;
mod timeline;
mod track;

pub use crate::step::{Leg, LegChanges, Mark, Marks};
pub use breakpoint::Breakpoint;
pub use driver::{Driver, Goal};
pub use explain::{Candidate, ClosedRoute, Explanation, Judgement, Obstacle, Question};
pub use intervention::{Action, Intervention};
pub use options::Options;
pub use record::StepRecord;
pub use report::Report;
pub use setup::{Place, Setup};
pub use snapshot::{Best, Snapshot, SplitCustomer};
pub use solver::{Progress, Solver};
pub use timeline::{Chart, Curve, PhaseStart};
