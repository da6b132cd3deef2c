//! The algorithms, and the parts that they share.
//!
//! - [`step`] is the common vocabulary: the search state, events, phases and settings.
//! - [`construction`] builds first solutions, and [`improvement`] holds the improvement procedures.
//! - [`splitabu`], [`dror_trudeau`] and [`ruin_recreate`] are the complete algorithms. None of them
//!   imports another. [`genius`] solves travelling salesman problems for [`splitabu`].
//!
//! The rest of the crate runs an algorithm through the trait [`Heuristic`]. This file is the only
//! one that knows which type implements each [`Algorithm`].

mod construction;
mod dror_trudeau;
mod genius;
mod improvement;
mod ruin_recreate;
mod splitabu;
pub mod step;

use step::{Algorithm, Heuristic, SearchState};

/// An option that only some algorithms use.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SpecialOption {
    Tenure,
    MaxStall,
    Neighbours,
    Temperature,
    StrictPaper,
    StartPhase,
}

/// What the rest of the crate needs to know of an algorithm before it runs.
pub struct Description {
    /// Creates the algorithm, ready for its first step.
    pub start: fn(&SearchState) -> Box<dyn Heuristic>,
    /// The revision of a run that needs nothing from revisions 3 and 4. Revisions count from 1, and
    /// a new one begins whenever the same seed gives a different run.
    pub plain_revision: u32,
    /// Whether the algorithm can solve a large instance without a table of distances.
    pub scales: bool,
    /// Whether the algorithm keeps to every rule of a fleet, and can solve without splits.
    pub keeps_all_rules: bool,
    /// Whether a phase has a cap on its time even in a run without a time limit.
    pub has_time_cap: bool,
    /// The special options that the algorithm uses.
    pub options: &'static [SpecialOption],
}

/// Looks an algorithm up.
pub fn describe(algorithm: Algorithm) -> Description {
    use SpecialOption::{MaxStall, Neighbours, StartPhase, StrictPaper, Temperature, Tenure};
    match algorithm {
        Algorithm::Splitabu | Algorithm::SplitabuDt | Algorithm::FastSplitabu => Description {
            start: |state| Box::new(splitabu::Splitabu::new(state)),
            plain_revision: 1,
            scales: false,
            keeps_all_rules: false,
            has_time_cap: algorithm == Algorithm::FastSplitabu,
            options: &[Tenure, MaxStall, Neighbours, StrictPaper, StartPhase],
        },
        Algorithm::Dt => Description {
            start: |state| Box::new(dror_trudeau::DrorTrudeau::new(state)),
            plain_revision: 1,
            scales: false,
            keeps_all_rules: false,
            has_time_cap: false,
            options: &[],
        },
        Algorithm::RuinRecreate => Description {
            start: |state| Box::new(ruin_recreate::RuinRecreate::new(state)),
            plain_revision: 2,
            scales: true,
            keeps_all_rules: true,
            has_time_cap: false,
            options: &[Temperature, StartPhase],
        },
    }
}
