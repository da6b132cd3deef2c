//! Finds the customers near a given one from their coordinates, without measuring to all of them.

use super::{DEPOT, Instance, Node};
use kd_tree::{KdPoint, KdTree};

/// Each site is moved by up to this share of the instance's size. Sites that were equally near, or
/// on one spot, then have a fixed order, which no detail of the library's search can change.
const NUDGE_SHARE: f64 = 1e-9;
/// The fractional parts of these numbers' multiples spread evenly, and never repeat.
const NUDGE_STEPS: [f64; 3] = [0.819_172_513_396_164, 0.671_043_606_703_789, 0.549_700_477_901_970];

/// A k-d tree of some of an instance's customers.
#[derive(Debug)]
pub struct SpatialIndex {
    tree: KdTree<Entry>,
    /// The most that a site is moved along each axis.
    max_nudge: f64,
}

#[derive(Debug)]
struct Entry {
    point: [f64; 3],
    customer: Node,
}

impl KdPoint for Entry {
    type Scalar = f64;
    type Dim = typenum::U3;

    #[inline]
    fn at(&self, axis: usize) -> f64 {
        self.point[axis]
    }
}

impl SpatialIndex {
    pub fn new(instance: &Instance, customers: &[Node]) -> Self {
        let depot = point_in_space(instance, DEPOT);
        let mut size = f64::MIN_POSITIVE.sqrt().sqrt();
        for &customer in customers {
            for (of_customer, of_depot) in point_in_space(instance, customer).into_iter().zip(depot)
            {
                size = size.max((of_customer - of_depot).abs());
            }
        }
        let max_nudge = NUDGE_SHARE * size;
        let entries = customers.iter().map(|&customer| entry(instance, customer, max_nudge));
        let tree =
            KdTree::build_by(entries.collect(), |a, b, axis| a.at(axis).total_cmp(&b.at(axis)));
        Self { tree, max_nudge }
    }

    /// Up to `count` other customers of the index, nearest to `customer` first by a straight line.
    pub fn nearest_to(&self, instance: &Instance, customer: Node, count: usize) -> Vec<Node> {
        let found = self.tree.nearests(&entry(instance, customer, self.max_nudge), count + 1);
        let customers = found.iter().map(|near| near.item.customer);
        customers.filter(|&other| other != customer).take(count).collect()
    }
}

/// The point is measured from the depot, so that huge coordinates do not swallow the nudge.
fn entry(instance: &Instance, customer: Node, max_nudge: f64) -> Entry {
    let depot = point_in_space(instance, DEPOT);
    let mut point = point_in_space(instance, customer);
    for axis in 0..3 {
        let turns = customer as f64 * NUDGE_STEPS[axis];
        // Squaring keeps the nudges of two pairs of customers from differing by the same amount.
        let share = turns.fract() * turns.fract();
        point[axis] = point[axis] - depot[axis] + share * max_nudge;
    }
    Entry { point, customer }
}

/// A point such that nearer sites have nearer points.
fn point_in_space(instance: &Instance, site: Node) -> [f64; 3] {
    let site = &instance.sites[site];
    let [x, y, z] = if instance.metric.is_geographic() {
        // On a globe, sites on both sides of the date line are near each other too.
        let (east, north) = (site.x.to_radians(), site.y.to_radians());
        let ring = libm::cos(north);
        [ring * libm::cos(east), ring * libm::sin(east), libm::sin(north)]
    } else {
        [site.x, site.y, site.z]
    };
    // The tree divides along each axis in turn, which is useless along one in which the map is flat.
    // So the map is tilted. This is a rotation, and an enlargement by 3.
    [2.0 * x - y + 2.0 * z, 2.0 * x + 2.0 * y - z, 2.0 * y + 2.0 * z - x]
}
