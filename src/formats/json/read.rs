//! Reads an instance from JSON, whether this program or a person wrote it.

use super::{FORMAT_NAME, LATEST_VERSION, METRICS, ROUNDINGS, rules};
use crate::Error;
use crate::formats::json_value::{JsonObject, JsonValue};
use crate::formats::messages::{ignored_warning, one_of};
use crate::model::{DEPOT, Instance, Metric, Node, Quantity, Rounding, Site, SiteLabel, limits};

const MAX_NOTES: usize = 1_000;
pub(super) const BOOLEANS: [(&str, bool); 2] = [("true", true), ("false", false)];

/// Whether the text is a sound JSON object that has customers.
pub fn is_unmistakable(text: &str) -> bool {
    text.starts_with('{')
        && JsonValue::parse(text).is_ok_and(|file| file.at(&["customers"]).is_some())
}

pub fn read(text: &str) -> Result<Instance, Error> {
    let text = JsonValue::with_null_for_non_finite(text);
    let mut file = JsonValue::parse(&text)?.object("the instance")?;
    take_choice(&mut file, "format", &[(FORMAT_NAME, ())])?;
    let version = file.take_version(LATEST_VERSION)?;

    let matrix = file.take("matrix");
    let mut unused_keys = Vec::new();
    let sites = read_sites(&mut file, version, matrix.is_some(), &mut unused_keys)?;
    let rounding = take_choice(&mut file, "distance", &ROUNDINGS)?.unwrap_or(Rounding::Exact);
    let mut instance = Instance::new(Quantity::ZERO, sites, rounding);
    if let Some(capacity) = file.take("capacity") {
        instance.capacity = capacity.read(|token| token.capacity())?;
    }
    if let Some(name) = file.take("name") {
        instance.name = name.text("the name")?;
    }
    instance.approximate = take_choice(&mut file, "approximate", &BOOLEANS)?.unwrap_or(false);

    match (take_choice(&mut file, "metric", &METRICS)?, matrix) {
        (None | Some(Metric::Matrix), Some(matrix)) => {
            limits::check_matrix_sites(instance.sites.len())?;
            instance.set_matrix(read_matrix(matrix, instance.sites.len())?);
        }
        (Some(_), Some(matrix)) => {
            return Err(matrix.error("with a matrix, the metric must be \"matrix\""));
        }
        (Some(Metric::Matrix), None) => {
            return Err(Error::invalid("the metric is \"matrix\", but the matrix is missing"));
        }
        (metric, None) => instance.metric = metric.unwrap_or_default(),
    }

    if version >= 2 {
        read_keys_of_version_2(&mut file, &mut instance, &mut unused_keys)?;
    }

    match file.take("rules") {
        Some(rules) if version >= 3 => instance.rules = rules::read(rules)?,
        Some(_) => {
            instance.notes.push("the key \"rules\" is ignored; it needs \"version\": 3".into());
        }
        None => {}
    }

    if let Some(notes) = file.take("notes") {
        for note in notes.list("\"notes\"", MAX_NOTES)? {
            instance.notes.push(note.text("a note")?.replace(char::is_control, " "));
        }
    }
    file.collect_unused_keys(&mut unused_keys);
    instance.notes.extend(ignored_warning("keys", &unused_keys));
    Ok(instance)
}

/// In version 1 these keys are as unknown as any other, and so is a site's "z".
fn read_keys_of_version_2<'a>(
    file: &mut JsonObject<'a>,
    instance: &mut Instance,
    unused_keys: &mut Vec<&'a str>,
) -> Result<(), Error> {
    let is_geographic = take_choice(file, "geographic", &BOOLEANS)?.unwrap_or(false);
    if is_geographic && instance.metric != Metric::Matrix && !instance.is_geographic() {
        return Err(Error::invalid(
            "\"geographic\" goes with a matrix; without one, set the metric to \"greatCircle\"",
        ));
    }
    instance.matrix_on_globe = is_geographic && instance.metric == Metric::Matrix;
    if let Some(units) = file.take("units") {
        let mut units = units.object("\"units\"")?;
        instance.units.quantity = take_unit(&mut units, "quantity")?;
        instance.units.distance = take_unit(&mut units, "distance")?;
        units.collect_unused_keys(unused_keys);
    }
    Ok(())
}

