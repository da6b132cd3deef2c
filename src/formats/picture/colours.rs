//! The colour of each route.

use super::frame::Point;
use crate::model::Route;

/// The page's hues, which stay apart under the common kinds of colour blindness.
const PALETTE: [&str; 9] = [
    "#0072b2", "#e69f00", "#10a87c", "#c24f00", "#cc79a7", "#56b4e9", "#46329c", "#a3a338",
    "#882255",
];
/// A route is weighed against only so many before it, which keeps the work linear.
const MOST_WEIGHED: usize = 300;

/// Red, green and blue of a CSS colour such as `#07b` or `#0072b2`. Opacity is passed over.
pub fn channels(colour: &str) -> Option<[u32; 3]> {
    let digits: Option<Vec<u32>> =
        colour.strip_prefix('#')?.chars().map(|c| c.to_digit(16)).collect();
    match digits?[..] {
        [r, g, b] | [r, g, b, _] => Some([r * 17, g * 17, b * 17]),
        [r, r2, g, g2, b, b2] | [r, r2, g, g2, b, b2, _, _] => {
            Some([r * 16 + r2, g * 16 + g2, b * 16 + b2])
        }
        _ => None,
    }
}

/// Black or white, whichever shows better on `colour`.
pub fn ink_on(colour: &str) -> &'static str {
    let [red, green, blue] = channels(colour).unwrap_or_default();
    if 3 * red + 6 * green + blue > 1200 { "#101114" } else { "#fff" }
}

/// For each route its entry in `given`, or else the colour whose nearest use is farthest away.
pub fn choose<'a>(routes: &[Route], points: &[Point], given: &'a [String]) -> Vec<&'a str> {
    let mut chosen: Vec<(Point, usize)> = Vec::new();
    let mut colours = Vec::new();
    for route in routes {
        let mut centre = Point(0.0, 0.0);
        for (count, stop) in (1..).zip(&route.stops) {
            centre = centre.towards(points[stop.customer], 1.0 / f64::from(count));
        }
        let mut nearest = [f64::MAX; PALETTE.len()];
        for (other, &(at, colour)) in routes.iter().zip(&chosen).rev().take(MOST_WEIGHED) {
            let shares =
                other.stops.iter().any(|a| route.stops.iter().any(|b| a.customer == b.customer));
            nearest[colour] = nearest[colour].min(if shares { 0.0 } else { at.distance(centre) });
        }
        let farther =
            |best: usize, own: usize| if nearest[own] > nearest[best] { own } else { best };
        let colour = (0..PALETTE.len()).fold(chosen.len() % PALETTE.len(), farther);
        chosen.push((centre, colour));
        colours.push(given.get(route.id).map_or(PALETTE[colour], String::as_str));
    }
    colours
}
