//! Section 2.2 of the paper: the neighbourhood of the current solution.
//!
//! A move inserts a customer i into one route r, the [`Target`], which may be a new route. That
//! route takes over deliveries from other routes u that visit i, each of which is a [`Source`].
//!
//! For each customer and target there are at most two moves:
//!
//! - One that is not tabu. It is the whole move (`whole_move.rs`) if there is one, and otherwise
//!   the partial move (`partial_move.rs`).
//! - One that is tabu, and that only the aspiration rule (`aspiration.rs`) can allow.

use super::moves::Move;
use super::tabu_list::TabuList;
use super::whole_move::TabuSources;
use super::{aspiration, partial_move, whole_move};
use crate::algorithms::step::{MoveKind, SearchState, Share};
use crate::model::{Cost, Node, Problem, Quantity, RouteId, WorkingRoute, WorkingSolution};
use smallvec::SmallVec;
use std::cmp::Reverse;

/// A route that visits the customer, and that a move could take it from: the paper's u.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Source {
    pub route: RouteId,
    /// What the route delivers to the customer.
    pub quantity: Quantity,
    /// How much shorter the route would be without the customer.
    pub saving: Cost,
    /// Whether the route is tabu for the customer.
    pub is_tabu: bool,
    /// Whether the route visits nobody else.
    pub is_only_stop: bool,
}

impl Source {
    /// Describes the stop at `position` on `route`.
    #[inline]
    pub fn new(
        problem: &Problem,
        route_id: RouteId,
        route: &WorkingRoute,
        position: usize,
        is_tabu: bool,
    ) -> Self {
        Self {
            route: route_id,
            quantity: route.stops[position].quantity,
            saving: route.removal_saving(problem, position),
            is_tabu,
            is_only_stop: route.stops.len() == 1,
        }
    }
}

/// A route that a move could insert the customer into: the paper's r.
#[derive(Debug, Clone, Copy)]
pub struct Target {
    pub route: RouteId,
    /// Whether the route has no stops yet.
    pub is_new: bool,
    /// Whether the route is tabu for the customer.
    pub is_tabu: bool,
    pub spare_capacity: Quantity,
    /// The extra distance of the cheapest insertion, or zero if the route visits the customer.
    pub insertion_cost: Cost,
}

/// The routes that can be targets: every route of the solution, and one new route.
pub fn target_routes(solution: &WorkingSolution) -> impl Iterator<Item = RouteId> {
    solution.routes().map(|(route_id, _)| route_id).chain([solution.next_free_id()])
}

/// The moves of one customer into one target.
#[derive(Debug, Clone, Copy)]
pub struct MovesIntoTarget {
    /// The whole or partial move that needs no aspiration.
    pub non_tabu: Option<Move>,
    /// The whole move that only aspiration can allow.
    pub tabu: Option<Move>,
}

impl MovesIntoTarget {
    /// Those of the two moves that exist.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Move> + use<> {
        [self.non_tabu, self.tabu].into_iter().flatten()
    }

    pub fn is_empty(&self) -> bool {
        self.non_tabu.is_none() && self.tabu.is_none()
    }
}

/// Stands for all the moves of one customer. It does not list them, but holds what they depend on,
/// and works out those into a given target in [`Self::moves_into`].
#[derive(Debug, Clone, Default, PartialEq)]
pub struct CustomerMoves {
    /// The paper's i.
    pub customer: Node,
    /// The routes that visit the customer, with the largest saving first.
    pub sources: SmallVec<[Source; 2]>,
    /// The routes that are tabu for the customer, whether or not they visit it.
    pub tabu_routes: SmallVec<[RouteId; 4]>,
    /// Whether partial moves follow the paper's rule.
    pub strict_paper: bool,
}

impl CustomerMoves {
    pub fn new(state: &SearchState, tabu_list: &TabuList, customer: Node) -> Self {
        let mut moves =
            Self { customer, strict_paper: state.settings.strict_paper, ..Self::default() };
        for route_id in tabu_list.routes_tabu_for(customer) {
            moves.tabu_routes.push(route_id);
        }
        for &route_id in state.solution.routes_visiting(customer) {
            let route = state.solution.route(route_id);
            if let Some(position) = route.position_of(customer) {
                let is_tabu = moves.tabu_routes.contains(&route_id);
                moves.sources.push(Source::new(&state.problem, route_id, route, position, is_tabu));
            }
        }
        moves.sources.sort_unstable_by_key(|source| (Reverse(source.saving), source.route));
        moves
    }

    #[inline]
    pub fn is_visited_by(&self, route_id: RouteId) -> bool {
        self.sources.iter().any(|source| source.route == route_id)
    }

    /// Whether every route that visits the customer is tabu for it.
    #[inline]
    pub fn all_sources_are_tabu(&self) -> bool {
        self.sources.iter().all(|source| source.is_tabu)
    }

    /// Describes a route as a target for this customer.
    #[inline]
    pub fn target(&self, state: &SearchState, route_id: RouteId) -> Target {
        let route = state.solution.route(route_id);
        let insertion_cost = if self.is_visited_by(route_id) {
            Cost::ZERO
        } else {
            let (_position, cost) = route.cheapest_insertion(&state.problem, self.customer);
            cost
        };
        Target {
            route: route_id,
            is_new: route.stops.is_empty(),
            is_tabu: self.tabu_routes.contains(&route_id),
            spare_capacity: route.spare_capacity(&state.problem),
            insertion_cost,
        }
    }

    /// The customer's moves into one target.
    #[inline(always)]
    pub fn moves_into(&self, target: &Target) -> MovesIntoTarget {
        let non_tabu = if target.is_tabu {
            None
        } else {
            whole_move::evaluate(self, target, TabuSources::Skip)
                .or_else(|| partial_move::evaluate(self, target))
        };
        MovesIntoTarget { non_tabu, tabu: aspiration::tabu_move(self, target) }
    }

    /// What each source hands over to the target in `chosen`, one of this customer's moves.
    pub fn handed_over(&self, state: &SearchState, chosen: &Move) -> Vec<Share> {
        let target = self.target(state, chosen.target);
        match chosen.kind {
            MoveKind::Whole => {
                let tabu_sources =
                    if chosen.breaks_tabu { TabuSources::Include } else { TabuSources::Skip };
                whole_move::sources(self, &target, tabu_sources)
                    .map(|source| Share { route: source.route, quantity: source.quantity })
                    .collect()
            }
            MoveKind::Partial => match partial_move::source(self, &target) {
                Some(source) => vec![Share { route: source.route, quantity: chosen.quantity }],
                None => Vec::new(),
            },
        }
    }
}
