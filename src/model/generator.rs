//! Random instances. As in the paper, each demand is drawn uniformly between two shares of the
//! capacity, α and γ.

use super::{Instance, Quantity, Rounding, Site, limits};
use crate::Error;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use serde::Deserialize;
use std::f64::consts::TAU;

/// All sites lie in a square with sides of this length.
const SIDE: f64 = 1000.0;
const CENTRE: Point = Point { x: SIDE / 2.0, y: SIDE / 2.0 };
/// The largest demand that may be asked for, in vehicle loads.
const MAX_GAMMA: f64 = 100.0;

/// Where the customers stand. The depot is always in the middle.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Layout {
    /// Anywhere in a square.
    Uniform,
    /// In a few towns.
    Clusters,
    /// On concentric rings, along spokes.
    Rings,
}

/// What to generate. The same recipe always gives the same instance.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Recipe {
    /// How many customers.
    pub customers: usize,
    /// Where they stand.
    pub layout: Layout,
    /// The paper's α: the smallest demand, as a share of the capacity.
    pub alpha: f64,
    /// The paper's γ: the largest demand, as a share of the capacity.
    pub gamma: f64,
    /// The vehicles' capacity.
    pub capacity: u32,
    /// The seed of the random numbers. Another seed gives another instance of the same kind.
    pub seed: u64,
}

impl Default for Recipe {
    fn default() -> Self {
        Self {
            customers: 50,
            layout: Layout::Uniform,
            alpha: 0.1,
            gamma: 0.5,
            capacity: 100,
            seed: 1,
        }
    }
}

/// Makes an instance with whole coordinates from 0 to 1,000 and whole demands.
pub fn generate(recipe: &Recipe) -> Result<Instance, Error> {
    let &Recipe { customers, layout, alpha, gamma, capacity, seed } = recipe;
    limits::check_customers(customers)?;
    if !(0.0 <= alpha && alpha <= gamma && gamma <= MAX_GAMMA) {
        return Err(Error::invalid(format!(
            "alpha is {alpha} and gamma is {gamma}; they must satisfy 0 ≤ alpha ≤ gamma ≤ {MAX_GAMMA}"
        )));
    }
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let points = match layout {
        Layout::Uniform => (0..customers).map(|_| random_point(&mut random, 0.0)).collect(),
        Layout::Clusters => clustered_points(&mut random, customers),
        Layout::Rings => ring_points(customers),
    };

    let whole_demand = |share: f64| ((share * f64::from(capacity)).round() as u64).max(1);
    let demand_range = whole_demand(alpha)..=whole_demand(gamma);
    let mut sites = vec![Site { x: CENTRE.x, y: CENTRE.y, ..Site::default() }];
    for point in points {
        let demand = Quantity::nearest(random.random_range(demand_range.clone()) as f64);
        sites.push(Site { x: point.x.round(), y: point.y.round(), demand, ..Site::default() });
    }

    let mut instance = Instance::new(Quantity::nearest(capacity.into()), sites, Rounding::Rounded);
    instance.name = format!("{customers} customers, demands {alpha} to {gamma} of a load");
    instance.validate()?;
    Ok(instance)
}

#[derive(Clone, Copy)]
struct Point {
    x: f64,
    y: f64,
}

impl Point {
    /// The point at this distance from `self`, in the direction of `angle` radians.
    fn moved(self, distance: f64, angle: f64) -> Self {
        Self { x: self.x + distance * libm::cos(angle), y: self.y + distance * libm::sin(angle) }
    }
}

/// A point of the square that is at least `margin` from its edges.
fn random_point(random: &mut Xoshiro256PlusPlus, margin: f64) -> Point {
    let span = SIDE - 2.0 * margin;
    let x = margin + random.random::<f64>() * span;
    let y = margin + random.random::<f64>() * span;
    Point { x, y }
}

/// Deals the customers out to round towns. The more customers, the more and the smaller the towns.
fn clustered_points(random: &mut Xoshiro256PlusPlus, customers: usize) -> Vec<Point> {
    let town_count = (customers.isqrt() * 2 / 3).max(2);
    let town_radius = SIDE / 4.0 / (town_count as f64).sqrt();
    let towns: Vec<Point> = (0..town_count).map(|_| random_point(random, town_radius)).collect();
    let mut points = Vec::new();
    for town in towns.iter().cycle().take(customers) {
        // The square root spreads the points evenly over the town's area.
        let distance = town_radius * random.random::<f64>().sqrt();
        let angle = TAU * random.random::<f64>();
        points.push(town.moved(distance, angle));
    }
    points
}

/// Fills rings around the depot from the inside out. There are about three spokes for each ring.
fn ring_points(customers: usize) -> Vec<Point> {
    let ring_count = (customers / 3).isqrt().max(1);
    let spoke_count = customers.div_ceil(ring_count);
    let mut points = Vec::new();
    for index in 0..customers {
        let ring = index / spoke_count + 1;
        let spoke = index % spoke_count;
        let radius = SIDE / 2.0 * ring as f64 / ring_count as f64;
        let angle = TAU * spoke as f64 / spoke_count as f64;
        points.push(CENTRE.moved(radius, angle));
    }
    points
}
