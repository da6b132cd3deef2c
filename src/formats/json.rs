//! The project's JSON instances. They hold all that any reader yields.

use super::json_value::{Json, Object};
use super::words::ignored;
use crate::Error;
use crate::model::{DEPOT, Instance, Metric, Node, Quantity, Rounding, Site, SiteLabel, limits};
use std::fmt::Write;

const FORMAT: &str = "splitabu-instance";
const MOST_NOTES: usize = 1_000;
const ROUNDINGS: [(&str, Rounding); 2] =
    [("rounded", Rounding::Rounded), ("exact", Rounding::Exact)];
const METRICS: [(&str, Metric); 8] = [
    ("euclidean", Metric::Euclidean),
    ("ceiling", Metric::Ceiling),
    ("manhattan", Metric::Manhattan),
    ("maximum", Metric::Maximum),
    ("att", Metric::Att),
    ("geo", Metric::Geo),
    ("greatCircle", Metric::GreatCircle),
    ("matrix", Metric::Matrix),
];

pub fn read(text: &str) -> Result<Instance, Error> {
    let mut file = Json::parse(text)?.object(format_args!("the instance"))?;
    choice(&mut file, "format", &[(FORMAT, ())])?;
    file.check_version()?;
    let (matrix, mut unused) = (file.take("matrix"), Vec::new());
    let customers = file.require("customers", &"the instance")?;
    let customers = customers.list(format_args!("the list of customers"), limits::CUSTOMERS)?;
    let depot = match matrix {
        Some(_) => file.take("depot").map_or_else(|| Json::parse("{}"), Ok)?,
        None => file.require("depot", &"the instance")?,
    };
    // With a matrix, the depot decides whether the sites have coordinates.
    let placed = matrix.is_none() || depot.object(format_args!("the depot"))?.take("x").is_some();
    let mut sites = Vec::new();
    for (node, site) in [depot].into_iter().chain(customers).enumerate() {
        sites.push(read_site(site, node, placed, &mut unused)?);
    }

    let rounding = choice(&mut file, "distance", &ROUNDINGS)?.unwrap_or(Rounding::Exact);
    let mut instance = Instance::new(Quantity::ZERO, sites, rounding);
    if let Some(capacity) = file.take("capacity") {
        instance.capacity = capacity.read(|word| word.capacity())?;
    }
    if let Some(name) = file.take("name") {
        instance.name = name.text(format_args!("the name"))?;
    }
    instance.approximate =
        choice(&mut file, "approximate", &[("true", true), ("false", false)])? == Some(true);
    match (choice(&mut file, "metric", &METRICS)?, matrix) {
        (None | Some(Metric::Matrix), Some(matrix)) => {
            instance.set_matrix(read_matrix(matrix, instance.sites.len())?);
        }
        (Some(Metric::Matrix), None) => return Err(Error::invalid("the \"matrix\" is missing")),
        (_, Some(matrix)) => {
            return Err(matrix.fault("with a matrix, the metric must be \"matrix\"".into()));
        }
        (metric, None) => instance.metric = metric.unwrap_or_default(),
    }
    if let Some(notes) = file.take("notes") {
        for note in notes.list(format_args!("\"notes\""), MOST_NOTES)? {
            instance.notes.push(note.text(format_args!("a note"))?.replace(char::is_control, " "));
        }
    }
    file.finish(&mut unused);
    instance.notes.extend(ignored("keys", &unused));
    Ok(instance)
}

fn choice<T: Copy>(file: &mut Object, key: &str, known: &[(&str, T)]) -> Result<Option<T>, Error> {
    let names: Vec<&str> = known.iter().map(|&(name, _)| name).collect();
    let index = file.take(key).map(|value| index_among(value, key, &names)).transpose()?;
    Ok(index.map(|index| known[index].1))
}

fn index_among(value: Json, key: &str, names: &[&str]) -> Result<usize, Error> {
    value.read(|word| {
        let index = names.iter().position(|name| name.eq_ignore_ascii_case(word.text));
        index.ok_or_else(|| word.refuse(format_args!("\"{key}\""), &names.join(" or ")))
    })
}

