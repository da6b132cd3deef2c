//! A solution as a CSV table with a row for each stop.

use super::solution_builder::{self as build, SolutionBuilder};
use super::table::{Dialect, Numbers};
use crate::{Error, Report, Setup};
use std::{cmp::Reverse, collections::BinaryHeap, fmt::Write};

const HEADERS: [&str; 5] = ["route", "stop", "customer", "name", "quantity"];

/// Whether a table's headers are these, in any order. A table of customers has others too.
pub fn has_headers(cells: &[impl AsRef<str>]) -> bool {
    let count =
        |header: &str| cells.iter().filter(|c| c.as_ref().eq_ignore_ascii_case(header)).count();
    let needed = ["route", "customer", "quantity"].iter().all(|header| count(header) == 1);
    let filled = cells.iter().filter(|cell| !cell.as_ref().is_empty()).count();
    needed && HEADERS.iter().map(|header| count(header)).sum::<usize>() == filled
}

pub fn read(text: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    let dialect = Dialect::of(text);
    let mut rows = dialect.rows(text);
    let mut headers = Vec::new();
    while !has_headers(&headers) {
        headers = rows.next().ok_or_else(|| Error::invalid("the headers are missing"))??.cells;
    }
    let column = |header: &str| headers.iter().position(|own| own.eq_ignore_ascii_case(header));
    let mut numbers = Numbers::new(dialect, None);
    rows.clone().flatten().for_each(|row| numbers.learn(row.cell(column("quantity"))));

    // A spreadsheet may have sorted the rows in some other way.
    let mut stops = BinaryHeap::new();
    for row in rows.take(crate::model::limits::STOPS + 1) {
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

pub fn write(setup: &Setup, report: &Report) -> String {
    let mut text = HEADERS.join(",") + "\n";
    for (number, route) in (1..).zip(&report.routes) {
        for (place, stop) in (1..).zip(&route.stops) {
            let name = setup.places.get(stop.customer).and_then(|place| place.name.as_deref());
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
