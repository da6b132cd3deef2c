//! Reads a solution from JSON: a report as `solve --format json` writes it, or just a list of
//! routes, as the solver Alkaid writes it.

use super::json_proof;
use super::json_value::{JsonObject, JsonValue};
use super::solution_builder::{
    MAX_ROUTES, SolutionBuilder, read_cost, read_customer, read_quantity,
};
use super::stated_cost::rank_of_label;
use crate::Error;
use crate::model::{DEPOT, limits};

/// Version 2 is that of a run with rules for its fleet. Its routes are written as in version 1.
pub const LATEST_REPORT_VERSION: u32 = 2;

pub fn read(text: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    let file = JsonValue::parse(text)?;
    let routes = if file.is_list() {
        file
    } else {
        let mut report = file.object("the solution")?;
        report.take_version(LATEST_REPORT_VERSION)?;
        let routes = report.require("routes", "the solution")?;
        builder.set_proof(json_proof::read(&mut report)?);
        let in_summary = || cost_under_another_key(file.at(&["summary"])?.object("").ok()?);
        if let Some(cost) =
            report.take("cost").or_else(|| cost_under_another_key(report)).or_else(in_summary)
        {
            builder.set_stated_cost(cost.read(read_cost)?);
        }
        routes
    };
    for route in routes.list("the list of routes", MAX_ROUTES)? {
        read_route(route, builder)?;
    }
    Ok(())
}

fn cost_under_another_key(report: JsonObject) -> Option<JsonValue> {
    let numbers = report.into_members().filter(|(_, value)| value.as_number().is_some());
    let ranked = numbers.filter_map(|(key, value)| Some((rank_of_label(&key)?, value)));
    ranked.min_by_key(|&(rank, _)| rank).map(|(_, value)| value)
}

/// A route is a list of stops, or an object that has one under "stops".
fn read_route(route: JsonValue, builder: &mut SolutionBuilder) -> Result<(), Error> {
    builder.start_route()?;
    let stops = if route.is_list() {
        route
    } else {
        route.object("a route")?.require("stops", "a route")?
    };
    for entry in stops.list("the list of stops", limits::STOPS)? {
        let mut stop = entry.object("a stop")?;
        let customer = stop.require("customer", "a stop")?.read(read_customer)?;
        let quantity = match customer {
            DEPOT => None,
            _ => Some(stop.require("quantity", "a stop")?.read(read_quantity)?),
        };
        builder.add_stop(customer, quantity).map_err(|error| entry.error(error.to_string()))?;
    }
    Ok(())
}
