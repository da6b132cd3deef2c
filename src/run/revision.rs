//! Which revision of a search to run.
//!
//! An algorithm gets a new revision whenever the same seed would give a different run. The earlier
//! revisions stay, so that every stored run still repeats.
//!
//! A seed and its cutoffs must be enough to repeat a timed run, whichever release made it. A list of
//! cutoffs therefore carries its revision: it opens with one 0 for each revision after the first.
//! No step has the number 0, so the marker cannot be mistaken for a cutoff.
//!
//! Revision 3 is that of every run which keeps to a rule of the fleet, whatever its algorithm. An
//! earlier revision ignores the rules in a file, as the releases that wrote it did. A run without
//! rules keeps its algorithm's own revision, so those releases can still repeat it.

use crate::Error;
use crate::algorithms::describe;
use crate::algorithms::step::Algorithm;

const MARKER: u64 = 0;

/// The revision of a run that keeps to any rule of the fleet. No revision is later.
pub const WITH_RULES: u32 = 3;

/// The revision that was `requested`, or else the one that the `cutoffs` came from.
pub fn asked_for(requested: Option<u32>, cutoffs: &[u64]) -> Option<u32> {
    requested.or(revision_of(cutoffs))
}

/// The revision that is [`asked_for`], or else the latest. A revision that this release does not
/// have is refused.
pub fn choose(
    algorithm: Algorithm,
    requested: Option<u32>,
    cutoffs: &[u64],
    has_rules: bool,
) -> Result<u32, Error> {
    let latest = if has_rules { WITH_RULES } else { describe(algorithm).latest_revision };
    if let Some(unknown) = requested.filter(|number| !(1..=WITH_RULES).contains(number)) {
        return Err(Error::invalid(format!(
            "the revision is {unknown}, but this release has only revisions 1 to {WITH_RULES}"
        )));
    }
    match revision_of(cutoffs).filter(|&number| number > latest) {
        Some(WITH_RULES) => Err(Error::invalid(
            "these cutoffs come from a run with rules for its fleet; give the same rules again",
        )),
        Some(unknown) => Err(Error::invalid(format!(
            "these cutoffs come from revision {unknown} of a search, but the latest revision of \
             {algorithm} in this release is {latest}; use the algorithm and the release that \
             wrote them"
        ))),
        // One revision may be requested for several algorithms at once, as `splitabu bench` does.
        None => Ok(asked_for(requested, cutoffs).unwrap_or(latest).min(latest)),
    }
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
