//! Reads an instance or a solution from a file of any format, by handing it to the right reader.

use super::detect::{self, Format};
use super::messages::Quoted;
use super::solution_builder::SolutionBuilder;
use super::text::starts_with_ignoring_case;
use super::{
    ReadOptions, dimacs, encoding, json, json_solution, or_library, route_lines, solomon,
    stop_table, table, tsplib,
};
use crate::Error;
use crate::model::{DEPOT, Instance, Metric, Quantity, Solution};

/// Reads an instance in any format, and says which format that was.
pub fn read_instance(bytes: &[u8], options: &ReadOptions) -> Result<(Instance, Format), Error> {
    let text = encoding::decode(bytes)?;
    let format = match Format::of(&text)? {
        // A bare grid of numbers is a table if the user names its columns.
        Format::Matrix if options.columns.is_some() => Format::Table,
        format => format,
    };
    let instance = match format {
        Format::Table => table::read(&text, options),
        Format::Matrix => Err(Error::invalid(
            "this is a distance matrix, not an instance; give it together with a table of \
             customers and their demands",
        )),
        Format::Solution => Err(Error::invalid("this is a solution, not an instance")),
        _ if options.has_table_options() => Err(Error::invalid(
            "columns, a depot, a decimal mark and a matrix can be given only for a table, and \
             this file is not one",
        )),
        Format::Dimacs => dimacs::read(&text),
        Format::Json => json::read(&text),
        Format::Tsplib => tsplib::read(&text),
        Format::Solomon => solomon::read(&text),
        Format::OrLibrary => or_library::read(&text),
    }?;
    Ok((complete_instance(instance, bytes, options)?, format))
}

/// Does what is the same after every reader: applies the user's options, validates the instance, and
/// places sites that have no coordinates. A reader leaves the capacity at 0 if the file gives none.
pub(super) fn complete_instance(
    mut instance: Instance,
    bytes: &[u8],
    options: &ReadOptions,
) -> Result<Instance, Error> {
    if let Some(capacity) = options.capacity {
        instance.capacity = capacity;
    } else if instance.capacity == Quantity::ZERO {
        return Err(Error::invalid("the file gives no vehicle capacity; set the capacity"));
    }
    if let Some(rounding) = options.distance {
        instance.rounding = rounding;
    }
    let depot_demand = std::mem::take(&mut instance.sites[DEPOT].demand);
    if depot_demand != Quantity::ZERO {
        instance.notes.push(format!("the depot's demand of {depot_demand} is ignored"));
    }
    if let Some(name) = first_non_ascii_name(&instance)
        && encoding::is_taken_as_windows_1252(bytes)
    {
        instance.notes.push(format!(
            "the file is read as Windows-1252; if names such as {} look wrong, save it as UTF-8",
            Quoted(name)
        ));
    }
    instance.validate()?;
    if instance.metric == Metric::Matrix {
        instance.place_by_matrix();
    }
    Ok(instance)
}

/// A name that a wrong guess at the encoding would garble.
fn first_non_ascii_name(instance: &Instance) -> Option<&str> {
    let site_names = instance.sites.iter().filter_map(|site| site.name.as_deref());
    site_names.chain([instance.name.as_str()]).find(|name| !name.is_ascii())
}

/// Reads a solution in any format. If the file gives no quantities, as in CVRPLIB's format, each
/// stop delivers the whole demand that its customer has in `instance`.
pub fn read_solution(bytes: &[u8], instance: &Instance) -> Result<Solution, Error> {
    let text = encoding::decode(bytes)?;
    let mut builder = SolutionBuilder::new(instance);
    // If no customer has a demand, a solution has no routes and its file holds only the cost.
    let is_only_a_cost = starts_with_ignoring_case(&text, "cost") || text == "0";
    if detect::is_json(&text) {
        json_solution::read(&text, &mut builder)?;
    } else if is_only_a_cost || route_lines::recognises(&text) {
        route_lines::read(&text, &mut builder)?;
    } else if Format::of(&text) == Ok(Format::Solution) {
        stop_table::read(&text, &mut builder)?;
    } else {
        return Err(Error::invalid(
            "this is not a solution; a solution is lines like \"Route 1: 5 2\", a CSV table with \
             the columns route, customer and quantity, or Splitabu's JSON",
        ));
    }
    Ok(builder.finish())
}
