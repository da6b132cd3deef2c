//! Random draws that are cheap enough for the inner loop, and the same on every platform.

use crate::algorithms::step::Random;
use rand::Rng;

/// From 0 to `count - 1`. The bias is at most `count` in 2³².
#[inline]
pub fn below(random: &mut Random, count: usize) -> usize {
    ((u64::from(random.next_u32()) * count as u64) >> 32) as usize
}

/// Above 0 and below 1.
#[inline]
pub fn fraction(random: &mut Random) -> f64 {
    (f64::from(random.next_u32()) + 0.5) / 4_294_967_296.0
}

#[inline]
pub fn chance(random: &mut Random, probability: f64) -> bool {
    fraction(random) < probability
}
