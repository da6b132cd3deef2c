//! Not in the paper. It finds the best admissible move of Section 2.2 without evaluating every move.
//!
//! Each customer has a [`MoveBound`], a lower bound on the change in cost of its moves. An
//! iteration changes few routes, so the bounds are cheap to keep valid: only moves into those
//! routes can undercut a bound, and only the customers whose own stops or tabu entries changed need
//! a new one.
//!
//! To find the best move, the customer with the lowest bound is examined in full. If one of its
//! moves reaches the bound, no other move is better. Otherwise its bound rises, and the customer
//! whose bound is then lowest is examined.

use super::change_cap::ChangeCap;
use super::insertion_bounds::InsertionBounds;
use super::move_bound::MoveBound;
use crate::algorithms::splitabu::aspiration;
use crate::algorithms::splitabu::moves::Move;
use crate::algorithms::splitabu::neighbourhood::{CustomerMoves, Source, Target};
use crate::algorithms::splitabu::tabu_list::TabuList;
use crate::algorithms::splitabu::tie_break::TieBreak;
use crate::algorithms::step::SearchState;
use crate::model::{ChangeTracker, Cost, DEPOT, Node, Problem, Quantity, RouteId, WorkingRoute};

/// This many pending updates are quick to make. An ordinary iteration leaves fewer.
const MAX_QUICK_UPDATES: usize = 64;

/// The bounds, and what is needed to keep them valid from one iteration to the next.
#[derive(Debug, Default)]
pub struct MoveFinder {
    change_tracker: ChangeTracker,
    /// What each customer's bound was worked out from, indexed by `Node`.
    customer_moves: Vec<CustomerMoves>,
    /// Indexed by `Node`.
    move_bounds: Vec<MoveBound>,
    insertion_bounds: InsertionBounds,
    change_cap: ChangeCap,
    /// The routes that have stops and are not full, in order of id.
    routes_with_room: Vec<RouteWithRoom>,
    /// The id that a new route would get.
    new_route_id: RouteId,
    /// The changed routes whose moves the bounds do not yet take into account.
    pending_routes: Vec<RouteId>,
    /// The customers whose stops or tabu entries have changed since their bound was worked out.
    pending_customers: Vec<Node>,
}

/// A route that can take more load.
#[derive(Debug, Clone, Copy)]
struct RouteWithRoom {
    id: RouteId,
    spare_capacity: Quantity,
}

impl MoveFinder {
    /// Must be called whenever a tabu entry of `customer` is added or removed.
    pub fn note_tabu_change(&mut self, customer: Node) {
        self.pending_customers.push(customer);
    }

    /// The admissible move that `tie_break` ranks first. The threshold must not be positive.
    pub fn best_move(
        &mut self,
        state: &SearchState,
        tabu_list: &TabuList,
        aspiration_threshold: Cost,
        tie_break: TieBreak,
    ) -> Option<Move> {
        self.note_route_changes(state);
        while self.make_one_update(state, tabu_list) {}
        loop {
            let customer = self.customer_with_lowest_bound(aspiration_threshold, tie_break)?;
            let bound = self.move_bounds[customer].for_admissible_moves(aspiration_threshold);
            let mut best: Option<Move> = None;
            self.examine_customer(state, customer, self.change_cap.cap_above(bound), |candidate| {
                if candidate.change() == bound
                    && aspiration::is_admissible(&candidate, aspiration_threshold)
                    && best.is_none_or(|best| tie_break.rank(&candidate) < tie_break.rank(&best))
                {
                    best = Some(candidate);
                }
            });
            if best.is_some() {
                self.change_cap.record(bound);
                return best;
            }
        }
    }

    /// Makes one pending update if there are many. Returns true once [`Self::best_move`] will be
    /// quick.
    pub fn prepare(&mut self, state: &SearchState, tabu_list: &TabuList) -> bool {
        self.note_route_changes(state);
        if self.pending_routes.len() + self.pending_customers.len() <= MAX_QUICK_UPDATES {
            return true;
        }
        self.make_one_update(state, tabu_list);
        false
    }

