//! Reads an instance from the entries of a TSPLIB file.

use super::entries::{Entries, Entry};
use super::nodes::{self, Dimension, NodeIds, NodeRows};
use super::{EUC_2D, EXPLICIT, WEIGHT_TYPES, WeightType, geo_to_degrees, weights};
use crate::Error;
use crate::formats::messages::{Quoted, ignored_warning, one_of};
use crate::formats::site_order::move_depot_to_front;
use crate::model::{Instance, Metric, Quantity, Site, limits};

/// Keywords that only describe the file, so that ignoring them needs no warning.
const DESCRIPTIVE_KEYWORDS: [&str; 3] = ["TYPE", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE"];

/// Constraints that the solver does not honour: the keyword, and what the warning calls it.
const IGNORED_CONSTRAINTS: [(&str, &str); 6] = [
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
    let WeightType { metric, rounding, .. } = take_weight_type(&mut file, &mut notes)?;
    let coordinates = take_coordinates(&mut file, metric)?;
    let demands = match file.take("DEMAND_SECTION") {
        Some(section) => Some(nodes::read_rows(&section, "its demand")?),
        None => None,
    };
    let dimension = take_dimension(&mut file)?;
    let demands = demands.ok_or_else(|| missing("DEMAND_SECTION"))?;

    let ids = NodeIds::new(&coordinates, &demands, dimension)?;
    let mut sites = read_sites(&ids, &coordinates, &demands, metric)?;
    let depot = find_depot(file.take("DEPOT_SECTION"), &ids, &sites, &mut notes)?;
    for (index, id) in ids.iter().enumerate() {
        if index != depot && !demands.contains_key(&id) {
            return Err(Error::invalid(format!("DEMAND_SECTION lacks node {id}")));
        }
    }
    let node_of_row = move_depot_to_front(&mut sites, depot);

    let mut instance = Instance::new(Quantity::ZERO, sites, rounding);
    instance.metric = metric;
    if let Some(capacity) = file.take("CAPACITY") {
        instance.capacity = capacity.value().capacity()?;
    }
    if let Some(name) = file.take("NAME") {
        instance.name = name.body.into();
    }
    let weight_format = file.take("EDGE_WEIGHT_FORMAT");
    if metric == Metric::Matrix {
        let section =
            file.take("EDGE_WEIGHT_SECTION").ok_or_else(|| missing("EDGE_WEIGHT_SECTION"))?;
        instance.set_matrix(weights::read(&section, weight_format, &node_of_row, &mut notes)?);
    }
    warn_of_unused_entries(&file, &mut notes);
    instance.notes = notes;
    Ok(instance)
}

fn missing(key: &str) -> Error {
    Error::invalid(format!("the file has no {key}"))
}

fn take_weight_type(file: &mut Entries, notes: &mut Vec<String>) -> Result<WeightType, Error> {
    let Some(entry) = file.take("EDGE_WEIGHT_TYPE") else {
        if file.remaining().any(|entry| entry.key == "EDGE_WEIGHT_SECTION") {
            return Ok(EXPLICIT);
        }
        notes.push("the file has no EDGE_WEIGHT_TYPE; EUC_2D is assumed".into());
        return Ok(EUC_2D);
    };
    let value = entry.value();
    WEIGHT_TYPES.into_iter().find(|known| known.name.eq_ignore_ascii_case(value.text)).ok_or_else(
        || value.error("EDGE_WEIGHT_TYPE", &one_of(WEIGHT_TYPES.map(|known| known.name))),
    )
}

/// With a matrix, coordinates serve only for drawing, and there may be none.
fn take_coordinates<'a>(file: &mut Entries<'a>, metric: Metric) -> Result<NodeRows<'a, 2>, Error> {
    let display_data = file.take("DISPLAY_DATA_SECTION");
    let node_coordinates = file.take("NODE_COORD_SECTION");
    let section = if metric == Metric::Matrix {
        display_data.or(node_coordinates)
    } else {
        Some(node_coordinates.ok_or_else(|| missing("NODE_COORD_SECTION"))?)
    };
    match section {
        Some(section) => nodes::read_rows(&section, "two coordinates"),
        None => Ok(NodeRows::new()),
    }
}

