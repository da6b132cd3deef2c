//! Where things go in the picture: the sites, their sizes, and free space for labels.

use super::svg::Point;
use crate::model::{DEPOT, Node, Place};

/// The width of every picture. This and all other lengths are in pixels.
pub const WIDTH: f64 = 1000.0;
/// The space on each side of the map.
pub const MARGIN: f64 = 56.0;
/// The space above the map's margin, for the title and the caption.
const HEADING_HEIGHT: f64 = 64.0;
/// Half the side of the depot's square.
pub const DEPOT_RADIUS: f64 = 9.0;
const MIN_CUSTOMER_RADIUS: f64 = 1.5;
/// The space between a site and its label.
const LABEL_GAP: f64 = 2.0;
/// How many sites are looked at to judge how crowded the map is.
const SAMPLED_SITES: usize = 100;

/// Half the width and half the height of a box, which is how far it reaches from its centre.
#[derive(Clone, Copy)]
pub struct HalfSize {
    pub width: f64,
    pub height: f64,
}

/// A box that labels must keep clear of.
struct Occupied {
    centre: Point,
    half: HalfSize,
}

pub struct PictureLayout {
    pub height: f64,
    /// The centre of each site.
    pub points: Vec<Point>,
    /// The radius of each site.
    pub radii: Vec<f64>,
    occupied: Vec<Occupied>,
}

impl PictureLayout {
    /// Scales the places to fit a square as wide as the map, and then fits the height to them.
    pub fn new(places: &[Place]) -> Self {
        let (low, high) = bounding_box(places);
        let map_width = WIDTH - 2.0 * MARGIN;
        // The lower limits keep the map usable when all sites are on one point or one line.
        let extent = (high.x - low.x).max(high.y - low.y).max(1e-9);
        let scale = map_width / extent;
        let map_height = ((high.y - low.y) * scale).max(map_width / 4.0).round();
        let middle_of_places = low.towards(high, 0.5);
        let middle_of_map = Point { x: WIDTH / 2.0, y: HEADING_HEIGHT + MARGIN + map_height / 2.0 };

        // The more crowded the map, the smaller the circles.
        let largest_radius = (0.3 * scale * mean_distance_to_neighbour(places)).clamp(3.0, 18.0);
        let smallest_radius = (largest_radius / 5.0).max(MIN_CUSTOMER_RADIUS);
        let largest_demand = places.iter().map(|place| place.demand.to_f64()).fold(1e-6, f64::max);

        let mut layout = Self {
            height: HEADING_HEIGHT + map_height + 2.0 * MARGIN,
            points: Vec::new(),
            radii: Vec::new(),
            occupied: Vec::new(),
        };
        for (node, place) in places.iter().enumerate() {
            let rightward = (place.x - middle_of_places.x) * scale;
            let upward = (place.y - middle_of_places.y) * scale;
            let centre = middle_of_map.offset(rightward, -upward);
            let radius = if node == DEPOT {
                DEPOT_RADIUS
            } else {
                // The square root makes the circle's area proportional to the demand.
                let share = place.demand.to_f64() / largest_demand;
                (largest_radius * share.sqrt()).max(smallest_radius)
            };
            layout.points.push(centre);
            layout.radii.push(radius);
            layout
                .occupied
                .push(Occupied { centre, half: HalfSize { width: radius, height: radius } });
        }
        layout
    }

    /// Reserves a box if it is within the picture's width and covers nothing. Returns whether it did.
    pub fn try_reserve(&mut self, centre: Point, half: HalfSize) -> bool {
        let is_clear_of = |other: &Occupied| {
            (other.centre.x - centre.x).abs() >= other.half.width + half.width
                || (other.centre.y - centre.y).abs() >= other.half.height + half.height
        };
        let is_within_picture = (half.width..WIDTH - half.width).contains(&centre.x);
        let is_free = is_within_picture && self.occupied.iter().all(is_clear_of);
        if is_free {
            self.occupied.push(Occupied { centre, half });
        }
        is_free
    }

    /// Reserves a box on the first free side of a site, and returns its centre.
    pub fn reserve_beside(&mut self, node: Node, half: HalfSize) -> Option<Point> {
        let site = self.points[node];
        let clearance = self.radii[node] + LABEL_GAP;
        let dx = clearance + half.width;
        let dy = clearance + half.height;
        let above = site.offset(0.0, -dy);
        let right = site.offset(dx, 0.0);
        let below = site.offset(0.0, dy);
        let left = site.offset(-dx, 0.0);
        [above, right, below, left].into_iter().find(|&centre| self.try_reserve(centre, half))
    }
}

fn position(place: &Place) -> Point {
    Point { x: place.x, y: place.y }
}

/// The corners with the lowest and the highest coordinates, in the instance's units.
fn bounding_box(places: &[Place]) -> (Point, Point) {
    let mut low = Point { x: f64::MAX, y: f64::MAX };
    let mut high = Point { x: f64::MIN, y: f64::MIN };
    for place in places {
        low = Point { x: low.x.min(place.x), y: low.y.min(place.y) };
        high = Point { x: high.x.max(place.x), y: high.y.max(place.y) };
    }
    (low, high)
}

/// Estimates the mean distance from a place to the nearest one that is not on the same point.
fn mean_distance_to_neighbour(places: &[Place]) -> f64 {
    let distance_to_neighbour = |place: &Place| {
        let distances = places.iter().map(|other| position(place).distance(position(other)));
        distances.filter(|&distance| distance > 0.0).fold(f64::INFINITY, f64::min)
    };
    let sample = places.iter().step_by(places.len().div_ceil(SAMPLED_SITES));
    let sample_size = sample.len();
    sample.map(distance_to_neighbour).sum::<f64>() / sample_size as f64
}
