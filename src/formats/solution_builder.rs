//! What all readers of solutions share. They only collect the stops, within the limits on size.
//! Whether those make a feasible solution is for the checker to say.

use super::tokens::Token;
use crate::Error;
use crate::model::{Cost, DEPOT, Instance, Node, Quantity, Solution, StatedProof, Stop, limits};

/// A solution may have more routes than the demands need, so this allows one more for each customer.
pub const MAX_ROUTES: usize = limits::ROUTES as usize + limits::CUSTOMERS;

/// Collects a solution's routes, one stop at a time.
pub struct SolutionBuilder<'a> {
    instance: &'a Instance,
    stop_count: usize,
    /// Whether the last route has come back to the depot, so that it can have no more stops.
    has_returned: bool,
    solution: Solution,
}

impl<'a> SolutionBuilder<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self { instance, stop_count: 0, has_returned: false, solution: Solution::default() }
    }

    pub fn start_route(&mut self) -> Result<(), Error> {
        if self.solution.routes.len() == MAX_ROUTES {
            let limit = limits::ROUTES;
            return Err(Error::invalid(format!("too many routes: the limit is {limit}")));
        }
        self.solution.routes.push(Vec::new());
        self.has_returned = false;
        Ok(())
    }

    /// Adds a stop to the route that was started last. Without a quantity, the stop delivers the
    /// customer's whole demand. The depot may be listed at the start and at the end, and is left out.
    pub fn add_stop(&mut self, customer: Node, quantity: Option<Quantity>) -> Result<(), Error> {
        if customer == DEPOT {
            self.has_returned = self.solution.routes.last().is_some_and(|route| !route.is_empty());
            return Ok(());
        }
        if self.has_returned {
            return Err(Error::invalid("the route goes on after its return to the depot (site 0)"));
        }
        self.stop_count += 1;
        if self.stop_count > limits::STOPS {
            return Err(Error::invalid(format!("too many stops: the limit is {}", limits::STOPS)));
        }
        let quantity = quantity.or(self.instance.demand(customer)).unwrap_or(Quantity::ZERO);
        if let Some(route) = self.solution.routes.last_mut() {
            route.push(Stop { customer, quantity });
        }
        Ok(())
    }

    pub fn route_count(&self) -> usize {
        self.solution.routes.len()
    }

    /// Records the cost that the file claims.
    pub fn set_stated_cost(&mut self, cost: Cost) {
        self.solution.stated_cost = Some(cost);
    }

    pub fn set_proof(&mut self, proof: Option<StatedProof>) {
        self.solution.proof = proof;
    }

    pub fn finish(self) -> Solution {
        self.solution
    }
}

pub fn read_customer(token: Token) -> Result<Node, Error> {
    token.whole_number("a customer's number")
}

/// Accepts a negative quantity, so that the checker can report it.
pub fn read_quantity(token: Token) -> Result<Quantity, Error> {
    let quantity = token.value.and_then(Quantity::from_f64);
    quantity.ok_or_else(|| token.error("a quantity", "a number up to 10¹²"))
}

pub fn read_cost(token: Token) -> Result<Cost, Error> {
    let cost = token.value.and_then(Cost::from_f64);
    cost.ok_or_else(|| token.error("the cost", "a number up to 10¹²"))
}
