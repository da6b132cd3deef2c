//! The problem and its solutions. Nothing here knows about any algorithm.

mod builder;
mod change_tracker;
mod check;
mod distances;
mod generator;
mod instance;
pub(crate) mod limits;
mod metric;
mod multidimensional_scaling;
mod place;
mod problem;
mod shortest_paths;
mod solution;
mod units;
mod validation;
mod warnings;
mod working_solution;

pub use builder::InstanceBuilder;
pub(crate) use change_tracker::ChangeTracker;
pub use check::{Verdict, check};
pub(crate) use distances::Distances;
pub use generator::{Layout, Recipe, generate};
pub use instance::{Instance, Rounding};
pub(crate) use instance::{Site, SiteLabel};
pub use metric::Metric;
pub(crate) use metric::longitude_scale;
pub use place::Place;
pub(crate) use problem::Problem;
pub use solution::{Route, Solution, Stop};
pub use units::{Cost, Quantity};
pub(crate) use working_solution::{RouteEdit, WorkingRoute, WorkingSolution};

/// The depot (0) or a customer (from 1, in file order).
pub(crate) type Node = usize;
/// A route's identity, which it keeps for as long as it has stops.
pub(crate) type RouteId = usize;

pub(crate) const DEPOT: Node = 0;
