//! The parts of building a first feasible solution that several algorithms share.
//!
//! - [`direct_trips`] serves every full load by a route of its own.
//! - [`savings`] builds routes for the remaining demand, and [`savings_queue`] makes that quick.
//! - [`given_start`] loads the user's solution in place of both.

pub mod direct_trips;
pub mod given_start;
mod savings;
mod savings_queue;

pub use direct_trips::DirectTrips;
pub use savings::Savings;
