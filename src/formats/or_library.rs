//! The OR-Library's `vrpnc` instances. The first line has the number of customers, the capacity, the
//! maximum route time and the service time. The depot's x and y follow, and then the x, y and demand
//! of each customer.

use super::text::content_lines;
use super::tokens::Tokens;
use crate::Error;
use crate::model::{Cost, DEPOT, Instance, Rounding, Rules};

/// The maximum route time that these files give when there is none.
const UNLIMITED: f64 = 999_999.0;

/// Goes by how many tokens the first lines have. Some copies leave out the two times.
pub fn recognises(text: &str) -> bool {
    // No line has more than four tokens, so counting can stop at five.
    let token_count = |(line_number, line)| Tokens::new(line, line_number).take(5).count();
    let counts: Vec<usize> = content_lines(text).take(4).map(token_count).collect();
    matches!(counts[..], [4, 2, 3, ..] | [2, 2, 3, 3])
}

pub fn read(text: &str) -> Result<Instance, Error> {
    let mut tokens = Tokens::new(text, 1);
    let first = tokens.require("the number of customers")?;
    let customer_count = first.customer_count()?;
    let capacity = tokens.require("the capacity")?.capacity()?;

    let mut notes = Vec::new();
    let mut rules = Rules::default();
    let gives_times = tokens.peek().is_some_and(|token| token.line == first.line);
    if gives_times {
        let route_time = tokens.next_number("the maximum route time")?;
        if route_time < UNLIMITED {
            rules.max_route_length = Some(Cost::nearest(route_time)).filter(|&l| l > Cost::ZERO);
        }
        let service_time = tokens.next_number("the service time")?;
        let with_service = Rules { service_time: Some(Cost::nearest(service_time)), ..rules };
        if with_service.validate().is_err() {
            notes.push(format!("the service time (drop time) of {service_time} is ignored"));
        } else if service_time > 0.0 {
            rules = with_service;
        }
    }

    let mut sites = vec![tokens.next_coordinates(DEPOT)?];
    for customer in 1..=customer_count {
        let mut site = tokens.next_coordinates(customer)?;
        site.demand = tokens.next_demand(customer)?;
        sites.push(site);
    }
    tokens.require_end(customer_count)?;
    Ok(Instance { rules, notes, ..Instance::new(capacity, sites, Rounding::Exact) })
}