fn take_dimension(file: &mut Entries) -> Result<Option<Dimension>, Error> {
    let Some(entry) = file.take("DIMENSION") else { return Ok(None) };
    let node_count = entry.value().whole_number("DIMENSION")?;
    limits::check_customers(node_count.saturating_sub(1))?;
    Ok(Some(Dimension { line: entry.line, node_count }))
}

/// The sites in the order of their ids. Coordinates and demands that are not given stay 0.
fn read_sites(
    ids: &NodeIds,
    coordinates: &NodeRows<2>,
    demands: &NodeRows<1>,
    metric: Metric,
) -> Result<Vec<Site>, Error> {
    let mut sites = vec![Site::default(); ids.count()];
    for (site, (id, [first, second])) in sites.iter_mut().zip(coordinates) {
        let first = first.number(format_args!("a coordinate of node {id}"))?;
        let second = second.number(format_args!("a coordinate of node {id}"))?;
        if metric == Metric::Geo {
            // The latitude comes first.
            site.y = geo_to_degrees(first);
            site.x = geo_to_degrees(second);
        } else {
            site.x = first;
            site.y = second;
        }
    }
    for (&id, [demand]) in demands {
        let index = ids.index_of(id, demand.line)?;
        sites[index].demand = demand.demand(format_args!("node {id}"))?;
    }
    Ok(sites)
}

/// The depot's index in `sites`. If that takes a guess, a note says so.
fn find_depot(
    section: Option<Entry>,
    ids: &NodeIds,
    sites: &[Site],
    notes: &mut Vec<String>,
) -> Result<usize, Error> {
    let mut listed = Vec::new();
    let tokens = section.iter().flat_map(Entry::tokens).take_while(|token| !nodes::is_end(token));
    for token in tokens.take(sites.len() + 1) {
        let id = token.whole_number("the depot's node")?;
        listed.push(ids.index_of(id, token.line)?);
    }
    if sites.is_empty() {
        return Err(Error::invalid("the file has no nodes"));
    }

    let has_no_demand = |&index: &usize| sites[index].demand == Quantity::ZERO;
    let (depot, reason) = match listed[..] {
        [depot] => return Ok(depot),
        [first, ..] if listed.iter().all(has_no_demand) => {
            (first, "only one of the depots in DEPOT_SECTION can be used")
        }
        [_, ..] => return Err(Error::invalid("DEPOT_SECTION must hold the number of one node")),
        // A first node without demand is the depot by convention.
        [] if has_no_demand(&0) => return Ok(0),
        [] => {
            let without_demand: Vec<usize> = (0..sites.len()).filter(has_no_demand).collect();
            let guess = if let [only] = without_demand[..] { only } else { 0 };
            (guess, "there is no DEPOT_SECTION")
        }
    };
    notes.push(format!("{reason}; node {} is taken as the depot", ids.id_at(depot)));
    Ok(depot)
}

/// Names every entry that the reader has not taken, and says what the well-known ones mean.
fn warn_of_unused_entries(file: &Entries, notes: &mut Vec<String>) {
    let mut unknown_keys = Vec::new();
    for entry in file.remaining() {
        let key = entry.key.as_str();
        if DESCRIPTIVE_KEYWORDS.contains(&key) {
            continue;
        }
        match ignored_constraint(entry) {
            Some(constraint) if entry.is_section() => {
                notes.push(format!("{constraint} ({key}) is ignored"));
            }
            Some(constraint) => {
                notes.push(format!("{constraint} ({key} {}) is ignored", Quoted(entry.body)));
            }
            None => unknown_keys.push(key),
        }
    }
    notes.extend(ignored_warning("keywords", &unknown_keys));
}

/// What the entry asks for, if it is one of [`IGNORED_CONSTRAINTS`] or a section named after one.
fn ignored_constraint(entry: &Entry) -> Option<&'static str> {
    for (keyword, description) in IGNORED_CONSTRAINTS {
        // Sections such as VEHICLES_DEPOT_SECTION describe the vehicles, and do not limit them.
        let is_its_section =
            entry.is_section() && entry.key.starts_with(keyword) && keyword != "VEHICLES";
        if entry.key == keyword || is_its_section {
            return Some(description);
        }
    }
    None
}
