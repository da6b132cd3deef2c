//! Runs an algorithm step by step: going back, explaining, intervening and keeping to a time limit.
//!
//! From the inside out:
//!
//! - A [`run_state::RunState`] is the whole state of a run at one step.
//! - A [`branch::Branch`] adds the [`checkpoints`] and [`chart`] that let it go to any step.
//! - The [`Solver`] holds the present branch and, after a what-if, the original one.
//! - The [`Driver`] adds a clock, and so time limits.
//! - [`solve()`] does all of that in one call.
//!
//! [`prove()`] follows such a run with a lower bound, and gives the prover its clock.
//!
//! Nothing here knows a particular algorithm: each is a
//! [`Heuristic`](crate::algorithms::step::Heuristic).

mod backward_search;
mod branch;
mod breakpoint;
mod chart;
mod checkpoints;
mod driver;
mod input;
mod intervention;
mod options;
mod output;
mod pass_through_deadline;
mod proof_report;
mod prove;
pub(crate) mod proving;
mod read_report;
mod report;
mod revision;
mod run_state;
mod setup;
#[cfg(any(
    test,
    all(target_arch = "wasm32", not(any(feature = "readers-module", feature = "prover-module")))
))]
mod slices;
mod snapshot;
mod solve;
mod solver;
mod step_record;
#[cfg(any(
    test,
    all(target_arch = "wasm32", not(any(feature = "readers-module", feature = "prover-module")))
))]
mod step_replay;
mod summary;
#[cfg(test)]
mod tests;
mod time_budget;
mod time_limit_warnings;

pub use breakpoint::Breakpoint;
pub use chart::{Chart, Curve, PhaseStart};
pub use driver::{Driver, Goal};
pub use input::{preview_table, read_instance};
pub use intervention::{Action, Intervention};
pub use options::Options;
pub use output::{
    PictureStyle, SolutionFormat, trace_header, write_dimacs_footer, write_picture, write_solution,
};
pub use proof_report::Proof;
pub use prove::{prove, prove_with_progress};
pub use proving::ProofProgress;
pub use report::Report;
pub use setup::Setup;
pub use snapshot::{Best, LoadChange, Snapshot, SplitCustomer};
pub use solve::{SolveProgress, solve, solve_with_progress};
pub use solver::{Progress, Solver};
pub use step_record::StepRecord;
