//! Sites as the points of a GeoJSON file (RFC 7946). They are turned into a table, with a column for
//! each property, so that the demands, names and depot are found as they are in any other table.

use super::detect::is_json;
use super::json_value::JsonValue;
use super::messages::Quoted;
use super::table::{Cell, Record, TypedTable, record_of};
use crate::Error;
use crate::model::limits;

/// A file may hold roads or areas beside its points.
const MAX_FEATURES: usize = 1_000_000;

/// What a GeoJSON file says about an instance.
pub struct Points {
    pub table: String,
    /// Empty if the file has no name.
    pub name: String,
    pub notes: Vec<String>,
}

struct Point {
    position: [f64; 2],
    properties: Record,
}

pub fn recognises(text: &str) -> bool {
    // The search for the word saves parsing a large file of another kind.
    is_json(text)
        && text.contains("\"Feature")
        && JsonValue::parse(&JsonValue::with_null_for_non_finite(text))
            .and_then(|file| file.object("the file"))
            .is_ok_and(|mut file| file.take("features").or(file.take("geometry")).is_some())
}

pub fn read(text: &str) -> Result<Points, Error> {
    let text = JsonValue::with_null_for_non_finite(text);
    let whole = JsonValue::parse(&text)?;
    let mut file = whole.object("the file")?;
    let features = match file.take("features") {
        Some(features) => features.list("the list of features", MAX_FEATURES)?,
        None => vec![whole],
    };
    let mut points = Vec::new();
    for (number, &feature) in (1..).zip(&features) {
        points.extend(read_feature(number, feature)?);
    }
    if points.is_empty() {
        return Err(Error::invalid("the GeoJSON file has no points; each site must be a Point"));
    }
    limits::check_customers(points.len() - 1)?;

    let mut notes = Vec::new();
    match features.len() - points.len() {
        0 => {}
        1 => notes.push("one feature is ignored, as it is not a point".into()),
        count => notes.push(format!("{count} features are ignored, as they are not points")),
    }
    let axes = match projected_system(whole, &points) {
        Some(system) => {
            notes.push(format!(
                "the coordinates are in the system {system}, so they are taken as x and y on a plane"
            ));
            ["x", "y"]
        }
        None => ["longitude", "latitude"],
    };
    let name = file.take("name").and_then(|name| name.text("the name").ok()).unwrap_or_default();
    Ok(Points { table: write_table(axes, points, file.take("capacity"))?, name, notes })
}

/// Gives `None` for a feature that is not a point.
fn read_feature(number: usize, feature: JsonValue) -> Result<Option<Point>, Error> {
    let label = format!("feature {number}");
    let mut members = feature.object(&label)?;
    // A site whose address was not found has no geometry, and must not be dropped unnoticed.
    let mut geometry = members.require("geometry", &label)?.object("a geometry")?;
    let kind = geometry.require("type", "a geometry")?.text("the type of a geometry")?;
    if kind != "Point" && kind != "MultiPoint" {
        return Ok(None);
    }
    let mut position = geometry.require("coordinates", &label)?;
    if kind == "MultiPoint" {
        // Some programs write every point in this way.
        let [only] = position.list("the list of points", MAX_FEATURES)?[..] else {
            return Err(position.error(format!("{label} must have exactly one point")));
        };
        position = only;
    }
    let [x, y, ..] = position.list("a position", 4)?[..] else {
        return Err(position.error(format!("{label} must have a longitude and a latitude")));
    };
    let read_coordinate = |value: JsonValue| {
        value.read(|token| token.number(format_args!("a coordinate of {label}")))
    };

    let mut properties = Vec::new();
    if let Some(object) = members.take("properties") {
        properties = record_of(object, "the properties")?;
    }
    properties.extend(members.take("id").map(|id| ("id".into(), id.into())));
    Ok(Some(Point { position: [read_coordinate(x)?, read_coordinate(y)?], properties }))
}

/// The name of the file's coordinate system, if its positions are not degrees. There are hundreds
/// of systems in degrees, but the positions show which kind it is.
fn projected_system(file: JsonValue, points: &[Point]) -> Option<String> {
    let name = file.at(&["crs", "properties", "name"])?.text("").ok()?;
    let is_in_degrees = |point: &Point| {
        point.position[0].abs() <= limits::LONGITUDE && point.position[1].abs() <= limits::LONGITUDE
    };
    (!points.iter().all(is_in_degrees)).then(|| Quoted(&name).to_string())
}

fn write_table(
    axes: [&str; 2],
    points: Vec<Point>,
    capacity: Option<JsonValue>,
) -> Result<String, Error> {
    let with_position = |Point { position, properties }| {
        let coordinates = axes.map(String::from).into_iter().zip(position.map(Cell::Number));
        coordinates.chain(properties).collect()
    };
    let mut table = TypedTable::of_records(points.into_iter().map(with_position).collect())?;
    if let Some(capacity) = capacity {
        table.add_row([Cell::Text("capacity".into()), capacity.into()])?;
    }
    Ok(table.into_text())
}
