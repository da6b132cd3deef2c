//! A lower bound on the change in cost of one customer's moves.

use crate::algorithms::splitabu::neighbourhood::{Move, Mover};
use crate::model::{Cost, Quantity};

#[derive(Debug, Clone, Copy)]
pub struct Bound {
    /// For the moves that respect the tabu list.
    respecting: Cost,
    /// For those that break it. Only a gain can give a new best, so this starts at zero.
    breaking: Cost,
    /// With less room than this, a route can take a partial move at most.
    smallest_share: Quantity,
    /// A dearer insertion lowers neither bound: with less room than that, and with more.
    dearest_insertion: [Cost; 2],
}

impl Default for Bound {
    /// For a site that has no moves.
    fn default() -> Self {
        Self {
            respecting: Cost::INFINITE,
            breaking: Cost::ZERO,
            smallest_share: Quantity::ZERO,
            dearest_insertion: [-Cost::INFINITE; 2],
        }
    }
}

impl Bound {
    /// Before any move has been seen. Moves that change the cost by more than `cap` are ignored.
    pub fn of(mover: &Mover, cap: Cost) -> Self {
        let smallest_share = mover.sources.iter().map(|s| s.quantity).min().unwrap_or_default();
        let can_move = mover.may_move_in_part() || mover.sources.iter().any(|source| !source.tabu);
        let respecting = if can_move { cap } else { Cost::INFINITE };
        let mut bound = Self { respecting, smallest_share, ..Self::default() };
        bound.settle(mover);
        bound
    }

    /// Whether a move into such a route could meet the bound or undercut it.
    #[inline]
    pub fn is_in_reach(&self, room: Quantity, insertion_cost: Cost) -> bool {
        insertion_cost <= self.dearest_insertion[usize::from(room >= self.smallest_share)]
    }

    /// Whether a move into such a route could undercut the bound.
    #[inline]
    pub fn could_fall(&self, room: Quantity, insertion_cost: Cost) -> bool {
        insertion_cost < self.dearest_insertion[usize::from(room >= self.smallest_share)]
    }

    #[inline]
    pub fn lower(&mut self, mover: &Mover, [respecting, breaking]: &[Option<Move>; 2]) {
        let change = |candidate: &Option<Move>| candidate.map_or(Cost::INFINITE, |m| m.change());
        if change(respecting) < self.respecting || change(breaking) < self.breaking {
            self.respecting = self.respecting.min(change(respecting));
            self.breaking = self.breaking.min(change(breaking));
            self.settle(mover);
        }
    }

    /// For a customer whose moves are the same as before, but may each save `gain` more.
    pub fn loosen(&mut self, mover: &Mover, gain: Cost) {
        if self.respecting < Cost::INFINITE {
            self.respecting -= gain;
        }
        if !mover.tabu_routes.is_empty() {
            self.breaking -= gain;
        }
        self.settle(mover);
    }

    /// No admissible move changes the cost by less.
    #[inline]
    pub fn admissible(&self, to_best: Cost) -> Cost {
        if self.breaking < to_best { self.respecting.min(self.breaking) } else { self.respecting }
    }

    fn settle(&mut self, mover: &Mover) {
        let (mut savings, mut free_savings, mut is_free) = (Cost::ZERO, Cost::ZERO, false);
        for source in &mover.sources {
            let saving = source.saving.max(Cost::ZERO);
            savings += saving;
            free_savings += if source.tabu { Cost::ZERO } else { saving };
            is_free |= !source.tabu;
        }
        let limit = |has_moves: bool, dearest| if has_moves { dearest } else { -Cost::INFINITE };
        let partial = limit(mover.may_move_in_part(), self.respecting);
        let whole = limit(is_free, self.respecting + free_savings);
        let aspiring = limit(!mover.tabu_routes.is_empty(), self.breaking + savings);
        self.dearest_insertion = [partial, partial.max(whole).max(aspiring)];
    }
}
