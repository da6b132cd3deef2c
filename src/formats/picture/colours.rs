//! Gives each route a colour, such that routes near each other differ.

use super::svg::Point;
use crate::model::Route;

// Every colour here is the page's in its light scheme, and a browser test compares the two.

pub const INK: &str = "#1b1c20";
pub const MUTED_INK: &str = "#5c5e66";
/// For the giant tour, and for what shows of a customer's circle where its demand is not met.
pub const GREY: &str = "#b9b9b3";

/// The routes' hues, which stay apart under the common kinds of colour blindness.
const PALETTE: [&str; 9] = [
    "#0072b2", "#e69f00", "#10a87c", "#c24f00", "#cc79a7", "#56b4e9", "#46329c", "#a3a338",
    "#882255",
];
/// A route is compared with at most so many of those before it, which keeps the work linear.
const MAX_ROUTES_COMPARED: usize = 300;

/// The red, green and blue of a CSS colour such as `#07b` or `#0072b2`, each from 0 to 255. Any
/// opacity is ignored.
pub fn parse_hex(colour: &str) -> Option<[u32; 3]> {
    let digits = colour.strip_prefix('#')?.chars().map(|digit| digit.to_digit(16));
    let digits: Vec<u32> = digits.collect::<Option<_>>()?;
    let channel = |high: u32, low: u32| 16 * high + low;
    match digits[..] {
        [r, g, b] | [r, g, b, _] => Some([channel(r, r), channel(g, g), channel(b, b)]),
        [r1, r2, g1, g2, b1, b2] | [r1, r2, g1, g2, b1, b2, _, _] => {
            Some([channel(r1, r2), channel(g1, g2), channel(b1, b2)])
        }
        _ => None,
    }
}

/// Near black or white, whichever is easier to read on `background`.
pub fn text_colour_on(background: &str) -> &'static str {
    /// A little under half the brightness of white.
    const LIGHT: u32 = 1150;
    let [red, green, blue] = parse_hex(background).unwrap_or_default();
    // The weights are roughly how bright each channel looks.
    let brightness = 3 * red + 6 * green + blue;
    if brightness > LIGHT { "#101114" } else { "#fff" }
}

/// A route that has been given a colour of the palette.
struct ColouredRoute<'a> {
    route: &'a Route,
    centre: Point,
    palette_index: usize,
}

/// The colour of each route: the entry of `given` at its id, or else one from the palette. `points`
/// has the position of each site.
pub fn choose<'a>(routes: &[Route], points: &[Point], given: &'a [String]) -> Vec<&'a str> {
    let mut coloured = Vec::new();
    let mut colours = Vec::new();
    for route in routes {
        let centre = centre_of_stops(route, points);
        let palette_index = colour_used_farthest_away(route, centre, &coloured);
        coloured.push(ColouredRoute { route, centre, palette_index });
        colours.push(given.get(route.id).map_or(PALETTE[palette_index], String::as_str));
    }
    colours
}

fn centre_of_stops(route: &Route, points: &[Point]) -> Point {
    // This is a running mean.
    let mut centre = Point { x: 0.0, y: 0.0 };
    for (count, stop) in (1..).zip(&route.stops) {
        centre = centre.towards(points[stop.customer], 1.0 / f64::from(count));
    }
    centre
}

/// The index of the palette's colour whose nearest use by an earlier route is farthest from `route`.
/// Routes that share a customer count as being at no distance.
fn colour_used_farthest_away(route: &Route, centre: Point, earlier: &[ColouredRoute]) -> usize {
    let stops_at = |customer| route.stops.iter().any(|stop| stop.customer == customer);
    let mut nearest_use = [f64::MAX; PALETTE.len()];
    for other in earlier.iter().rev().take(MAX_ROUTES_COMPARED) {
        let shares_a_customer = other.route.stops.iter().any(|stop| stops_at(stop.customer));
        let distance = if shares_a_customer { 0.0 } else { other.centre.distance(centre) };
        nearest_use[other.palette_index] = nearest_use[other.palette_index].min(distance);
    }
    // In a tie, the colours take turns.
    let mut best = earlier.len() % PALETTE.len();
    for (index, &distance) in nearest_use.iter().enumerate() {
        if distance > nearest_use[best] {
            best = index;
        }
    }
    best
}
