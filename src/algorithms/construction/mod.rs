//! The parts of building a first feasible solution that several algorithms share.
//!
//! - [`direct_trips`] serves every full load by a route of its own.
//! - [`savings`] builds routes for the remaining demand, and [`savings_queue`] makes that quick.
//!   On a large instance, [`nearby_savings`] does.
//! - [`quick_tour`] and [`quick_routes`] finish a first solution when the time has run out.
//! - [`given_start`] loads the user's solution in place of all these.

pub mod direct_trips;
pub mod given_start;
mod nearby_savings;
pub mod quick_routes;
pub mod quick_tour;
mod savings;
mod savings_queue;

pub use direct_trips::DirectTrips;
pub use savings::Savings;
