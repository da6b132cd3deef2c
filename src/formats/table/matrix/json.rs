//! Reads a matrix in JSON: a bare array of rows, or the reply of a router. Its rows and columns are
//! in the order of the table, unless it lists names.
//!
//! | Router | The distances | Their unit |
//! |---|---|---|
//! | OSRM, openrouteservice, GraphHopper, Mapbox | `distances[from][to]` | Metres, unless the reply says |
//! | Valhalla | `sources_to_targets[from][to].distance` | As `units` says |
//! | Google's Distance Matrix | `rows[from].elements[to].distance.value` | Metres |
//! | Google's Routes | A list of `{originIndex, destinationIndex, distanceMeters}` | Metres |

use super::cells::{AbsentPair, Cells};
use super::edges::Edges;
use super::labels::LABELS_DO_NOT_MATCH;
use super::layout::wrong_size;
use super::{Matrix, TableSites, is_list_of_pairs};
use crate::Error;
use crate::formats::json_value::JsonValue;
use crate::formats::messages::Quoted;
use crate::formats::table::units::Unit;
use crate::formats::table::{Cell, Separator, TypedTable, record_of};
use crate::model::{NO_ROAD, limits};
use std::fmt::Display;

/// The keys under which a reply may have its rows, in order of preference.
const DISTANCE_KEYS: [&str; 5] =
    ["distances", "sources_to_targets", "distance_matrix", "matrix", "rows"];
/// A router that was not asked for distances gives only the travel times, in seconds.
const TIME_KEYS: [&str; 2] = ["durations", "times"];
/// Keys that only a router's own reply has beside its distances, which are then in metres.
const ROUTER_KEYS: [&str; 6] =
    ["code", "sources", "destinations", "metadata", "info", "origin_addresses"];
/// The keys under which a script may list the sites' names beside its matrix.
const NAME_KEYS: [&str; 4] = ["names", "labels", "ids", "locations"];
/// A router moves each site to the nearest road. This is about half a kilometre.
const MAX_SNAPPING_DEGREES: f64 = 0.005;
/// Enough for every pair of 1,500 sites. Each takes far more memory than a row of CSV does.
const MAX_PAIR_OBJECTS: usize = 2_250_000;
const MAX_SITES: usize = limits::ALL_PAIRS_CUSTOMERS + 1;

/// Whether a JSON file that is not an instance is a matrix.
pub fn recognises(file: JsonValue) -> bool {
    let Some(first) = file.first_entry() else {
        let mut keys = DISTANCE_KEYS.iter().chain(&TIME_KEYS);
        return file.object("").is_ok_and(|mut reply| keys.any(|key| reply.take(key).is_some()));
    };
    match first.first_entry() {
        Some(cell) => !cell.is_object(),
        None => is_route_element(first) || is_pair(first),
    }
}

/// Google's Routes leaves out every member that is 0, so no single key can be relied on.
fn is_route_element(entry: JsonValue) -> bool {
    let keys = ["originIndex", "destinationIndex", "distanceMeters", "condition"];
    keys.iter().any(|&key| entry.at(&[key]).is_some())
}

/// A list of objects with keys such as "from", "to" and "km", written out as a table of pairs.
pub fn as_table_of_pairs(file: JsonValue) -> Result<Option<String>, Error> {
    if !file.first_entry().is_some_and(is_pair) {
        return Ok(None);
    }
    let pairs = file.list("the list of pairs", MAX_PAIR_OBJECTS)?;
    let mut records = Vec::new();
    for pair in pairs {
        // A distance of null must reach the reader of pairs, to which it means no road.
        let nulls = pair.null_keys().into_iter().map(|key| (key, Cell::Text("null".into())));
        records.push(record_of(pair, "a pair")?.into_iter().chain(nulls).collect());
    }
    Ok(Some(TypedTable::of_records(records)?.into_text()))
}

fn is_pair(entry: JsonValue) -> bool {
    let Ok(table) = record_of(entry, "").and_then(|record| TypedTable::of_records(vec![record]))
    else {
        return false;
    };
    !is_route_element(entry) && is_list_of_pairs(&Separator::TYPED.sample_rows(&table.into_text()))
}

