//! Section 2.2 of the paper: the tabu search, which is phase 2.
//!
//! Each iteration makes the best admissible move, even if that raises the cost. A move is
//! admissible if the tabu list does not forbid it, or if the aspiration rule allows it. The search
//! stops after n_max iterations in a row without a new best solution.

use super::explain::Explainer;
use super::moves::Move;
use super::neighbourhood::CustomerMoves;
use super::speed::MoveFinder;
use super::tabu_list::TabuList;
use super::tie_break::TieBreak;
use super::{aspiration, tenure};
use crate::algorithms::improvement::ImprovementFinder;
use crate::algorithms::step::{
    Cache, Event, Forbids, MoveKind, SearchState, Share, StopReason, TabuEntry, TabuMove,
};

/// What the tabu search remembers between steps, besides the solutions in the [`SearchState`].
#[derive(Debug, Clone, Default, PartialEq)]
pub struct TabuSearch {
    pub(super) tabu_list: TabuList,
    /// The search stops when this reaches n_max.
    pub(super) iterations_since_new_best: u64,
    /// Whether the last iteration gave a new best that SPLITABU-DT is to improve.
    pub(super) is_improving_new_best: bool,
    /// Finds the best admissible move. It must be told of every change to the tabu list.
    move_finder: Cache<Box<MoveFinder>>,
    /// Finds the best node interchange or 2-opt, for SPLITABU-DT.
    pub(super) improvement_finder: Cache<Box<ImprovementFinder>>,
    /// Lists the moves of an iteration for the user. The search itself does not use it.
    pub(super) explainer: Cache<Box<Explainer>>,
}

impl TabuSearch {
    /// Makes one of SPLITABU-DT's improvements, or ends the search, or makes one iteration.
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        if let Some(improvement) = self.next_improvement(state) {
            return self.apply_improvement(state, &improvement);
        }
        if let Some(reason) = self.reason_to_stop(state) {
            return self.end(state, reason);
        }
        self.iterate(state)
    }

    fn iterate(&mut self, state: &mut SearchState) -> Event {
        let tie_break = TieBreak::draw(&mut state.random);
        let aspiration_threshold = aspiration::threshold(state);
        let best_move =
            self.move_finder.best_move(state, &self.tabu_list, aspiration_threshold, tie_break);
        match best_move {
            Some(chosen) => Event::TabuMove(self.make_move(state, &chosen)),
            None => {
                // The iteration still counts, so that the tabu entries in the way expire.
                self.count_iteration(state);
                Event::NoMove { iteration: state.iteration }
            }
        }
    }

    /// Goes to the neighbour that `chosen` gives, and updates the tabu list and the incumbent.
    pub(super) fn make_move(&mut self, state: &mut SearchState, chosen: &Move) -> TabuMove {
        let customer_moves = CustomerMoves::new(state, &self.tabu_list, chosen.customer);
        let handed_over = customer_moves.handed_over(state, chosen);
        let target_is_new = state.solution.route(chosen.target).stops.is_empty();
        // The tenure depends on the number of routes before the move.
        let tenure = tenure::draw(state, self.iterations_since_new_best);

        chosen.apply(state, &handed_over);
        self.count_iteration(state);
        self.forbid_reversal(chosen, &handed_over, tenure);
        if handed_over.iter().any(|share| state.solution.route(share.route).stops.is_empty()) {
            self.remove_entries_of_empty_routes(state);
        }

        let is_new_best = state.save_incumbent_if_better();
        if is_new_best {
            self.iterations_since_new_best = 0;
            self.is_improving_new_best = state.settings.algorithm.improves_each_new_best();
        }
        TabuMove {
            iteration: state.iteration,
            kind: chosen.kind,
            customer: chosen.customer,
            quantity: chosen.quantity,
            from: handed_over,
            to: chosen.target,
            new_route: target_is_new,
            insertion_cost: chosen.insertion_cost,
            savings: chosen.savings,
            change: chosen.change(),
            tenure,
            aspiration: chosen.breaks_tabu && is_new_best,
            forced: false,
        }
    }

    /// Makes the route r that the customer entered, and each route u that it left, tabu for it for θ
    /// iterations. After a partial move it has left no route.
    fn forbid_reversal(&mut self, made: &Move, handed_over: &[Share], tenure: u32) {
        self.tabu_list.forbid(made.customer, made.target, Forbids::Removal, tenure);
        if made.kind == MoveKind::Whole {
            for share in handed_over {
                self.tabu_list.forbid(made.customer, share.route, Forbids::Insertion, tenure);
            }
        }
        self.move_finder.note_tabu_change(made.customer);
    }

    /// Advances the counters, and ages the tabu list by one iteration.
    fn count_iteration(&mut self, state: &mut SearchState) {
        state.iteration += 1;
        self.iterations_since_new_best += 1;
        self.is_improving_new_best = false;
        self.tabu_list.count_down(|customer| self.move_finder.note_tabu_change(customer));
    }

    /// A route without stops no longer exists. Its entries go, so that they do not hold for a new
    /// route that reuses its id.
    pub(super) fn remove_entries_of_empty_routes(&mut self, state: &SearchState) {
        self.remove_tabu_entries(|entry| state.solution.route(entry.route).stops.is_empty());
    }

    pub(super) fn remove_tabu_entries(&mut self, should_remove: impl Fn(&TabuEntry) -> bool) {
        self.tabu_list
            .remove_where(should_remove, |customer| self.move_finder.note_tabu_change(customer));
    }

    /// The stopping rule. `max_stall` is the paper's n_max, which is 400n unless the user sets it.
    fn reason_to_stop(&self, state: &SearchState) -> Option<StopReason> {
        if state.is_out_of_iterations() {
            Some(StopReason::IterationLimit)
        } else if self.iterations_since_new_best >= state.settings.max_stall {
            Some(StopReason::Stalled)
        } else {
            None
        }
    }

    /// Ends the search and goes back to the best solution, from which phase 3 starts.
    pub fn end(&self, state: &mut SearchState, reason: StopReason) -> Event {
        state.restore_incumbent();
        Event::SearchEnded {
            reason,
            iterations: state.iteration,
            stalled: self.iterations_since_new_best,
            cost: state.solution.cost(),
        }
    }

    /// Whether the next step is an iteration.
    pub(super) fn will_iterate(&mut self, state: &SearchState) -> bool {
        self.next_improvement(state).is_none() && self.reason_to_stop(state).is_none()
    }

    /// Does a short piece of the next step's work. Returns true once that step will be quick.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        if self.is_improving_new_best && !self.improvement_finder.prepare(state) {
            return false;
        }
        if !self.will_iterate(state) {
            return true;
        }
        self.move_finder.prepare(state, &self.tabu_list)
    }
}
