//! Reads a matrix in JSON: a bare array of rows, or the reply of a router. Its rows and columns are
//! in the order of the table.
//!
//! | Router | The distances | Their unit |
//! |---|---|---|
//! | OSRM, openrouteservice, GraphHopper, Mapbox | `distances[from][to]` | Metres, unless the reply says |
//! | Valhalla | `sources_to_targets[from][to].distance` | As `units` says |
//! | Google's Distance Matrix | `rows[from].elements[to].distance.value` | Metres |
//! | Google's Routes | A list of `{originIndex, destinationIndex, distanceMeters}` | Metres |

use super::cells::{AbsentPair, Cells};
use super::layout::wrong_size;
use super::{Matrix, TableSites};
use crate::Error;
use crate::formats::json_value::{JsonObject, JsonValue};
use crate::formats::messages::Quoted;
use crate::formats::table::units::Unit;
use crate::model::{NO_ROAD, limits};

/// The keys under which a reply may have its rows, in order of preference.
const DISTANCE_KEYS: [&str; 5] =
    ["distances", "sources_to_targets", "distance_matrix", "matrix", "rows"];
/// A router that was not asked for distances gives only the travel times, in seconds.
const TIME_KEYS: [&str; 2] = ["durations", "times"];
/// Keys that only a router's own reply has beside its distances, which are then in metres.
const ROUTER_KEYS: [&str; 6] =
    ["code", "sources", "destinations", "metadata", "info", "origin_addresses"];
const MAX_SITES: usize = limits::CUSTOMERS + 1;

/// Whether a JSON file that is not an instance is a matrix.
pub fn recognises(file: JsonValue) -> bool {
    let Some(first) = file.first_entry() else {
        let mut keys = DISTANCE_KEYS.iter().chain(&TIME_KEYS);
        return file.object("").is_ok_and(|mut reply| keys.any(|key| reply.take(key).is_some()));
    };
    match first.first_entry() {
        Some(cell) => !cell.is_object(),
        None => first.object("").is_ok_and(|mut element| is_route_element(&mut element)),
    }
}

/// Google's Routes leaves out every member that is 0, so no single key can be relied on.
fn is_route_element(element: &mut JsonObject) -> bool {
    let keys = ["originIndex", "destinationIndex", "distanceMeters", "condition"];
    keys.iter().any(|key| element.take(key).is_some())
}

pub fn read(text: &str, sites: &TableSites, notes: &mut Vec<String>) -> Result<Matrix, Error> {
    let text = JsonValue::with_null_for_non_finite(text);
    let file = JsonValue::parse(&text)?;
    let mut cells = Cells::new(sites);
    let unit = if file.first_entry().is_some_and(JsonValue::is_object) {
        read_route_elements(file, sites.count(), &mut cells)?;
        Some("m".into())
    } else {
        let (rows, unit) = if file.is_list() { (file, None) } else { find_rows(file, notes)? };
        read_rows(rows, sites.count(), &mut cells)?;
        unit
    };
    Ok(Matrix { cells: cells.finish(AbsentPair::Fault, notes)?, unit })
}

/// The rows of a router's reply, and their unit.
fn find_rows<'a>(
    file: JsonValue<'a>,
    notes: &mut Vec<String>,
) -> Result<(JsonValue<'a>, Option<String>), Error> {
    let mut reply = file.object("the file")?;
    if let Some(mut rows) = DISTANCE_KEYS.iter().find_map(|key| reply.take(key)) {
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

fn read_rows(rows: JsonValue, site_count: usize, cells: &mut Cells) -> Result<(), Error> {
    let rows = rows.list("the matrix", MAX_SITES)?;
    if rows.len() != site_count {
        return Err(wrong_size(site_count, rows.len(), "rows"));
    }
    for (from, row) in rows.into_iter().enumerate() {
        let entries = row.at(&["elements"]).unwrap_or(row).list("a row", MAX_SITES)?;
        if entries.len() != site_count {
            return Err(wrong_size(site_count, entries.len(), "columns"));
        }
        for (to, entry) in entries.into_iter().enumerate() {
            // The diagonal may hold anything.
            if from == to && entry.as_number().is_none() {
                continue;
            }
            let subject = format_args!("the distance in row {}, column {}", from + 1, to + 1);
            let distance = match distance_in(entry) {
                Some(value) => value.read(|token| token.distance(subject))?,
                None => NO_ROAD,
            };
            cells.set(from, to, distance);
        }
    }
    Ok(())
}

/// An entry is a number, or an object that has one if there is a road.
fn distance_in(entry: JsonValue) -> Option<JsonValue> {
    if !entry.is_object() {
        return Some(entry);
    }
    let distance = entry.at(&["distance"])?;
    distance.at(&["value"]).or(Some(distance))
}

fn read_route_elements(list: JsonValue, site_count: usize, cells: &mut Cells) -> Result<(), Error> {
    for element in list.list("the matrix", MAX_SITES * MAX_SITES)? {
        if !is_route_element(&mut element.object("an entry of the matrix")?) {
            return Err(
                element.error("an entry has no \"originIndex\" and no \"destinationIndex\"")
            );
        }
        let index = |key| -> Result<usize, Error> {
            let index = element.at(&[key]).map_or(Ok(0), |v| v.read(|t| t.whole_number(key)))?;
            if index >= site_count {
                return Err(wrong_size(site_count, index + 1, "rows"));
            }
            Ok(index)
        };
        let condition = element.at(&["condition"]).map(|value| value.text("the condition"));
        let distance = match (condition.transpose()?.as_deref(), element.at(&["distanceMeters"])) {
            (_, Some(metres)) => metres.read(|token| token.distance("a distance"))?,
            (Some("ROUTE_EXISTS"), None) => 0.0,
            (Some(_), None) => NO_ROAD,
            (None, None) => continue,
        };
        cells.set(index("originIndex")?, index("destinationIndex")?, distance);
    }
    Ok(())
}
