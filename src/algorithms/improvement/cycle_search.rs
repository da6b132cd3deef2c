//! Finds a t-split cycle, by breadth-first search.
//!
//! The search goes from a customer, by any route that visits it, to that route's other customers.
//! Reaching a customer for the second time closes a cycle.

use crate::algorithms::step::CycleLink;
use crate::model::{Node, Problem, RouteId, Stop, WorkingSolution};
use std::collections::VecDeque;

/// A stop that the search treats as absent.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct IgnoredStop {
    pub route: RouteId,
    pub customer: Node,
}

/// A link from one customer to another, by a route that visits both.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Hop {
    from: Node,
    route: RouteId,
    to: Node,
}

/// The routes of some t-split cycle, in order round the ring. Returns `None` if there is no cycle.
pub fn find_cycle(
    problem: &Problem,
    solution: &WorkingSolution,
    ignored: &[IgnoredStop],
) -> Option<Vec<CycleLink>> {
    let is_ignored = |route, customer| ignored.contains(&IgnoredStop { route, customer });
    let mut is_reached = vec![false; problem.distances.site_count()];
    // The hop by which each customer was reached. The root of a search tree has none.
    let mut reached_by: Vec<Option<Hop>> = vec![None; problem.distances.site_count()];

    for &root in &problem.customers {
        if is_reached[root] {
            continue;
        }
        is_reached[root] = true;
        let mut queue = VecDeque::from([root]);
        while let Some(from) = queue.pop_front() {
            let arrival_route = reached_by[from].map(|hop| hop.route);
            for &route in solution.routes_visiting(from) {
                if Some(route) == arrival_route || is_ignored(route, from) {
                    continue;
                }
                for &Stop { customer: to, .. } in &solution.route(route).stops {
                    if to == from || is_ignored(route, to) {
                        continue;
                    }
                    let hop = Hop { from, route, to };
                    if is_reached[to] {
                        let cycle = cycle_closed_by(hop, &reached_by);
                        return Some(cycle.into_iter().map(|hop| link(solution, hop)).collect());
                    }
                    is_reached[to] = true;
                    reached_by[to] = Some(hop);
                    queue.push_back(to);
                }
            }
        }
    }
    None
}

/// The cycle that `closing` makes by joining two customers of one search tree. It goes down one
/// branch of the tree, across `closing`, and up the other branch.
fn cycle_closed_by(closing: Hop, reached_by: &[Option<Hop>]) -> Vec<Hop> {
    // Each branch is listed from its customer up to the root.
    let branch_above = |customer: Node| -> Vec<Hop> {
        std::iter::successors(reached_by[customer], |hop| reached_by[hop.from]).collect()
    };
    let mut first_branch = branch_above(closing.from);
    let mut second_branch = branch_above(closing.to);

    // The hops that the two branches share are not part of the cycle.
    while !first_branch.is_empty() && first_branch.last() == second_branch.last() {
        first_branch.pop();
        second_branch.pop();
    }
    // If both branches leave their common customer by the same route, that route links them
    // directly, and the common customer is not part of the cycle either.
    if let (Some(&first_top), Some(second_top)) = (first_branch.last(), second_branch.last_mut())
        && first_top.route == second_top.route
    {
        second_top.from = first_top.to;
        first_branch.pop();
    }

    let down = first_branch.into_iter().rev();
    let up = second_branch.into_iter().map(|hop| Hop { from: hop.to, to: hop.from, ..hop });
    down.chain([closing]).chain(up).collect()
}

/// A hop as part of a shift: its route delivers less where it starts, and more where it ends.
fn link(solution: &WorkingSolution, hop: Hop) -> CycleLink {
    let stop_at = |customer| Stop { customer, quantity: solution.quantity(hop.route, customer) };
    CycleLink { route: hop.route, lowers: stop_at(hop.from), raises: stop_at(hop.to) }
}
