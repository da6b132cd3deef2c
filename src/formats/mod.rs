//! Readers and writers, one format a file.

mod decimal;
mod detect;
mod dimacs;
mod json;
mod json_solution;
mod json_value;
mod or_library;
mod output;
pub mod picture;
mod read_options;
mod route_lines;
mod solomon;
mod solution_builder;
mod stop_table;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod tsplib;
mod words;

pub use detect::{Format, detect};
pub use output::{InstanceFormat, Written, write_instance};
pub use read_options::ReadOptions;
pub use route_lines::write_dimacs as write_dimacs_solution;
pub use stop_table::write as write_csv_solution;
pub use table::{Choice, Columns, DecimalMark, Role, TablePreview, preview_table};
pub use text::decode as decode_text;

use crate::Error;
use crate::model::{DEPOT, Instance, Metric, Quantity, Site, Solution};
use solution_builder::SolutionBuilder;

/// Reads an instance in any format, and says which format that was.
pub fn read_instance(bytes: &[u8], options: &ReadOptions) -> Result<(Instance, Format), Error> {
    let text = text::decode(bytes)?;
    let ReadOptions { columns, depot, decimal, matrix, .. } = options;
    let for_table = columns.is_some() || depot.is_some() || decimal.is_some() || matrix.is_some();
    let format = match Format::of(&text)? {
        // A bare grid of numbers is a table if the user names its columns.
        Format::Matrix if columns.is_some() => Format::Table,
        format => format,
    };
    let refuse = |cause: &str| Err(Error::invalid(cause));
    let instance = match format {
        Format::Table => table::read(&text, options),
        Format::Matrix => {
            refuse("this is a distance matrix; it goes with a table of customers and their demands")
        }
        Format::Solution => refuse("this is a solution, not an instance"),
        _ if for_table => {
            refuse("columns, a depot, a decimal mark and a matrix can be given only for a table")
        }
        Format::Dimacs => dimacs::read(&text),
        Format::Json => json::read(&text),
        Format::Tsplib => tsplib::read(&text),
        Format::Solomon => solomon::read(&text),
        Format::OrLibrary => or_library::read(&text),
    };
    Ok((finish(instance?, bytes, options)?, format))
}

/// What follows every reader. A reader leaves the capacity at 0 where the file gives none.
fn finish(mut instance: Instance, bytes: &[u8], options: &ReadOptions) -> Result<Instance, Error> {
    if options.capacity.is_none() && instance.capacity == Quantity::ZERO {
        return Err(Error::invalid("the file gives no vehicle capacity; set the capacity"));
    }
    instance.capacity = options.capacity.unwrap_or(instance.capacity);
    instance.rounding = options.distance.unwrap_or(instance.rounding);
    let depot_demand = std::mem::take(&mut instance.sites[DEPOT].demand);
    if depot_demand != Quantity::ZERO {
        instance.notes.push(format!("the depot's demand of {depot_demand} is ignored"));
    }
    let sites = instance.sites.iter().filter_map(|site| site.name.as_deref());
    let mut names = sites.chain(Some(instance.name.as_str()));
    if let Some(name) = names.find(|name| !name.is_ascii()).filter(|_| text::is_legacy(bytes)) {
        instance.notes.push(format!(
            "the file is read as Windows-1252; if names such as {} look wrong, save it as UTF-8",
            words::Quoted(name)
        ));
    }
    instance.validate()?;
    if instance.metric == Metric::Matrix {
        instance.place_by_matrix();
    }
    Ok(instance)
}

/// Reads a solution in any format. Where it gives no quantities, as CVRPLIB does not, each stop
/// delivers the whole demand that `instance` has for it.
pub fn read_solution(bytes: &[u8], instance: &Instance) -> Result<Solution, Error> {
    let text = text::decode(bytes)?;
    let mut builder = SolutionBuilder::new(instance);
    // Where nobody wants anything, a solution is just its cost.
    let has_no_routes = words::starts_with(&text, "cost") || text == "0";
    if detect::is_json(&text) {
        json_solution::read(&text, &mut builder)?;
    } else if has_no_routes || detect::has_route_lines(&text) {
        route_lines::read(&text, &mut builder)?;
    } else if Format::of(&text) == Ok(Format::Solution) {
        stop_table::read(&text, &mut builder)?;
    } else {
        return Err(Error::invalid(
            "this is not a solution; it must be lines like \"Route 1: 5 2\", a CSV table headed \
             route, customer and quantity, or the project's JSON",
        ));
    }
    Ok(builder.solution)
}

/// Makes `sites[depot]` the first. Gives where each site went.
fn move_to_front(sites: &mut [Site], depot: usize) -> Vec<usize> {
    (0..depot).rev().for_each(|index| sites.swap(index, index + 1));
    (0..sites.len())
        .map(|old| if old == depot { 0 } else { old + usize::from(old < depot) })
        .collect()
}
