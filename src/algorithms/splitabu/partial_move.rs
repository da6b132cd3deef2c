//! Section 2.2 of the paper, last paragraph: the partial move.
//!
//! A route r takes over part of what a route u delivers to customer i, and u keeps the rest. This
//! is how the search creates split deliveries. The paper does not say how large the part is. Here
//! it is as much as r has room for.
//!
//! Route u still visits i, so the move saves no distance. Under the triangle inequality it cannot
//! give a new best, and aspiration does not apply to it. `CustomerMoves::moves_into` therefore asks
//! for a partial move only if r is not tabu for i. It also prefers a whole move into r, if there is
//! one that is not tabu.
//!
//! The default departs from the paper in which customers have partial moves: see [`is_allowed`].

use super::moves::Move;
use super::neighbourhood::{CustomerMoves, Source, Target};
use crate::algorithms::step::MoveKind;
use crate::model::{Cost, Quantity};

/// Whether the customer may make partial moves at all.
#[inline]
pub fn is_allowed(moves: &CustomerMoves) -> bool {
    if moves.strict_paper {
        // The paper's rule: the partial move is only for a customer whose routes are all tabu. The
        // tabu list forbids every whole move of such a customer.
        moves.all_sources_are_tabu()
    } else {
        // The default is the opposite: at least one of the customer's routes must not be tabu.
        // Under the paper's rule only a customer that has just moved can be split, and the
        // solutions are worse.
        !moves.all_sources_are_tabu()
    }
}

/// The route u that hands over part of its delivery. It is the first of the customer's sources
/// that delivers more than the target has room for and, by default, is not tabu. The sources are
/// in the order that whole moves use, with the largest saving first.
#[inline]
pub fn source<'a>(moves: &'a CustomerMoves, target: &Target) -> Option<&'a Source> {
    if target.spare_capacity == Quantity::ZERO || !is_allowed(moves) {
        return None;
    }
    let mut too_large_to_fit = moves
        .sources
        .iter()
        .filter(|source| source.route != target.route && source.quantity > target.spare_capacity);
    if moves.strict_paper {
        // Under the paper's rule every source is tabu, so being tabu cannot rule one out.
        too_large_to_fit.next()
    } else {
        // The default keeps away from tabu routes, so that a recent move is not partly undone.
        too_large_to_fit.find(|source| !source.is_tabu)
    }
}

/// The partial move that fills `target`, if there is one. The target must not be tabu.
#[inline]
pub fn evaluate(moves: &CustomerMoves, target: &Target) -> Option<Move> {
    source(moves, target).map(|_| Move {
        customer: moves.customer,
        target: target.route,
        kind: MoveKind::Partial,
        quantity: target.spare_capacity,
        insertion_cost: target.insertion_cost,
        savings: Cost::ZERO,
        breaks_tabu: false,
    })
}
