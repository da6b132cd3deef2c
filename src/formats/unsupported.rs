//! Files of related problems that cannot be solved here. They are recognised only so that the
//! refusal can say what they are.

use super::json_value::JsonObject;
use super::text::content_lines;
use super::tokens::Tokens;
use crate::Error;

/// Cordeau's problem types are numbered up to this.
const LAST_CORDEAU_TYPE: usize = 7;
/// The types whose fourth number counts depots. In the others it counts days or kinds of vehicle.
const MULTI_DEPOT_TYPES: [usize; 2] = [2, 6];
/// A site's row has its number, x, y, service time and demand, and usually more.
const MIN_CORDEAU_COLUMNS: usize = 5;

/// Refuses a file in Cordeau's format. Its first line is "type, vehicles, customers, t". Then come
/// t lines with a route limit and a capacity, and then a row for each site.
pub fn refuse_cordeau(text: &str) -> Result<(), Error> {
    let mut lines = content_lines(text).map(|(number, line)| Tokens::new(line, number));
    let first_line = lines.next().into_iter().flatten().take(5);
    let numbers: Result<Vec<usize>, _> = first_line.map(|token| token.whole_number("")).collect();
    let Ok(&[kind @ 0..=LAST_CORDEAU_TYPE, _, _, count @ (1..)]) = numbers.as_deref() else {
        return Ok(());
    };
    let mut widths = lines.map(Tokens::count_remaining);
    let is_cordeau = widths.by_ref().take(count).all(|width| width == 2)
        && widths.next().is_some_and(|width| width >= MIN_CORDEAU_COLUMNS);
    if !is_cordeau {
        return Ok(());
    }
    Err(Error::invalid(if MULTI_DEPOT_TYPES.contains(&kind) && count > 1 {
        format!(
            "this is an instance in Cordeau's format with {count} depots; Splitabu solves \
             problems with one depot only"
        )
    } else {
        "this is an instance in Cordeau's format, which Splitabu does not read; give its sites as \
         a table with the columns x, y and demand"
            .into()
    }))
}

/// Refuses a request to the solver VROOM.
pub fn refuse_vroom(file: &mut JsonObject) -> Result<(), Error> {
    let has_tasks = file.take("jobs").or(file.take("shipments")).is_some();
    if has_tasks && file.take("vehicles").is_some() {
        return Err(Error::invalid(
            "this is a VROOM request, which Splitabu does not read; give its jobs as a table with \
             the columns latitude, longitude and demand, or as GeoJSON points",
        ));
    }
    Ok(())
}
