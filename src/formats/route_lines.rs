//! Solutions with a line for each route: DIMACS (`Route 1: 0 - 5 ( 30 ) - 0`), CVRPLIB
//! (`Route #1: 5 2`) and the command's own text (`Route 1: 5 (30), 2 (10); load 40`).

use super::solution_builder::{self as build, SolutionBuilder};
use super::words::{FilledLines, Word, starts_with};
use crate::Error;
use crate::model::DEPOT;
use crate::model::{Cost, Route};
use std::fmt::Write;

/// What follows the label, if this is a route's line.
pub fn stops_of(line: &str) -> Option<&str> {
    let label = line.get("route".len()..).filter(|_| starts_with(line, "route"))?;
    let number = label.trim_start_matches(|c: char| c == '#' || c.is_whitespace());
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
    let stops = rest.trim_start().strip_prefix(':')?;
    stops.split([';', '#']).next()
}

pub fn read(text: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    // With no routes at all, the cost is the first line.
    let mut follows_routes = text == "0";
    for (number, line) in FilledLines::new(text) {
        let mut words = line.split([' ', '\t', ':', '=']).filter(|word| !word.is_empty());
        let first = Word::new(number, words.next().unwrap_or_default());
        let stops = stops_of(line);
        if let Some(stops) = stops {
            read_route(number, stops, builder)?;
        } else if first.text.eq_ignore_ascii_case("cost") {
            let cost = Word::new(number, words.next().unwrap_or_default());
            builder.solution.stated_cost = Some(build::cost(cost)?);
        } else if starts_with(line, "route") && !starts_with(line, "routes") {
            return Err(Error::at(number, "a route must start like \"Route 1:\""));
        } else if follows_routes && first.value.is_some() {
            // DIMACS has the cost here, and then the processor and the time.
            if words.next().is_some() {
                return Err(Error::at(number, "a route must stand on one line"));
            }
            builder.solution.stated_cost = Some(build::cost(first)?);
        }
        follows_routes = stops.is_some();
    }
    Ok(())
}

fn read_route(line: usize, stops: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    let between = |c: char| c.is_whitespace() || matches!(c, '-' | '–' | '—' | '>' | ',');
    builder.start_route()?;
    let (mut rest, mut started, mut returned) = (stops.trim_start_matches(between), false, false);
    while !rest.is_empty() {
        let (word, after) =
            rest.split_at(rest.find(|c| between(c) || c == '(').unwrap_or(rest.len()));
        let (customer, mut quantity) = (build::customer(Word::new(line, word))?, None);
        rest = after.trim_start();
        if let Some(opened) = rest.strip_prefix('(') {
            let inside;
            (inside, rest) = opened
                .split_once(')')
                .ok_or_else(|| Error::at(line, "a quantity lacks its closing bracket"))?;
            quantity = Some(build::quantity(Word::new(line, inside.trim()))?);
        }
        if customer == DEPOT {
            returned = started;
        } else if returned {
            return Err(Error::at(line, "the route goes on after its return to the depot, 0"));
        } else {
            builder.add_stop(customer, quantity)?;
            started = true;
        }
        rest = rest.trim_start_matches(between);
    }
    Ok(())
}

/// The solution in the form of the DIMACS challenge.
pub fn write_dimacs(routes: &[Route], cost: Cost) -> String {
    let mut text = String::new();
    for (number, route) in (1..).zip(routes) {
        let _ = write!(text, "Route {number}: 0 - ");
        for stop in &route.stops {
            let _ = write!(text, "{} ( {} ) - ", stop.customer, stop.quantity);
        }
        text.push_str("0\n");
    }
    text + &format!("{cost}\n")
}
