//! Section 3 of the paper: the variant SPLITABU-DT, which FAST-SPLITABU also uses.
//!
//! Whenever the tabu search finds a new best solution s*, this variant applies node interchanges
//! and 2-opt (both in `../improvement/`).
//!
//! The paper says no more than that. Here they are applied until neither lowers the cost, and the
//! tabu search goes on from the improved solution. They ignore the tabu list, and do not count as
//! iterations.

use super::search::TabuSearch;
use crate::algorithms::improvement::Improvement;
use crate::algorithms::step::{Event, Forbids, SearchState, TabuEntry};

impl TabuSearch {
    /// The best node interchange or 2-opt, if a new best is being improved and can still be.
    pub(super) fn next_improvement(&mut self, state: &SearchState) -> Option<Improvement> {
        if !self.is_improving_new_best {
            return None;
        }
        self.improvement_finder.best(state)
    }

    /// Improves the current solution, which is also the incumbent, and removes the tabu entries
    /// that no longer make sense.
    pub(super) fn apply_improvement(
        &mut self,
        state: &mut SearchState,
        improvement: &Improvement,
    ) -> Event {
        let event = improvement.apply(state);
        state.save_incumbent();
        self.remove_entries_of_empty_routes(state);
        self.remove_tabu_entries(|entry| is_obsolete(entry, state));
        event
    }
}

/// Whether an improvement has already done what the entry forbids.
fn is_obsolete(entry: &TabuEntry, state: &SearchState) -> bool {
    let is_on_route = state.solution.routes_visiting(entry.customer).contains(&entry.route);
    match entry.forbids {
        Forbids::Insertion => is_on_route,
        Forbids::Removal => !is_on_route,
    }
}
