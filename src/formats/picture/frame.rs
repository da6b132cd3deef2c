//! Where things go in the picture: the places, their sizes, and room for their labels.

use super::Map;
use crate::model::Place;
use std::fmt;

pub const WIDTH: f64 = 1000.0;
pub const MARGIN: f64 = 56.0;
/// Above the map, for the title.
const HEADING: f64 = 64.0;

/// A point of the picture. It prints as SVG wants it, to a tenth of a pixel.
#[derive(Clone, Copy)]
pub struct Point(pub f64, pub f64);

/// A length, to a tenth of a pixel.
pub struct Short(pub f64);

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ((self.0 * 10.0).round() / 10.0 + 0.0).fmt(f)
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", Short(self.0), Short(self.1))
    }
}

impl Point {
    pub fn distance(self, other: Self) -> f64 {
        ((self.0 - other.0) * (self.0 - other.0) + (self.1 - other.1) * (self.1 - other.1)).sqrt()
    }

    pub fn towards(self, other: Self, share: f64) -> Self {
        Self(self.0 + (other.0 - self.0) * share, self.1 + (other.1 - self.1) * share)
    }
}

pub struct Frame {
    pub height: f64,
    /// Of each place.
    pub points: Vec<Point>,
    pub radii: Vec<f64>,
    /// The centres and half sizes of what labels must keep clear of.
    taken: Vec<(Point, Point)>,
}

impl Frame {
    /// Fits the places to the width, and the height to the places.
    pub fn new(map: &Map) -> Self {
        let (mut low, mut high, mut largest) =
            (Point(f64::MAX, f64::MAX), Point(f64::MIN, f64::MIN), 1e-6);
        for place in map.places {
            low = Point(low.0.min(place.x), low.1.min(place.y));
            high = Point(high.0.max(place.x), high.1.max(place.y));
            largest = place.demand.to_f64().max(largest);
        }
        let room = WIDTH - 2.0 * MARGIN;
        let scale = room / (high.0 - low.0).max(high.1 - low.1).max(1e-9);
        let map_height = ((high.1 - low.1) * scale).max(room / 4.0).round();
        let (middle, centre) = (low.towards(high, 0.5), HEADING + MARGIN + map_height / 2.0);
        let widest = (0.3 * scale * spacing(map.places)).clamp(3.0, 18.0);
        let mut frame = Self {
            height: HEADING + map_height + 2.0 * MARGIN,
            points: Vec::new(),
            radii: Vec::new(),
            taken: Vec::new(),
        };
        for (node, place) in map.places.iter().enumerate() {
            let point = Point(
                WIDTH / 2.0 + (place.x - middle.0) * scale,
                centre - (place.y - middle.1) * scale,
            );
            let radius = match node {
                0 => 9.0,
                _ => (widest * (place.demand.to_f64() / largest).sqrt()).max(widest / 5.0).max(1.5),
            };
            frame.points.push(point);
            frame.radii.push(radius);
            frame.taken.push((point, Point(radius, radius)));
        }
        frame
    }

    /// Reserves a box if it is inside the picture and covers nothing.
    #[inline(never)]
    pub fn claim(&mut self, centre: Point, half: Point) -> bool {
        let clear = |&(at, size): &(Point, Point)| {
            (at.0 - centre.0).abs() >= size.0 + half.0 || (at.1 - centre.1).abs() >= size.1 + half.1
        };
        let free = (half.0..WIDTH - half.0).contains(&centre.0) && self.taken.iter().all(clear);
        if free {
            self.taken.push((centre, half));
        }
        free
    }

    /// The centre of a free box beside a place.
    pub fn claim_beside(&mut self, node: usize, half: Point) -> Option<Point> {
        let (at, gap) = (self.points[node], self.radii[node] + 2.0);
        let (across, up) = (gap + half.0, gap + half.1);
        let sides = [(0.0, -up), (across, 0.0), (0.0, up), (-across, 0.0)];
        sides
            .into_iter()
            .map(|(x, y)| Point(at.0 + x, at.1 + y))
            .find(|&side| self.claim(side, half))
    }
}

/// The mean distance from a place to its nearest neighbour, by a sample.
fn spacing(places: &[Place]) -> f64 {
    let nearest = |a: &Place| {
        let others = places.iter().map(|b| Point(a.x, a.y).distance(Point(b.x, b.y)));
        others.filter(|&distance| distance > 0.0).fold(f64::INFINITY, f64::min)
    };
    let sample = places.iter().step_by(places.len().div_ceil(100));
    sample.clone().map(nearest).sum::<f64>() / sample.len() as f64
}
