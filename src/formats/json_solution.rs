//! The project's JSON solutions, as `solve --format json` writes them, or just a list of routes.

use super::json_value::Json;
use super::solution_builder::{self as build, MOST_ROUTES, SolutionBuilder};
use crate::Error;
use crate::model::limits;

pub fn read(text: &str, builder: &mut SolutionBuilder) -> Result<(), Error> {
    let mut routes = Json::parse(text)?;
    if !routes.is_list() {
        let mut file = routes.object(format_args!("the solution"))?;
        file.check_version()?;
        builder.solution.stated_cost =
            file.take("cost").map(|c| c.read(build::cost)).transpose()?;
        routes = file.require("routes", &"the solution")?;
    }
    for mut stops in routes.list(format_args!("the list of routes"), MOST_ROUTES)? {
        builder.start_route()?;
        if !stops.is_list() {
            stops = stops.object(format_args!("a route"))?.require("stops", &"a route")?;
        }
        for stop in stops.list(format_args!("the list of stops"), limits::STOPS)? {
            let mut stop = stop.object(format_args!("a stop"))?;
            let customer = stop.require("customer", &"a stop")?.read(build::customer)?;
            let quantity = stop.require("quantity", &"a stop")?.read(build::quantity)?;
            builder.add_stop(customer, Some(quantity))?;
        }
    }
    Ok(())
}
