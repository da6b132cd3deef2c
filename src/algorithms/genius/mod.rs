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

use crate::algorithms::step::Random;
use crate::model::Distances;

/// Both procedures in turn, a vertex at a time, for when only the final tour matters.
#[derive(Debug)]
pub enum Genius {
    Building(Geni),
    Improving(Us),
}

impl Genius {
    /// Inserts or restrings one vertex. Gives the best tour once there is none left.
    pub fn advance(&mut self, distances: &Distances, random: &mut Random) -> Option<&Tour> {
        match self {
            Self::Building(geni) => {
                if geni.insert_next(distances, random).is_none() {
                    *self = Self::Improving(Us::after(geni.clone()));
                }
            }
            Self::Improving(us) => {
                if us.is_finished() {
                    return Some(us.best());
                }
                us.restring(distances, 0);
            }
        }
        None
    }
}
