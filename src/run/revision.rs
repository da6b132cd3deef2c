//! Which revision of a search to run.
//!
//! An algorithm gets a new revision whenever the same seed would give a different run. The earlier
//! revisions stay, so that every stored run still repeats.
//!
//! A seed and its cutoffs must be enough to repeat a timed run, whichever release made it. A list of
//! cutoffs therefore carries its revision: it opens with one 0 for each revision after the first.
//! No step has the number 0, so the marker cannot be mistaken for a cutoff.

use crate::Error;
use crate::algorithms::step::Algorithm;
use crate::algorithms::{describe, latest_revision_of_any};

const MARKER: u64 = 0;

/// The revision that was `requested`, or else the one that the `cutoffs` came from, or else the
/// algorithm's latest. A revision that this release does not have is refused.
pub fn choose(algorithm: Algorithm, requested: Option<u32>, cutoffs: &[u64]) -> Result<u32, Error> {
    let latest = describe(algorithm).latest_revision;
    let latest_of_any = latest_revision_of_any();
    if let Some(unknown) = requested.filter(|number| !(1..=latest_of_any).contains(number)) {
        return Err(Error::invalid(format!(
            "the revision is {unknown}, but this release has only revisions 1 to {latest_of_any}"
        )));
    }
    let of_cutoffs = revision_of(cutoffs);
    if let Some(unknown) = of_cutoffs.filter(|&number| number > latest) {
        return Err(Error::invalid(format!(
            "these cutoffs come from revision {unknown} of a search, but the latest revision of \
             {algorithm} in this release is {latest}; use the algorithm and the release that \
             wrote them"
        )));
    }
    // One revision may be requested for several algorithms at once, as `splitabu bench` does.
    Ok(requested.or(of_cutoffs).unwrap_or(latest).min(latest))
}

/// The revision that wrote a list of cutoffs. An empty list does not tell.
fn revision_of(cutoffs: &[u64]) -> Option<u32> {
    if cutoffs.is_empty() {
        return None;
    }
    let markers = cutoffs.iter().filter(|&&step| step == MARKER).count();
    Some(u32::try_from(markers + 1).unwrap_or(u32::MAX))
}

/// The cutoffs to report for a run of this `revision` that was cut short at these `steps`.
pub fn mark_cutoffs(revision: u32, steps: &[u64]) -> Vec<u64> {
    if steps.is_empty() {
        return Vec::new();
    }
    let mut cutoffs = vec![MARKER; revision as usize - 1];
    cutoffs.extend(steps);
    cutoffs
}

/// The steps in a list of cutoffs, without the revision's markers.
pub fn steps_of(cutoffs: &[u64]) -> impl Iterator<Item = u64> {
    cutoffs.iter().copied().filter(|&step| step != MARKER)
}
