//! Finds the best move without looking at every move. It never changes which move that is.
//!
//! Each customer has a lower bound on the change of its moves. A move touches two or three routes,
//! so only moves into those routes can undercut a bound, and only the customers whose own stops
//! changed need a fresh look. The customer with the lowest bound is then examined in full: if its
//! best move meets the bound, no other move is better.

use super::neighbourhood::{Move, Mover, Target, lot, target_routes};
use super::tabu_list::TabuList;
use crate::model::{Cost, DEPOT, Node, Quantity, RouteId};
use crate::step::Work;

#[derive(Debug, Default)]
pub struct MoveBounds {
    movers: Vec<Mover>,
    bounds: Vec<Bound>,
    /// The revision of each route that the bounds account for.
    revisions: Vec<u64>,
    changed_routes: Vec<RouteId>,
    changed_customers: Vec<Node>,
    /// The routes with room, and a new one.
    open_routes: Vec<RouteId>,
    insertion_costs: Vec<Cost>,
}

#[derive(Debug, Clone, Copy)]
struct Bound {
    /// For the moves that respect the tabu list, and for those that break it.
    change: [Cost; 2],
    /// A move above this lowers neither.
    ceiling: Cost,
    /// No move saves more than this, and none saves anything in less room than `smallest_share`.
    most_savings: Cost,
    smallest_share: Quantity,
}

impl Bound {
    const NO_MOVES: Self = Self {
        change: [Cost::INFINITE; 2],
        ceiling: Cost::ZERO,
        most_savings: Cost::ZERO,
        smallest_share: Quantity::ZERO,
    };

    fn of(mover: &Mover) -> Self {
        Self {
            change: [Cost::INFINITE; 2],
            ceiling: Cost::INFINITE,
            most_savings: mover.sources.iter().map(|source| source.saving.max(Cost::ZERO)).sum(),
            smallest_share: mover
                .sources
                .iter()
                .map(|source| source.quantity)
                .min()
                .unwrap_or_default(),
        }
    }

    #[inline]
    fn could_fall(&self, room: Quantity, insertion_cost: Cost) -> bool {
        let savings = if room >= self.smallest_share { self.most_savings } else { Cost::ZERO };
        insertion_cost - savings <= self.ceiling
    }

    #[inline]
    fn lower(&mut self, mover: &Mover, moves: &[Option<Move>; 2]) {
        for (change, candidate) in self.change.iter_mut().zip(moves) {
            *change = candidate.map_or(*change, |candidate| candidate.change().min(*change));
        }
        let [respecting, breaking] = self.change;
        // Only a gain can give a new best, so no other tabu move matters.
        self.ceiling = match mover.tabu_routes.is_empty() {
            true => respecting,
            false => respecting.max(breaking.min(Cost::ZERO)),
        };
    }

    #[inline]
    fn admissible(&self, to_best: Cost) -> Cost {
        let [respecting, breaking] = self.change;
        if breaking < to_best { respecting.min(breaking) } else { respecting }
    }
}

impl MoveBounds {
    pub fn tabu_changed(&mut self, customer: Node) {
        self.changed_customers.push(customer);
    }

    /// The admissible move of lowest [`Move::rank`].
    pub fn best_move(
        &mut self,
        work: &Work,
        tabu: &TabuList,
        to_best: Cost,
        salt: u64,
    ) -> Option<Move> {
        self.catch_up(work, tabu, to_best);
        loop {
            let (bound, customer) = self.most_promising(to_best, salt)?;
            let best = self.examine(work, customer, to_best, salt);
            if best.is_some_and(|best| best.change() == bound) {
                return best;
            }
        }
    }

