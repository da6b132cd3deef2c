//! TSPLIB files, and those of CVRPLIB and LKH, which extend them.

mod entries;
mod nodes;
mod weights;
mod write;

pub use entries::recognises;
pub use write::write;

use super::words::{Quoted, ignored};
use crate::Error;
use crate::model::{Instance, Metric, Quantity, Rounding, Site, limits};
use entries::{Entries, Entry};
use nodes::Nodes;

/// With the rounding that each is read with. `CEIL_2D`, `ATT` and `GEO` round by their own formulas.
const WEIGHT_TYPES: [(&str, Metric, Rounding); 8] = [
    ("EUC_2D", Metric::Euclidean, Rounding::Rounded),
    ("EXACT_2D", Metric::Euclidean, Rounding::Exact),
    ("CEIL_2D", Metric::Ceiling, Rounding::Exact),
    ("MAN_2D", Metric::Manhattan, Rounding::Exact),
    ("MAX_2D", Metric::Maximum, Rounding::Exact),
    ("ATT", Metric::Att, Rounding::Exact),
    ("GEO", Metric::Geo, Rounding::Exact),
    ("EXPLICIT", Metric::Matrix, Rounding::Exact),
];

/// What the keywords that start like this ask for.
const UNHONOURED: [(&str, &str); 6] = [
    ("DISTANCE", "the limit on a route's length"),
    ("VEHICLES", "the fleet limit"),
    ("SERVICE_TIME", "the service time"),
    ("TIME_WINDOW", "every time window"),
    ("PICKUP", "every pickup"),
    ("BACKHAUL", "every backhaul"),
];

pub fn read(text: &str) -> Result<Instance, Error> {
    let mut file = Entries::split(text)?;
    let mut notes = Vec::new();
    let (metric, rounding) = weight_type(&mut file, &mut notes)?;
    let display = file.take("DISPLAY_DATA_SECTION");
    let places = match (file.take("NODE_COORD_SECTION"), metric) {
        (coordinates, Metric::Matrix) => display.or(coordinates),
        (coordinates, _) => Some(coordinates.ok_or_else(|| missing("NODE_COORD_SECTION"))?),
    };
    let places = places.map_or(Ok(Vec::new()), |section| nodes::rows(&section, 2))?;
    let demand_section = file.take("DEMAND_SECTION");
    let demands =
        demand_section.as_ref().map_or(Ok(Vec::new()), |section| nodes::rows(section, 1))?;
    let dimension = file.take("DIMENSION").map(|entry| entry.value());
    let count = dimension.map(|word| word.whole(format_args!("DIMENSION"))).transpose()?;
    limits::check_customers(count.unwrap_or(0).saturating_sub(1))?;
    if demand_section.is_none() {
        return Err(missing("DEMAND_SECTION"));
    }
    let nodes = Nodes::of(&places, &demands, dimension.map(|word| word.line).zip(count))?;

    let mut sites = vec![Site::default(); nodes.0.len()];
    for (site, row) in sites.iter_mut().zip(&places) {
        let coordinate =
            |axis: usize| row.values[axis].number(format_args!("a coordinate of node {}", row.id));
        (site.x, site.y) = match metric {
            Metric::Geo => (degrees(coordinate(1)?), degrees(coordinate(0)?)),
            _ => (coordinate(0)?, coordinate(1)?),
        };
    }
    let mut has_demand = vec![false; sites.len()];
    for row in &demands {
        let index = nodes.index(row.id, row.values[0].line)?;
        sites[index].demand = row.values[0].demand(&format_args!("node {}", row.id))?;
        has_demand[index] = true;
    }
    let depot = depot(file.take("DEPOT_SECTION"), &nodes, &sites, &mut notes)?;
    if let Some(index) = (0..sites.len()).find(|&index| index != depot && !has_demand[index]) {
        return Err(Error::invalid(format!("DEMAND_SECTION lacks node {}", nodes.0[index])));
    }
    let order = super::move_to_front(&mut sites, depot);

    let capacity = file.take("CAPACITY").map(|entry| entry.value().capacity()).transpose()?;
    let mut instance =
        Instance { metric, ..Instance::new(capacity.unwrap_or_default(), sites, rounding) };
    instance.name = file.take("NAME").map_or("", |entry| entry.body).into();
    let format = file.take("EDGE_WEIGHT_FORMAT");
    if metric == Metric::Matrix {
        let section =
            file.take("EDGE_WEIGHT_SECTION").ok_or_else(|| missing("EDGE_WEIGHT_SECTION"))?;
        instance.set_matrix(weights::read(&section, format, &order, &mut notes)?);
    }
    note_the_rest(file, &mut notes);
    Ok(Instance { notes, ..instance })
}

