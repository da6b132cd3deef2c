//! Turns the value of a linear program into a bound that is verified in integers.
//!
//! The dual program gives each row a weight. A column's *reduced cost* is its cost less the weights
//! of the rows that count it. If no reduced cost is negative, then no solution costs less than the sum
//! of the rows' limits times their weights. `microlp` reports no dual values, so the dual is solved as
//! a program of its own. Its answer is rounded and then mended, so the bound holds whatever it says.

use super::relaxation::{SCALED_CAP, solved};
use super::{Column, Formulation, LpFailure, Relaxation, Row, Sense};
use crate::proof::graph::{Billionths, billionths, rounded_weight};
use crate::proof::pause::pause;
use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOptions, Variable};

/// A scaled reduced cost above minus this is a rounding error, and no reason to add its column.
const PRICING_TOLERANCE: f64 = 1e-9;
/// The most columns that are added before the reduced costs are worked out again.
const COLUMNS_PER_PRICING: usize = 8;

pub struct VerifiedDual {
    /// The rows whose weight is above 0. A row that says "at most" counts with its weight negated.
    pub weights: Vec<(Row, Billionths)>,
    pub bound: Billionths,
    /// For each candidate. None is negative.
    pub reduced_costs: Vec<Billionths>,
    /// The candidates that were missing from the relaxation, and had a negative reduced cost.
    pub new_columns: Vec<Column>,
}

/// Presolving gains nothing on these small programs.
pub(super) fn options() -> SolveOptions {
    let mut options = SolveOptions::default();
    options.presolve = false;
    options
}

pub(super) async fn solve<F: Formulation>(
    relaxation: &Relaxation<'_, F>,
    candidates: &[Column],
) -> Result<VerifiedDual, LpFailure> {
    let Relaxation { formulation, scale, .. } = *relaxation;
    let rows: Vec<&Row> = relaxation.tight_rows().collect();
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let objective: Vec<(Variable, f64)> = (rows.iter().map(|row| signed_limit(row) as f64))
        .map(|limit| (problem.add_var(limit, (0.0, f64::INFINITY)), limit))
        .collect();
    let constraint = |column: Column| {
        let terms: Vec<(Variable, f64)> = (rows.iter().zip(&objective))
            .filter(|(row, _)| row.has(formulation, column))
            .map(|(row, &(variable, _))| (variable, f64::from(row.sign())))
            .collect();
        (terms, billionths(formulation.cost(column)) as f64 / scale)
    };
    for &column in &relaxation.columns {
        let (terms, cost) = constraint(column);
        problem.add_constraint(terms, ComparisonOp::Le, cost);
    }
    if relaxation.is_capped() {
        problem.add_constraint(objective.iter().copied(), ComparisonOp::Le, SCALED_CAP);
    }
    let mut solution = solved(problem.solve_with(options()))?;

    // Rounding each weight to billionths can lower a reduced cost by one more.
    let least_reduced_cost =
        -((PRICING_TOLERANCE * scale) as Billionths + rows.len() as Billionths);
    let mut new_columns = Vec::new();
    loop {
        pause().await;
        let mut weights = Vec::new();
        for (&row, &(variable, _)) in rows.iter().zip(&objective) {
            let weight = rounded_weight(solution.var_value(variable) * scale);
            if weight > 0 {
                weights.push((row.clone(), weight));
            }
        }
        let reduced_costs = reduced_costs(formulation, &weights, candidates);
        let mut missing: Vec<(Billionths, Column)> =
            reduced_costs.iter().copied().zip(candidates.iter().copied()).collect();
        missing.retain(|(reduced_cost, column)| {
            *reduced_cost < least_reduced_cost
                && !new_columns.contains(column)
                && !relaxation.columns.contains(column)
        });
        if missing.is_empty() {
            return Ok(mended(formulation, weights, candidates, reduced_costs, new_columns));
        }
        missing.sort_unstable();
        for (rank, &(_, column)) in missing.iter().take(COLUMNS_PER_PRICING).enumerate() {
            // Adding the earlier columns may have made this one needless.
            let (terms, cost) = constraint(column);
            let charged: f64 =
                terms.iter().map(|&(variable, sign)| sign * solution.var_value(variable)).sum();
            if rank == 0 || charged > cost {
                solution = solved(solution.add_constraint(terms, ComparisonOp::Le, cost))?;
                new_columns.push(column);
                pause().await;
            }
        }
    }
}

/// The row's limit in columns, negated if it says "at most".
fn signed_limit(row: &Row) -> Billionths {
    Billionths::from(row.sign()) * Billionths::from(row.limit)
}

fn reduced_costs<F: Formulation>(
    formulation: &F,
    weights: &[(Row, Billionths)],
    candidates: &[Column],
) -> Vec<Billionths> {
    let mut reduced_costs: Vec<Billionths> =
        candidates.iter().map(|&column| billionths(formulation.cost(column))).collect();
    for (row, weight) in weights {
        let weight = Billionths::from(row.sign()) * weight;
        charge(formulation, row, weight, candidates, &mut reduced_costs);
    }
    reduced_costs
}

/// Lowers the reduced cost of each candidate that the row counts.
fn charge<F: Formulation>(
    formulation: &F,
    row: &Row,
    amount: Billionths,
    candidates: &[Column],
    reduced_costs: &mut [Billionths],
) {
    for (&column, reduced_cost) in candidates.iter().zip(reduced_costs) {
        *reduced_cost -= if row.has(formulation, column) { amount } else { 0 };
    }
}

/// Lowers the weights of rows that say "at least" until no reduced cost is negative. That always
/// succeeds, because without those weights a reduced cost is at least the column's cost.
fn mended<F: Formulation>(
    formulation: &F,
    mut weights: Vec<(Row, Billionths)>,
    candidates: &[Column],
    mut reduced_costs: Vec<Billionths>,
    new_columns: Vec<Column>,
) -> VerifiedDual {
    // The rows with the lowest limits lose least.
    weights.sort_by_key(|(row, _)| row.limit);
    for (index, &column) in candidates.iter().enumerate() {
        for (row, weight) in &mut weights {
            if reduced_costs[index] >= 0 {
                break;
            }
            if row.sense == Sense::AtLeast && row.has(formulation, column) {
                let lowering = (-reduced_costs[index]).min(*weight);
                *weight -= lowering;
                charge(formulation, row, -lowering, candidates, &mut reduced_costs);
            }
        }
    }
    let bound = weights.iter().map(|(row, weight)| signed_limit(row) * weight).sum();
    VerifiedDual { weights, bound, reduced_costs, new_columns }
}
