//! Not in the paper. It serves Section 2.2, which does not say how to choose among equally good
//! moves.
//!
//! Ties are broken at random. Each iteration draws one number, and equally good moves are ordered
//! by hashing their customer and their target with it. The choice therefore does not depend on
//! which moves are evaluated, or in what order, and the caches in `speed/` are free to skip moves.

use super::moves::Move;
use crate::algorithms::step::Random;
use crate::model::{Cost, Node};
use rand::RngExt;

/// The random order in which one iteration prefers equally good moves.
#[derive(Debug, Clone, Copy)]
pub struct TieBreak {
    seed: u64,
}

/// A move's place in the order of preference, where lower is better. The fields are compared in
/// the order in which they are declared. No two moves of an iteration have the same rank.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    change: Cost,
    customer_hash: u64,
    target_hash: u64,
    breaks_tabu: bool,
}

impl TieBreak {
    /// Draws the order for an iteration.
    pub fn draw(random: &mut Random) -> Self {
        Self { seed: random.random() }
    }

    /// The order that the next [`Self::draw`] will give. The generator does not advance.
    pub fn peek(random: &Random) -> Self {
        Self::draw(&mut random.clone())
    }

    #[inline]
    pub fn rank(self, candidate: &Move) -> Rank {
        Rank {
            change: candidate.change(),
            customer_hash: self.customer_hash(candidate.customer),
            // Inverting the seed makes the order of routes unrelated to the order of customers.
            target_hash: tie_break_hash(!self.seed, candidate.target),
            breaks_tabu: candidate.breaks_tabu,
        }
    }

    /// Of two customers with equally good moves, the one with the lower hash is preferred.
    #[inline]
    pub fn customer_hash(self, customer: Node) -> u64 {
        tie_break_hash(self.seed, customer)
    }
}

/// A number that looks random, and differs for every `index`. This is the output function of the
/// SplitMix64 generator.
#[inline]
fn tie_break_hash(seed: u64, index: usize) -> u64 {
    let mut bits = seed.wrapping_add(index as u64);
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}
