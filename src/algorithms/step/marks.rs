//! What was notable about a step, whichever algorithm took it.

use crate::model::{Node, RouteEdit, WorkingSolution};
use serde::{Deserialize, Serialize, Serializer};
use smallvec::SmallVec;

/// Something notable about a step.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Mark {
    /// The best cost fell.
    NewBest,
    /// The cost of a complete solution rose.
    Worsening,
    /// A tabu move was allowed because it gave a new best.
    Aspiration,
    /// A customer who already had a visit got another.
    SplitCreated,
    /// A split customer lost a visit.
    SplitMerged,
    /// A route got its first stop.
    RouteOpened,
    /// A route lost its last stop.
    RouteEmptied,
    /// The first step of a phase.
    PhaseChange,
    /// A t-split cycle was found.
    Cycle,
    /// The user forced a move or lifted a tabu entry.
    Intervention,
}

const EVERY_MARK: [Mark; 10] = [
    Mark::NewBest,
    Mark::Worsening,
    Mark::Aspiration,
    Mark::SplitCreated,
    Mark::SplitMerged,
    Mark::RouteOpened,
    Mark::RouteEmptied,
    Mark::PhaseChange,
    Mark::Cycle,
    Mark::Intervention,
];

/// A set of marks, written as a list.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Marks(u16);

impl Marks {
    /// Whether the set holds `mark`.
    pub fn has(self, mark: Mark) -> bool {
        self.0 & (1 << mark as u16) != 0
    }

    pub(crate) fn set(&mut self, mark: Mark, holds: bool) {
        self.0 |= u16::from(holds) << mark as u16;
    }

    pub(crate) fn merge(&mut self, other: Self) {
        self.0 |= other.0;
    }

    /// The marks that follow from how the routes changed.
    pub(crate) fn of_edits(edits: &[RouteEdit], solution: &WorkingSolution) -> Self {
        let mut marks = Self::default();
        let mut visits: SmallVec<[(Node, isize); 8]> = SmallVec::new();
        for edit in edits {
            let after = &solution.route(edit.route).stops;
            marks.set(Mark::RouteOpened, edit.before.is_empty());
            marks.set(Mark::RouteEmptied, after.is_empty());
            let (gone, come) = edit.difference(after);
            visits.extend(gone.iter().map(|stop| (stop.customer, -1)));
            visits.extend(come.iter().map(|stop| (stop.customer, 1)));
        }
        visits.sort_unstable();
        for changes in visits.chunk_by(|a, b| a.0 == b.0) {
            let gained: isize = changes.iter().map(|change| change.1).sum();
            marks.set(
                Mark::SplitCreated,
                gained > 0 && solution.routes_visiting(changes[0].0).len() > 1,
            );
            marks.set(Mark::SplitMerged, gained < 0);
        }
        marks
    }
}

impl Serialize for Marks {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(EVERY_MARK.into_iter().filter(|&mark| self.has(mark)))
    }
}
