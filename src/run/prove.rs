//! Proving in one call: a search for a good solution, and then a lower bound to judge it by.

use super::proving::{ProofRun, check_size, search_options};
use super::{Options, Proof, ProofProgress, solve_with_progress};
use crate::Error;
use crate::model::{Cost, Instance};
use std::ops::ControlFlow;
use web_time::Instant;

/// The seconds between two calls of the progress callback.
const PROGRESS_INTERVAL: f64 = 0.05;

/// Finds a good solution, or takes the option `start`, and raises a lower bound until it meets that
/// solution's cost or the time is up. The time limit is 10 seconds unless the options have one.
///
/// ```
/// use splitabu::{Instance, Options};
///
/// let instance = Instance::builder().capacity(3.0).depot(0.0, 0.0).customer(3.0, 4.0, 5.0).build()?;
/// let proof = splitabu::prove(&instance, &Options::default())?;
/// assert!(proof.optimal);
/// assert_eq!(proof.bound, proof.report.cost);
/// # Ok::<(), splitabu::Error>(())
/// ```
///
/// # Errors
///
/// As for [`solve`](crate::solve).
pub fn prove(instance: &Instance, options: &Options) -> Result<Proof, Error> {
    prove_with_progress(instance, options, |_| ControlFlow::Continue(()))
}

/// As [`prove`], and calls `on_progress` many times a second and once at the end.
///
/// If `on_progress` returns [`ControlFlow::Break`], it is not called again, and the proof ends with
/// the bound that it has. That bound is always valid.
///
/// # Errors
///
/// As for [`solve`](crate::solve).
pub fn prove_with_progress(
    instance: &Instance,
    options: &Options,
    mut on_progress: impl FnMut(&ProofProgress) -> ControlFlow<()>,
) -> Result<Proof, Error> {
    let started = Instant::now();
    check_size(instance)?;
    let mut answer = ControlFlow::Continue(());
    let report = solve_with_progress(
        instance,
        &search_options(instance.customer_count(), options),
        |search| {
            let (seconds, cost) = (search.seconds, search.best_cost);
            answer =
                on_progress(&ProofProgress { seconds, cost, bound: Cost::ZERO, steps: Vec::new() });
            answer
        },
    )?;
    let mut run =
        ProofRun::new(instance.clone(), options, report, started.elapsed().as_secs_f64())?;
    while answer.is_continue() && !run.is_done() {
        answer = on_progress(&run.advance(PROGRESS_INTERVAL));
    }
    Ok(run.finish())
}
