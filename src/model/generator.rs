//! Random instances, with demands drawn as in the paper.

use super::{Instance, Quantity, Rounding, Site, limits};
use crate::Error;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use serde::Deserialize;
use std::f64::consts::TAU;

const SIDE: f64 = 1000.0;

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
    /// Chooses among the instances that fit the rest.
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
    if !(0.0 <= alpha && alpha <= gamma && gamma <= 100.0) {
        return Err(Error::invalid(format!(
            "alpha is {alpha} and gamma is {gamma}; they must satisfy 0 ≤ alpha ≤ gamma ≤ 100"
        )));
    }
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let places = match layout {
        Layout::Uniform => (0..customers).map(|_| anywhere(&mut rng, 0.0)).collect(),
        Layout::Clusters => clusters(&mut rng, customers),
        Layout::Rings => rings(customers),
    };
    let units = |share: f64| ((share * f64::from(capacity)).round() as u64).max(1);
    let mut sites = vec![Site { x: SIDE / 2.0, y: SIDE / 2.0, ..Site::default() }];
    for (x, y) in places {
        let demand = Quantity::nearest(rng.random_range(units(alpha)..=units(gamma)) as f64);
        sites.push(Site { x: x.round(), y: y.round(), demand, name: None });
    }
    let instance = Instance {
        name: format!("{customers} customers, demands {alpha} to {gamma} of a load"),
        ..Instance::new(Quantity::nearest(capacity.into()), sites, Rounding::Rounded)
    };
    instance.validate()?;
    Ok(instance)
}

fn anywhere(rng: &mut Xoshiro256PlusPlus, margin: f64) -> (f64, f64) {
    let mut coordinate = || margin + rng.random::<f64>() * (SIDE - 2.0 * margin);
    (coordinate(), coordinate())
}

fn around((x, y): (f64, f64), radius: f64, angle: f64) -> (f64, f64) {
    (x + radius * libm::cos(angle), y + radius * libm::sin(angle))
}

fn clusters(rng: &mut Xoshiro256PlusPlus, customers: usize) -> Vec<(f64, f64)> {
    let count = (customers.isqrt() * 2 / 3).max(2);
    let radius = SIDE / 4.0 / (count as f64).sqrt();
    let towns: Vec<_> = (0..count).map(|_| anywhere(rng, radius)).collect();
    let mut in_town =
        |town| around(town, radius * rng.random::<f64>().sqrt(), TAU * rng.random::<f64>());
    (0..customers).map(|customer| in_town(towns[customer % count])).collect()
}

fn rings(customers: usize) -> Vec<(f64, f64)> {
    let count = (customers / 3).isqrt().max(1);
    let spokes = customers.div_ceil(count);
    let place = |customer: usize| {
        let radius = SIDE / 2.0 * (customer / spokes + 1) as f64 / count as f64;
        around((SIDE / 2.0, SIDE / 2.0), radius, TAU * (customer % spokes) as f64 / spokes as f64)
    };
    (0..customers).map(place).collect()
}
