//! The checker. It works from the instance alone and uses nothing that the search uses.

use super::{Cost, DEPOT, Instance, Quantity, Solution};
use serde::Serialize;

/// More would help nobody, and a file can break a rule with every few bytes.
const MOST_VIOLATIONS: usize = 1_000;

/// What the checker found.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Verdict {
    /// Whether there are no violations.
    pub feasible: bool,
    /// The distance driven, worked out afresh.
    pub cost: Cost,
    /// Each broken rule, in words: the first thousand, then a count of the rest.
    pub violations: Vec<String>,
    /// What is doubtful but breaks no rule, such as a stated cost that differs.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub warnings: Vec<String>,
}

/// Tests a solution against every rule of the problem. With `pass_through`, stops may deliver 0.
pub fn check(instance: &Instance, solution: &Solution, pass_through: bool) -> Verdict {
    let (mut violations, mut count) = (Vec::new(), 0);
    let mut broken = |rule: std::fmt::Arguments| {
        count += 1;
        if count <= MOST_VIOLATIONS {
            violations.push(rule.to_string());
        }
    };
    let mut delivered = vec![Quantity::ZERO; instance.sites.len()];
    let mut last_served_by = vec![0; instance.sites.len()];
    let mut cost = Some(Cost::ZERO);
    let mut drive =
        |from, to| cost = cost.and_then(|sum| sum.checked_add(instance.distance(from, to)));

    for (number, stops) in (1..).zip(&solution.routes) {
        let (mut at, mut load) = (DEPOT, Quantity::ZERO);
        for stop in stops {
            let (customer, quantity) = (stop.customer, stop.quantity);
            if !instance.customers().contains(&customer) {
                broken(format_args!(
                    "route {number} visits customer {customer}, who does not exist"
                ));
                continue;
            }
            if quantity > Quantity::ZERO {
                if std::mem::replace(&mut last_served_by[customer], number) == number {
                    broken(format_args!("route {number} serves customer {customer} twice"));
                }
            } else if quantity < Quantity::ZERO || !pass_through {
                broken(format_args!("route {number} delivers {quantity} to customer {customer}"));
            }
            delivered[customer] = delivered[customer].saturating_add(quantity);
            load = load.saturating_add(quantity);
            drive(at, customer);
            at = customer;
        }
        drive(at, DEPOT);
        if load > instance.capacity {
            let capacity = instance.capacity;
            broken(format_args!("route {number} carries {load}, above the capacity of {capacity}"));
        }
    }
    for customer in instance.customers() {
        let (got, demand) = (delivered[customer], instance.sites[customer].demand);
        if got != demand {
            broken(format_args!("customer {customer} gets {got} of a demand of {demand}"));
        }
    }
    let cost = cost.unwrap_or_else(|| {
        broken(format_args!("the routes are too long to add up"));
        Cost::ZERO
    });
    if count > MOST_VIOLATIONS {
        violations.push(format!("{} more rules are broken", count - MOST_VIOLATIONS));
    }
    // Published costs are given to two decimals.
    let differs = |stated: &Cost| (stated.to_f64() - cost.to_f64()).abs() > 0.011;
    let warnings = (solution.stated_cost.filter(differs).into_iter())
        .map(|stated| format!("the solution states a cost of {stated}, but its routes cost {cost}"))
        .collect();
    Verdict { feasible: violations.is_empty(), cost, violations, warnings }
}
