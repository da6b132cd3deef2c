//! Reads an instance from the entries of a TSPLIB file.

use super::entries::{Entries, Entry};
use super::ignored::warn_of_unused_entries;
use super::nodes::{self, Dimension, NodeIds, NodeRows};
use super::rules::take_rules;
use super::{EUC_2D, EXPLICIT, WEIGHT_TYPES, WeightType, geo_to_degrees, weights};
use crate::Error;
use crate::formats::ReadOptions;
use crate::formats::messages::{Quoted, mixed_fleet, one_of};
use crate::formats::site_order::move_depot_to_front;
use crate::model::{Instance, Metric, Quantity, Site, limits};

pub fn read(text: &str, options: &ReadOptions) -> Result<Instance, Error> {
    let mut file = Entries::split(text)?;
    let mut notes = Vec::new();
    let weight_type = take_weight_type(&mut file, &mut notes)?;
    let WeightType { metric, rounding, .. } = weight_type;
    let coordinates = take_coordinates(&mut file, weight_type)?;
    let demands = match file.take("DEMAND_SECTION") {
        Some(section) => Some(nodes::read_rows(&section, 1, "that node's demand")?),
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
    instance.capacity = take_capacity(&mut file, options.capacity.is_some(), &mut notes)?;
    if let Some(name) = file.take("NAME") {
        instance.name = name.body.into();
    }
    let weight_format = file.take("EDGE_WEIGHT_FORMAT");
    if metric == Metric::Matrix {
        limits::check_matrix_sites(instance.sites.len())?;
        let section =
            file.take("EDGE_WEIGHT_SECTION").ok_or_else(|| missing("EDGE_WEIGHT_SECTION"))?;
        instance.set_matrix(weights::read(&section, weight_format, &node_of_row, &mut notes)?);
    }
    instance.rules = take_rules(&mut file);
    instance.has_tsplib_rules = !instance.rules.is_empty();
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
fn take_coordinates<'a>(
    file: &mut Entries<'a>,
    weight_type: WeightType,
) -> Result<NodeRows<'a>, Error> {
    let display_data = file.take("DISPLAY_DATA_SECTION");
    let node_coordinates = file.take("NODE_COORD_SECTION");
    let section = if weight_type.metric == Metric::Matrix {
        display_data.or(node_coordinates)
    } else {
        Some(node_coordinates.ok_or_else(|| missing("NODE_COORD_SECTION"))?)
    };
    match section {
        Some(section) if weight_type.has_heights() => {
            nodes::read_rows(&section, 3, "that node's three coordinates")
        }
        Some(section) => nodes::read_rows(&section, 2, "that node's two coordinates"),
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
    coordinates: &NodeRows,
    demands: &NodeRows,
    metric: Metric,
) -> Result<Vec<Site>, Error> {
    let mut sites = vec![Site::default(); ids.count()];
    for (site, (id, row)) in sites.iter_mut().zip(coordinates) {
        let mut values = [0.0; 3];
        for (value, token) in values.iter_mut().zip(&row.values) {
            *value = token.number(format_args!("a coordinate of node {id}"))?;
        }
        let [first, second, z] = values;
        site.z = z;
        site.name.clone_from(&row.name);
        if metric == Metric::Geo {
            // The latitude comes first.
            site.y = geo_to_degrees(first);
            site.x = geo_to_degrees(second);
        } else {
            site.x = first;
            site.y = second;
        }
    }
    for (&id, row) in demands {
        let demand = row.values[0];
        if let Some(word) = &row.name {
            let cause = format!("{} follows the demand of node {id}", Quoted(word));
            return Err(Error::at(demand.line, cause));
        }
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

/// The capacity of `CAPACITY`, or else the one that `CAPACITY_SECTION` gives to every vehicle. It is
/// 0 if the file has neither. A mixed fleet is refused, unless a capacity is given in another way.
fn take_capacity(
    file: &mut Entries,
    is_given_by_user: bool,
    notes: &mut Vec<String>,
) -> Result<Quantity, Error> {
    let stated = file.take("CAPACITY").map(|entry| entry.value().capacity()).transpose()?;
    let listed = file.take("CAPACITY_SECTION").map(|section| common_capacity(&section));
    match (stated, listed) {
        (None, Some(Ok(capacity))) => return Ok(capacity),
        (None, Some(Err(error))) if !is_given_by_user => return Err(error),
        (_, Some(listed)) if !listed.as_ref().is_ok_and(|&common| Some(common) == stated) => {
            notes.push("each vehicle's own capacity (CAPACITY_SECTION) is ignored".into());
        }
        _ => {}
    }
    Ok(stated.unwrap_or(Quantity::ZERO))
}

fn common_capacity(section: &Entry) -> Result<Quantity, Error> {
    let mut common = None;
    for row in nodes::read_rows(section, 1, "that vehicle's capacity")?.values() {
        let capacity = row.values[0].capacity()?;
        if let Some(earlier) = common.replace(capacity)
            && earlier != capacity
        {
            return Err(Error::at(row.values[0].line, mixed_fleet(capacity, earlier)));
        }
    }
    common.ok_or_else(|| Error::at(section.line, "CAPACITY_SECTION is empty"))
}
