//! What branching needs to know of a linear program.
//!
//! A solution is made of *columns*, which are edges in one program and routes in the other. Each
//! *row* puts a limit on how many columns of some kind there are.

use crate::model::{BoundSource, Cost, Stop};
use crate::proof::graph::{CustomerSet, Graph};
use crate::proof::{Counted, FractionalLeg, Random};
use std::rc::Rc;

pub type Column = u32;

/// A fractional solution: the columns that it uses, and how much of each.
pub type Mixture = Vec<(Column, f64)>;

/// Something that is a whole number in every real solution.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Count {
    pub counted: Counted,
    pub set: CustomerSet,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    AtLeast,
    AtMost,
}

impl Sense {
    /// Multiplying a row by this turns it into one that says "at least".
    pub fn sign(self) -> i8 {
        match self {
            Self::AtLeast => 1,
            Self::AtMost => -1,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Row {
    pub count: Rc<Count>,
    pub sense: Sense,
    pub limit: u64,
    /// A cut holds for every solution, and may be dropped. Any other row defines a case.
    pub is_cut: bool,
}

impl Row {
    /// The row that asks for as many vehicles as the set needs.
    pub fn cut<F: Formulation>(formulation: &F, set: CustomerSet) -> Self {
        let limit = formulation.graph().vehicles_needed(&set);
        let count = Rc::new(Count { counted: F::COUNTED, set });
        Self { count, sense: Sense::AtLeast, limit, is_cut: true }
    }

    pub fn of_case(count: Count, sense: Sense, limit: u64) -> Self {
        Self { count: Rc::new(count), sense, limit, is_cut: false }
    }
}

pub trait Formulation {
    /// What a cut counts.
    const COUNTED: Counted;
    /// How many columns make one of a count. It takes two edges to enter and leave a set.
    const COLUMNS_PER_COUNT: u64;
    const BOUND_SOURCE: BoundSource;

    fn graph(&self) -> &Graph;

    fn columns(&self) -> Vec<Column>;

    fn cost(&self, column: Column) -> Cost;

    fn is_counted(&self, count: &Count, column: Column) -> bool;

    /// The mixture as it is drawn.
    fn legs(&self, mixture: &Mixture) -> Vec<FractionalLeg>;

    /// Sets whose cuts the mixture violates, the most violated first. It meets the cuts of the
    /// `known_sets` exactly, so similar sets are worth trying.
    async fn violated_sets(
        &self,
        mixture: &Mixture,
        known_sets: &[&CustomerSet],
        random: &mut Random,
    ) -> Vec<CustomerSet>;

    /// Counts that may be worth branching on. Unless the mixture is whole, one of them is not.
    fn counts_to_branch_on(&self, mixture: &Mixture, random: &mut Random) -> Vec<Count>;

    /// Real solutions that can be made of a whole mixture, in the order in which to try them.
    fn solutions_of(&self, mixture: &Mixture) -> Vec<Vec<Vec<Stop>>>;

    /// Counts whose values no other mixture has all together, or none if this program cannot tell
    /// that a whole mixture holds no solution.
    fn exact_counts(&self, mixture: &Mixture) -> Vec<Count>;

    /// The columns that cost no more than a whole solution does. A matrix may mark a leg as
    /// forbidden by a huge length, which would upset a linear program's arithmetic.
    fn columns_within(&self, cost: Cost) -> Vec<Column> {
        self.columns().into_iter().filter(|&column| self.cost(column) <= cost).collect()
    }

    fn value_of(&self, count: &Count, mixture: &Mixture) -> f64 {
        let counted = mixture.iter().filter(|&&(column, _)| self.is_counted(count, column));
        counted.fold(0.0, |sum, (_, amount)| sum + amount) / Self::COLUMNS_PER_COUNT as f64
    }
}
