//! The checker's test of each of the fleet's rules. It reads only their values, and shares no
//! arithmetic with the search.

use super::rules::{counted, percent};
use super::{Cost, Instance, Quantity, Solution, Stop, Vehicles};

/// A minimum delivery is a product of two decimals, and quantities have only six.
const DELIVERY_TOLERANCE: f64 = 0.51e-6;

/// Calls `report` with each broken rule, in words. `distances` has the distance of each route.
pub fn check_rules(
    instance: &Instance,
    solution: &Solution,
    distances: &[Cost],
    report: &mut dyn FnMut(String),
) {
    let mut visits = vec![0u64; instance.sites.len()];
    for ((number, stops), &distance) in (1..).zip(&solution.routes).zip(distances) {
        // To drive past a customer is not to visit it.
        let is_delivery = |stop: &&Stop| {
            stop.quantity > Quantity::ZERO && instance.customers().contains(&stop.customer)
        };
        let mut stop_count = 0;
        for stop in stops.iter().filter(is_delivery) {
            stop_count += 1;
            visits[stop.customer] += 1;
            let faults = [fraction_of_a_unit(instance, stop), too_small(instance, stop)];
            for fault in faults.into_iter().flatten() {
                let Stop { customer, quantity } = stop;
                report(format!(
                    "route {number} delivers {quantity} to customer {customer}, {fault}"
                ));
            }
        }
        if let Some(fault) = too_long(instance, distance, stop_count) {
            report(format!("route {number} {fault}"));
        }
    }
    if let Some(limit) = instance.rules.max_visits {
        for (customer, &count) in visits.iter().enumerate() {
            if count > limit.into() {
                report(format!(
                    "customer {customer} gets {count} visits, above the limit of {limit}"
                ));
            }
        }
    }
    let routes = solution.routes.iter().filter(|stops| !stops.is_empty()).count() as u64;
    if let Some(limit) = fleet_size(instance).filter(|&limit| routes > limit) {
        report(format!("there are {routes} routes, but only {}", counted(limit, "vehicle")));
    }
}

fn fraction_of_a_unit(instance: &Instance, stop: &Stop) -> Option<String> {
    (instance.rules.whole_units && !stop.quantity.is_whole())
        .then(|| "which is not a whole number".into())
}

fn too_small(instance: &Instance, stop: &Stop) -> Option<String> {
    let share = instance.rules.min_delivery?;
    let demand = instance.sites[stop.customer].demand;
    let least = share * demand.to_f64();
    let tolerance = DELIVERY_TOLERANCE + least * f64::EPSILON;
    (stop.quantity.to_f64() < least - tolerance)
        .then(|| format!("which is less than {}% of its demand of {demand}", percent(share)))
}

fn too_long(instance: &Instance, distance: Cost, stop_count: i64) -> Option<String> {
    let limit = instance.rules.max_route_length?;
    let service = instance.rules.service_time.unwrap_or_default().millionths();
    let length = distance.millionths().saturating_add(service.saturating_mul(stop_count));
    let included = if service > 0 { " with its service times" } else { "" };
    (length > limit.millionths()).then(|| {
        let length = Cost::from_millionths(length);
        format!("has a length of {length}{included}, above the limit of {limit}")
    })
}

fn fleet_size(instance: &Instance) -> Option<u64> {
    match instance.rules.vehicles? {
        Vehicles::AtMost(count) => Some(count.into()),
        Vehicles::Min => {
            let mut load = instance.capacity;
            if instance.rules.whole_units {
                load = Quantity::nearest(load.to_f64().floor().max(1.0));
            }
            let demand: Quantity = instance.sites.iter().map(|site| site.demand).sum();
            Some(demand.routes_needed(load))
        }
    }
}
