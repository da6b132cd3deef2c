//! Routes as an SVG picture. A customer's area shows its demand, and a split customer is a pie.

mod colours;
mod drawing;
mod frame;

use super::words::Quoted;
use crate::model::{Cost, Metric, Rounding, Route};
use crate::{Error, Report, Setup, Snapshot};
use drawing::Drawing;
use serde::Deserialize;
use tsify::Tsify;

/// What to draw of a run, and how.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct PictureStyle {
    /// Draws the best solution so far, not the present step.
    pub best: bool,
    /// A CSS hex colour for each route, at the index of its `id`.
    pub colours: Vec<String>,
}

/// One step of a run. Its routes have the letters that they have on the page.
pub fn write_picture(
    setup: &Setup,
    view: &Snapshot,
    style: &PictureStyle,
) -> Result<String, Error> {
    if let Some(bad) = style.colours.iter().find(|colour| colours::channels(colour).is_none()) {
        return Err(Error::invalid(format!("{} is not a colour such as #0072b2", Quoted(bad))));
    }
    let (routes, cost, tour, moment) = match (style.best, view.best.cost) {
        (false, _) => (&view.routes, view.cost, &view.giant_tour[..], "Step"),
        (true, Some(cost)) => (&view.best.routes, cost, &[][..], "Best by step"),
        (true, None) => return Err(Error::invalid("there is no solution yet at this step")),
    };
    let caption = format!("{moment} {} · {}", view.step, caption(setup, routes, cost));
    Ok(Drawing::new(setup, routes, &style.colours)
        .finish(&caption, tour, &|index| letters(routes[index].id)))
}

/// A solution. Its routes have the numbers that they have in the other formats.
pub(super) fn write_report(setup: &Setup, report: &Report) -> String {
    let caption = caption(setup, &report.routes, report.cost);
    Drawing::new(setup, &report.routes, &[]).finish(&caption, &[], &|index| (index + 1).to_string())
}

fn caption(setup: &Setup, routes: &[Route], cost: Cost) -> String {
    let plural = |count: usize| if count == 1 { "" } else { "s" };
    let (customers, routes) = (setup.places.len() - 1, routes.len());
    format!(
        "Cost {}{} · {routes} route{} · {customers} customer{} · capacity {} · {} distances{}",
        if cost.to_f64() < 1.0 { cost.to_f64() } else { (cost.to_f64() * 100.0).round() / 100.0 },
        if matches!(setup.metric, Metric::Geo | Metric::GreatCircle) { " km" } else { "" },
        plural(routes),
        plural(customers),
        setup.capacity,
        if setup.distance == Rounding::Rounded { "rounded" } else { "exact" },
        if setup.approximate { " · places are approximate" } else { "" },
    )
}

/// A to Z, then AA, AB and so on.
fn letters(id: usize) -> String {
    let mut letters = if id < 26 { String::new() } else { letters(id / 26 - 1) };
    letters.push(char::from(b'A' + (id % 26) as u8));
    letters
}
