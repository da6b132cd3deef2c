//! GENIUS (Gendreau, Hertz and Laporte, 1992) on a plain tour: GENI builds it, US improves it.

mod geni;
mod insertion;
mod neighbours;
mod reconnection;
mod removal;
#[cfg(test)]
mod tests;
mod tour;
mod us;

pub use geni::Geni;
pub use tour::Tour;
pub use us::Us;

use crate::model::{Distances, Node};
use crate::step::Random;

/// Runs both procedures to the end, for a tour through the depot and `customers`.
pub fn solve(distances: &Distances, customers: Vec<Node>, p: usize, random: &mut Random) -> Tour {
    let mut geni = Geni::start(distances, customers, p, random);
    while geni.insert_next(distances, random).is_some() {}
    let mut us = Us::after(geni);
    while us.next_change(distances).is_some() {}
    us.best().clone()
}
