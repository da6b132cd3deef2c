//! A solution as a CSV table with a row for each stop.

use super::solution_builder::{SolutionBuilder, read_customer, read_quantity};
use super::table::{NumberReader, Row, Rows, Separator};
use crate::Error;
use crate::model::{Node, Place, Quantity, Route, limits};

/// The columns that reading needs. The column "stop" is optional, and others are ignored.
const REQUIRED_HEADERS: [&str; 3] = ["route", "customer", "quantity"];

/// One row of the table.
struct StopRow {
    route_number: usize,
    /// The stop's place in its route. Without a column for it, this is 0 and the rows give the order.
    stop_number: usize,
    customer: Node,
    quantity: Quantity,
}

/// Whether `row` has the headers of a table of stops.
pub fn is_header_row(row: &Row) -> bool {
    REQUIRED_HEADERS.iter().all(|name| find_column(row, name).is_some())
}

fn find_column(headers: &Row, name: &str) -> Option<usize> {
    headers.cells.iter().position(|header| header.eq_ignore_ascii_case(name))
}

pub fn read(text: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    let mut stops = read_rows(text)?;
    // A spreadsheet may have sorted the rows in some other way.
    stops.sort_by_key(|stop| (stop.route_number, stop.stop_number));
    for route in stops.chunk_by(|a, b| a.route_number == b.route_number) {
        builder.start_route()?;
        for stop in route {
            builder.add_stop(stop.customer, Some(stop.quantity))?;
        }
    }
    Ok(())
}

/// Reads at most one row more than the limit on stops, which is enough for the builder to refuse.
fn read_rows(text: &str) -> Result<Vec<StopRow>, Error> {
    let separator = Separator::detect(text);
    let mut rows = separator.rows(text);
    let headers = skip_to_headers(&mut rows)?;
    let route_column = find_column(&headers, "route");
    let stop_column = find_column(&headers, "stop");
    let customer_column = find_column(&headers, "customer");
    let quantity_column = find_column(&headers, "quantity");

    let mut numbers = NumberReader::new(separator, None);
    for row in rows.clone().take(limits::STOPS).flatten() {
        numbers.observe(row.cell(quantity_column));
    }

    let mut stops = Vec::new();
    for row in rows.take(limits::STOPS + 1) {
        let row = row?;
        let mut token = |column| numbers.read(row.line, row.cell(column));
        let route_number = token(route_column)?.whole_number("the route's number")?;
        let stop_number = match stop_column {
            Some(_) => token(stop_column)?.whole_number("the stop's number")?,
            None => 0,
        };
        let customer = read_customer(token(customer_column)?)?;
        let quantity = read_quantity(token(quantity_column)?)?;
        stops.push(StopRow { route_number, stop_number, customer, quantity });
    }
    Ok(stops)
}

/// Passes over any titles, and returns the row of headers.
fn skip_to_headers<'a>(rows: &mut Rows<'a>) -> Result<Row<'a>, Error> {
    for row in rows {
        let row = row?;
        if is_header_row(&row) {
            return Ok(row);
        }
    }
    Err(Error::invalid("the table has no columns named route, customer and quantity"))
}

/// Writes the routes as a table. `places` gives the customers' names.
pub fn write(places: &[Place], routes: &[Route]) -> String {
    let mut text = String::from("route,stop,customer,name,quantity\n");
    for (route_number, route) in (1..).zip(routes) {
        for (stop_number, stop) in (1..).zip(&route.stops) {
            let name = places.get(stop.customer).and_then(|place| place.name.as_deref());
            let name = quote_if_needed(&disarm_formulas(name.unwrap_or_default()));
            let (customer, quantity) = (stop.customer, stop.quantity);
            text += &format!("{route_number},{stop_number},{customer},{name},{quantity}\n");
        }
    }
    // Without a byte-order mark, Excel takes UTF-8 for the local code page.
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}

/// Makes a spreadsheet show `name` as text, by putting an apostrophe before whatever would start a
/// formula. A formula could also start after a semicolon, since some spreadsheets split cells there.
fn disarm_formulas(name: &str) -> String {
    let mut text = String::new();
    let mut formula_could_start = true;
    for character in name.replace(char::is_control, " ").chars() {
        if formula_could_start && matches!(character, '=' | '+' | '-' | '@') {
            text.push('\'');
        }
        text.push(character);
        if character == ';' {
            formula_could_start = true;
        } else if !character.is_whitespace() && character != '"' {
            formula_could_start = false;
        }
    }
    text
}

fn quote_if_needed(cell: &str) -> String {
    if cell.contains([',', '"', ';', '|']) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell.into()
    }
}
