//! t-split cycles: t routes in a ring, each sharing a customer with the next. Shifting the smallest
//! quantity around the ring drops a stop and changes no load.

use crate::algorithms::step::{CycleLink, Event, SearchState};
use crate::model::{Cost, Node, Problem, Quantity, RouteId, Stop, WorkingSolution};
use std::collections::VecDeque;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct SplitCycles {
    found: Option<Shift>,
    /// One stop of each cycle that was left alone, so that it is not found again.
    kept: Vec<(RouteId, Node)>,
    removed: usize,
}

/// A cycle with a direction.
#[derive(Debug, Clone, PartialEq)]
struct Shift {
    links: Vec<CycleLink>,
    quantity: Quantity,
    change: Cost,
}

impl SplitCycles {
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        match self.found.take() {
            Some(shift) => self.settle(state, shift),
            None => self.look(state),
        }
    }

    fn look(&mut self, state: &SearchState) -> Event {
        let Some(links) = find_cycle(&state.problem, &state.solution, &self.kept) else {
            return Event::NoCycle { removed: self.removed, kept: self.kept.len() };
        };
        let turned =
            |link: &CycleLink| CycleLink { lowers: link.raises, raises: link.lowers, ..*link };
        let other_way = links.iter().rev().map(turned).collect();
        let mut ways =
            [links, other_way].map(|links| Shift::evaluate(&state.problem, &state.solution, links));
        if ways[1].change < ways[0].change {
            ways.swap(0, 1);
        }
        let [cheaper, other] = ways;
        self.found = Some(cheaper.clone());
        let Shift { links, quantity: shift, change } = cheaper;
        Event::CycleFound { links, shift, change, change_other_way: other.change }
    }

    /// Dropping a stop can lengthen a route only where the triangle inequality fails.
    fn settle(&mut self, state: &mut SearchState, found: Shift) -> Event {
        let harmless = found.change <= Cost::rounding_slack(3 * found.links.len());
        if harmless {
            found.apply(state);
            self.removed += 1;
        } else {
            self.kept.push((found.links[0].route, found.links[0].lowers.customer));
        }
        let Shift { links, quantity: shift, change } = found;
        if harmless {
            Event::CycleRemoved { links, shift, change }
        } else {
            Event::CycleKept { links, shift, change }
        }
    }
}

impl Shift {
    fn evaluate(problem: &Problem, solution: &WorkingSolution, links: Vec<CycleLink>) -> Self {
        let quantity = links.iter().map(|link| link.lowers.quantity).min().unwrap_or_default();
        let saving = |link: &CycleLink| {
            let trip = solution.route(link.route);
            Some(trip.removal_saving(problem, trip.position_of(link.lowers.customer)?))
        };
        let savings: Cost =
            links.iter().filter(|link| link.lowers.quantity == quantity).filter_map(saving).sum();
        Self { links, quantity, change: -savings }
    }

    fn apply(&self, state: &mut SearchState) {
        let predicted = state.solution.cost() + self.change;
        for link in &self.links {
            let mut stops = state.solution.route(link.route).stops.clone();
            stops.retain_mut(|stop| {
                if stop.customer == link.lowers.customer {
                    stop.quantity -= self.quantity;
                } else if stop.customer == link.raises.customer {
                    stop.quantity += self.quantity;
                }
                stop.quantity > Quantity::ZERO
            });
            state.solution.set_stops(&state.problem, link.route, stops);
        }
        debug_assert_eq!(state.solution.cost(), predicted);
        state.save_incumbent();
    }
}

/// A cycle in the graph of routes and the customers they visit, by breadth-first search from each
/// customer in turn. Customers are the vertices; a route joins all of its own.
fn find_cycle(
    problem: &Problem,
    solution: &WorkingSolution,
    ignored: &[(RouteId, Node)],
) -> Option<Vec<CycleLink>> {
    let counts = |route, customer| !ignored.contains(&(route, customer));
    // How each customer was reached: from which customer, by which route.
    let mut reached: Vec<Option<Option<(Node, RouteId)>>> =
        vec![None; problem.distances.site_count()];
    for &root in &problem.customers {
        if reached[root].is_some() {
            continue;
        }
        reached[root] = Some(None);
        let mut queue = VecDeque::from([root]);
        while let Some(customer) = queue.pop_front() {
            let came_by = reached[customer].flatten().map(|(_, route)| route);
            let onward = |&&route: &&RouteId| Some(route) != came_by && counts(route, customer);
            for &route in solution.routes_visiting(customer).iter().filter(onward) {
                let others = solution.route(route).stops.iter().map(|stop| stop.customer);
                for other in others.filter(|&other| other != customer && counts(route, other)) {
                    if reached[other].is_some() {
                        return Some(close_cycle(
                            solution,
                            |c| reached[c].flatten(),
                            (customer, route, other),
                        ));
                    }
                    reached[other] = Some(Some((customer, route)));
                    queue.push_back(other);
                }
            }
        }
    }
    None
}

/// The cycle made by a route that joins two customers of one search tree.
fn close_cycle(
    solution: &WorkingSolution,
    parent: impl Fn(Node) -> Option<(Node, RouteId)>,
    closing: (Node, RouteId, Node),
) -> Vec<CycleLink> {
    let hops_to_root = |start: Node| -> Vec<(Node, RouteId, Node)> {
        let hop = |customer| parent(customer).map(|(above, route)| (customer, route, above));
        std::iter::successors(hop(start), |&(_, _, above)| hop(above)).collect()
    };
    let (mut down, mut up) = (hops_to_root(closing.0), hops_to_root(closing.2));
    while !down.is_empty() && down.last() == up.last() {
        down.pop();
        up.pop();
    }
    // Both branches may leave their common customer by the same route, which then joins them itself.
    if let (Some(&(left, route, _)), Some(last)) = (down.last(), up.last_mut())
        && last.1 == route
    {
        last.2 = left;
        down.pop();
    }
    let descending =
        down.into_iter().rev().map(|(customer, route, above)| (above, route, customer));
    let link = |(from, route, to)| {
        let stop = |customer| Stop { customer, quantity: solution.quantity(route, customer) };
        CycleLink { route, lowers: stop(from), raises: stop(to) }
    };
    descending.chain([closing]).chain(up).map(link).collect()
}
