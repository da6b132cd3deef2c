//! The revisions of the search, as one table of settings.
//!
//! A seed and a revision together fix a run for good, so that reports, saved runs and links still
//! repeat after the search has been improved. The annealing looks its row up once, when it starts.
//! No other code sees the number of the revision.
//!
//! # Adding a revision
//!
//! 1. Add a field to [`Revision`] for each thing that is to differ, named for what it does.
//! 2. Give that field, in every existing row, the value that keeps the row's runs as they are.
//! 3. Append a row to [`REVISIONS`], and say in `src/run/revision.rs` which runs get it.
//! 4. Pin a run of the new revision in `src/run/tests/revisions.rs`. The runs that are already
//!    pinned there must not change.
//! 5. Describe it under "Revisions" in `docs/ruin-recreate.md`.

/// Everything that differs between revisions.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Revision {
    /// Whether a long run keeps a population and recombines its members. If not, a long run is a
    /// series of equal rounds.
    pub uses_population: bool,
    /// Whether a run with a time limit estimates its number of iterations at the first readings of
    /// the clock, before it can do so reliably. A population needs that, because its first rounds
    /// are over before the reliable estimate is made.
    pub estimates_iterations_early: bool,
}

/// One row for each revision, in order.
const REVISIONS: &[Revision] = &[
    // Revision 1
    Revision { uses_population: false, estimates_iterations_early: false },
    // Revision 2
    Revision { uses_population: true, estimates_iterations_early: true },
    // Revision 3 adds the fleet's rules, which are part of the problem.
    Revision { uses_population: true, estimates_iterations_early: true },
    // Revision 4 changes the construction. It also lets the problem be large, which every operator
    // can see for itself.
    Revision { uses_population: true, estimates_iterations_early: true },
];

impl Revision {
    /// The row of a revision. A number without a row gives the nearest.
    pub fn numbered(number: u32) -> Self {
        REVISIONS[(number as usize).clamp(1, REVISIONS.len()) - 1]
    }
}