fn missing(key: &str) -> Error {
    Error::invalid(format!("the file has no {key}"))
}

fn weight_type(file: &mut Entries, notes: &mut Vec<String>) -> Result<(Metric, Rounding), Error> {
    let Some(word) = file.take("EDGE_WEIGHT_TYPE").map(|entry| entry.value()) else {
        if file.0.iter().any(|entry| entry.key == "EDGE_WEIGHT_SECTION") {
            return Ok((Metric::Matrix, Rounding::Exact));
        }
        notes.push("the file has no EDGE_WEIGHT_TYPE; EUC_2D is assumed".into());
        return Ok((Metric::Euclidean, Rounding::Rounded));
    };
    match WEIGHT_TYPES.iter().find(|(name, ..)| name.eq_ignore_ascii_case(word.text)) {
        Some(&(_, metric, rounding)) => Ok((metric, rounding)),
        None => Err(word.refuse(
            format_args!("EDGE_WEIGHT_TYPE"),
            &WEIGHT_TYPES.map(|(name, ..)| name).join(" or "),
        )),
    }
}

/// `GEO` writes 38° 24′ as 38.24.
fn degrees(written: f64) -> f64 {
    written.trunc() + 5.0 * written.fract() / 3.0
}

/// The depot's index among the nodes.
fn depot(
    section: Option<Entry>,
    nodes: &Nodes,
    sites: &[Site],
    notes: &mut Vec<String>,
) -> Result<usize, Error> {
    let mut depots = Vec::new();
    let listed = section.iter().flat_map(Entry::words).take_while(|word| word.value != Some(-1.0));
    for word in listed.take(sites.len() + 1) {
        let id = word.whole(format_args!("the depot's node"))?;
        depots.push(nodes.index(id, word.line)?);
    }
    let is_idle = |&index: &usize| sites[index].demand == Quantity::ZERO;
    let idle: Vec<usize> = (0..sites.len()).filter(is_idle).collect();
    let (depot, reason) = match (&depots[..], &idle[..]) {
        _ if sites.is_empty() => return Err(Error::invalid("the file has no nodes")),
        (&[depot], _) | ([], &[depot @ 0, ..]) => return Ok(depot),
        (&[first, ..], _) if depots.iter().all(is_idle) => {
            (first, "only one of the depots in DEPOT_SECTION can be used")
        }
        ([_, ..], _) => {
            return Err(Error::invalid("DEPOT_SECTION must hold the number of one node"));
        }
        ([], &[only]) => (only, "there is no DEPOT_SECTION"),
        ([], _) => (0, "there is no DEPOT_SECTION"),
    };
    notes.push(format!("{reason}; node {} is taken as the depot", nodes.0[depot]));
    Ok(depot)
}

fn note_the_rest(mut file: Entries, notes: &mut Vec<String>) {
    for description in ["TYPE", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE"] {
        file.take(description);
    }
    let mut unknown = Vec::new();
    for entry in &file.0 {
        let key = entry.key.as_str();
        let is_about = |start: &str| {
            key == start || entry.is_section() && key.starts_with(start) && start != "VEHICLES"
        };
        match UNHONOURED.iter().find(|(start, _)| is_about(start)) {
            Some((_, what)) if entry.is_section() => {
                notes.push(format!("{what} ({key}) is ignored"))
            }
            Some((_, what)) => {
                notes.push(format!("{what} ({key} {}) is ignored", Quoted(entry.body)))
            }
            None => unknown.push(key),
        }
    }
    notes.extend(ignored("keywords", &unknown));
}
