//! Instances of the DIMACS challenge: the number of customers, the capacity, each customer's demand,
//! and then each site's coordinates with the depot first. Line breaks mean nothing.

use super::tokens::Tokens;
use super::{Written, or_library};
use crate::Error;
use crate::model::{Instance, Metric, Quantity, Rounding, Site, limits};

/// The customer count, the capacity, and the depot's x and y.
const FIXED_TOKENS: usize = 4;
/// A demand, an x and a y.
const TOKENS_PER_CUSTOMER: usize = 3;

/// Whether the text has just as many tokens as its first one, the number of customers, calls for.
pub fn has_expected_length(text: &str) -> bool {
    let tokens = Tokens::new(text, 1);
    let customer_count = tokens.peek().and_then(|token| token.value).unwrap_or(0.0);
    let expected = FIXED_TOKENS as f64 + TOKENS_PER_CUSTOMER as f64 * customer_count;
    let longest_file = FIXED_TOKENS + TOKENS_PER_CUSTOMER * limits::CUSTOMERS;
    tokens.take(longest_file + 1).count() as f64 == expected
}

/// Whether the text has just as many tokens as an instance without customers.
pub fn has_length_of_empty_instance(text: &str) -> bool {
    Tokens::new(text, 1).take(FIXED_TOKENS + 1).count() == FIXED_TOKENS
}

/// Whether the text is only numbers, laid out as the challenge's own files are.
pub fn is_unmistakable(text: &str) -> bool {
    let first_line = text.lines().next().unwrap_or_default();
    Tokens::new(first_line, 1).count_remaining() == 2
        && has_expected_length(text)
        && !text.contains('#')
        && Tokens::new(text, 1).all(|token| token.value.is_some())
        && !or_library::recognises(text)
}

pub fn read(text: &str) -> Result<Instance, Error> {
    let mut tokens = Tokens::new(text, 1);
    let customer_count = tokens.require("the number of customers")?.customer_count()?;
    let capacity = tokens.require("the capacity")?.capacity()?;
    let mut demands = vec![Quantity::ZERO];
    for customer in 1..=customer_count {
        demands.push(tokens.next_demand(customer)?);
    }
    let mut sites = Vec::new();
    for (node, demand) in demands.into_iter().enumerate() {
        sites.push(Site { demand, ..tokens.next_coordinates(node)? });
    }
    tokens.require_end(customer_count)?;
    Ok(Instance::new(capacity, sites, Rounding::Rounded))
}

pub fn write(instance: &Instance) -> Result<Written, Error> {
    if instance.metric != Metric::Euclidean || instance.has_heights() {
        return Err(Error::invalid(
            "a DIMACS file holds only straight-line distances on a plane; write CVRPLIB or JSON instead",
        ));
    }
    let customers = &instance.sites[instance.customers()];
    let demands: Vec<String> = customers.iter().map(|site| site.demand.to_string()).collect();
    let mut text = format!("{} {}\n{}\n", customers.len(), instance.capacity, demands.join(" "));
    for site in &instance.sites {
        text += &format!("{} {}\n", site.x, site.y);
    }
    Ok(Written::in_benchmark_format(text, instance, Rounding::Rounded, instance.rules))
}
