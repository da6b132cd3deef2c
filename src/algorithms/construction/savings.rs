//! Clarke and Wright's savings algorithm, on the reduced instance.
//!
//! Each customer starts on a route of its own. Each step then merges the two routes whose merging
//! saves the most distance, until no merge both fits in a vehicle and saves anything. Under a limit
//! on a route's length, the merged route must keep to that too. On a large instance, only
//! routes whose ends are neighbours are merged.

use super::direct_trips::{reduced_customers, reduced_demand};
use super::nearby_savings::NearbySavings;
use super::quick_routes;
use super::savings_queue::SavingsQueue;
use crate::algorithms::step::{Cache, Event, SearchState};
use crate::model::{Cost, Node, Problem, Quantity, RouteId, Stop, WorkingRoute};

/// The savings algorithm in progress. It must follow the direct trips.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Savings {
    /// The routes with lower ids than this are direct trips. It is `None` until the first step.
    first_route: Option<RouteId>,
    queue: Cache<Box<SavingsQueue>>,
    /// It takes the place of `queue` on a large instance.
    nearby: Option<NearbySavings>,
    /// Whether the merging is over. A large instance may then take one more step, to refill routes.
    has_ended: bool,
}

impl Savings {
    /// Whether the first step has been taken. From then on the routes serve everyone.
    pub fn has_started(&self) -> bool {
        self.first_route.is_some()
    }

    /// Does a short piece of the next step's work. Returns true once that step will be quick.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        match (self.first_route, &mut self.nearby) {
            (None, _) => true,
            _ if self.has_ended => true,
            (Some(first_route), Some(nearby)) => nearby.prepare(state, first_route),
            (Some(first_route), None) => self.queue.prepare(state, first_route),
        }
    }

    /// Takes the step in which the time runs out. The routes serve everyone afterwards.
    pub fn cut_short(&self, state: &mut SearchState) -> Event {
        match self.first_route {
            Some(first_route) if state.settings.finishes_construction() => {
                quick_routes::finish(state, first_route)
            }
            _ => Event::OutOfTime,
        }
    }

    /// Makes the one-customer routes, or the best merge. The last step returns
    /// [`Event::SavingsFinished`].
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        let Some(first_route) = self.first_route else { return self.start(state) };
        if self.has_ended {
            return finished(state);
        }
        let best_merge = match &mut self.nearby {
            Some(nearby) => nearby.best_merge(state, first_route),
            None => self.queue.best_merge(state, first_route),
        };
        match best_merge {
            Some(merge) => {
                if merge.shortens_a_route(&state.problem) {
                    // That can make other merges possible again, which the queue does not expect.
                    self.queue = Cache::default();
                }
                merge.apply(state)
            }
            None if self.nearby.is_some() => {
                self.has_ended = true;
                quick_routes::refill(state, first_route).unwrap_or_else(|| finished(state))
            }
            None => finished(state),
        }
    }

    fn start(&mut self, state: &mut SearchState) -> Event {
        self.first_route = Some(state.solution.next_free_id());
        self.nearby = state.problem.is_large().then(|| NearbySavings::new(state));
        let customers = reduced_customers(&state.problem);
        for &customer in &customers {
            let quantity = reduced_demand(&state.problem, customer);
            state.solution.add_route(&state.problem, vec![Stop { customer, quantity }]);
        }
        state.save_incumbent_if_feasible();
        Event::SavingsStarted { routes: customers.len() }
    }
}

fn finished(state: &SearchState) -> Event {
    Event::SavingsFinished { cost: state.solution.cost(), routes: state.solution.route_count() }
}

/// A route's first or last customer, at which it can be joined to another route.
#[derive(Debug, Clone, Copy)]
pub struct RouteEnd {
    pub customer: Node,
    pub route: RouteId,
    /// The whole route's load.
    pub load: Quantity,
    /// The whole route's length with its service times, if there is a limit on that.
    pub length: Cost,
    /// The length of the leg between the customer and the depot, which a merge drops.
    pub depot_leg: Cost,
}

/// Which end of a route is meant.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    First,
    Last,
}

