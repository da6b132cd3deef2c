//! Reads an instance or a solution from a file of any format, by handing it to the right reader.

use super::detect::{self, Format};
use super::document::Document;
use super::solution_builder::SolutionBuilder;
use super::text::starts_with_ignoring_case;
use super::{
    ReadOptions, dimacs, encoding, json, json_solution, or_library, route_lines, solomon,
    stop_table, table, tsplib,
};
use crate::Error;
use crate::model::{DEPOT, Instance, Metric, Quantity, Solution, limits};

/// Reads an instance in any format, and says which format that was.
pub fn read_instance(bytes: &[u8], options: &ReadOptions) -> Result<(Instance, Format), Error> {
    if let Some(read) = read_plain_instance(bytes, options)? {
        return Ok(read);
    }
    let document = Document::open(bytes, options)?;
    let format = match document.format()? {
        // A bare grid of numbers is a table if the user names its columns.
        Format::Matrix if options.columns.is_some() => Format::Table,
        format => format,
    };
    let text = &document.text;
    let outcome = match format {
        Format::Table | Format::Geojson => table::read(&document, options),
        Format::Matrix => Err(Error::invalid(
            "this is a distance matrix, not an instance; give it together with a table of \
             customers and their demands",
        )),
        Format::Solution => Err(Error::invalid("this is a solution, not an instance")),
        _ if options.has_table_options() => Err(Error::invalid(
            "columns, a depot, a decimal mark and a matrix can be given only for a table, and \
             this file is not one",
        )),
        Format::Dimacs => dimacs::read(text),
        Format::Json => json::read(text),
        Format::Tsplib => tsplib::read(text, options),
        Format::Solomon => solomon::read(text),
        Format::OrLibrary => or_library::read(text),
    };
    let mut instance = outcome.map_err(|error| document.locate(error))?;
    document.annotate(&mut instance);
    Ok((complete_instance(instance, options)?, format))
}

/// Reads UTF-8 text that is beyond doubt the project's JSON or a DIMACS file, and gives `None` for
/// any other file. The solver's wasm module has only this reader, which keeps it small.
pub fn read_plain_instance(
    bytes: &[u8],
    options: &ReadOptions,
) -> Result<Option<(Instance, Format)>, Error> {
    limits::check_input_size(bytes.len())?;
    if options.has_table_options() || options.sheet.is_some() || options.encoding.is_some() {
        return Ok(None);
    }
    let Some(text) = str::from_utf8(bytes).ok().and_then(|text| encoding::tidy(text.into()).ok())
    else {
        return Ok(None);
    };
    let (instance, format) = if json::is_unmistakable(&text) {
        (json::read(&text)?, Format::Json)
    } else if dimacs::is_unmistakable(&text) {
        (dimacs::read(&text)?, Format::Dimacs)
    } else {
        return Ok(None);
    };
    Ok(Some((complete_instance(instance, options)?, format)))
}

/// Does what is the same after every reader: applies the user's options, validates the instance, and
/// places sites that have no coordinates. A reader leaves the capacity at 0 if the file gives none.
pub(super) fn complete_instance(
    mut instance: Instance,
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
    instance.validate()?;
    if instance.metric == Metric::Matrix {
        instance.place_by_matrix();
    }
    Ok(instance)
}

/// Reads a solution in any format. If the file gives no quantities, as in CVRPLIB's format, each
/// stop delivers the whole demand that its customer has in `instance`.
pub fn read_solution(bytes: &[u8], instance: &Instance) -> Result<Solution, Error> {
    let document = Document::open_companion(bytes, Format::Solution, None)?;
    let text = &document.text;
    let mut builder = SolutionBuilder::new(instance);
    // If no customer has a demand, a solution has no routes and its file holds only the cost.
    let is_only_a_cost = starts_with_ignoring_case(text, "cost") || text == "0";
    if detect::is_json(text) {
        json_solution::read(text, &mut builder)?;
    } else if is_only_a_cost || route_lines::recognises(text) {
        route_lines::read(text, &mut builder)?;
    } else if document.format() == Ok(Format::Solution) {
        stop_table::read(text, &mut builder).map_err(|error| document.locate(error))?;
    } else {
        return Err(Error::invalid(
            "this is not a solution; a solution is lines like \"Route 1: 5 2\", a CSV table with \
             the columns route, customer and quantity, or Splitabu's JSON",
        ));
    }
    Ok(builder.finish())
}
