//! The OR-Library's `vrpnc` files: `n Q longest-route service-time`, the depot's place, then
//! `x y demand` for each customer.

use super::words::{FilledLines, Words};
use crate::Error;
use crate::model::{DEPOT, Instance, Rounding, Site};

/// What these files put for a route of any length.
const UNLIMITED: f64 = 999_999.0;

pub fn recognises(text: &str) -> bool {
    let width = |(number, line)| Words::new(line, number).take(5).count();
    let widths: Vec<usize> = FilledLines::new(text).take(4).map(width).collect();
    matches!(widths[..], [4, 2, 3, ..] | [2, 2, 3, 3])
}

pub fn read(text: &str) -> Result<Instance, Error> {
    let mut words = Words::new(text, 1);
    let first = words.expect(format_args!("the number of customers"))?;
    let count = first.customer_count()?;
    let capacity = words.expect(format_args!("the capacity"))?.capacity()?;
    let mut notes = Vec::new();
    // Some copies leave out the two limits.
    if words.clone().next().is_some_and(|word| word.line == first.line) {
        let longest = words.number(format_args!("the maximum route time"))?;
        if longest > 0.0 && longest < UNLIMITED {
            notes.push(format!("the maximum route time or distance of {longest} is ignored"));
        }
        let service = words.number(format_args!("the service time"))?;
        if service != 0.0 {
            notes.push(format!("the service time (drop time) of {service} is ignored"));
        }
    }
    let mut sites = vec![words.place(DEPOT)?];
    for customer in 1..=count {
        let place = words.place(customer)?;
        sites.push(Site { demand: words.demand(customer)?, ..place });
    }
    words.expect_end(count)?;
    Ok(Instance { notes, ..Instance::new(capacity, sites, Rounding::Exact) })
}
