//! Solutions that have a line for each route. One reader takes all three styles:
//!
//! - DIMACS: `Route 1: 0 - 5 ( 30 ) - 0`
//! - CVRPLIB: `Route #1: 5 2`
//! - the command's own text: `Route 1: 5 (30), 2 (10); load 40`

use super::solution_builder::{SolutionBuilder, read_cost, read_customer, read_quantity};
use super::text::{content_lines, starts_with_ignoring_case};
use super::tokens::Token;
use crate::Error;
use crate::model::{Cost, DEPOT, Node, Quantity, Route};

/// A file is in this format only if a route is among its first so many lines.
const LINES_TO_RECOGNISE: usize = 40;

pub fn recognises(text: &str) -> bool {
    // A line such as "Route: north" may be the title of a table.
    let is_title = |stops: &str| stops.trim_start().starts_with(|c: char| c.is_ascii_alphabetic());
    content_lines(text)
        .take(LINES_TO_RECOGNISE)
        .filter_map(|(_, line)| stops_text(line))
        .any(|stops| !is_title(stops))
}

/// Reads the routes and the cost, and passes over other lines.
pub fn read(text: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    // DIMACS has the cost on the line after the routes, which is the first line if there are none.
    let mut may_be_dimacs_cost = text == "0";
    for (line_number, line) in content_lines(text) {
        if let Some(stops) = stops_text(line) {
            read_route(line_number, stops, builder)?;
            may_be_dimacs_cost = true;
            continue;
        }
        let mut words = line.split([' ', '\t', ':', '=']).filter(|word| !word.is_empty());
        let first = Token::new(line_number, words.next().unwrap_or_default());
        let second = Token::new(line_number, words.next().unwrap_or_default());
        let is_meant_as_route =
            starts_with_ignoring_case(line, "route") && !starts_with_ignoring_case(line, "routes");
        if first.text.eq_ignore_ascii_case("cost") {
            builder.set_stated_cost(read_cost(second)?);
        } else if is_meant_as_route {
            return Err(Error::at(line_number, "a route must start like \"Route 1:\""));
        } else if may_be_dimacs_cost && first.value.is_some() {
            // Several numbers here are more likely the rest of a route than a cost.
            if !second.text.is_empty() {
                return Err(Error::at(line_number, "a route must be written on one line"));
            }
            builder.set_stated_cost(read_cost(first)?);
        }
        may_be_dimacs_cost = false;
    }
    Ok(())
}

/// If `line` is a route, the part that lists its stops: after the label, and before any remark.
fn stops_text(line: &str) -> Option<&str> {
    if !starts_with_ignoring_case(line, "route") {
        return None;
    }
    let after_label = line["route".len()..]
        .trim_start_matches(|c: char| c == '#' || c.is_whitespace())
        .trim_start_matches(|c: char| c.is_ascii_digit())
        .trim_start()
        .strip_prefix(':')?;
    after_label.split([';', '#']).next()
}

fn separates_stops(character: char) -> bool {
    character.is_whitespace() || matches!(character, '-' | '–' | '—' | '>' | ',')
}

/// Reads one route. The depot may be listed at its start and at its end.
fn read_route(line: usize, stops: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    builder.start_route()?;
    let mut has_left_depot = false;
    let mut has_returned = false;
    let mut rest = stops.trim_start_matches(separates_stops);
    while !rest.is_empty() {
        let node = take_node(line, &mut rest)?;
        let quantity = take_quantity(line, &mut rest)?;
        if node == DEPOT {
            has_returned = has_left_depot;
        } else if has_returned {
            return Err(Error::at(
                line,
                "the route goes on after its return to the depot (site 0)",
            ));
        } else {
            builder.add_stop(node, quantity)?;
            has_left_depot = true;
        }
        rest = rest.trim_start_matches(separates_stops);
    }
    Ok(())
}

/// Reads the site's number at the start of `rest`, and moves `rest` past it.
fn take_node(line: usize, rest: &mut &str) -> Result<Node, Error> {
    let end = rest.find(|c| separates_stops(c) || c == '(').unwrap_or(rest.len());
    let (number, after) = rest.split_at(end);
    *rest = after.trim_start();
    read_customer(Token::new(line, number))
}

/// Reads the quantity in brackets at the start of `rest`, if there is one, and moves `rest` past it.
fn take_quantity(line: usize, rest: &mut &str) -> Result<Option<Quantity>, Error> {
    let Some(opened) = rest.strip_prefix('(') else { return Ok(None) };
    let Some((quantity, after)) = opened.split_once(')') else {
        return Err(Error::at(line, "a quantity has no closing bracket"));
    };
    *rest = after;
    read_quantity(Token::new(line, quantity.trim())).map(Some)
}

/// Writes a solution in the form of the DIMACS challenge.
pub fn write_dimacs(routes: &[Route], cost: Cost) -> String {
    let mut text = String::new();
    for (number, route) in (1..).zip(routes) {
        text += &format!("Route {number}: 0 - ");
        for stop in &route.stops {
            text += &format!("{} ( {} ) - ", stop.customer, stop.quantity);
        }
        text += "0\n";
    }
    text + &format!("{cost}\n")
}
