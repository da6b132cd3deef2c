//! The split delivery vehicle routing problem and its solutions. Nothing here knows about any
//! algorithm or file format.
//!
//! The problem, its rules and its solutions each come in two forms:
//!
//! | | As the user sees it | As a search uses it |
//! |---|---|---|
//! | The problem | [`Instance`] | [`Problem`], which adds a table of [`Distances`] |
//! | The fleet's rules | [`Rules`] | [`RuleLimits`] |
//! | A solution | [`Solution`], [`Route`] | [`WorkingSolution`], [`WorkingRoute`] |
//!
//! [`check()`] tests a solution against an instance, and shares no code with the right-hand column.
//! It also verifies the [`Certificate`] of a lower bound.

mod builder;
mod certificate;
mod change_tracker;
mod check;
mod check_certificate;
mod check_proof;
mod check_rules;
mod distances;
mod generator;
mod impossible_rules;
mod instance;
pub(crate) mod limits;
mod metric;
mod multidimensional_scaling;
mod neighbours;
mod outliers;
mod place;
mod problem;
mod quoted;
mod roads;
mod rule_limits;
mod rules;
mod shortest_paths;
mod solution;
mod spatial_index;
mod unit_names;
mod units;
mod validation;
mod warnings;
mod working_route;
mod working_solution;

pub use builder::InstanceBuilder;
pub(crate) use certificate::StatedProof;
pub use certificate::{BoundSource, Certificate, Weight, WeightedSet};
pub(crate) use change_tracker::ChangeTracker;
pub(crate) use check::check_routes;
pub use check::{Verdict, check};
#[cfg(test)]
pub(crate) use check_certificate::check_certificate;
pub use check_proof::Certified;
pub(crate) use distances::{DistanceSource, Distances};
pub use generator::{Layout, Recipe, generate};
pub use instance::{Instance, Rounding};
pub(crate) use instance::{Site, SiteLabel};
pub use metric::Metric;
use metric::longitude_scale;
pub(crate) use neighbours::Neighbours;
pub use place::Place;
pub(crate) use problem::Problem;
pub(crate) use quoted::Quoted;
pub(crate) use roads::NO_ROAD;
pub(crate) use rule_limits::{LengthLimit, RuleLimits};
pub(crate) use rules::counted;
pub use rules::{Rules, Vehicles};
pub(crate) use solution::legs_of;
pub use solution::{Route, Solution, Stop};
pub use unit_names::Units;
pub use units::{Cost, Quantity};
pub(crate) use working_route::WorkingRoute;
pub(crate) use working_solution::{RouteEdit, WorkingSolution};

/// The number of a site: 0 for the depot, and from 1 for the customers in the instance's order.
pub(crate) type Node = usize;
/// A route's id, which it keeps for as long as it has stops. A later route may then reuse it.
pub(crate) type RouteId = usize;

pub(crate) const DEPOT: Node = 0;
