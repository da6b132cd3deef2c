//! Which revision of a search to run.
//!
//! A search gets a new revision whenever the same seed would give a different run. The earlier
//! revisions stay, so that every stored run still repeats.
//!
//! A new run gets the earliest revision that has all that it needs, so that as many releases as
//! possible can repeat it:
//!
//! - Revision 4 if it has a time limit or a large instance, whatever its algorithm.
//! - Otherwise revision 3 if it keeps to a rule of the fleet. An earlier revision ignores the rules
//!   in a file, as the releases that wrote it did.
//! - Otherwise its algorithm's plain revision, which is 1 or 2.
//!
//! A seed and its cutoffs must be enough to repeat a timed run, whichever release made it. A list of
//! cutoffs therefore carries its revision: it opens with one 0 for each revision after the first.
//! No step has the number 0, so the marker cannot be mistaken for a cutoff.

use super::Options;
use crate::Error;
use crate::algorithms::describe;
use crate::algorithms::step::SCALABLE_REVISION;
use crate::model::Instance;

const MARKER: u64 = 0;

/// The first revision that keeps to the fleet's rules.
pub const WITH_RULES: u32 = 3;
const LATEST: u32 = SCALABLE_REVISION;

/// An instance with more customers than this is large. A table of its distances would not fit
/// in the processor's cache, so computing each one on demand is about as quick.
pub const MOST_CUSTOMERS_IF_SMALL: usize = 1_000;

/// The revision that was `requested`, or else the one that the `cutoffs` came from.
pub fn asked_for(requested: Option<u32>, cutoffs: &[u64]) -> Option<u32> {
    requested.or(revision_of(cutoffs))
}

/// The revision that is [`asked_for`], or else the one that the run needs. A revision that this
/// release does not have is refused. The instance must have just the rules that the run keeps to.
pub fn choose(options: &Options, instance: &Instance) -> Result<u32, Error> {
    let algorithm = options.algorithm_to_run();
    let has_rules = !instance.rules.is_empty();
    let small_and_untimed = if has_rules { WITH_RULES } else { describe(algorithm).plain_revision };
    if let Some(unknown) = options.revision.filter(|number| !(1..=LATEST).contains(number)) {
        return Err(Error::invalid(format!(
            "the revision is {unknown}, but this release has only revisions 1 to {LATEST}"
        )));
    }
    match revision_of(&options.cutoffs).filter(|&number| number > small_and_untimed) {
        None | Some(LATEST) => {}
        Some(WITH_RULES) => {
            return Err(Error::invalid(
                "these cutoffs come from a run with rules for its fleet; give the same rules again",
            ));
        }
        Some(unknown) => {
            return Err(Error::invalid(format!(
                "these cutoffs come from revision {unknown} of a search, but {algorithm} has no such \
                 revision in this release; use the algorithm and the release that wrote them"
            )));
        }
    }
    let is_large = instance.customer_count() > MOST_CUSTOMERS_IF_SMALL;
    Ok(match asked_for(options.revision, &options.cutoffs) {
        Some(LATEST) => LATEST,
        // One revision may be requested for several algorithms at once, as `splitabu bench` does.
        Some(earlier) => earlier.min(small_and_untimed),
        None if is_large || options.time_limit.is_some() => LATEST,
        None => small_and_untimed,
    })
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
