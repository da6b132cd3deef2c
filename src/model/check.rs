//! The independent checker. It works from the instance alone and shares no bookkeeping with the
//! search, so a fault in the search cannot hide from it.

use super::check_proof::check_proof;
use super::check_rules::check_rules;
use super::{Certified, Cost, DEPOT, Instance, Node, Quantity, Rounding, Rules, Solution, Stop};
use serde::Serialize;
use std::fmt;

/// A file can break a rule with every few bytes, and a longer list would help nobody.
const MAX_LISTED_VIOLATIONS: usize = 1_000;
/// How far a stated cost may be from the true one. Published costs are given to two decimals.
const STATED_COST_TOLERANCE: f64 = 0.011;

/// How far it may be from the cost under the other distance convention, for the warning to point to
/// that convention. This allows for a cost that is given to one decimal.
const OTHER_CONVENTION_TOLERANCE: f64 = 0.051;

/// What the checker found.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Verdict {
    /// Whether there are no violations.
    pub feasible: bool,
    /// The distance driven, worked out afresh. A leg that has no road adds nothing.
    pub cost: Cost,
    /// Each broken rule, in words: the first thousand, then a count of the rest.
    pub violations: Vec<String>,
    /// What is doubtful but breaks no rule, such as a stated cost that differs.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub warnings: Vec<String>,
    /// What the solution's certificate proves, if it has a valid one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub certified: Option<Certified>,
}

/// Tests a solution against the capacity, the demands and the instance's [rules](Instance::rules).
/// A stop may deliver 0 only with `pass_through`, or to a customer without demand.
///
/// If the solution was read from the JSON of a [`Proof`](crate::Proof), its certificate and its
/// claims are verified too, and a fault in them is a violation.
pub fn check(instance: &Instance, solution: &Solution, pass_through: bool) -> Verdict {
    let mut verdict = check_routes(instance, solution, pass_through);
    if let Some(stated) = solution.stated_cost
        && difference(stated, verdict.cost) > STATED_COST_TOLERANCE
    {
        let hint = other_convention_hint(instance, solution, stated).unwrap_or_default();
        verdict.warnings.push(format!(
            "the solution states a cost of {stated}, but its routes cost {}{hint}",
            verdict.cost
        ));
    }
    if let Some(proof) = &solution.proof {
        check_proof(instance, proof, &mut verdict);
    }
    verdict
}

fn difference(a: Cost, b: Cost) -> f64 {
    (a.to_f64() - b.to_f64()).abs()
}

/// The end of the warning, if the `stated` cost is right with open routes, or under the other distance
/// convention.
fn other_convention_hint(
    instance: &Instance,
    solution: &Solution,
    stated: Cost,
) -> Option<&'static str> {
    let is_right_for = |other: Instance| {
        difference(stated, check_routes(&other, solution, true).cost) <= OTHER_CONVENTION_TOLERANCE
    };
    let rules = Rules { open_routes: true, ..instance.rules };
    if !instance.rules.open_routes && is_right_for(Instance { rules, ..instance.clone() }) {
        return Some("; the stated cost is right for open routes (--open-routes)");
    }
    let (rounding, hint) = match instance.rounding {
        Rounding::Rounded => {
            (Rounding::Exact, "; the stated cost is right for exact distances (--distance exact)")
        }
        Rounding::Exact => (
            Rounding::Rounded,
            "; the stated cost is right for rounded distances (--distance rounded)",
        ),
    };
    is_right_for(Instance { rounding, ..instance.clone() }).then_some(hint)
}

/// The part of [`check`] that tests the routes, and not what a file claims about them.
pub fn check_routes(instance: &Instance, solution: &Solution, pass_through: bool) -> Verdict {
    let mut checker = Checker::new(instance, pass_through);
    let mut distances = Vec::new();
    for (route_number, stops) in (1..).zip(&solution.routes) {
        let cost_before = checker.cost;
        checker.check_route(route_number, stops);
        distances.push(checker.cost.zip(cost_before).map_or(Cost::ZERO, |(to, from)| to - from));
    }
    checker.check_demands_are_met();
    check_rules(instance, solution, &distances, &mut |fault| {
        checker.add_violation(format_args!("{fault}"));
    });
    checker.into_verdict()
}

