//! `--threads`: independent runs at once. They share only the instance and its distances, so the
//! winner can be repeated alone.

use crate::Fault;
use splitabu::{Error, Report, Solver};
use std::thread;

/// Makes several runs at once and returns the cheapest report, or the earliest among equals.
/// `first_run` is made on this thread. Each of the `others` is given to `other_run` on a new one.
pub fn best_of(
    first_run: impl FnOnce() -> Result<Report, Error>,
    others: Vec<Solver>,
    other_run: impl Fn(Solver) -> Result<Report, Error> + Sync,
) -> Result<Report, Fault> {
    let other_run = &other_run;
    let runs = 1 + others.len();
    thread::scope(|scope| {
        let mut threads = Vec::new();
        for solver in others {
            let thread = thread::Builder::new().spawn_scoped(scope, move || other_run(solver));
            threads.push(thread.map_err(|cause| format!("cannot start {runs} threads: {cause}"))?);
        }
        let mut reports = vec![first_run()];
        for thread in threads {
            reports.push(thread.join().map_err(|_| "a run failed")?);
        }
        // A run that found no solution counts as the most expensive.
        reports.sort_by_key(|outcome| {
            (outcome.is_err(), outcome.as_ref().ok().map(|report| report.cost))
        });
        Ok(reports.swap_remove(0)?)
    })
}
