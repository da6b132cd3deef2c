//! Section 2.2 of the paper, second paragraph: its main move, here called the whole move.
//!
//! Customer i is inserted into a route r and removed from a set of other routes. Route r takes
//! over the whole of each of those routes' deliveries to i.
//!
//! The paper does not say how the set is chosen. Here it is chosen greedily: see [`sources`].

use super::moves::Move;
use super::neighbourhood::{CustomerMoves, Source, Target};
use crate::algorithms::step::MoveKind;
use crate::model::{Cost, Quantity};

/// What a whole move does with the routes that visit the customer and are tabu for it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum TabuSources {
    /// They keep the customer, as the tabu list demands.
    Skip,
    /// They are treated like any other route. Only aspiration can allow the result.
    Include,
}

/// The routes that the customer is removed from. They are considered in order of decreasing
/// saving, and each is taken if its delivery fits into the capacity that the target still has.
#[inline]
pub fn sources<'a>(
    moves: &'a CustomerMoves,
    target: &Target,
    tabu_sources: TabuSources,
) -> impl Iterator<Item = &'a Source> + use<'a> {
    let target_route = target.route;
    let mut spare_capacity = target.spare_capacity;
    moves.sources.iter().filter(move |source| {
        let is_skipped = source.is_tabu && tabu_sources == TabuSources::Skip;
        if source.route == target_route || is_skipped || source.quantity > spare_capacity {
            return false;
        }
        spare_capacity -= source.quantity;
        true
    })
}

/// The whole move into `target`. There is none if no delivery fits, or if nothing would change.
#[inline]
pub fn evaluate(moves: &CustomerMoves, target: &Target, tabu_sources: TabuSources) -> Option<Move> {
    let mut whole_move = Move {
        customer: moves.customer,
        target: target.route,
        kind: MoveKind::Whole,
        quantity: Quantity::ZERO,
        insertion_cost: target.insertion_cost,
        savings: Cost::ZERO,
        breaks_tabu: target.is_tabu,
    };
    let mut source_count = 0;
    let mut empties_a_route = false;
    for source in sources(moves, target, tabu_sources) {
        whole_move.quantity += source.quantity;
        whole_move.savings += source.saving;
        whole_move.breaks_tabu |= source.is_tabu;
        source_count += 1;
        empties_a_route |= source.is_only_stop;
    }
    // Taking a route's only stop to a new route gives the same solution again.
    let changes_nothing = target.is_new && source_count == 1 && empties_a_route;
    if source_count == 0 || changes_nothing {
        return None;
    }
    Some(whole_move)
}
