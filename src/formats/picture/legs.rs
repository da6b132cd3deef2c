//! Lays out the legs of the routes, and fans out those that join the same two sites, so that none
//! hides another. The rule is that of the page's map, in `www/player/map/lines.ts`.

use super::svg::Point;
use crate::model::{Node, Route, legs_of};

/// With more routes than this, the fans would only thicken the tangle, so all legs are straight.
const MAX_FANNED_ROUTES: usize = 60;
/// The most that the control points of two neighbours in a fan lie apart, in pixels.
const MAX_GAP: f64 = 15.0;
/// The same as a share of the legs' length, which keeps a short fan slim.
const MAX_GAP_SHARE_OF_LENGTH: f64 = 0.14;
/// The most that all the gaps of one fan add up to, in pixels.
const MAX_FAN_WIDTH: f64 = 90.0;

/// A quadratic Bézier curve, or a straight line if it has no control point.
#[derive(Clone, Copy)]
pub struct Leg {
    pub start: Point,
    pub control: Option<Point>,
    pub end: Point,
}

impl Leg {
    pub fn straight(start: Point, end: Point) -> Self {
        Self { start, control: None, end }
    }

    /// The point at `share`, which runs from 0 at the leg's start to 1 at its end.
    pub fn point_at(&self, share: f64) -> Point {
        let Some(control) = self.control else { return self.start.towards(self.end, share) };
        self.start.towards(control, share).towards(control.towards(self.end, share), share)
    }

    /// Bows the leg to its place in a fan of `count`. The places run from left to right on the way
    /// from its start to its end.
    fn bow(&mut self, place: usize, count: usize) {
        let Self { start, end, .. } = *self;
        let length = start.distance(end);
        if length == 0.0 {
            return;
        }
        let gap = MAX_GAP.min(length * MAX_GAP_SHARE_OF_LENGTH).min(MAX_FAN_WIDTH / count as f64);
        let middle_place = (count - 1) as f64 / 2.0;
        let bow = (place as f64 - middle_place) * gap / length;
        let middle = start.towards(end, 0.5);
        self.control = Some(middle.offset(-(end.y - start.y) * bow, (end.x - start.x) * bow));
    }
}

/// The legs of each route, from the depot and back to it unless the routes `are_open`. `points` has
/// the position of each site.
pub fn lay_out<'a>(routes: &'a [Route], points: &[Point], are_open: bool) -> Vec<Vec<Leg>> {
    let ends_of_legs = |route: &'a Route| {
        let legs = legs_of(route.stops.iter().map(|stop| stop.customer));
        legs.take(route.stops.len() + usize::from(!are_open)).map(<(Node, Node)>::from)
    };
    let mut in_all = LegCounts::new(points.len());
    if routes.len() <= MAX_FANNED_ROUTES {
        for (from, to) in routes.iter().flat_map(ends_of_legs) {
            in_all.add(from, to);
        }
    }

    let mut so_far = LegCounts::new(points.len());
    let mut lay_out_leg = |(from, to): (Node, Node)| {
        let mut leg = Leg::straight(points[from], points[to]);
        let count = in_all.between(from, to);
        if count > 1 {
            let earlier = so_far.between(from, to);
            so_far.add(from, to);
            // Left and right swap for a leg that runs the other way.
            let place = if from < to { earlier } else { count - 1 - earlier };
            leg.bow(place, count);
        }
        leg
    };
    routes.iter().map(|route| ends_of_legs(route).map(&mut lay_out_leg).collect()).collect()
}

/// Counts the legs between any two sites, in either direction.
struct LegCounts {
    /// For each site, the far end of every leg that joins it to a site with a lower number.
    lower_ends: Vec<Vec<Node>>,
}

impl LegCounts {
    fn new(site_count: usize) -> Self {
        Self { lower_ends: vec![Vec::new(); site_count] }
    }

    fn add(&mut self, from: Node, to: Node) {
        self.lower_ends[from.max(to)].push(from.min(to));
    }

    fn between(&self, from: Node, to: Node) -> usize {
        self.lower_ends[from.max(to)].iter().filter(|&&end| end == from.min(to)).count()
    }
}
