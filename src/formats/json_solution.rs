//! Reads a solution from JSON: a report as `solve --format json` writes it, or just a list of routes.

use super::json_value::JsonValue;
use super::solution_builder::{
    MAX_ROUTES, SolutionBuilder, read_cost, read_customer, read_quantity,
};
use crate::Error;
use crate::model::limits;

pub fn read(text: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    let file = JsonValue::parse(text)?;
    let routes = if file.is_list() {
        file
    } else {
        let mut report = file.object("the solution")?;
        report.check_version()?;
        if let Some(cost) = report.take("cost") {
            builder.set_stated_cost(cost.read(read_cost)?);
        }
        report.require("routes", "the solution")?
    };
    for route in routes.list("the list of routes", MAX_ROUTES)? {
        read_route(route, builder)?;
    }
    Ok(())
}

/// A route is a list of stops, or an object that has one under "stops".
fn read_route(route: JsonValue, builder: &mut SolutionBuilder) -> Result<(), Error> {
    builder.start_route()?;
    let stops = if route.is_list() {
        route
    } else {
        route.object("a route")?.require("stops", "a route")?
    };
    for stop in stops.list("the list of stops", limits::STOPS)? {
        let mut stop = stop.object("a stop")?;
        let customer = stop.require("customer", "a stop")?.read(read_customer)?;
        let quantity = stop.require("quantity", "a stop")?.read(read_quantity)?;
        builder.add_stop(customer, Some(quantity))?;
    }
    Ok(())
}