pub fn read(file: JsonValue, sites: &TableSites, notes: &mut Vec<String>) -> Result<Matrix, Error> {
    let mut cells = Cells::new(sites);
    let unit = if file.first_entry().is_some_and(JsonValue::is_object) {
        read_route_elements(file, sites.count(), &mut cells)?;
        Some("m".into())
    } else {
        let (rows, unit) = if file.is_list() { (file, None) } else { find_rows(file, notes)? };
        let rows = entries_of(rows, sites.count(), "rows")?;
        check_edges(&rows, sites, notes)?;
        read_rows(&rows, &order_of(file, sites, notes)?, &mut cells)?;
        notes.extend(misplaced_source_warning(file, sites));
        unit
    };
    Ok(Matrix { cells: cells.finish(AbsentPair::Fault, notes)?, unit })
}

/// The table's row for each row of the matrix. They are in the same order unless the file has names.
fn order_of(
    file: JsonValue,
    sites: &TableSites,
    notes: &mut Vec<String>,
) -> Result<Vec<usize>, Error> {
    if let Some(names) = NAME_KEYS.iter().find_map(|&key| file.at(&[key])) {
        let names = names.list("the list of names", MAX_SITES)?;
        let names: Vec<String> = names.iter().filter_map(|name| name.text("").ok()).collect();
        match sites.match_all(&names, notes) {
            Some(order) => return Ok(order),
            // Locations may be coordinates.
            None if names.is_empty() => {}
            None => notes.push(LABELS_DO_NOT_MATCH.into()),
        }
    }
    Ok((0..sites.count()).collect())
}

/// OSRM and openrouteservice say where each row of their matrix is. That shows whether they were
/// asked in the table's order.
fn misplaced_source_warning(file: JsonValue, sites: &TableSites) -> Option<String> {
    let sources = file.at(&["sources"])?.list("", sites.count()).ok()?;
    sources.into_iter().enumerate().find_map(|(row, source)| {
        let [x, y] = source.at(&["location"])?.list("", 2).ok()?[..] else { return None };
        let (x, y) = (x.as_number()?, y.as_number()?);
        let offset = |row| sites.position_of(row).map(|[a, b]| libm::hypot(a - x, b - y));
        let own = offset(row).filter(|&degrees| degrees > MAX_SNAPPING_DEGREES)?;
        (0..sites.count()).find(|&other| offset(other) < Some(own / 2.0))?;
        Some(format!(
            "row {} of the matrix is not where {} is; ask the router for the sites in the table's \
             order",
            row + 1,
            sites.describe(row)
        ))
    })
}

/// The rows of a router's reply, and their unit.
fn find_rows<'a>(
    file: JsonValue<'a>,
    notes: &mut Vec<String>,
) -> Result<(JsonValue<'a>, Option<String>), Error> {
    let mut reply = file.object("the file")?;
    if let Some(mut rows) = DISTANCE_KEYS
        .iter()
        .filter_map(|key| reply.take(key))
        .find(|rows| rows.is_object() || rows.first_entry().is_some())
    {
        // Valhalla's short form has an object here, with the rows one level down.
        if rows.is_object() {
            rows = rows.object("the matrix")?.require("distances", "the matrix")?;
        }
        let stated = file.at(&["units"]).or(file.at(&["metadata", "query", "units"]));
        let unit = match stated {
            Some(unit) => Unit::known(&unit.text("the unit")?).map(|unit| unit.symbol),
            None => ROUTER_KEYS.iter().find_map(|key| reply.take(key)).map(|_| "m".into()),
        };
        return Ok((rows, unit));
    }
    if let Some(rows) = TIME_KEYS.iter().find_map(|key| reply.take(key)) {
        notes.push("the matrix has travel times and no distances, so costs are in seconds".into());
        return Ok((rows, Some("s".into())));
    }
    let complaint = [&["message"][..], &["error", "message"], &["error_message"], &["error"]]
        .iter()
        .find_map(|path| file.at(path)?.text("").ok());
    Err(Error::invalid(match complaint {
        Some(message) => format!("the router replied with an error: {}", Quoted(&message)),
        None => {
            "the JSON has no \"distances\"; it must be a router's reply, or a list of rows".into()
        }
    }))
}

