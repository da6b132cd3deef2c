//! The neighbourhood: a customer enters one route, possibly a new one, and leaves a set of routes.

use super::tabu_list::TabuList;
use crate::algorithms::step::{MoveKind, SearchState, Share};
use crate::model::{Cost, Node, Problem, Quantity, RouteId, Stop, WorkingRoute, WorkingSolution};
use smallvec::SmallVec;
use std::cmp::Reverse;

/// A route that visits the customer.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Source {
    pub route: RouteId,
    pub quantity: Quantity,
    pub saving: Cost,
    pub tabu: bool,
    /// Whether the route visits nobody else.
    pub alone: bool,
}

/// A route that the customer could enter.
#[derive(Debug, Clone, Copy)]
pub struct Target {
    pub route: RouteId,
    pub is_new: bool,
    pub room: Quantity,
    pub insertion_cost: Cost,
}

/// A customer with all that decides its moves.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Mover {
    pub customer: Node,
    /// Largest saving first.
    pub sources: SmallVec<[Source; 2]>,
    pub tabu_routes: SmallVec<[RouteId; 4]>,
    strict_paper: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Move {
    pub customer: Node,
    pub target: RouteId,
    pub kind: MoveKind,
    pub quantity: Quantity,
    pub insertion_cost: Cost,
    pub savings: Cost,
    /// Such a move is allowed only by aspiration.
    pub breaks_tabu: bool,
}

impl Source {
    #[inline]
    pub fn at(
        problem: &Problem,
        route: RouteId,
        trip: &WorkingRoute,
        position: usize,
        tabu: bool,
    ) -> Self {
        let (quantity, saving) =
            (trip.stops[position].quantity, trip.removal_saving(problem, position));
        Self { route, quantity, saving, tabu, alone: trip.stops.len() == 1 }
    }
}

impl Mover {
    pub fn new(state: &SearchState, tabu: &TabuList, customer: Node) -> Self {
        let mut mover =
            Self { customer, strict_paper: state.settings.strict_paper, ..Self::default() };
        tabu.routes_tabu_for(customer).for_each(|route| mover.tabu_routes.push(route));
        for &route in state.solution.routes_visiting(customer) {
            let (trip, is_tabu) = (state.solution.route(route), mover.tabu_routes.contains(&route));
            if let Some(position) = trip.position_of(customer) {
                mover.sources.push(Source::at(&state.problem, route, trip, position, is_tabu));
            }
        }
        mover.sources.sort_unstable_by_key(|source| (Reverse(source.saving), source.route));
        mover
    }

    #[inline]
    pub fn is_on(&self, route: RouteId) -> bool {
        self.sources.iter().any(|source| source.route == route)
    }

    /// `route` as a target. Entering costs nothing where the route already calls.
    #[inline]
    pub fn target(&self, state: &SearchState, route: RouteId) -> Target {
        let trip = state.solution.route(route);
        let insertion_cost = match self.is_on(route) {
            true => Cost::ZERO,
            false => trip.cheapest_insertion(&state.problem, self.customer).1,
        };
        let room = state.problem.capacity - trip.load;
        Target { route, is_new: trip.stops.is_empty(), room, insertion_cost }
    }

    /// The move into `target` that respects the tabu list, and the one that ignores it, where that
    /// makes a difference.
    #[inline(always)]
    pub fn moves_into(&self, target: &Target) -> [Option<Move>; 2] {
        let target_is_tabu = self.tabu_routes.contains(&target.route);
        let respecting = match target_is_tabu {
            true => None,
            false => self.whole_move(target, false).or_else(|| self.partial_move(target)),
        };
        let ignoring = match self.tabu_routes.is_empty() {
            true => None,
            false => self.whole_move(target, true).filter(|candidate| candidate.breaks_tabu),
        };
        [respecting, ignoring]
    }

    /// The routes that a whole move leaves: by largest saving, each whose quantity still fits.
    #[inline]
    fn routes_left(&self, target: &Target, ignore_tabu: bool) -> impl Iterator<Item = &Source> {
        let (route, mut room) = (target.route, target.room);
        self.sources.iter().filter(move |source| {
            let taken =
                source.route != route && (ignore_tabu || !source.tabu) && source.quantity <= room;
            if taken {
                room -= source.quantity;
            }
            taken
        })
    }

