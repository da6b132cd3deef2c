//! Finds the best move without looking at every move.
//!
//! Each customer has a lower [`Bound`] on the change of its moves. A move touches two or three
//! routes, so only moves into those routes can undercut a bound, and only the customers whose own
//! stops changed need a fresh look. The customer with the lowest bound is then examined in full: if
//! its best move meets the bound, no other move is better.

use super::bound::Bound;
use super::horizon::Horizon;
use super::insertion_floors::InsertionFloors;
use crate::algorithms::splitabu::neighbourhood::{Move, Mover, Source, Target, lot};
use crate::algorithms::splitabu::tabu_list::TabuList;
use crate::algorithms::step::SearchState;
use crate::model::{ChangeTracker, Cost, DEPOT, Node, Quantity, RouteId};

/// More waiting routes and customers than an iteration leaves behind.
const QUICK_BACKLOG: usize = 64;

#[derive(Debug, Default)]
pub struct MoveFinder {
    watch: ChangeTracker,
    movers: Vec<Mover>,
    bounds: Vec<Bound>,
    floors: InsertionFloors,
    horizon: Horizon,
    /// The routes with stops and room, with that room.
    open_routes: Vec<(RouteId, Quantity)>,
    new_route: RouteId,
    waiting_routes: Vec<RouteId>,
    waiting_customers: Vec<Node>,
}

impl MoveFinder {
    pub fn tabu_changed(&mut self, customer: Node) {
        self.waiting_customers.push(customer);
    }

    /// The admissible move of lowest [`Move::rank`]. `to_best` must not be above zero.
    pub fn best_move(
        &mut self,
        state: &SearchState,
        tabu: &TabuList,
        to_best: Cost,
        salt: u64,
    ) -> Option<Move> {
        self.catch_up(state);
        while self.serve_next(state, tabu) {}
        loop {
            let (bound, customer) = self.most_promising(to_best, salt)?;
            let mut best: Option<Move> = None;
            self.examine(state, customer, self.horizon.above(bound), |candidate| {
                if candidate.change() == bound
                    && candidate.is_admissible(to_best)
                    && best.is_none_or(|best| candidate.rank(salt) < best.rank(salt))
                {
                    best = Some(candidate);
                }
            });
            if best.is_some() {
                self.horizon.note(bound);
                return best;
            }
        }
    }

    /// Does a little of a long backlog. True once [`Self::best_move`] will be quick.
    pub fn prepare(&mut self, state: &SearchState, tabu: &TabuList) -> bool {
        self.catch_up(state);
        self.waiting_routes.len() + self.waiting_customers.len() <= QUICK_BACKLOG
            || !self.serve_next(state, tabu)
    }

    fn most_promising(&self, to_best: Cost, salt: u64) -> Option<(Cost, Node)> {
        let (mut lowest, mut lowest_lot, mut chosen) = (Cost::INFINITE, 0, DEPOT);
        for (customer, bound) in self.bounds.iter().enumerate() {
            let change = bound.admissible(to_best);
            if change <= lowest {
                let drawn = lot(salt, customer);
                if change < lowest || drawn < lowest_lot {
                    (lowest, lowest_lot, chosen) = (change, drawn, customer);
                }
            }
        }
        (lowest < Cost::INFINITE).then_some((lowest, chosen))
    }

    /// Makes a customer's bound exact, or `cap`. `see` is shown every move that meets it, among others.
    fn examine(
        &mut self,
        state: &SearchState,
        customer: Node,
        cap: Cost,
        mut see: impl FnMut(Move),
    ) {
        let mover = &self.movers[customer];
        let mut bound = Bound::of(mover, cap);
        for &(route, room) in
            self.open_routes.iter().chain(&[(self.new_route, state.problem.capacity)])
        {
            let floor = self.floors.get(route, customer).filter(|_| route != self.new_route);
            if let Some(target) = target_in_reach(state, mover, &bound, (route, room), floor) {
                let moves = mover.moves_into(&target);
                bound.lower(mover, &moves);
                moves.into_iter().flatten().for_each(&mut see);
            }
        }
        self.bounds[customer] = bound;
    }

