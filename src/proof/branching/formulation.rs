//! What branching needs to know of a linear program.
//!
//! A solution is made of *columns*, which are edges in one program and routes in the other.

use crate::model::{BoundSource, Cost, Stop};
use crate::proof::graph::{CustomerSet, Graph};
use crate::proof::{Counted, FractionalLeg, Random};

pub type Column = u32;

/// A fractional solution: the columns that it uses, and how much of each.
pub type Mixture = Vec<(Column, f64)>;

/// What can be made of a mixture whose amounts are all whole numbers.
#[derive(Default)]
pub struct Examination {
    /// Each is a list of routes, for the checker to judge.
    pub solutions: Vec<Vec<Vec<Stop>>>,
    /// Why the mixture itself is no solution, if that is certain.
    pub obstacle: Option<Obstacle>,
}

pub enum Obstacle {
    /// No solution serves these customers with just the columns that touch them in this mixture.
    Unservable(CustomerSet),
    /// These customers fill the vehicles that visit them exactly, and yet one of those vehicles also
    /// stops elsewhere. Without pass-through, it would have to deliver something there.
    FullVehicles(CustomerSet),
}

pub trait Formulation {
    /// What [`Self::vehicles_for`] means to someone who watches.
    const COUNTED: Counted;
    /// How many columns stand for one vehicle in a set. It takes two edges to enter and leave.
    const COLUMNS_PER_VEHICLE: u64;
    const BOUND_SOURCE: BoundSource;

    fn graph(&self) -> &Graph;

    fn columns(&self) -> Vec<Column>;

    fn cost(&self, column: Column) -> Cost;

    /// Whether the column helps to meet the set's cut.
    fn counts_for(&self, set: &CustomerSet, column: Column) -> bool;

    /// Whether the column reaches any customer of the set.
    fn touches(&self, set: &CustomerSet, column: Column) -> bool;

    /// The mixture as it is drawn.
    fn legs(&self, mixture: &Mixture) -> Vec<FractionalLeg>;

    /// Sets that lack at least `least_shortfall` of a vehicle, the worst first. The mixture meets the
    /// cuts of the `known_sets` exactly, so similar sets are worth trying.
    async fn violated_sets(
        &self,
        mixture: &Mixture,
        known_sets: &[&CustomerSet],
        least_shortfall: f64,
        random: &mut Random,
    ) -> Vec<CustomerSet>;

    /// Unless the mixture is whole, one of these has a fractional number of vehicles.
    fn sets_to_branch_on(&self, mixture: &Mixture, random: &mut Random) -> Vec<CustomerSet>;

    fn examine(&self, mixture: &Mixture) -> Examination;

    /// The columns that cost no more than a whole solution does. A matrix may mark a leg as
    /// forbidden by a huge length, which would upset a linear program's arithmetic.
    fn columns_within(&self, cost: Cost) -> Vec<Column> {
        self.columns().into_iter().filter(|&column| self.cost(column) <= cost).collect()
    }

    /// How many vehicles the mixture sends to the set. In a real solution it is a whole number.
    fn vehicles_for(&self, set: &CustomerSet, mixture: &Mixture) -> f64 {
        let counted = mixture.iter().filter(|&&(column, _)| self.counts_for(set, column));
        counted.fold(0.0, |sum, (_, amount)| sum + amount) / Self::COLUMNS_PER_VEHICLE as f64
    }
}
