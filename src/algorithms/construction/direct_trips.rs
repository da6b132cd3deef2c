//! Direct trips and the reduced instance, from Sections 1 and 2.1 of the SPLITABU paper.
//!
//! A direct trip takes a full load to one customer and returns to the depot. With capacity k, a
//! customer with demand d gets ⌊d / k⌋ of them. The demands that remain form the reduced instance.
//!
//! Under a minimum delivery, what remains may be too little for a stop. It is then raised to the
//! minimum, and the direct trips carry that much less.

use crate::algorithms::step::{Event, SearchState};
use crate::model::{Node, Problem, Quantity, Stop};

/// A customer's demand in the reduced instance. It is less than the capacity.
pub fn reduced_demand(problem: &Problem, customer: Node) -> Quantity {
    let (_full_loads, remainder) = problem.demand(customer).full_loads(problem.capacity);
    if remainder == Quantity::ZERO {
        remainder
    } else {
        remainder.max(problem.limits.min_delivery(customer))
    }
}

/// The customers that still have demand in the reduced instance.
pub fn reduced_customers(problem: &Problem) -> Vec<Node> {
    let has_demand = |&customer: &Node| reduced_demand(problem, customer) > Quantity::ZERO;
    problem.customers.iter().copied().filter(has_demand).collect()
}

/// Makes the direct trips, for one customer in each step.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct DirectTrips {
    /// The latest customer to get its direct trips, or the depot before the first step.
    last_served: Node,
}

impl DirectTrips {
    /// The next customer that wants at least one full load.
    fn next_customer(&self, problem: &Problem) -> Option<Node> {
        let mut later_customers = self.last_served + 1..problem.distances.site_count();
        later_customers.find(|&customer| problem.demand(customer) >= problem.capacity)
    }

    pub fn is_finished(&self, state: &SearchState) -> bool {
        self.next_customer(&state.problem).is_none()
    }

    /// Adds all the direct trips of the next customer that needs any.
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        let problem = &state.problem;
        let Some(customer) = self.next_customer(problem) else { return Event::NoDirectTrips };
        self.last_served = customer;
        let demand = problem.demand(customer);
        let (trips, remainder) = demand.full_loads(problem.capacity);
        let left = reduced_demand(problem, customer);
        let most_given_up = problem.capacity - problem.limits.min_delivery(customer);
        let mut to_give_up = left - remainder;
        let first_route = state.solution.next_free_id();
        for _ in 0..trips {
            let given_up = to_give_up.min(most_given_up);
            to_give_up -= given_up;
            let quantity = problem.capacity - given_up;
            state.solution.add_route(problem, vec![Stop { customer, quantity }]);
        }
        Event::DirectTrips { customer, demand, trips, first_route, left }
    }
}
