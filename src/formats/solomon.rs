//! Solomon's instances with time windows, and those of Gehring and Homberger. A name and the fleet
//! come first, then a line of column headers, then a row for each site with the depot first.

use super::text::{content_lines, starts_with_ignoring_case};
use super::tokens::Tokens;
use crate::Error;
use crate::model::{Instance, Node, Rounding, Site, limits};

/// The site's number, x, y, demand, ready time, due date and service time.
const COLUMN_COUNT: usize = 7;
/// A file is in this format only if its fleet and its headers are among its first so many lines.
const LINES_TO_RECOGNISE: usize = 12;
/// In a CSV table, a separator would come within so many bytes of the start of the headers.
const BYTES_TO_FIRST_SEPARATOR: usize = 20;

/// Whether this is the line `CUST NO.  XCOORD. …`, and not the title `CUSTOMER` above it.
fn is_header_line(line: &str) -> bool {
    starts_with_ignoring_case(line, "cust") && !starts_with_ignoring_case(line, "custo")
}

pub fn recognises(text: &str) -> bool {
    let first_lines = || content_lines(text).take(LINES_TO_RECOGNISE).map(|(_, line)| line);
    let is_fleet_title = |line| {
        starts_with_ignoring_case(line, "vehicle") || starts_with_ignoring_case(line, "number")
    };
    let is_csv = |line: &str| {
        line.bytes().take(BYTES_TO_FIRST_SEPARATOR).any(|byte| matches!(byte, b',' | b';'))
    };
    first_lines().any(is_fleet_title)
        && first_lines().any(|line| is_header_line(line) && !is_csv(line))
}

pub fn read(text: &str) -> Result<Instance, Error> {
    let mut lines = content_lines(text);
    let mut name = "";
    let mut fleet_numbers = Vec::new();
    let preamble = lines.by_ref().take_while(|(_, line)| !is_header_line(line));
    for (index, (line_number, line)) in preamble.enumerate() {
        if index == 0 && !starts_with_ignoring_case(line, "vehicle") {
            name = line;
        } else {
            let numbers = Tokens::new(line, line_number).filter(|token| token.value.is_some());
            // Two are wanted, so a third is enough to show that there are too many.
            fleet_numbers.extend(numbers.take(3));
        }
    }

    let mut sites = Vec::new();
    let mut has_service_times = false;
    limits::check_customers(lines.clone().count().saturating_sub(1))?;
    for (node, (line_number, line)) in lines.enumerate() {
        let row = read_row(node, line_number, line)?;
        sites.push(row.site);
        has_service_times |= row.has_service_time;
    }

    let [vehicle_count, capacity] = fleet_numbers[..] else {
        return Err(Error::invalid(
            "VEHICLE must give two numbers: the number of vehicles and their capacity",
        ));
    };
    if sites.is_empty() {
        return Err(Error::invalid("the file ends before the depot's row"));
    }
    let mut instance = Instance::new(capacity.capacity()?, sites, Rounding::Exact);
    instance.name = name.into();
    instance.notes.push("the time windows (READY TIME, DUE DATE) are ignored".into());
    if has_service_times {
        instance.notes.push("the service times (SERVICE TIME) are ignored".into());
    }
    instance.notes.push(format!("the fleet limit of {} vehicles is ignored", vehicle_count.text));
    Ok(instance)
}

struct SiteRow {
    site: Site,
    has_service_time: bool,
}

fn read_row(node: Node, line_number: usize, line: &str) -> Result<SiteRow, Error> {
    let mut tokens = Tokens::new(line, line_number);
    if tokens.clone().count_remaining() != COLUMN_COUNT {
        return Err(Error::at(
            line_number,
            "a row needs seven values: the site's number, x, y, demand, ready time, due date and \
             service time",
        ));
    }
    tokens.next_number("the site's number")?;
    let mut site = tokens.next_coordinates(node)?;
    site.demand = tokens.next_demand(node)?;
    let has_service_time = tokens.last().is_some_and(|time| time.value != Some(0.0));
    Ok(SiteRow { site, has_service_time })
}
