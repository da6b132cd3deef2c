//! What was notable about a step, whichever algorithm took it.

use crate::model::{Node, RouteEdit, WorkingSolution};
use serde::{Deserialize, Serialize, Serializer};
use smallvec::SmallVec;
use strum::VariantArray;

/// Something notable about a step.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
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
    /// A customer who already had a stop got another.
    SplitCreated,
    /// A split customer lost a stop.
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

/// A set of marks. It is serialized as a list.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Marks(u16);

impl Marks {
    /// Whether the set holds `mark`.
    pub fn has(self, mark: Mark) -> bool {
        self.0 & (1 << mark as u16) != 0
    }

    /// Adds `mark` if it `holds`.
    pub(crate) fn add_if(&mut self, mark: Mark, holds: bool) {
        self.0 |= u16::from(holds) << mark as u16;
    }

    /// Adds all the marks of `other`.
    pub(crate) fn merge(&mut self, other: Self) {
        self.0 |= other.0;
    }

    /// The marks that follow from how the routes changed.
    pub(crate) fn of_edits(edits: &[RouteEdit], solution: &WorkingSolution) -> Self {
        let mut marks = Self::default();
        // A customer with -1 for each stop that it lost, and with 1 for each that it gained.
        let mut stop_changes: SmallVec<[(Node, isize); 8]> = SmallVec::new();
        for edit in edits {
            let after = &solution.route(edit.route).stops;
            marks.add_if(Mark::RouteOpened, edit.before.is_empty());
            marks.add_if(Mark::RouteEmptied, after.is_empty());
            let (removed, added) = edit.difference(after);
            stop_changes.extend(removed.iter().map(|stop| (stop.customer, -1)));
            stop_changes.extend(added.iter().map(|stop| (stop.customer, 1)));
        }
        stop_changes.sort_unstable();
        for of_one_customer in stop_changes.chunk_by(|a, b| a.0 == b.0) {
            let (customer, _) = of_one_customer[0];
            let gained: isize = of_one_customer.iter().map(|&(_, change)| change).sum();
            let is_split = solution.routes_visiting(customer).len() > 1;
            marks.add_if(Mark::SplitCreated, gained > 0 && is_split);
            marks.add_if(Mark::SplitMerged, gained < 0);
        }
        marks
    }
}

impl Serialize for Marks {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(Mark::VARIANTS.iter().copied().filter(|&mark| self.has(mark)))
    }
}