fn take_unit(units: &mut JsonObject, key: &str) -> Result<Option<String>, Error> {
    let Some(value) = units.take(key) else { return Ok(None) };
    let name = value.text(format_args!("the unit of {key}"))?.replace(char::is_control, " ");
    Ok(Some(name).filter(|name| !name.is_empty()))
}

/// Takes out a member that, if it is there, must be one of the names in `choices`, in any case.
pub(super) fn take_choice<T: Copy>(
    file: &mut JsonObject,
    key: &str,
    choices: &[(&str, T)],
) -> Result<Option<T>, Error> {
    let Some(value) = file.take(key) else { return Ok(None) };
    value.read(|token| {
        match choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(token.text)) {
            Some(&(_, choice)) => Ok(Some(choice)),
            None => {
                let names = one_of(choices.iter().map(|&(name, _)| name));
                Err(token.error(format_args!("\"{key}\""), &names))
            }
        }
    })
}

/// Reads the depot and the customers. With a matrix, the depot and all coordinates may be left out.
fn read_sites<'a>(
    file: &mut JsonObject<'a>,
    version: u32,
    has_matrix: bool,
    unused_keys: &mut Vec<&'a str>,
) -> Result<Vec<Site>, Error> {
    let customers = file.require("customers", "the instance")?;
    let customers = customers.list("the list of customers", limits::CUSTOMERS)?;
    let depot =
        if has_matrix { file.take("depot") } else { Some(file.require("depot", "the instance")?) };

    // With a matrix, the customers need coordinates only if the depot has them.
    let mut has_coordinates = false;
    let mut sites = vec![Site::default()];
    if let Some(depot) = depot {
        has_coordinates = !has_matrix || depot.object("the depot")?.take("x").is_some();
        sites[DEPOT] = read_site(depot, DEPOT, version, has_coordinates, unused_keys)?;
    }
    for (node, customer) in (1..).zip(customers) {
        sites.push(read_site(customer, node, version, has_coordinates, unused_keys)?);
    }
    Ok(sites)
}

fn read_site<'a>(
    value: JsonValue<'a>,
    node: Node,
    version: u32,
    has_coordinates: bool,
    unused_keys: &mut Vec<&'a str>,
) -> Result<Site, Error> {
    let label = SiteLabel(node);
    let mut object = value.object(&label)?;
    let mut site = Site::default();
    if has_coordinates {
        let mut read_coordinate = |axis: &str| {
            let value = object.require(axis, &label)?;
            value.read(|token| token.number(format_args!("the {axis} coordinate of {label}")))
        };
        site.x = read_coordinate("x")?;
        site.y = read_coordinate("y")?;
        if version >= 2
            && let Some(z) = object.take("z")
        {
            site.z = z.read(|token| token.number(format_args!("the z coordinate of {label}")))?;
        }
    }
    let demand =
        if node == DEPOT { object.take("demand") } else { Some(object.require("demand", &label)?) };
    if let Some(demand) = demand {
        site.demand = demand.read(|token| token.demand(&label))?;
    }
    if let Some(name) = object.take("name") {
        let name = name.text(format_args!("the name of {label}"))?;
        site.name = Some(name).filter(|name| !name.is_empty());
    }
    object.collect_unused_keys(unused_keys);
    Ok(site)
}

/// The distances, row by row. `null` means no road. The diagonal may hold anything, and is
/// taken as 0.
fn read_matrix(matrix: JsonValue, site_count: usize) -> Result<Vec<f64>, Error> {
    let mut cells = Vec::new();
    for (from, row) in one_for_each_site(matrix, "the matrix", site_count)?.into_iter().enumerate()
    {
        let entries = one_for_each_site(row, "a row of the matrix", site_count)?;
        for (to, entry) in entries.into_iter().enumerate() {
            if from == to {
                cells.push(0.0);
                continue;
            }
            let (from, to) = (SiteLabel(from), SiteLabel(to));
            let distance = entry
                .read(|token| token.distance(format_args!("the distance from {from} to {to}")))?;
            cells.push(distance);
        }
    }
    Ok(cells)
}

/// The entries of a list that must have one for each site.
fn one_for_each_site<'a>(
    list: JsonValue<'a>,
    subject: &str,
    site_count: usize,
) -> Result<Vec<JsonValue<'a>>, Error> {
    let entries = list.list(subject, limits::CUSTOMERS + 1)?;
    if entries.len() != site_count {
        return Err(list.error(format!(
            "{subject} has {} entries; it needs {site_count}, for the depot and each customer",
            entries.len()
        )));
    }
    Ok(entries)
}
