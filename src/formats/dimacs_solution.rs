//! DIMACS solutions: `Route 1: 0 - 5 ( 30 ) - 0` for each route, then the cost.

use crate::model::{Quantity, Solution, Stop};
use crate::{Error, Report};

pub fn read(text: &str) -> Result<Solution, Error> {
    let mut solution = Solution::default();
    for (line, words) in (1..).zip(text.lines()).filter(|(_, words)| words.starts_with("Route")) {
        let stop = |visit: &str| {
            let (customer, quantity) = visit.trim_end_matches(')').split_once('(')?;
            let quantity = Quantity::from_f64(quantity.trim().parse().ok()?)?;
            Some(Stop { customer: customer.trim().parse().ok()?, quantity })
        };
        let visits =
            words.split_once(':').map_or("", |(_, visits)| visits).split('-').map(str::trim);
        let stops = visits.filter(|&visit| visit != "0").map(stop).collect::<Option<_>>();
        solution
            .routes
            .push(stops.ok_or_else(|| Error::at(line, "a route must read like 0 - 5 ( 30 ) - 0"))?);
    }
    Ok(solution)
}

/// The solution in the form of the DIMACS challenge.
pub fn write(report: &Report) -> String {
    let mut text = String::new();
    for (number, route) in (1..).zip(&report.routes) {
        let stops: String =
            route.stops.iter().map(|s| format!("{} ( {} ) - ", s.customer, s.quantity)).collect();
        text += &format!("Route {number}: 0 - {stops}0\n");
    }
    text + &format!("{}\n", report.cost)
}
