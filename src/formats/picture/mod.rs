//! Routes as an SVG picture. A customer's area shows its demand, and a split customer is a pie.

mod colours;
mod drawing;
mod frame;

use super::words::Quoted;
use crate::Error;
use crate::model::{Cost, Metric, Node, Place, Quantity, Rounding, Route};
use drawing::Drawing;

/// The instance under the routes.
pub struct Map<'a> {
    pub name: &'a str,
    pub capacity: Quantity,
    /// The depot, then the customers.
    pub places: &'a [Place],
    pub distance: Rounding,
    pub metric: Metric,
    /// Whether the places were worked out from a distance matrix.
    pub approximate: bool,
}

/// Routes that are still being worked on.
pub struct Scene<'a> {
    /// Opens the caption, as in "Step 12".
    pub heading: String,
    pub routes: &'a [Route],
    pub cost: Cost,
    /// A tour to draw under the routes, from the depot onward. May be empty.
    pub giant_tour: &'a [Node],
}

/// Draws a scene. Its routes have the letters that they have on the page. `route_colours` has a
/// CSS hex colour at the index of each route's `id`.
pub fn draw_scene(map: &Map, scene: &Scene, route_colours: &[String]) -> Result<String, Error> {
    if let Some(bad) = route_colours.iter().find(|colour| colours::channels(colour).is_none()) {
        return Err(Error::invalid(format!("{} is not a colour such as #0072b2", Quoted(bad))));
    }
    let caption = format!("{} · {}", scene.heading, caption(map, scene.routes, scene.cost));
    let label = |index: usize| letters(scene.routes[index].id);
    Ok(Drawing::new(map, scene.routes, route_colours).finish(&caption, scene.giant_tour, &label))
}

/// Draws a solution. Its routes have the numbers that they have in the other formats.
pub fn draw_solution(map: &Map, routes: &[Route], cost: Cost) -> String {
    let label = |index: usize| (index + 1).to_string();
    Drawing::new(map, routes, &[]).finish(&caption(map, routes, cost), &[], &label)
}

fn caption(map: &Map, routes: &[Route], cost: Cost) -> String {
    let plural = |count: usize| if count == 1 { "" } else { "s" };
    let (customers, routes) = (map.places.len() - 1, routes.len());
    format!(
        "Cost {}{} · {routes} route{} · {customers} customer{} · capacity {} · {} distances{}",
        if cost.to_f64() < 1.0 { cost.to_f64() } else { (cost.to_f64() * 100.0).round() / 100.0 },
        if matches!(map.metric, Metric::Geo | Metric::GreatCircle) { " km" } else { "" },
        plural(routes),
        plural(customers),
        map.capacity,
        if map.distance == Rounding::Rounded { "rounded" } else { "exact" },
        if map.approximate { " · places are approximate" } else { "" },
    )
}

/// A to Z, then AA, AB and so on.
fn letters(id: usize) -> String {
    let mut letters = if id < 26 { String::new() } else { letters(id / 26 - 1) };
    letters.push(char::from(b'A' + (id % 26) as u8));
    letters
}
