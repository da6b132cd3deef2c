//! Random draws that are cheap enough for the inner loop, and the same on every platform. Each
//! takes exactly one 32-bit number from the generator.

use crate::algorithms::step::Random;
use rand::Rng;

/// How many values a 32-bit number can have.
const TWO_TO_THE_32: f64 = (1u64 << 32) as f64;

/// A whole number from 0 to `count - 1`. Scaling, in place of rejection sampling, leaves a bias of
/// at most `count` in 2³².
#[inline]
pub fn below(random: &mut Random, count: usize) -> usize {
    ((u64::from(random.next_u32()) * count as u64) >> 32) as usize
}

/// A uniform number strictly between 0 and 1, so that its logarithm is finite.
#[inline]
pub fn fraction(random: &mut Random) -> f64 {
    (f64::from(random.next_u32()) + 0.5) / TWO_TO_THE_32
}

/// True with the given probability.
#[inline]
pub fn chance(random: &mut Random, probability: f64) -> bool {
    fraction(random) < probability
}

/// The Fisher–Yates shuffle. The one in `rand` draws differently, and would give another run.
#[inline]
pub fn shuffle<T>(random: &mut Random, items: &mut [T]) {
    for last in 1..items.len() {
        items.swap(last, below(random, last + 1));
    }
}
