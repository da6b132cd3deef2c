//! Draws routes as an SVG picture. The area of a customer's circle shows its demand, and a customer
//! whose delivery is split is a pie in the colours of its routes.

mod colours;
mod drawing;
mod layout;
mod legs;
mod svg;

use super::messages::Quoted;
use crate::Error;
use crate::model::{Cost, Node, Place, Quantity, Rounding, Route, RouteId, counted};
use drawing::Content;

/// What a picture needs to know about the instance.
pub struct Map<'a> {
    pub name: &'a str,
    pub capacity: Quantity,
    /// The depot, then the customers.
    pub places: &'a [Place],
    pub distance: Rounding,
    /// The unit of the distances, if it is known.
    pub unit: Option<&'a str>,
    /// Whether the places were worked out from a distance matrix.
    pub approximate: bool,
    /// Whether a route ends at its last stop.
    pub open_routes: bool,
}

/// A moment of a run, whose routes need not yet be a complete solution.
pub struct Scene<'a> {
    /// Opens the caption, as in "Step 12".
    pub heading: String,
    pub routes: &'a [Route],
    pub cost: Cost,
    /// A tour to draw under the routes, from the depot onward. May be empty.
    pub giant_tour: &'a [Node],
}

/// Draws a scene, and labels its routes with the letters that they have on the page. `route_colours`
/// has a CSS hex colour at the index of each route's `id`.
pub fn draw_scene(map: &Map, scene: &Scene, route_colours: &[String]) -> Result<String, Error> {
    // The colours go into the markup as they are, so nothing else may pass for one.
    for colour in route_colours {
        if colours::parse_hex(colour).is_none() {
            let colour = Quoted(colour);
            return Err(Error::invalid(format!("{colour} is not a colour such as #0072b2")));
        }
    }
    let content = Content {
        caption: format!("{} · {}", scene.heading, caption(map, scene.routes, scene.cost)),
        routes: scene.routes,
        route_labels: scene.routes.iter().map(|route| route_letters(route.id)).collect(),
        route_colours,
        giant_tour: scene.giant_tour,
    };
    Ok(drawing::draw(map, &content))
}

/// Draws a solution, and labels its routes with the numbers that they have in the other formats.
pub fn draw_solution(map: &Map, routes: &[Route], cost: Cost) -> String {
    let content = Content {
        caption: caption(map, routes, cost),
        routes,
        route_labels: (1..=routes.len()).map(|number| number.to_string()).collect(),
        route_colours: &[],
        giant_tour: &[],
    };
    drawing::draw(map, &content)
}

fn caption(map: &Map, routes: &[Route], cost: Cost) -> String {
    let shown_cost = cost.rounded_for_reading();
    let unit = map.unit.map(|unit| format!(" {unit}")).unwrap_or_default();
    let distances = match map.distance {
        Rounding::Rounded => "rounded distances",
        Rounding::Exact => "exact distances",
    };
    let mut parts = vec![
        format!("Cost {shown_cost}{unit}"),
        counted(routes.len() as u64, if map.open_routes { "open route" } else { "route" }),
        counted(map.places.len() as u64 - 1, "customer"),
        format!("capacity {}", map.capacity),
        distances.into(),
    ];
    if map.approximate {
        parts.push("places are approximate".into());
    }
    parts.join(" · ")
}

/// Names routes as a spreadsheet names its columns: A to Z, then AA, AB and so on.
fn route_letters(id: RouteId) -> String {
    const ALPHABET: usize = 26;
    let mut letters = if id < ALPHABET { String::new() } else { route_letters(id / ALPHABET - 1) };
    letters.push(char::from(b'A' + (id % ALPHABET) as u8));
    letters
}
