//! The project's JSON solutions, as `solve --format json` writes them.

use crate::Error;
use crate::model::{Cost, Solution, Stop};
use serde::Deserialize;

#[derive(Deserialize)]
struct File {
    cost: Option<Cost>,
    routes: Vec<Route>,
}

#[derive(Deserialize)]
struct Route {
    stops: Vec<Stop>,
}

pub fn read(text: &str) -> Result<Solution, Error> {
    let file: File =
        serde_json::from_str(text).map_err(|fault| Error::at(fault.line(), fault.to_string()))?;
    Ok(Solution {
        routes: file.routes.into_iter().map(|route| route.stops).collect(),
        stated_cost: file.cost,
    })
}