/// The entries of a list that must have one for each site. `dimension` is "rows" or "columns".
fn entries_of<'a>(
    list: JsonValue<'a>,
    site_count: usize,
    dimension: &str,
) -> Result<Vec<JsonValue<'a>>, Error> {
    let entries = list
        .at(&["elements"])
        .unwrap_or(list)
        .list(format_args!("the list of {dimension}"), MAX_SITES)?;
    if entries.len() != site_count {
        return Err(wrong_size(site_count, entries.len(), dimension));
    }
    Ok(entries)
}

fn check_edges(
    rows: &[JsonValue],
    sites: &TableSites,
    notes: &mut Vec<String>,
) -> Result<(), Error> {
    let &[first, second, ..] = rows else { return Ok(()) };
    let text_of = |value: &JsonValue| value.source().trim_matches('"').to_owned();
    let first_row: Vec<String> =
        entries_of(first, sites.count(), "columns")?.iter().map(text_of).collect();
    let first_column: Vec<String> =
        rows.iter().filter_map(|row| row.first_entry().as_ref().map(text_of)).collect();
    let next_on_diagonal = &text_of(&entries_of(second, sites.count(), "columns")?[1]);
    Edges { first_row: &first_row, first_column: &first_column, next_on_diagonal }
        .check(sites, notes)
}

/// `order` gives the table's row for each row and column.
fn read_rows(rows: &[JsonValue], order: &[usize], cells: &mut Cells) -> Result<(), Error> {
    for (from, &row) in rows.iter().enumerate() {
        for (to, entry) in entries_of(row, order.len(), "columns")?.into_iter().enumerate() {
            // The diagonal may hold anything.
            if from != to || entry.as_number().is_some() {
                let subject = format_args!("the distance in row {}, column {}", from + 1, to + 1);
                cells.set(order[from], order[to], distance_in(entry, subject)?);
            }
        }
    }
    Ok(())
}

/// An entry is a number, or an object that has one if there is a road.
fn distance_in(entry: JsonValue, subject: impl Display) -> Result<f64, Error> {
    let value = match entry.at(&["distance"]) {
        Some(distance) => distance.at(&["value"]).unwrap_or(distance),
        None if !entry.is_object() => entry,
        None if entry.at(&["duration"]).or(entry.at(&["time"])).is_some() => {
            return Err(only_a_time(entry));
        }
        None => return Ok(NO_ROAD),
    };
    value.read(|token| token.distance(subject))
}

fn only_a_time(entry: JsonValue) -> Error {
    entry.error("an entry has a travel time but no distance; ask the router for distances too")
}

fn read_route_elements(list: JsonValue, site_count: usize, cells: &mut Cells) -> Result<(), Error> {
    for element in list.list("the matrix", MAX_SITES * MAX_SITES)? {
        if !is_route_element(element) {
            return Err(
                element.error("each entry must have the keys \"from\", \"to\" and \"distance\"")
            );
        }
        let index = |key| -> Result<usize, Error> {
            let index = element.at(&[key]).map_or(Ok(0), |v| v.read(|t| t.whole_number(key)))?;
            if index >= site_count {
                return Err(wrong_size(site_count, index + 1, "rows"));
            }
            Ok(index)
        };
        let takes_time = element.at(&["duration"]).is_some_and(|time| time.source() != "\"0s\"");
        let condition = element.at(&["condition"]).map(|value| value.text("the condition"));
        let distance = match (condition.transpose()?.as_deref(), element.at(&["distanceMeters"])) {
            (_, Some(metres)) => metres.read(|token| token.distance("a distance"))?,
            (Some("ROUTE_EXISTS") | None, None) if takes_time => return Err(only_a_time(element)),
            (Some("ROUTE_EXISTS"), None) => 0.0,
            (Some(_), None) => NO_ROAD,
            (None, None) => continue,
        };
        cells.set(index("originIndex")?, index("destinationIndex")?, distance);
    }
    Ok(())
}