fn read_site<'a>(
    value: Json<'a>,
    node: Node,
    placed: bool,
    unused: &mut Vec<&'a str>,
) -> Result<Site, Error> {
    let (whose, mut site) = (SiteLabel(node), Site::default());
    let mut object = value.object(format_args!("{whose}"))?;
    if placed {
        for (axis, own) in [("x", &mut site.x), ("y", &mut site.y)] {
            *own = (object.require(axis, &whose)?)
                .read(|word| word.number(format_args!("the {axis} coordinate of {whose}")))?;
        }
    }
    if node != DEPOT {
        site.demand = object.require("demand", &whose)?.read(|word| word.demand(&whose))?;
    } else if let Some(demand) = object.take("demand") {
        site.demand = demand.read(|word| word.demand(&whose))?;
    }
    if let Some(name) = object.take("name") {
        site.name = Some(name.text(format_args!("the name of {whose}"))?).filter(|n| !n.is_empty());
    }
    object.finish(unused);
    Ok(site)
}

fn read_matrix(matrix: Json, count: usize) -> Result<Vec<f64>, Error> {
    let one_a_site = |list: Json<'_>, what: &str, found: usize| match found == count {
        true => Ok(()),
        false => Err(list.fault(format!(
            "{what} has {found} entries; it needs {count}, for the depot and each customer"
        ))),
    };
    let rows = matrix.list(format_args!("the matrix"), limits::CUSTOMERS + 1)?;
    one_a_site(matrix, "the matrix", rows.len())?;
    let mut cells = Vec::new();
    for (from, row) in rows.into_iter().enumerate() {
        let entries = row.list(format_args!("a row of the matrix"), limits::CUSTOMERS + 1)?;
        one_a_site(row, "a row of the matrix", entries.len())?;
        for (to, entry) in entries.into_iter().enumerate() {
            let (a, b) = (SiteLabel(from), SiteLabel(to));
            cells.push(match from == to {
                true => 0.0,
                false => {
                    entry.read(|w| w.distance(format_args!("the distance from {a} to {b}")))?
                }
            });
        }
    }
    Ok(cells)
}

/// One site or one row of the matrix a line, for people to read and edit.
pub fn write(instance: &Instance) -> String {
    fn name_of<T: PartialEq>(known: &[(&'static str, T)], value: T) -> &'static str {
        known.iter().find(|(_, own)| *own == value).map_or("", |(name, _)| name)
    }
    let mut text = format!(
        "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": 1,\n  \"name\": {},\n  \"capacity\": {},\n  \
         \"distance\": \"{}\",\n  \"metric\": \"{}\",\n  \"depot\": ",
        quoted(&instance.name),
        instance.capacity,
        name_of(&ROUNDINGS, instance.rounding),
        name_of(&METRICS, instance.metric),
    );
    let write_site = |text: &mut String, node: Node| {
        let site = &instance.sites[node];
        let _ = write!(text, "{{ \"x\": {}, \"y\": {}", site.x, site.y);
        if node != DEPOT {
            let _ = write!(text, ", \"demand\": {}", site.demand);
        }
        if let Some(name) = &site.name {
            let _ = write!(text, ", \"name\": {}", quoted(name));
        }
        text.push_str(" }");
    };
    write_site(&mut text, DEPOT);
    write_list(&mut text, "customers", instance.customer_count(), &|text, index| {
        write_site(text, index + 1);
    });
    if instance.metric == Metric::Matrix {
        write_list(&mut text, "matrix", instance.sites.len(), &|text, from| {
            for to in 0..instance.sites.len() {
                let before = if to == 0 { '[' } else { ',' };
                let _ = write!(text, "{before}{}", instance.unrounded_distance(from, to));
            }
            text.push(']');
        });
    }
    if instance.approximate {
        text.push_str(",\n  \"approximate\": true");
    }
    if !instance.notes.is_empty() {
        write_list(&mut text, "notes", instance.notes.len(), &|text, index| {
            text.push_str(&quoted(&instance.notes[index]));
        });
    }
    text + "\n}\n"
}

fn write_list(text: &mut String, key: &str, count: usize, entry: &dyn Fn(&mut String, usize)) {
    let _ = write!(text, ",\n  \"{key}\": [");
    for index in 0..count {
        text.push_str(if index == 0 { "\n    " } else { ",\n    " });
        entry(text, index);
    }
    text.push_str("\n  ]");
}

fn quoted(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}
