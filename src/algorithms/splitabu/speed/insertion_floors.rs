//! For each route, a floor under what inserting each customer costs.
//!
//! A move gives a route one or two new legs, so only those can lower a floor. A leg that has gone
//! leaves some floors too low, and each is raised when it is next worked out in full.

use crate::model::{Cost, Node, Problem, RouteId, WorkingRoute};

/// 16 MB. Beyond that, routes are measured anew each time; the tests reach it early.
const MOST_FLOORS: usize = if cfg!(test) { 600 } else { 2_000_000 };
/// Measuring a longer route for everyone at once would hold up a time limit. Its floors start too
/// low instead, and are raised a customer at a time.
const QUICK_STOPS: usize = if cfg!(test) { 8 } else { 250 };

#[derive(Debug, Default)]
pub struct InsertionFloors {
    rows: Vec<Row>,
    floors_held: usize,
    /// Serves in turn each route that has no row.
    spare: Row,
}

#[derive(Debug, Default)]
struct Row {
    /// The route that the floors hold for.
    customers: Vec<Node>,
    floors: Vec<Cost>,
}

impl InsertionFloors {
    /// The floors of a route that has changed. They are at most zero for its own customers.
    pub fn update(
        &mut self,
        problem: &Problem,
        route: RouteId,
        trip: &WorkingRoute,
    ) -> &mut [Cost] {
        if route >= self.rows.len() {
            self.rows.resize_with(route + 1, Row::default);
        }
        let mut row = &mut self.rows[route];
        if row.floors.is_empty() {
            if self.floors_held < MOST_FLOORS {
                self.floors_held += problem.distances.site_count();
            } else {
                row = &mut self.spare;
                row.customers.clear();
            }
        }
        row.update(problem, trip);
        &mut row.floors
    }

    /// `None` for a route that has no row.
    #[inline]
    pub fn get(&mut self, route: RouteId, customer: Node) -> Option<&mut Cost> {
        self.rows.get_mut(route)?.floors.get_mut(customer)
    }
}

impl Row {
    fn update(&mut self, problem: &Problem, trip: &WorkingRoute) {
        let now = || trip.stops.iter().map(|stop| stop.customer);
        let same = |&(was, is): &(&Node, Node)| *was == is;
        let count = trip.stops.len();
        if self.floors.is_empty() && count > QUICK_STOPS {
            self.floors = vec![-Cost::INFINITE; problem.distances.site_count()];
            self.customers = now().collect();
        }
        let start = self.customers.iter().zip(now()).take_while(same).count();
        if start == count && count == self.customers.len() && count > 0 {
            return;
        }
        let tails = self.customers[start..].iter().rev().zip(now().skip(start).rev());
        let end = count - tails.take_while(same).count();
        let mut new_legs = start..=end;
        // With most legs new, measuring the rest too is cheaper than raising floors later.
        if 2 * (end - start + 1) > count {
            new_legs = 0..=count;
            self.floors.clear();
            self.floors.resize(problem.distances.site_count(), Cost::INFINITE);
        }
        for leg in new_legs {
            let (from, to) = (trip.node_before(leg), trip.node_at(leg));
            problem.lower_insertion_costs(&mut self.floors, from, to, trip.legs[leg]);
        }
        self.customers.clear();
        self.customers.extend(now());
    }
}
