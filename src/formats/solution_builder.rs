//! What all readers of solutions share: stops from words, within the limits.

use super::words::Word;
use crate::Error;
use crate::model::{Cost, Instance, Quantity, Solution, Stop, limits};

/// An instance at the limit of routes may be solved with a few more: one for each customer.
pub const MOST_ROUTES: usize = limits::ROUTES as usize + limits::CUSTOMERS;

pub struct SolutionBuilder<'a> {
    instance: &'a Instance,
    stops: usize,
    pub solution: Solution,
}

impl<'a> SolutionBuilder<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self { instance, stops: 0, solution: Solution::default() }
    }

    pub fn start_route(&mut self) -> Result<(), Error> {
        if self.solution.routes.len() == MOST_ROUTES {
            return Err(Error::invalid(format!(
                "too many routes: the limit is {}",
                limits::ROUTES
            )));
        }
        self.solution.routes.push(Vec::new());
        Ok(())
    }

    /// Without a quantity, the stop delivers the customer's whole demand.
    pub fn add_stop(&mut self, customer: usize, quantity: Option<Quantity>) -> Result<(), Error> {
        self.stops += 1;
        if self.stops > limits::STOPS {
            return Err(Error::invalid(format!("too many stops: the limit is {}", limits::STOPS)));
        }
        let demand = self.instance.sites.get(customer).map(|site| site.demand);
        let stop = Stop { customer, quantity: quantity.or(demand).unwrap_or_default() };
        self.solution.routes.last_mut().into_iter().for_each(|route| route.push(stop));
        Ok(())
    }
}

pub fn customer(word: Word) -> Result<usize, Error> {
    word.whole(format_args!("a customer's number"))
}

/// A negative quantity is for the checker to report.
pub fn quantity(word: Word) -> Result<Quantity, Error> {
    let refuse = || word.refuse(format_args!("a quantity"), "a number up to 10¹²");
    word.value.and_then(Quantity::from_f64).ok_or_else(refuse)
}

pub fn cost(word: Word) -> Result<Cost, Error> {
    let refuse = || word.refuse(format_args!("the cost"), "a number up to 10¹²");
    word.value.and_then(Cost::from_f64).ok_or_else(refuse)
}
