//! Solutions that have a line for each route. One reader takes all four styles:
//!
//! - DIMACS: `Route 1: 0 - 5 ( 30 ) - 0`
//! - CVRPLIB: `Route #1: 5 2`
//! - SplitMA: `Route #1 (load: 40):5(30) 2(10)`
//! - the command's own text: `Route 1: 5 (30), 2 (10); load 40`

use super::solution_builder::{SolutionBuilder, read_cost, read_customer, read_quantity};
use super::stated_cost::CostLines;
use super::text::{content_lines, starts_with_ignoring_case};
use super::tokens::Token;
use crate::Error;
use crate::model::{Cost, Node, Quantity, Route};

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
    let mut dimacs_cost = None;
    let mut cost_lines = CostLines::default();
    for (line_number, line) in content_lines(text) {
        if let Some(stops) = stops_text(line) {
            read_route(line_number, stops, builder)?;
            may_be_dimacs_cost = true;
            continue;
        }
        if starts_with_ignoring_case(line, "route") && !starts_with_ignoring_case(line, "routes") {
            return Err(Error::at(line_number, "a route must start like \"Route 1:\""));
        }
        let mut words = line.split([' ', '\t', ':', '=']).filter(|word| !word.is_empty());
        let first = Token::new(line_number, words.next().unwrap_or_default());
        let second = Token::new(line_number, words.next().unwrap_or_default());
        let has_labelled_cost = cost_lines.offer(line, builder.route_count());
        if may_be_dimacs_cost && first.value.is_some() && !has_labelled_cost {
            // Several numbers here are more likely the rest of a route than a cost.
            if !second.text.is_empty() {
                return Err(Error::at(line_number, "a route must be written on one line"));
            }
            dimacs_cost = Some(read_cost(first)?);
        } else if first.text.eq_ignore_ascii_case("cost") && !has_labelled_cost {
            // CVRPLIB's label must have a sound number.
            builder.set_stated_cost(read_cost(second)?);
        }
        may_be_dimacs_cost = false;
    }
    if let Some(cost) = dimacs_cost.or(cost_lines.stated_cost(builder.route_count())) {
        builder.set_stated_cost(cost);
    }
    Ok(())
}

/// If `line` is a route, the part that lists its stops: after the label, and before any remark.
fn stops_text(line: &str) -> Option<&str> {
    if !starts_with_ignoring_case(line, "route") {
        return None;
    }
    let mut after_label = line["route".len()..]
        .trim_start_matches(|c: char| c == '#' || c.is_whitespace())
        .trim_start_matches(|c: char| c.is_ascii_digit())
        .trim_start();
    // The label may go on in brackets, as in "(load: 40)".
    if after_label.starts_with(['(', '[']) {
        after_label = after_label.split_once([')', ']'])?.1.trim_start();
    }
    after_label.strip_prefix(':')?.split([';', '#']).next()
}

fn separates_stops(character: char) -> bool {
    character.is_whitespace() || matches!(character, '-' | '–' | '—' | '>' | ',')
}

fn read_route(line: usize, stops: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    builder.start_route()?;
    let mut rest = stops.trim_start_matches(separates_stops);
    while !rest.is_empty() {
        let node = take_node(line, &mut rest)?;
        let quantity = take_quantity(line, &mut rest)?;
        builder.add_stop(node, quantity).map_err(|error| Error::at(line, error.to_string()))?;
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
