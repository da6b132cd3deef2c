//! Finds the best improvement without looking at every pair of routes each time.
//!
//! A route that has changed is examined against all the others, and remembers the best move found.
//! If that move's other route changes, the move is gone, but it still bounds what the route's
//! remaining pairs can give. So the route is examined again only when that bound comes first.

use super::{Improvement, Kind, NodeMove, NodeSwap, Slot, TwoOpt};
use crate::algorithms::step::SearchState;
use crate::model::{ChangeTracker, Cost, Node, RouteId, WorkingRoute};

#[derive(Debug, Default)]
pub struct Finder {
    watch: ChangeTracker,
    routes: Vec<Known>,
    /// All but the free identities and the direct trips, which no interchange can improve.
    active: Vec<RouteId>,
    waiting: Vec<RouteId>,
}

#[derive(Debug, Clone, Default)]
struct Known {
    /// For each stop, the length of the leg that would replace its two.
    bypasses: Vec<Cost>,
    is_waiting: bool,
    best: Option<Improvement>,
    /// Whether a route of `best` has changed since it was found.
    is_outdated: bool,
}

#[derive(Default)]
struct Best(Option<Improvement>);

impl Best {
    #[inline]
    fn could_take(&self, change: Cost) -> bool {
        self.0.map_or(change < Cost::ZERO, |best| change <= best.change)
    }

    #[inline]
    fn offer(&mut self, kind: Kind, change: Option<Cost>) {
        if let Some(change) = change.filter(|&change| self.could_take(change)) {
            let offered = Improvement { change, kind };
            self.0 = Some(self.0.map_or(offered, |best| best.min(offered)));
        }
    }
}

impl Finder {
    /// `None` at a local optimum.
    pub fn best(&mut self, state: &SearchState) -> Option<Improvement> {
        while !self.prepare(state) {}
        self.routes[self.leader()?].best
    }

    /// Examines one route at most. True once [`Self::best`] has nothing left to work out.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        self.catch_up(state);
        let outdated = |finder: &Self| finder.leader().filter(|&r| finder.routes[r].is_outdated);
        let Some(route) = self.waiting.pop().or_else(|| outdated(self)) else { return true };
        let best = self.examine(state, route);
        let known = &mut self.routes[route];
        (known.best, known.is_waiting, known.is_outdated) = (best, false, false);
        false
    }

    fn leader(&self) -> Option<RouteId> {
        let with_best = |&route: &RouteId| Some((self.routes[route].best?, route));
        self.active.iter().filter_map(with_best).min().map(|(_, route)| route)
    }

    fn catch_up(&mut self, state: &SearchState) {
        let (problem, solution) = (&*state.problem, &state.solution);
        let changed = self.watch.changed_routes(solution);
        if changed.is_empty() {
            return;
        }
        self.routes.resize_with(solution.routes_by_id().len(), Known::default);
        for &route in changed {
            let trip = solution.route(route);
            let bypass = |k| problem.distance(trip.node_before(k), trip.node_at(k + 1));
            let bypasses = (0..trip.stops.len()).map(bypass).collect();
            self.routes[route] = Known { bypasses, is_waiting: true, ..Known::default() };
        }
        self.active.clear();
        self.active
            .extend(solution.routes().filter(|(_, t)| !t.is_direct_trip(problem)).map(|(r, _)| r));
        self.waiting.clear();
        self.waiting.extend(self.active.iter().filter(|&&route| self.routes[route].is_waiting));
        let has_changed = |route: &RouteId| changed.binary_search(route).is_ok();
        for &route in &self.active {
            let known = &mut self.routes[route];
            known.is_outdated |= known.best.is_some_and(|b| b.routes().iter().any(has_changed));
        }
    }

    /// The best move of `route`, alone or with a route that is not waiting for its own turn.
    fn examine(&self, state: &SearchState, route: RouteId) -> Option<Improvement> {
        let mut best = Best::default();
        TwoOpt::for_each(state, route, |made, change| best.offer(Kind::TwoOpt(made), Some(change)));

        let (trip, distances) = (state.solution.route(route), &state.problem.distances);
        let mut entering = vec![Cost::INFINITE; distances.site_count()];
        self.for_each_gap(trip, route, |from, to, length| {
            state.problem.lower_insertion_costs(&mut entering, from, to, length);
        });
        let rows = |customer| (distances.column_to(customer), distances.row_from(customer));
        let rows: Vec<_> = trip.stops.iter().map(|stop| rows(stop.customer)).collect();
        let (mut going, mut coming) = (Vec::new(), Vec::new());
        for &other in &self.active {
            if other == route || self.routes[other].is_waiting {
                continue;
            }
            let other_trip = state.solution.route(other);
            going.clear();
            going.extend(rows.iter().zip(self.savings(trip, route)).map(|(rows, saving)| {
                let mut least = Cost::INFINITE;
                self.for_each_gap(other_trip, other, |from, to, length| {
                    least = least.min(rows.0[from] + rows.1[to] - length);
                });
                least - saving
            }));
            coming.clear();
            let savings = other_trip.stops.iter().zip(self.savings(other_trip, other));
            coming.extend(savings.map(|(stop, saving)| entering[stop.customer] - saving));
            offer_interchanges(state, [(route, &going), (other, &coming)], &mut best);
        }
        best.0
    }

    fn savings(&self, trip: &WorkingRoute, route: RouteId) -> impl Iterator<Item = Cost> {
        let pairs = trip.legs.windows(2).zip(&self.routes[route].bypasses);
        pairs.map(|(legs, &bypass)| legs[0] + legs[1] - bypass)
    }

    /// Every place where a stop can enter in an interchange: on a leg, or where a stop has left.
    #[inline]
    fn for_each_gap(
        &self,
        trip: &WorkingRoute,
        route: RouteId,
        mut visit: impl FnMut(Node, Node, Cost),
    ) {
        let (mut before, mut at) = (trip.node_before(0), trip.node_at(0));
        visit(before, at, trip.legs[0]);
        for (k, (&bypass, &leg)) in
            self.routes[route].bypasses.iter().zip(&trip.legs[1..]).enumerate()
        {
            let after = trip.node_at(k + 1);
            visit(before, after, bypass);
            visit(at, after, leg);
            (before, at) = (at, after);
        }
    }
}

/// Each route comes with a floor for each of its stops: taking the stop to the other route changes
/// the cost by no less, whatever comes back in exchange. Most moves are ruled out by that alone.
#[inline]
fn offer_interchanges(state: &SearchState, sides: [(RouteId, &[Cost]); 2], best: &mut Best) {
    let least = |floors: &[Cost]| floors.iter().copied().fold(Cost::INFINITE, Cost::min);
    let [(a, a_floors), (b, b_floors)] = sides;
    let least_of_b = least(b_floors);
    if least(a_floors).min(least_of_b) >= Cost::ZERO {
        return;
    }
    for (route, floors, to) in [(a, a_floors, b), (b, b_floors, a)] {
        for (position, &floor) in floors.iter().enumerate() {
            if best.could_take(floor) {
                let made = NodeMove { from: Slot { route, position }, to };
                best.offer(Kind::NodeMove(made), made.evaluate(state));
            }
        }
    }
    for (i, &first) in a_floors.iter().enumerate() {
        if !best.could_take(first + least_of_b) {
            continue;
        }
        for (j, &second) in b_floors.iter().enumerate() {
            if best.could_take(first + second) {
                let made =
                    NodeSwap::new(Slot { route: a, position: i }, Slot { route: b, position: j });
                best.offer(Kind::NodeSwap(made), made.evaluate(state));
            }
        }
    }
}