    /// Returns `None` if no customer has an admissible move.
    fn customer_with_lowest_bound(
        &self,
        aspiration_threshold: Cost,
        tie_break: TieBreak,
    ) -> Option<Node> {
        let mut lowest_bound = Cost::INFINITE;
        let mut lowest_hash = 0;
        let mut chosen = DEPOT;
        for (customer, move_bound) in self.move_bounds.iter().enumerate() {
            let bound = move_bound.for_admissible_moves(aspiration_threshold);
            // The hash is worked out only for the few customers that pass this test.
            if bound <= lowest_bound {
                let hash = tie_break.customer_hash(customer);
                if bound < lowest_bound || hash < lowest_hash {
                    lowest_bound = bound;
                    lowest_hash = hash;
                    chosen = customer;
                }
            }
        }
        if lowest_bound < Cost::INFINITE { Some(chosen) } else { None }
    }

    /// Sets a customer's bound to the change of its best move, or to `cap` if that is lower.
    /// `on_move` is called with every move that reaches the new bound, and with some that do not.
    fn examine_customer(
        &mut self,
        state: &SearchState,
        customer: Node,
        cap: Cost,
        mut on_move: impl FnMut(Move),
    ) {
        let moves = &self.customer_moves[customer];
        let mut bound = MoveBound::new(moves, cap);
        let new_route =
            RouteWithRoom { id: self.new_route_id, spare_capacity: state.problem.capacity };
        for &route in self.routes_with_room.iter().chain([&new_route]) {
            // The new route may reuse the id of an emptied one, whose stored bounds are stale.
            let insertion_bound = if route.id == new_route.id {
                None
            } else {
                self.insertion_bounds.get_mut(route.id, customer)
            };
            if let Some(target) = promising_target(state, moves, &bound, route, insertion_bound) {
                let found = moves.moves_into(&target);
                bound.include(moves, &found);
                found.iter().for_each(&mut on_move);
            }
        }
        self.move_bounds[customer] = bound;
    }

    /// Queues an update for each route and customer affected by changes to the solution.
    fn note_route_changes(&mut self, state: &SearchState) {
        let problem = &*state.problem;
        let changed_routes = self.change_tracker.changed_routes(&state.solution);
        let is_first_call = self.customer_moves.is_empty();
        if changed_routes.is_empty() && !is_first_call {
            return;
        }
        self.customer_moves.resize_with(problem.distances.site_count(), CustomerMoves::default);
        self.move_bounds.resize(problem.distances.site_count(), MoveBound::default());
        self.new_route_id = state.solution.next_free_id();

        for &route_id in changed_routes {
            let route = state.solution.route(route_id);
            let spare_capacity = route.spare_capacity(problem);
            let has_room = spare_capacity > Quantity::ZERO && !route.stops.is_empty();
            let place = self.routes_with_room.binary_search_by_key(&route_id, |listed| listed.id);
            if has_room {
                let route_with_room = RouteWithRoom { id: route_id, spare_capacity };
                match place {
                    Ok(index) => self.routes_with_room[index] = route_with_room,
                    Err(index) => self.routes_with_room.insert(index, route_with_room),
                }
                self.pending_routes.push(route_id);
            } else if let Ok(index) = place {
                self.routes_with_room.remove(index);
            }

            // A customer that has left this route is not among its stops. It is found all the same,
            // because the route that took over its delivery has changed too.
            for (position, stop) in route.stops.iter().enumerate() {
                let cached = &self.customer_moves[stop.customer];
                if !is_up_to_date(cached, problem, route_id, route, position) {
                    self.pending_customers.push(stop.customer);
                }
            }
        }
        self.pending_customers.sort_unstable();
        self.pending_customers.dedup();
    }

    /// Returns false if no update was pending. Routes come first, because examining a customer
    /// relies on their insertion bounds.
    fn make_one_update(&mut self, state: &SearchState, tabu_list: &TabuList) -> bool {
        if let Some(route_id) = self.pending_routes.pop() {
            self.update_for_route(state, route_id);
            true
        } else if let Some(customer) = self.pending_customers.pop() {
            self.update_for_customer(state, tabu_list, customer);
            true
        } else {
            false
        }
    }

