//! DIMACS instances: `n Q`, n demands, then n + 1 coordinate pairs with the depot first.

use super::{Written, words::Words};
use crate::Error;
use crate::model::{Instance, Metric, Quantity, Rounding, Site};
use std::fmt::Write;

pub fn read(text: &str) -> Result<Instance, Error> {
    let mut words = Words::new(text, 1);
    let count = words.expect(format_args!("the number of customers"))?.customer_count()?;
    let capacity = words.expect(format_args!("the capacity"))?.capacity()?;
    let mut demands = vec![Quantity::ZERO];
    for customer in 1..=count {
        demands.push(words.demand(customer)?);
    }
    let mut sites = Vec::new();
    for (node, demand) in demands.into_iter().enumerate() {
        sites.push(Site { demand, ..words.place(node)? });
    }
    words.expect_end(count)?;
    Ok(Instance::new(capacity, sites, Rounding::Rounded))
}

pub fn write(instance: &Instance) -> Result<Written, Error> {
    if instance.metric != Metric::Euclidean {
        return Err(Error::invalid(
            "a DIMACS file holds only straight-line distances; write CVRPLIB or JSON instead",
        ));
    }
    let mut text = format!("{} {}\n", instance.customer_count(), instance.capacity);
    for (index, site) in instance.sites[1..].iter().enumerate() {
        let _ = write!(text, "{}{}", if index == 0 { "" } else { " " }, site.demand);
    }
    for site in &instance.sites {
        let _ = write!(text, "\n{} {}", site.x, site.y);
    }
    Ok(Written::in_benchmark_format(text + "\n", instance, Rounding::Rounded))
}
