//! A row of a linear program. It puts a limit on how much of some columns a solution has.

use super::{Column, Formulation, Mixture};
use crate::proof::graph::CustomerSet;
use fixedbitset::FixedBitSet;
use std::rc::Rc;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    AtLeast,
    AtMost,
}

/// Which columns a row adds up.
#[derive(Debug)]
enum Scope {
    /// Those that count as vehicles for a set of customers.
    Set(CustomerSet),
    Listed(FixedBitSet),
}

#[derive(Debug, Clone)]
pub struct Row {
    /// Many cases share a row.
    scope: Rc<Scope>,
    pub sense: Sense,
    /// In columns.
    pub limit: u64,
    /// A cut holds for every solution, and may be dropped. Any other row defines a case.
    pub is_cut: bool,
}

impl Row {
    /// The row that asks for as many vehicles as the set needs.
    pub fn cut<F: Formulation>(formulation: &F, set: CustomerSet) -> Self {
        let vehicles = formulation.graph().vehicles_needed(&set);
        Self { is_cut: true, ..Self::on_vehicles::<F>(set, Sense::AtLeast, vehicles) }
    }

    pub fn on_vehicles<F: Formulation>(set: CustomerSet, sense: Sense, vehicles: u64) -> Self {
        let limit = vehicles * F::COLUMNS_PER_VEHICLE;
        Self { scope: Rc::new(Scope::Set(set)), sense, limit, is_cut: false }
    }

    pub fn on_columns(columns: impl IntoIterator<Item = Column>, sense: Sense, limit: u64) -> Self {
        let listed = columns.into_iter().map(|column| column as usize).collect();
        Self { scope: Rc::new(Scope::Listed(listed)), sense, limit, is_cut: false }
    }

    pub fn set(&self) -> Option<&CustomerSet> {
        match &*self.scope {
            Scope::Set(set) => Some(set),
            Scope::Listed(_) => None,
        }
    }

    #[inline]
    pub fn has(&self, formulation: &impl Formulation, column: Column) -> bool {
        match &*self.scope {
            Scope::Set(set) => formulation.counts_for(set, column),
            Scope::Listed(columns) => columns.contains(column as usize),
        }
    }

    /// Multiplying the row by this turns it into one that says "at least".
    pub fn sign(&self) -> i8 {
        match self.sense {
            Sense::AtLeast => 1,
            Sense::AtMost => -1,
        }
    }

    /// By how much the mixture does more than the row asks. It is negative if the row is violated.
    pub fn slack(&self, formulation: &impl Formulation, mixture: &Mixture) -> f64 {
        let in_row = mixture.iter().filter(|&&(column, _)| self.has(formulation, column));
        let sum: f64 = in_row.map(|(_, amount)| amount).sum();
        f64::from(self.sign()) * (sum - self.limit as f64)
    }
}
