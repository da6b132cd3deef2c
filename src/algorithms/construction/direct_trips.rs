//! Direct trips: each full load that a customer wants gets a vehicle of its own. What is left of
//! the demands is the paper's reduced instance.

use crate::algorithms::step::{Event, SearchState};
use crate::model::{Node, Problem, Quantity, Stop};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct DirectTrips {
    last_served: Node,
}

/// A customer's demand in the reduced instance.
pub fn demand_left(problem: &Problem, customer: Node) -> Quantity {
    problem.demand(customer).full_loads(problem.capacity).1
}

/// The customers of the reduced instance.
pub fn customers_left(problem: &Problem) -> Vec<Node> {
    let has_demand_left = |&customer: &Node| demand_left(problem, customer) > Quantity::ZERO;
    problem.customers.iter().copied().filter(has_demand_left).collect()
}

impl DirectTrips {
    fn next_customer(&self, problem: &Problem) -> Option<Node> {
        let later = self.last_served + 1..problem.distances.site_count();
        later.into_iter().find(|&customer| problem.demand(customer) >= problem.capacity)
    }

    pub fn is_finished(&self, state: &SearchState) -> bool {
        self.next_customer(&state.problem).is_none()
    }

    pub fn step(&mut self, state: &mut SearchState) -> Event {
        let problem = &state.problem;
        let Some(customer) = self.next_customer(problem) else { return Event::NoDirectTrips };
        self.last_served = customer;
        let demand = problem.demand(customer);
        let (trips, left) = demand.full_loads(problem.capacity);
        let first_route = state.solution.next_free_id();
        for _ in 0..trips {
            state.solution.add_route(problem, vec![Stop { customer, quantity: problem.capacity }]);
        }
        Event::DirectTrips { customer, demand, trips, first_route, left }
    }
}
