//! Revisions of a search. A method's goes up whenever the same seed comes to give another run, and
//! the earlier ones stay, so that whatever was stored still repeats.
//!
//! A seed and its cutoffs must be enough to repeat a timed run, whichever release made it. So the
//! cutoffs open with a 0, which is no step, for each revision after the first.

use crate::algorithms::step::Algorithm;

pub const LATEST: u32 = 2;

/// The one `asked` for, or else the one that the `cutoffs` came from, or else the method's latest.
pub fn chosen(algorithm: Algorithm, asked: Option<u32>, cutoffs: &[u64]) -> u32 {
    let latest = crate::algorithms::describe(algorithm).latest_revision;
    let zeros = cutoffs.iter().filter(|&&step| step == 0).count() as u32;
    asked.or((!cutoffs.is_empty()).then_some(1 + zeros)).unwrap_or(latest).min(latest)
}

/// The cutoffs to report for a run in which the clock stepped in at these `steps`.
pub fn cutoffs(revision: u32, steps: impl Iterator<Item = u64>) -> Vec<u64> {
    let mut steps = steps.peekable();
    let zeros = if steps.peek().is_some() { revision - 1 } else { 0 };
    (0..zeros).map(|_| 0).chain(steps).collect()
}
