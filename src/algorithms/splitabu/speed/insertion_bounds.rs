//! Not in the paper. It speeds up the cheapest insertions of Section 2.2.
//!
//! For each route, this holds a lower bound on the cost of inserting each customer. A move gives a
//! route one or two new legs, and only those can make an insertion cheaper, so insertions are
//! evaluated only on those. When a leg disappears, some bounds become lower than they need be. The move finder
//! raises each of them when it next works out that insertion in full.

use crate::model::{Cost, Node, Problem, RouteId, WorkingRoute};

/// This many bounds take 16 MB. Further routes get no row, and are evaluated anew each time. The
/// tests use a small limit, so that they reach it.
const MAX_STORED_BOUNDS: usize = if cfg!(test) { 600 } else { 2_000_000 };

/// On a route with more stops than this, evaluating every customer's insertion at once could overrun
/// a time limit. Its bounds start at minus infinity instead, and are raised one customer at a time.
const LONGEST_ROUTE_EVALUATED_AT_ONCE: usize = if cfg!(test) { 8 } else { 250 };

/// A table of insertion lower bounds, with a row for each route and a column for each customer.
#[derive(Debug, Default)]
pub struct InsertionBounds {
    /// Indexed by `RouteId`.
    rows: Vec<Row>,
    stored_bound_count: usize,
    /// Used in turn by each route that has no row of its own.
    scratch_row: Row,
}

/// The bounds of one route.
#[derive(Debug, Default)]
struct Row {
    /// The route's customers, in order, when the bounds were last updated.
    customers: Vec<Node>,
    /// Indexed by `Node`. It is empty until the first update.
    bounds: Vec<Cost>,
}

impl InsertionBounds {
    /// Updates the bounds of a route that has changed, and returns them, indexed by customer. They
    /// are at most zero for the customers that the route visits.
    pub fn update(
        &mut self,
        problem: &Problem,
        route_id: RouteId,
        route: &WorkingRoute,
    ) -> &mut [Cost] {
        if route_id >= self.rows.len() {
            self.rows.resize_with(route_id + 1, Row::default);
        }
        let mut row = &mut self.rows[route_id];
        if row.bounds.is_empty() {
            if self.stored_bound_count < MAX_STORED_BOUNDS {
                self.stored_bound_count += problem.distances.site_count();
            } else {
                row = &mut self.scratch_row;
                row.customers.clear();
            }
        }
        row.update(problem, route);
        &mut row.bounds
    }

    /// The bound for one insertion. Returns `None` if the route has no row.
    #[inline]
    pub fn get_mut(&mut self, route_id: RouteId, customer: Node) -> Option<&mut Cost> {
        self.rows.get_mut(route_id)?.bounds.get_mut(customer)
    }
}

impl Row {
    fn update(&mut self, problem: &Problem, route: &WorkingRoute) {
        let site_count = problem.distances.site_count();
        let stop_count = route.stops.len();
        let new_customers = route.stops.iter().map(|stop| stop.customer);
        if self.bounds.is_empty() && stop_count > LONGEST_ROUTE_EVALUATED_AT_ONCE {
            self.bounds = vec![-Cost::INFINITE; site_count];
            self.customers = new_customers.collect();
            return;
        }

        // The new legs lie between the stops that are unchanged at the start and at the end.
        let same_at_start = common_prefix_length(self.customers.iter(), new_customers.clone());
        let is_unchanged = same_at_start == stop_count && stop_count == self.customers.len();
        if is_unchanged && stop_count > 0 {
            return;
        }
        let same_at_end = common_prefix_length(
            self.customers[same_at_start..].iter().rev(),
            new_customers.clone().skip(same_at_start).rev(),
        );
        let last_new_leg = stop_count - same_at_end;
        let new_leg_count = last_new_leg - same_at_start + 1;

        let legs_to_evaluate = if 2 * new_leg_count > stop_count {
            // When most legs are new, evaluating the rest too is cheaper than raising bounds later.
            self.bounds.clear();
            self.bounds.resize(site_count, Cost::INFINITE);
            0..=stop_count
        } else {
            same_at_start..=last_new_leg
        };
        for leg in legs_to_evaluate {
            let from = route.node_before(leg);
            let to = route.node_at(leg);
            problem.lower_insertion_costs(&mut self.bounds, from, to, route.legs[leg]);
        }
        self.customers.clear();
        self.customers.extend(new_customers);
    }
}

/// How many customers two sequences have in common before they first differ.
#[inline]
fn common_prefix_length<'a>(
    old: impl Iterator<Item = &'a Node>,
    new: impl Iterator<Item = Node>,
) -> usize {
    old.zip(new).take_while(|&(&old, new)| old == new).count()
}