    /// Lowers each customer's bound, where necessary, to hold for its moves into a changed route.
    fn update_for_route(&mut self, state: &SearchState, route_id: RouteId) {
        let route = state.solution.route(route_id);
        let spare_capacity = route.spare_capacity(&state.problem);
        let route_with_room = RouteWithRoom { id: route_id, spare_capacity };
        let insertion_bounds = self.insertion_bounds.update(&state.problem, route_id, route);
        let mut next_customer = 0;
        loop {
            // Few customers pass this test. Looking for the next one in a loop of its own keeps
            // that loop small and fast.
            let offset = self.move_bounds[next_customer..]
                .iter()
                .zip(&insertion_bounds[next_customer..])
                .position(|(bound, &insertion)| bound.could_be_undercut(spare_capacity, insertion));
            let Some(offset) = offset else { break };
            let customer = next_customer + offset;
            next_customer = customer + 1;

            let moves = &self.customer_moves[customer];
            let bound = &mut self.move_bounds[customer];
            let insertion_bound = Some(&mut insertion_bounds[customer]);
            let target = promising_target(state, moves, bound, route_with_room, insertion_bound);
            if let Some(target) = target {
                bound.include(moves, &moves.moves_into(&target));
            }
        }
    }

    /// Makes the bound valid again for a customer whose stops or tabu entries have changed.
    fn update_for_customer(&mut self, state: &SearchState, tabu_list: &TabuList, customer: Node) {
        let moves = CustomerMoves::new(state, tabu_list, customer);
        let extra_savings = extra_savings(&self.customer_moves[customer], &moves);
        self.customer_moves[customer] = moves;
        match extra_savings {
            Some(extra) => self.move_bounds[customer].loosen(&self.customer_moves[customer], extra),
            None => {
                let cap = self.change_cap.cap_above(Cost::ZERO);
                self.examine_customer(state, customer, cap, |_| {});
            }
        }
    }
}

/// Whether `cached` still describes the stop at `position` on `route`.
#[inline]
fn is_up_to_date(
    cached: &CustomerMoves,
    problem: &Problem,
    route_id: RouteId,
    route: &WorkingRoute,
    position: usize,
) -> bool {
    match cached.sources.iter().find(|source| source.route == route_id) {
        Some(source) => *source == Source::new(problem, route_id, route, position, source.is_tabu),
        None => false,
    }
}

/// The route as a target, unless no move into it can reach `bound`. If the insertion cost has to be
/// worked out to decide that, `insertion_bound` is raised to it.
#[inline]
fn promising_target(
    state: &SearchState,
    moves: &CustomerMoves,
    bound: &MoveBound,
    route: RouteWithRoom,
    insertion_bound: Option<&mut Cost>,
) -> Option<Target> {
    if let Some(&insertion_bound) = insertion_bound.as_deref()
        && !bound.could_be_reached(route.spare_capacity, insertion_bound)
    {
        return None;
    }
    let target = moves.target(state, route.id);
    // A route that visits the customer has an insertion cost of zero. That is not stored, because it
    // says nothing of the cost of inserting the customer again after it has left.
    if let Some(insertion_bound) = insertion_bound
        && !moves.is_visited_by(route.id)
    {
        *insertion_bound = target.insertion_cost;
    }
    if bound.could_be_reached(route.spare_capacity, target.insertion_cost) {
        Some(target)
    } else {
        None
    }
}

/// The most that any of a customer's moves can save beyond what it saved before. Returns `None` if
/// anything but the savings has changed, because the customer may then have different moves.
fn extra_savings(before: &CustomerMoves, after: &CustomerMoves) -> Option<Cost> {
    if before.sources.len() != after.sources.len() || before.tabu_routes != after.tabu_routes {
        return None;
    }
    let mut extra = Cost::ZERO;
    for (old, new) in before.sources.iter().zip(&after.sources) {
        let old_with_new_saving = Source { saving: new.saving, ..*old };
        if old_with_new_saving != *new {
            return None;
        }
        extra += (new.saving - old.saving).max(Cost::ZERO);
    }
    Some(extra)
}