    fn most_promising(&self, to_best: Cost, salt: u64) -> Option<(Cost, Node)> {
        let (mut lowest, mut chosen) = (Cost::INFINITE, DEPOT);
        for (customer, bound) in self.bounds.iter().enumerate() {
            let change = bound.admissible(to_best);
            if change < lowest || (change == lowest && lot(salt, customer) < lot(salt, chosen)) {
                (lowest, chosen) = (change, customer);
            }
        }
        (lowest < Cost::INFINITE).then_some((lowest, chosen))
    }

    /// Makes a customer's bound exact and returns its best admissible move.
    fn examine(&mut self, work: &Work, customer: Node, to_best: Cost, salt: u64) -> Option<Move> {
        let mover = &self.movers[customer];
        let mut bound = Bound::of(mover);
        let mut best: Option<Move> = None;
        for &route in &self.open_routes {
            let target = mover.target(work, route);
            if !bound.could_fall(target.room, target.insertion_cost) {
                continue;
            }
            let moves = mover.moves_into(&target);
            bound.lower(mover, &moves);
            for candidate in moves.into_iter().flatten().filter(|m| m.is_admissible(to_best)) {
                let beats = |best: Move| {
                    candidate.change() <= best.change() && candidate.rank(salt) < best.rank(salt)
                };
                if best.is_none_or(beats) {
                    best = Some(candidate);
                }
            }
        }
        self.bounds[customer] = bound;
        best
    }

    fn catch_up(&mut self, work: &Work, tabu: &TabuList, to_best: Cost) {
        let (plan, sites) = (&work.plan, work.problem.distances.site_count());
        let first_time = self.movers.is_empty();
        self.movers.resize_with(sites, Mover::default);
        self.bounds.resize(sites, Bound::NO_MOVES);
        self.revisions.resize(plan.slots().len(), 0);
        self.changed_routes.clear();
        for (route, (trip, seen)) in plan.slots().iter().zip(&mut self.revisions).enumerate() {
            if std::mem::replace(seen, trip.revision) != trip.revision {
                self.changed_routes.push(route);
                self.changed_customers.extend(trip.stops.iter().map(|stop| stop.customer));
            }
        }
        self.open_routes.clear();
        self.open_routes.extend(
            target_routes(plan).filter(|&route| plan.trip(route).load < work.problem.capacity),
        );

        self.changed_customers.sort_unstable();
        self.changed_customers.dedup();
        while let Some(customer) = self.changed_customers.pop() {
            let mover = Mover::new(work, tabu, customer);
            if mover != self.movers[customer] {
                self.movers[customer] = mover;
                self.examine(work, customer, to_best, 0);
            }
        }
        // The first time, everyone has just been examined in full.
        while let Some(route) = self.changed_routes.pop().filter(|_| !first_time) {
            self.offer_route(work, route);
        }
    }

    /// Lowers each customer's bound to its move into a route that has changed.
    fn offer_route(&mut self, work: &Work, route: RouteId) {
        let (trip, distances) = (work.plan.trip(route), &work.problem.distances);
        let room = work.problem.capacity - trip.load;
        if room == Quantity::ZERO || trip.stops.is_empty() {
            return;
        }
        self.insertion_costs.clear();
        self.insertion_costs.resize(self.bounds.len(), Cost::INFINITE);
        for (position, &leg) in trip.legs.iter().enumerate() {
            let there = distances.leaving(trip.node_before(position));
            let back = distances.reaching(trip.node_at(position));
            for ((cheapest, &there), &back) in self.insertion_costs.iter_mut().zip(there).zip(back)
            {
                *cheapest = (*cheapest).min(there + back - leg);
            }
        }
        for stop in &trip.stops {
            self.insertion_costs[stop.customer] = Cost::ZERO;
        }
        for ((bound, mover), &insertion_cost) in
            self.bounds.iter_mut().zip(&self.movers).zip(&self.insertion_costs)
        {
            if bound.could_fall(room, insertion_cost) {
                bound.lower(
                    mover,
                    &mover.moves_into(&Target { route, is_new: false, room, insertion_cost }),
                );
            }
        }
    }
}