    #[inline]
    fn whole_move(&self, target: &Target, ignore_tabu: bool) -> Option<Move> {
        let mut whole = self.blank_move(target, MoveKind::Whole);
        let (mut count, mut alone) = (0, false);
        for source in self.routes_left(target, ignore_tabu) {
            whole.quantity += source.quantity;
            whole.savings += source.saving;
            whole.breaks_tabu |= source.tabu;
            (count, alone) = (count + 1, source.alone);
        }
        whole.breaks_tabu |= ignore_tabu && self.tabu_routes.contains(&target.route);
        let only_renames_a_route = target.is_new && count == 1 && alone;
        (count > 0 && !only_renames_a_route).then_some(whole)
    }

    /// Fills the target from a route that keeps the customer. This is what creates splits.
    #[inline]
    fn partial_move(&self, target: &Target) -> Option<Move> {
        self.partial_source(target)?;
        Some(Move { quantity: target.room, ..self.blank_move(target, MoveKind::Partial) })
    }

    /// As printed, a partial move is only for a customer whose routes are all tabu.
    #[inline]
    pub fn may_move_in_part(&self) -> bool {
        self.sources.iter().all(|source| source.tabu) == self.strict_paper
    }

    #[inline]
    fn partial_source(&self, target: &Target) -> Option<&Source> {
        if target.room == Quantity::ZERO || !self.may_move_in_part() {
            return None;
        }
        self.sources.iter().find(|source| {
            source.route != target.route
                && source.quantity > target.room
                && (self.strict_paper || !source.tabu)
        })
    }

    #[inline]
    fn blank_move(&self, target: &Target, kind: MoveKind) -> Move {
        Move {
            customer: self.customer,
            target: target.route,
            kind,
            quantity: Quantity::ZERO,
            insertion_cost: target.insertion_cost,
            savings: Cost::ZERO,
            breaks_tabu: false,
        }
    }

    /// What each route hands over in one of this customer's moves.
    pub fn handed_over(&self, state: &SearchState, chosen: &Move) -> Vec<Share> {
        let target = self.target(state, chosen.target);
        match chosen.kind {
            MoveKind::Whole => (self.routes_left(&target, chosen.breaks_tabu))
                .map(|source| Share { route: source.route, quantity: source.quantity })
                .collect(),
            MoveKind::Partial => (self.partial_source(&target).into_iter())
                .map(|source| Share { route: source.route, quantity: chosen.quantity })
                .collect(),
        }
    }
}

/// Every route, and one new one.
pub fn target_routes(solution: &WorkingSolution) -> impl Iterator<Item = RouteId> {
    solution.routes().map(|(route, _)| route).chain([solution.next_free_id()])
}

impl Move {
    #[inline]
    pub fn change(&self) -> Cost {
        self.insertion_cost - self.savings
    }

    /// Aspiration: a tabu move is admissible if it changes the cost by less than `to_best`.
    #[inline]
    pub fn is_admissible(&self, to_best: Cost) -> bool {
        !self.breaks_tabu || self.change() < to_best
    }

    /// The order of preference. `salt`, drawn once an iteration, breaks ties at random in a way
    /// that does not depend on the order in which moves are looked at.
    #[inline]
    pub fn rank(&self, salt: u64) -> (Cost, u64, u64, bool) {
        (self.change(), lot(salt, self.customer), lot(!salt, self.target), self.breaks_tabu)
    }

    /// The new stops of each route that the move changes.
    pub fn outcome(
        &self,
        problem: &Problem,
        solution: &WorkingSolution,
        from: &[Share],
    ) -> Vec<(RouteId, Vec<Stop>)> {
        let delivery = |quantity| Stop { customer: self.customer, quantity };
        let left = |share: &Share| {
            (share.route, solution.route(share.route).stops_without(delivery(share.quantity)))
        };
        let entered = solution.route(self.target).stops_with(problem, delivery(self.quantity));
        from.iter().map(left).chain([(self.target, entered)]).collect()
    }
}

/// A random-looking number that differs for every `index` (the SplitMix64 finalizer).
#[inline]
pub fn lot(salt: u64, index: usize) -> u64 {
    let mut bits = salt.wrapping_add(index as u64);
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}
