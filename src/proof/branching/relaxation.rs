//! A linear program with some of its rows and columns, solved by `microlp`.

use super::dual::{self, VerifiedDual};
use super::{Column, Formulation, Mixture, Row};
use crate::model::Cost;
use crate::proof::Random;
use crate::proof::graph::{Billionths, CustomerSet, billionths};
use crate::proof::pause::pause;
use microlp::{ComparisonOp, OptimizationDirection, Problem, Solution, SolveOutcome, Variable};

/// Amounts and counts that differ by less are taken to be equal.
const TOLERANCE: f64 = 1e-6;

/// A smaller amount of a column is a rounding error.
const LEAST_AMOUNT: f64 = 1e-9;

/// Costs are scaled so that the best solution costs this much, since the tolerances of `microlp`
/// are absolute.
const SCALED_COST: f64 = 1e5;
/// The program's value is capped here, a little above the best solution.
pub(super) const SCALED_CAP: f64 = 1.01 * SCALED_COST;

/// `microlp` could not solve a program, for numerical reasons.
#[derive(Debug)]
pub struct LpFailure;

#[cfg(test)]
thread_local! {
    /// How many more programs are solved before each fails. No known input makes one fail.
    pub static FAILS_AFTER: std::cell::Cell<usize> = const { std::cell::Cell::new(usize::MAX) };
}

pub(super) fn solved(outcome: Result<SolveOutcome, microlp::Error>) -> Result<Solution, LpFailure> {
    #[cfg(test)]
    FAILS_AFTER.set(FAILS_AFTER.get().checked_sub(1).ok_or(LpFailure)?);
    outcome.ok().and_then(|outcome| outcome.into_solution().ok()).ok_or(LpFailure)
}

pub struct Relaxation<'a, F> {
    pub(super) formulation: &'a F,
    pub(super) rows: Vec<Row>,
    pub(super) columns: Vec<Column>,
    /// The billionths in one unit of the scaled costs.
    pub(super) scale: f64,
    variables: Vec<Variable>,
    /// A made-up column that meets every row by itself and costs [`SCALED_CAP`]. So the program is
    /// never infeasible, and a case without any solution is closed by its bound like any other.
    escape: Variable,
    solution: Solution,
    pub mixture: Mixture,
}

impl<F> Clone for Relaxation<'_, F> {
    fn clone(&self) -> Self {
        Self {
            rows: self.rows.clone(),
            columns: self.columns.clone(),
            variables: self.variables.clone(),
            solution: self.solution.clone(),
            mixture: self.mixture.clone(),
            ..*self
        }
    }
}

impl<'a, F: Formulation> Relaxation<'a, F> {
    /// `best_cost` is that of the best solution, and is above 0.
    pub async fn solve(
        formulation: &'a F,
        rows: Vec<Row>,
        columns: Vec<Column>,
        best_cost: Cost,
    ) -> Result<Self, LpFailure> {
        pause().await;
        let scale = billionths(best_cost) as f64 / SCALED_COST;
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut add_variable = |cost| problem.add_var(cost, (0.0, f64::INFINITY));
        let scaled_cost = |&column: &Column| billionths(formulation.cost(column)) as f64 / scale;
        let variables: Vec<Variable> =
            columns.iter().map(scaled_cost).map(&mut add_variable).collect();
        let escape = add_variable(SCALED_CAP);
        for row in &rows {
            let (terms, limit) = constraint(formulation, row, &columns, &variables, escape);
            problem.add_constraint(terms, ComparisonOp::Ge, limit);
        }
        let solution = solved(problem.solve_with(dual::options()))?;
        let mixture = mixture_of(&solution, &columns, &variables);
        pause().await;
        Ok(Self { formulation, rows, columns, scale, variables, escape, solution, mixture })
    }

    /// Adds a row, and solves the program again from where it stood.
    pub fn with_row(mut self, row: Row) -> Result<Self, LpFailure> {
        let (terms, limit) =
            constraint(self.formulation, &row, &self.columns, &self.variables, self.escape);
        self.solution = solved(self.solution.add_constraint(terms, ComparisonOp::Ge, limit))?;
        self.mixture = mixture_of(&self.solution, &self.columns, &self.variables);
        self.rows.push(row);
        Ok(self)
    }

    /// The program's value. It is no bound, since it is inexact and some columns may be missing.
    pub(super) fn value(&self) -> Billionths {
        (self.solution.objective() * self.scale) as Billionths
    }

    /// The length of the mixture, in the user's units.
    pub fn length(&self) -> f64 {
        let cost_of =
            |&(column, amount): &(Column, f64)| amount * self.formulation.cost(column).to_f64();
        self.mixture.iter().map(cost_of).sum()
    }

    /// Whether the rows cannot be met with these columns for less than the cap.
    pub(super) fn is_capped(&self) -> bool {
        self.solution.var_value(self.escape) > TOLERANCE
    }

    pub(super) fn is_whole(&self) -> bool {
        self.mixture.iter().all(|&(_, amount)| (amount - amount.round()).abs() < TOLERANCE)
    }

    pub(super) fn slack(&self, row: &Row) -> f64 {
        row.slack(self.formulation, &self.mixture)
    }

    /// The rows without slack. Only they can have a weight in the dual.
    pub(super) fn tight_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| self.is_tight(row))
    }

    fn is_tight(&self, row: &Row) -> bool {
        self.is_capped() || self.slack(row) < TOLERANCE
    }

    /// Leaves out the cuts that have slack, except those of single customers, which are short.
    pub(super) fn rows_worth_keeping(&self) -> Vec<Row> {
        let is_single = |row: &Row| row.set().is_some_and(|set| set.count_ones(..) == 1);
        let kept =
            self.rows.iter().filter(|row| !row.is_cut || is_single(row) || self.is_tight(row));
        kept.cloned().collect()
    }

    pub(super) async fn violated_sets(
        &self,
        least_shortfall: f64,
        random: &mut Random,
    ) -> Vec<CustomerSet> {
        let known_sets: Vec<&CustomerSet> = self.tight_rows().filter_map(Row::set).collect();
        self.formulation.violated_sets(&self.mixture, &known_sets, least_shortfall, random).await
    }

    /// An exact bound on every solution that meets the rows and uses only the `candidates`.
    pub async fn verified_dual(&self, candidates: &[Column]) -> Result<VerifiedDual, LpFailure> {
        dual::solve(self, candidates).await
    }
}

/// A row as terms whose sum must be at least the limit.
fn constraint<F: Formulation>(
    formulation: &F,
    row: &Row,
    columns: &[Column],
    variables: &[Variable],
    escape: Variable,
) -> (Vec<(Variable, f64)>, f64) {
    let sign = f64::from(row.sign());
    let limit = sign * row.limit as f64;
    let mut terms: Vec<(Variable, f64)> = (columns.iter().zip(variables))
        .filter(|&(&column, _)| row.has(formulation, column))
        .map(|(_, &variable)| (variable, sign))
        .collect();
    terms.push((escape, limit));
    (terms, limit)
}

fn mixture_of(solution: &Solution, columns: &[Column], variables: &[Variable]) -> Mixture {
    let amounts = variables.iter().map(|&variable| solution.var_value(variable));
    columns.iter().copied().zip(amounts).filter(|&(_, amount)| amount > LEAST_AMOUNT).collect()
}
