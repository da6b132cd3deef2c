//! Ways to get a first feasible solution, shared by the algorithms.

pub mod direct_trips;
pub mod given_start;
mod savings;
mod savings_queue;

pub use direct_trips::DirectTrips;
pub use savings::Savings;
