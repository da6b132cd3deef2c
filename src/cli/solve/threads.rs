//! `--threads`: independent runs at once. They share nothing, so the winner can be repeated alone.

use crate::Fault;
use splitabu::{Error, Report};
use std::thread;

/// Makes this many `runs` at once and returns the cheapest report, or the earliest among equals.
/// `first_run` is made on this thread. `other_run` is given the numbers from 1 up.
pub fn best_of(
    runs: u16,
    first_run: impl FnOnce() -> Result<Report, Error>,
    other_run: impl Fn(u16) -> Result<Report, Error> + Sync,
) -> Result<Report, Fault> {
    let other_run = &other_run;
    thread::scope(|scope| {
        let mut threads = Vec::new();
        for index in 1..runs {
            let thread = thread::Builder::new().spawn_scoped(scope, move || other_run(index));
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