/// The totals that build up while the routes are followed one after another.
struct Checker<'a> {
    instance: &'a Instance,
    pass_through: bool,
    /// What each customer has received.
    delivered: Vec<Quantity>,
    /// For each customer, the number of the last route that delivered to it.
    last_served_by: Vec<Option<usize>>,
    /// The distance driven, or `None` once it has overflowed.
    cost: Option<Cost>,
    violations: Vec<String>,
    /// How many violations there are beyond those in the list.
    unlisted_violations: usize,
}

impl<'a> Checker<'a> {
    fn new(instance: &'a Instance, pass_through: bool) -> Self {
        Self {
            instance,
            pass_through,
            delivered: vec![Quantity::ZERO; instance.sites.len()],
            last_served_by: vec![None; instance.sites.len()],
            cost: Some(Cost::ZERO),
            violations: Vec::new(),
            unlisted_violations: 0,
        }
    }

    fn check_route(&mut self, route_number: usize, stops: &[Stop]) {
        let mut previous = DEPOT;
        let mut load = Quantity::ZERO;
        for &stop in stops {
            if !self.instance.customers().contains(&stop.customer) {
                self.add_violation(format_args!(
                    "route {route_number} visits customer {}, who does not exist",
                    stop.customer
                ));
                continue;
            }
            self.check_delivery(route_number, stop);
            load = load.saturating_add(stop.quantity);
            self.add_leg(route_number, previous, stop.customer);
            previous = stop.customer;
        }
        if !self.instance.rules.open_routes {
            self.add_leg(route_number, previous, DEPOT);
        }

        let capacity = self.instance.capacity;
        if load > capacity {
            self.add_violation(format_args!(
                "route {route_number} carries {load}, above the capacity of {capacity}"
            ));
        }
    }

    fn check_delivery(&mut self, route_number: usize, Stop { customer, quantity }: Stop) {
        if quantity > Quantity::ZERO {
            if self.last_served_by[customer] == Some(route_number) {
                self.add_violation(format_args!(
                    "route {route_number} serves customer {customer} twice"
                ));
            }
            self.last_served_by[customer] = Some(route_number);
        } else if quantity < Quantity::ZERO {
            self.add_violation(format_args!(
                "route {route_number} delivers {quantity} to customer {customer}"
            ));
        } else if !self.pass_through && self.instance.sites[customer].demand > Quantity::ZERO {
            self.add_violation(format_args!(
                "route {route_number} delivers 0 to customer {customer}, which is allowed only \
                 with pass-through (--pass-through)"
            ));
        }
        self.delivered[customer] = self.delivered[customer].saturating_add(quantity);
    }

    fn check_demands_are_met(&mut self) {
        for customer in self.instance.customers() {
            let delivered = self.delivered[customer];
            let demand = self.instance.sites[customer].demand;
            if delivered != demand {
                self.add_violation(format_args!(
                    "customer {customer} gets {delivered} of a demand of {demand}"
                ));
            }
        }
    }

    fn add_leg(&mut self, route_number: usize, from: Node, to: Node) {
        match self.instance.distance_between(from, to) {
            Some(distance) => self.cost = self.cost.and_then(|cost| cost.checked_add(distance)),
            None => self.add_violation(format_args!(
                "route {route_number} drives from {} to {}, where there is no road",
                self.instance.describe_site(from),
                self.instance.describe_site(to)
            )),
        }
    }

    fn add_violation(&mut self, description: fmt::Arguments) {
        if self.violations.len() < MAX_LISTED_VIOLATIONS {
            self.violations.push(description.to_string());
        } else {
            self.unlisted_violations += 1;
        }
    }

    fn into_verdict(mut self) -> Verdict {
        if self.cost.is_none() {
            self.add_violation(format_args!("the routes are too long to add up"));
        }
        if self.unlisted_violations > 0 {
            self.violations.push(format!("{} more rules are broken", self.unlisted_violations));
        }
        let cost = self.cost.unwrap_or(Cost::ZERO);
        let feasible = self.violations.is_empty();
        Verdict {
            feasible,
            cost,
            violations: self.violations,
            warnings: Vec::new(),
            certified: None,
        }
    }
}
