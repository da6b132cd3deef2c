//! The caches that make an iteration quick. They never change which move is made: the tests
//! compare them with a plain scan of every move.

mod bound;
mod horizon;
mod insertion_floors;
mod move_finder;

pub use move_finder::MoveFinder;
