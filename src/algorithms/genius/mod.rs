//! GENIUS (Gendreau, Hertz and Laporte, 1992), a heuristic for the travelling salesman problem.
//! SPLITABU uses it for the giant tour in phase 1, and on each route in phase 3.
//!
//! - [`geni`], generalised insertion, builds a tour with the moves in [`insertion`].
//! - [`us`], unstringing and stringing, improves it with those and the moves in [`removal`].
//! - Both kinds of move are a [`reconnection`] of the [`tour`], and both try only the new edges
//!   that join a vertex to one of its nearest [`neighbours`].
//!
//! A vertex is the depot or a customer. Distances may differ in the two directions, so a move is
//! charged for every path that it reverses.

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

use crate::algorithms::step::Random;
use crate::model::Distances;

/// Runs GENI and then US, for a caller that needs only the final tour and no events.
#[derive(Debug)]
pub enum Genius {
    Building(Geni),
    Improving(Us),
}

impl Genius {
    /// Inserts or reinserts one vertex. Returns the best tour once there is nothing left to do.
    pub fn advance(&mut self, distances: &Distances, random: &mut Random) -> Option<&Tour> {
        match self {
            Self::Building(geni) => {
                if geni.insert_next(distances, random).is_none() {
                    *self = Self::Improving(Us::after(geni.clone()));
                }
            }
            Self::Improving(us) => {
                if us.is_finished() {
                    return Some(us.best_tour());
                }
                us.reinsert_next(distances, 0);
            }
        }
        None
    }
}
