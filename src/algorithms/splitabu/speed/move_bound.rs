//! Not in the paper. It speeds up the search for the best move in Section 2.2.
//!
//! A [`MoveBound`] is a lower bound on the change in cost of one customer's moves. It also tells,
//! from a route's spare capacity and insertion cost alone, whether a move into that route could
//! reach the bound. Most routes are ruled out in that way.

use crate::algorithms::splitabu::moves::Move;
use crate::algorithms::splitabu::neighbourhood::{CustomerMoves, MovesIntoTarget};
use crate::algorithms::splitabu::partial_move;
use crate::model::{Cost, Quantity};

/// Lower bounds on the change in cost of one customer's moves.
#[derive(Debug, Clone, Copy)]
pub struct MoveBound {
    /// The bound for the moves that respect the tabu list.
    non_tabu: Cost,
    /// The bound for the moves that break it. It is at most zero, because aspiration allows only
    /// moves that lower the cost, and the others can be ignored.
    tabu: Cost,
    /// The customer's smallest delivery. A route with less spare capacity has no whole move.
    smallest_delivery: Quantity,
    /// The most expensive insertion with which a partial move can reach the bound.
    partial_insertion_limit: Cost,
    /// The most expensive insertion with which a move of any kind can reach its bound.
    any_insertion_limit: Cost,
}

impl Default for MoveBound {
    /// The bound for the depot, or for a customer without demand. Neither has any moves.
    fn default() -> Self {
        Self {
            non_tabu: Cost::INFINITE,
            tabu: Cost::ZERO,
            smallest_delivery: Quantity::ZERO,
            partial_insertion_limit: -Cost::INFINITE,
            any_insertion_limit: -Cost::INFINITE,
        }
    }
}

impl MoveBound {
    /// Starts the bound at `cap`. It is not valid yet: the caller must pass every cheaper move to
    /// [`Self::include`], which lowers it.
    pub fn new(moves: &CustomerMoves, cap: Cost) -> Self {
        let deliveries = moves.sources.iter().map(|source| source.quantity);
        let has_non_tabu_moves = partial_move::is_allowed(moves) || !moves.all_sources_are_tabu();
        let mut bound = Self {
            non_tabu: if has_non_tabu_moves { cap } else { Cost::INFINITE },
            smallest_delivery: deliveries.min().unwrap_or_default(),
            ..Self::default()
        };
        bound.update_insertion_limits(moves);
        bound
    }

    /// No admissible move of the customer changes the cost by less than this.
    #[inline]
    pub fn for_admissible_moves(&self, aspiration_threshold: Cost) -> Cost {
        if self.tabu < aspiration_threshold { self.non_tabu.min(self.tabu) } else { self.non_tabu }
    }

    /// Whether a move into such a route could equal the bound or undercut it.
    #[inline]
    pub fn could_be_reached(&self, spare_capacity: Quantity, insertion_cost: Cost) -> bool {
        insertion_cost <= self.insertion_limit(spare_capacity)
    }

    /// Whether a move into such a route could undercut the bound.
    #[inline]
    pub fn could_be_undercut(&self, spare_capacity: Quantity, insertion_cost: Cost) -> bool {
        insertion_cost < self.insertion_limit(spare_capacity)
    }

    #[inline]
    fn insertion_limit(&self, spare_capacity: Quantity) -> Cost {
        // This runs for every customer and changed route, and its outcome follows no pattern, so a
        // jump would often be mispredicted.
        std::hint::select_unpredictable(
            spare_capacity >= self.smallest_delivery,
            self.any_insertion_limit,
            self.partial_insertion_limit,
        )
    }

    /// Lowers the bounds as far as is needed to hold for the moves in `found`.
    #[inline]
    pub fn include(&mut self, moves: &CustomerMoves, found: &MovesIntoTarget) {
        let non_tabu_change = found.non_tabu.as_ref().map_or(Cost::INFINITE, Move::change);
        let tabu_change = found.tabu.as_ref().map_or(Cost::INFINITE, Move::change);
        if non_tabu_change < self.non_tabu || tabu_change < self.tabu {
            self.non_tabu = self.non_tabu.min(non_tabu_change);
            self.tabu = self.tabu.min(tabu_change);
            self.update_insertion_limits(moves);
        }
    }

    /// Keeps the bounds valid when the customer has the same moves as before, but each may save up
    /// to `extra_savings` more.
    pub fn loosen(&mut self, moves: &CustomerMoves, extra_savings: Cost) {
        if self.non_tabu < Cost::INFINITE {
            self.non_tabu -= extra_savings;
        }
        if !moves.tabu_routes.is_empty() {
            self.tabu -= extra_savings;
        }
        self.update_insertion_limits(moves);
    }

    /// A move's change is its insertion cost less its savings. So a move can reach a bound only if
    /// its insertion cost is at most that bound plus the most that such a move can save.
    fn update_insertion_limits(&mut self, moves: &CustomerMoves) {
        let mut all_savings = Cost::ZERO;
        let mut non_tabu_savings = Cost::ZERO;
        let mut has_non_tabu_source = false;
        for source in &moves.sources {
            let saving = source.saving.max(Cost::ZERO);
            all_savings += saving;
            if !source.is_tabu {
                non_tabu_savings += saving;
                has_non_tabu_source = true;
            }
        }

        // A partial move saves nothing.
        let mut limit =
            if partial_move::is_allowed(moves) { self.non_tabu } else { -Cost::INFINITE };
        self.partial_insertion_limit = limit;
        if has_non_tabu_source {
            limit = limit.max(self.non_tabu + non_tabu_savings);
        }
        if !moves.tabu_routes.is_empty() {
            limit = limit.max(self.tabu + all_savings);
        }
        self.any_insertion_limit = limit;
    }
}
