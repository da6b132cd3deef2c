//! A report as text, for a person to read.

use super::{Report, Setup};
use crate::model::{Cost, DEPOT, LengthLimit, Node, Quantity, Route, Rules};

/// One line for each route, and then the total. Scripts and `check` read these lines, so the line
/// that gives a route again with the instance's names and units is a comment below it.
pub fn write(setup: &Setup, report: &Report) -> String {
    let has_names = setup.places.iter().any(|place| place.name.is_some());
    let mut text = String::new();
    for (number, route) in (1..).zip(&report.routes) {
        let stops: Vec<String> = route
            .stops
            .iter()
            .map(|stop| format!("{} ({})", stop.customer, stop.quantity))
            .collect();
        text += &format!(
            "Route {number}: {}; load {}, cost {}\n",
            stops.join(", "),
            route.load,
            route.cost
        );
        if has_names || !setup.units.are_unknown() {
            text += &format!("  # {}\n", in_words(setup, route));
        }
        if let Some(length) = length_against_limit(&setup.rules, route) {
            text += &format!("  # {length}\n");
        }
    }
    if !setup.rules.is_empty() {
        text += &format!("# The rules: {}\n", setup.rules.listed(false));
    }
    let Report { cost, seed, iterations, .. } = report;
    text += &format!(
        "Cost {cost} with {} routes; seed {seed}, {iterations} iterations\n",
        report.routes.len()
    );
    if !report.cutoffs.is_empty() {
        let steps: Vec<String> = report.cutoffs.iter().map(u64::to_string).collect();
        text += &format!(
            "This run depended on the clock. To repeat it, keep its other flags and replace any --time-limit \
             and --seed with: --seed {seed} --cutoffs {}\n",
            steps.join(",")
        );
    }
    text
}

/// For example "Yard -> Mill (20 kg) -> Yard; carries 20 of 30 kg, drives 19.27 km".
fn in_words(setup: &Setup, route: &Route) -> String {
    let quantity = |amount: Quantity| with_unit(amount.to_f64(), &setup.units.quantity);
    let mut sites = vec![name_of(setup, DEPOT)];
    for stop in &route.stops {
        let delivery = match stop.quantity {
            Quantity::ZERO => "no delivery".into(),
            amount => quantity(amount),
        };
        sites.push(format!("{} ({delivery})", name_of(setup, stop.customer)));
    }
    if !setup.rules.open_routes {
        sites.push(name_of(setup, DEPOT));
    }
    format!(
        "{}; carries {} of {}, drives {}",
        sites.join(" -> "),
        route.load,
        quantity(setup.capacity),
        with_unit(route.cost.rounded_for_reading(), &setup.units.distance)
    )
}

/// For example "length 184.3 of 200, with the service time".
fn length_against_limit(rules: &Rules, route: &Route) -> Option<String> {
    let service_time = rules.service_time.unwrap_or_default();
    let limit = LengthLimit { max: rules.max_route_length?, service_time };
    let stops = route.stops.iter().filter(|stop| stop.quantity > Quantity::ZERO).count();
    let length = limit.length_of(route.cost, stops).rounded_for_reading();
    let included = if service_time > Cost::ZERO { ", with the service time" } else { "" };
    Some(format!("length {length} of {}{included}", limit.max))
}

/// A name stays on its line, and cannot steer a terminal.
fn name_of(setup: &Setup, node: Node) -> String {
    let breaks_the_line = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}');
    match setup.places.get(node).and_then(|place| place.name.as_deref()) {
        Some(name) => name.replace(breaks_the_line, " "),
        None if node == DEPOT => "depot".into(),
        None => format!("customer {node}"),
    }
}

fn with_unit(number: f64, unit: &Option<String>) -> String {
    match unit {
        Some(unit) if number == 1.0 => format!("1 {}", singular(unit)),
        Some(unit) => format!("{number} {unit}"),
        None => number.to_string(),
    }
}

/// Things that are counted are named in the plural, as "pallets" and "boxes" are. A symbol such as
/// "lbs" or "s" is left alone.
fn singular(unit: &str) -> &str {
    match unit {
        "boxes" => "box",
        _ if unit.len() > "lbs".len() => unit.strip_suffix('s').unwrap_or(unit),
        _ => unit,
    }
}
