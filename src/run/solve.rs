//! Solving in one call, for programs that want a result and not the steps.

use super::{Driver, Goal, Options, Report, Solver};
use crate::Error;
use crate::algorithms::step::Phase;
use crate::model::{Cost, Instance};
use serde::Serialize;
use std::ops::ControlFlow;
use web_time::Instant;

/// The seconds between two calls of the progress callback.
const PROGRESS_INTERVAL: f64 = 0.1;

/// How far a run has got.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SolveProgress {
    /// The seconds since the run began.
    pub seconds: f64,
    /// The phase of the last step.
    pub phase: Phase,
    /// How many iterations the main search has made.
    pub iteration: u64,
    /// The cost of the best solution so far. Absent until there is a solution.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Cost | null"))]
    pub best_cost: Option<Cost>,
}

/// Solves an instance, within the time limit if the options have one.
///
/// ```
/// use splitabu::{Instance, Options};
///
/// let instance = Instance::builder().capacity(3.0).depot(0.0, 0.0).customer(3.0, 4.0, 5.0).build()?;
/// let report = splitabu::solve(&instance, &Options::default().with_seed(1).with_time_limit(2.0))?;
/// // A demand of 5 takes two vehicles, and each drives 10.
/// assert_eq!(report.cost.to_f64(), 20.0);
/// # Ok::<(), splitabu::Error>(())
/// ```
///
/// # Errors
///
/// If an option is out of range or does not suit the instance, or if a matrix lacks so many roads
/// that no solution is found. The message names the cause. [`Error::NoSolutionFound`] if the search
/// ends without routes that keep to the fleet's rules.
pub fn solve(instance: &Instance, options: &Options) -> Result<Report, Error> {
    solve_with_progress(instance, options, |_| ControlFlow::Continue(()))
}

/// As [`solve`], and calls `on_progress` about ten times a second and once at the end.
///
/// If `on_progress` returns [`ControlFlow::Break`], it is not called again, and the run ends as if
/// its time limit had been reached. The report then has the best solution so far, and its options
/// repeat the shortened run. Only under rules for the fleet can there be no solution yet.
///
/// # Errors
///
/// As for [`solve`].
pub fn solve_with_progress(
    instance: &Instance,
    options: &Options,
    mut on_progress: impl FnMut(&SolveProgress) -> ControlFlow<()>,
) -> Result<Report, Error> {
    let started = Instant::now();
    let clock = move || started.elapsed().as_secs_f64();
    let mut driver = Driver::new(Solver::forward_only(instance.clone(), options)?, options, clock);
    let slice = Goal { seconds: Some(PROGRESS_INTERVAL), interruptible: true, ..Goal::default() };
    // The time limit covers the setting up and the callback too.
    driver.charge(clock());
    while !driver.solver.is_done() {
        driver.run(&slice);
        let progress = driver.progress();
        let answer = on_progress(&progress);
        driver.charge(clock() - progress.seconds);
        if answer.is_break() {
            driver.finish_early();
            driver.run(&Goal::default());
        }
    }
    driver.solver.try_report()
}

impl Driver {
    /// The driver's clock must count from the start of the run.
    pub(crate) fn progress(&self) -> SolveProgress {
        let state = &self.solver.branch.current;
        SolveProgress {
            seconds: (self.clock)(),
            phase: state.phase(),
            iteration: state.search.iteration,
            best_cost: state.incumbent_cost(),
        }
    }
}
