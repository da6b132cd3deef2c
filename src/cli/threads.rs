//! `--threads`: independent runs at once. They share nothing, so the winner can be repeated alone.

use crate::Fault;
use splitabu::{Error, Report};
use std::thread;

/// The cheapest report, the earliest among equals. Run 0 is `first`, on this thread; the others are
/// `other` with their numbers.
pub fn best_of(
    runs: u16,
    other: impl Fn(u16) -> Result<Option<Report>, Error> + Sync,
    first: impl FnOnce() -> Option<Report>,
) -> Result<Report, Fault> {
    thread::scope(|scope| {
        let other = &other;
        let spawn = |index| thread::Builder::new().spawn_scoped(scope, move || other(index));
        let threads: Vec<_> = ((1..runs).map(spawn).collect::<Result<_, _>>())
            .map_err(|cause| format!("cannot start {runs} threads: {cause}"))?;
        let mut reports = vec![first()];
        for thread in threads {
            reports.push(thread.join().map_err(|_| "a run failed")??);
        }
        let best = reports.into_iter().flatten().min_by_key(|report| report.cost);
        Ok(best.ok_or("the run ended without a solution")?)
    })
}