impl RouteEnd {
    /// One end of a route that has stops.
    #[inline]
    pub fn of(problem: &Problem, id: RouteId, route: &WorkingRoute, side: Side) -> Self {
        let stop_count = route.stops.len();
        let (stop, leg) = if side == Side::First { (0, 0) } else { (stop_count - 1, stop_count) };
        let length = problem.limits.length.map(|limit| limit.length_of(route.cost, stop_count));
        Self {
            customer: route.stops[stop].customer,
            route: id,
            load: route.load,
            length: length.unwrap_or_default(),
            depot_leg: route.legs[leg],
        }
    }

    /// The end that a customer forms, if it is on that `side` of its route, or would be if the route
    /// were reversed at no cost. Routes with ids below `first_route` do not count.
    pub fn at(
        state: &SearchState,
        first_route: RouteId,
        customer: Node,
        side: Side,
    ) -> Option<Self> {
        // The direct trips were made earlier, so they come earlier in this list.
        let &id =
            state.solution.routes_visiting(customer).last().filter(|&&id| id >= first_route)?;
        let route = state.solution.route(id);
        let may_reverse = state.problem.distances.is_symmetric();
        let sides = [(Side::First, route.stops.first()?), (Side::Last, route.stops.last()?)];
        let (found, _) = sides
            .into_iter()
            .find(|&(found, stop)| stop.customer == customer && (may_reverse || found == side))?;
        Some(Self::of(&state.problem, id, route, found))
    }
}

/// Joins two routes by driving straight from an end of one to an end of the other.
#[derive(Debug, Clone, Copy)]
pub struct Merge {
    from: RouteEnd,
    to: RouteEnd,
    /// How much shorter the merged route is than the two together.
    pub saving: Cost,
}

impl Merge {
    /// Returns `None` if the routes cannot be merged, or if merging them saves nothing.
    #[inline]
    pub fn evaluate(problem: &Problem, from: RouteEnd, to: RouteEnd) -> Option<Self> {
        if from.route == to.route || from.load + to.load > problem.capacity {
            return None;
        }
        let saving = from.depot_leg + to.depot_leg - problem.distance(from.customer, to.customer);
        let merge = Self { from, to, saving };
        // A route that is too long already may at least be shortened.
        let is_short_enough = problem
            .limits
            .length
            .is_none_or(|limit| merge.length() <= limit.max.max(from.length).max(to.length));
        (saving > Cost::ZERO && is_short_enough).then_some(merge)
    }

    #[inline]
    fn length(&self) -> Cost {
        self.from.length + self.to.length - self.saving
    }

    /// Whether the merged route is shorter than one of its parts, under a limit on its length. That
    /// takes distances which break the triangle inequality.
    fn shortens_a_route(&self, problem: &Problem) -> bool {
        problem.limits.length.is_some() && self.length() < self.from.length.max(self.to.length)
    }

    fn apply(self, state: &mut SearchState) -> Event {
        let Self { from, to, saving } = self;
        let predicted_cost = state.solution.cost() - saving;

        // The first part must finish at `from`, and the second must start at `to`.
        let mut first_part = state.solution.route(from.route).stops.clone();
        if first_part[0].customer == from.customer {
            first_part.reverse();
        }
        let mut second_part = state.solution.route(to.route).stops.clone();
        if second_part[0].customer != to.customer {
            second_part.reverse();
        }

        // The route with more stops keeps its id, so that fewer stops change colour on the map.
        let (kept, absorbed) =
            if second_part.len() > first_part.len() { (to, from) } else { (from, to) };
        let merged_stops = [first_part, second_part].concat();
        state.solution.set_stops(&state.problem, absorbed.route, Vec::new());
        state.solution.set_stops(&state.problem, kept.route, merged_stops);
        debug_assert_eq!(state.solution.cost(), predicted_cost);
        state.save_incumbent_if_feasible();
        Event::SavingsMerge {
            route: kept.route,
            absorbed: absorbed.route,
            ends: [kept.customer, absorbed.customer],
            saving,
            load: from.load + to.load,
        }
    }
}
