//! Section 2.2 of the paper, third paragraph: the aspiration rule.
//!
//! A move may remove a customer from routes that are tabu for it, or insert it into one, but only
//! if the result is cheaper than the best solution so far, s*. The paper gives this rule no name.
//! "Aspiration" is the usual one in tabu search.

use super::moves::Move;
use super::neighbourhood::{CustomerMoves, Target};
use super::whole_move::{self, TabuSources};
use crate::algorithms::step::SearchState;
use crate::model::Cost;

/// The aspiration threshold: the cost of s* less the cost of the current solution s. A move gives
/// a new best exactly if its change in cost is below this. It is never positive.
pub fn threshold(state: &SearchState) -> Cost {
    match state.incumbent_cost() {
        Some(incumbent_cost) => incumbent_cost - state.solution.cost(),
        None => Cost::ZERO,
    }
}

/// The aspiration rule: the search may make a move that is not tabu, or that gives a new best.
#[inline]
pub fn is_admissible(candidate: &Move, aspiration_threshold: Cost) -> bool {
    !candidate.breaks_tabu || candidate.change() < aspiration_threshold
}

/// The candidate for aspiration. It is the whole move into `target` that would be made if there
/// were no tabu list. Returns `None` if that move uses no tabu route, and so needs no aspiration.
#[inline]
pub fn tabu_move(moves: &CustomerMoves, target: &Target) -> Option<Move> {
    if moves.tabu_routes.is_empty() {
        return None;
    }
    whole_move::evaluate(moves, target, TabuSources::Include)
        .filter(|candidate| candidate.breaks_tabu)
}