    /// Notes which routes and customers the plan's changes have touched.
    fn catch_up(&mut self, state: &SearchState) {
        let (problem, solution) = (&*state.problem, &state.solution);
        let changed = self.watch.changed_routes(solution);
        if changed.is_empty() && !self.movers.is_empty() {
            return;
        }
        self.movers.resize_with(problem.distances.site_count(), Mover::default);
        self.bounds.resize(problem.distances.site_count(), Bound::default());
        self.new_route = solution.next_free_id();
        for &route in changed {
            let (trip, room) =
                (solution.route(route), solution.route(route).spare_capacity(problem));
            let is_open = room > Quantity::ZERO && !trip.stops.is_empty();
            match self.open_routes.binary_search_by_key(&route, |open| open.0) {
                Ok(index) if is_open => self.open_routes[index].1 = room,
                Ok(index) => _ = self.open_routes.remove(index),
                Err(index) if is_open => self.open_routes.insert(index, (route, room)),
                Err(_) => {}
            }
            self.waiting_routes.extend(is_open.then_some(route));
            // Whoever left a route has more on another that has changed.
            for (position, stop) in trip.stops.iter().enumerate() {
                let is_current = |known: &Source| {
                    *known == Source::at(problem, route, trip, position, known.tabu)
                };
                let mut known = self.movers[stop.customer].sources.iter();
                if !known.find(|known| known.route == route).is_some_and(is_current) {
                    self.waiting_customers.push(stop.customer);
                }
            }
        }
        self.waiting_customers.sort_unstable();
        self.waiting_customers.dedup();
    }

    /// Routes come first, because examining a customer relies on their floors.
    fn serve_next(&mut self, state: &SearchState, tabu: &TabuList) -> bool {
        if let Some(route) = self.waiting_routes.pop() {
            self.offer_route(state, route);
        } else if let Some(customer) = self.waiting_customers.pop() {
            let mover = Mover::new(state, tabu, customer);
            let gain = gain_in_savings(&self.movers[customer], &mover);
            self.movers[customer] = mover;
            match gain {
                Some(gain) => self.bounds[customer].loosen(&self.movers[customer], gain),
                None => self.examine(state, customer, self.horizon.above(Cost::ZERO), |_| {}),
            }
        } else {
            return false;
        }
        true
    }

    /// Lowers each customer's bound to its move into a route that has changed.
    fn offer_route(&mut self, state: &SearchState, route: RouteId) {
        let trip = state.solution.route(route);
        let room = trip.spare_capacity(&state.problem);
        let floors = self.floors.update(&state.problem, route, trip);
        let mut next = 0;
        // Searching apart from the rare work on a find keeps the loop over everyone tight.
        while let Some(ahead) = (self.bounds[next..].iter().zip(&floors[next..]))
            .position(|(bound, &floor)| bound.could_fall(room, floor))
        {
            let customer = next + ahead;
            let (mover, bound) = (&self.movers[customer], &mut self.bounds[customer]);
            let floor = Some(&mut floors[customer]);
            if let Some(target) = target_in_reach(state, mover, bound, (route, room), floor) {
                bound.lower(mover, &mover.moves_into(&target));
            }
            next = customer + 1;
        }
    }
}

/// `None` where no move into the route can meet the bound. Raises the floor if it was too low.
#[inline]
fn target_in_reach(
    state: &SearchState,
    mover: &Mover,
    bound: &Bound,
    (route, room): (RouteId, Quantity),
    floor: Option<&mut Cost>,
) -> Option<Target> {
    if floor.as_ref().is_some_and(|floor| !bound.is_in_reach(room, **floor)) {
        return None;
    }
    let target = mover.target(state, route);
    if let Some(floor) = floor.filter(|_| !mover.is_on(route)) {
        *floor = target.insertion_cost;
    }
    bound.is_in_reach(room, target.insertion_cost).then_some(target)
}

/// The most that any move saves beyond what it did. `None` if more than savings has changed.
fn gain_in_savings(was: &Mover, is: &Mover) -> Option<Cost> {
    if was.sources.len() != is.sources.len() || was.tabu_routes != is.tabu_routes {
        return None;
    }
    let gain = |(was, is): (&Source, &Source)| {
        (Source { saving: is.saving, ..*was } == *is)
            .then(|| (is.saving - was.saving).max(Cost::ZERO))
    };
    was.sources.iter().zip(&is.sources).map(gain).sum()
}
