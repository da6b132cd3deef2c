//! Small random instances for the property tests.

use crate::model::{Instance, Quantity, Rounding};
use crate::step::Random;
use crate::{Layout, Recipe, generate};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rand::{RngExt, SeedableRng};

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2004), failure_persistence: None, ..Config::default() }
}

/// Exact, rounded, or one-way distances that ignore the triangle inequality.
pub fn instances(customers: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Instance> {
    let demands =
        prop_oneof![Just((0.01, 0.1)), Just((0.1, 0.9)), Just((0.7, 0.9)), Just((0.3, 2.5))];
    (customers, demands, any::<u64>(), 0..3).prop_map(|(customers, (alpha, gamma), seed, kind)| {
        let recipe =
            Recipe { customers, layout: Layout::Uniform, alpha, gamma, capacity: 40, seed };
        let mut instance = generate(&recipe).unwrap();
        let mut random = Random::seed_from_u64(seed);
        match kind {
            0 => instance.rounding = Rounding::Exact,
            1 => instance
                .sites
                .iter_mut()
                .skip(5)
                .step_by(7)
                .for_each(|site| site.demand = Quantity::ZERO),
            _ => {
                let cells =
                    (0..(customers + 1).pow(2)).map(|_| f64::from(random.random_range(1..100u32)));
                instance.set_matrix(cells.collect());
            }
        }
        instance
    })
}
