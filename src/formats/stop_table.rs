//! A solution as a CSV table with a row for each stop.

use super::solution_builder::{self as build, SolutionBuilder};
use super::table::{Dialect, Numbers, Row};
use crate::Error;
use crate::model::limits::STOPS;
use crate::model::{Place, Route};
use std::{cmp::Reverse, collections::BinaryHeap, fmt::Write};

const HEADERS: [&str; 5] = ["route", "stop", "customer", "name", "quantity"];

fn column(headers: &Row, name: &str) -> Option<usize> {
    headers.cells.iter().position(|own| own.eq_ignore_ascii_case(name))
}

pub fn has_headers(row: &Row) -> bool {
    ["route", "customer", "quantity"].iter().all(|name| column(row, name).is_some())
}

pub fn read(text: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    let dialect = Dialect::of(text);
    let mut rows = dialect.rows(text);
    let mut headers = Row::default();
    while !has_headers(&headers) {
        headers = rows.next().ok_or_else(|| Error::invalid("the headers are missing"))??;
    }
    let column = |name| column(&headers, name);
    let mut numbers = Numbers::new(dialect, None);
    rows.clone().take(STOPS).flatten().for_each(|row| numbers.learn(row.cell(column("quantity"))));

    // A spreadsheet may have sorted the rows in some other way.
    let mut stops = BinaryHeap::new();
    for row in rows.take(STOPS + 1) {
        let row = row?;
        let mut word = |header| numbers.word(row.line, row.cell(column(header)));
        let route = word("route")?.whole(format_args!("the route's number"))?;
        let place = match column("stop") {
            Some(_) => word("stop")?.whole(format_args!("the stop's number"))?,
            None => 0,
        };
        let (customer, quantity) = (word("customer")?, word("quantity")?);
        let stop = (build::customer(customer)?, build::quantity(quantity)?);
        stops.push(Reverse((route, place, row.line, stop)));
    }
    let mut current = None;
    while let Some(Reverse((route, _, _, (customer, quantity)))) = stops.pop() {
        if current.replace(route) != Some(route) {
            builder.start_route()?;
        }
        builder.add_stop(customer, Some(quantity))?;
    }
    Ok(())
}

pub fn write(places: &[Place], routes: &[Route]) -> String {
    let mut text = HEADERS.join(",") + "\n";
    for (number, route) in (1..).zip(routes) {
        for (place, stop) in (1..).zip(&route.stops) {
            let name = places.get(stop.customer).and_then(|place| place.name.as_deref());
            let (customer, name) = (stop.customer, cell(name.unwrap_or_default()));
            let _ = writeln!(text, "{number},{place},{customer},{name},{}", stop.quantity);
        }
    }
    // Without the mark, Excel takes UTF-8 for the local code page.
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}

/// A name that a spreadsheet shows as text: an apostrophe disarms what would start a formula,
/// also after a separator that the spreadsheet might split at in place of the comma.
fn cell(name: &str) -> String {
    let (mut cell, mut at_start) = (String::new(), true);
    for character in name.chars().map(|c| if c.is_control() { ' ' } else { c }) {
        match character {
            '=' | '+' | '-' | '@' if at_start => cell.push('\''),
            '"' => cell.push('"'),
            _ => {}
        }
        cell.push(character);
        at_start = character == ';' || at_start && (character.is_whitespace() || character == '"');
    }
    if cell.contains([',', '"', ';', '|']) { format!("\"{cell}\"") } else { cell }
}
