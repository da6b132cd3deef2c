//! One case of the branching, and how to work out its bound.

use super::dual::VerifiedDual;
use super::{Column, Formulation, LpFailure, Relaxation, Row};
use crate::proof::graph::{Billionths, billionths};
use crate::proof::pause::pause;
use crate::proof::{Random, Record};
use std::cell::RefCell;

/// A cut is added only if its set lacks this much of a vehicle.
const LEAST_SHORTFALL: f64 = 0.01;
/// The most cuts that are added before the next search for cuts.
const CUTS_PER_ROUND: usize = 5;
/// Work that would close less than this share of the gap is left to the next branching.
const LEAST_SHARE_OF_GAP: f64 = 0.01;
/// How many rounds of cuts in a row may gain less than that.
const MOST_SLOW_ROUNDS: usize = 2;
/// The first relaxation of a case has this many columns for each site.
const COLUMNS_PER_SITE: usize = 6;
/// Dropping slack cuts could lead round in a circle, so it ends after this many new starts.
const MOST_STARTS_WITH_DROPPED_CUTS: usize = 50;

/// The solutions that meet some rows, as far as they may be cheaper than the best one.
pub struct Case {
    /// None of them costs less.
    pub bound: Billionths,
    /// The rows that define the case, and the cuts that hold its bound up.
    pub rows: Vec<Row>,
    /// The columns that those solutions may use.
    pub candidates: Vec<Column>,
    /// The candidates that its relaxation is likely to need.
    pub columns: Vec<Column>,
}

/// Adds cuts and columns to the relaxation until neither gains much. Returns `None` if the case holds
/// no solution that is cheaper than the best one.
pub async fn bound_case<F: Formulation>(
    mut relaxation: Relaxation<'_, F>,
    candidates: &[Column],
    record: &RefCell<Record>,
    random: &mut Random,
) -> Result<Option<Case>, LpFailure> {
    let (best_cost, cost_to_beat) = (record.borrow().cost, record.borrow().cost_to_beat());
    let surely_closed = (cost_to_beat + billionths(best_cost)) / 2;
    let mut starts = 0;
    loop {
        relaxation = add_cuts(relaxation, surely_closed, random).await?;
        let dual = relaxation.verified_dual(candidates).await?;
        if dual.bound > cost_to_beat {
            return Ok(None);
        }
        let unverified = (relaxation.value() - dual.bound) as f64;
        let gap = (cost_to_beat - dual.bound) as f64;
        if dual.new_columns.is_empty() || unverified <= LEAST_SHARE_OF_GAP * gap {
            if relaxation.is_capped() {
                // The relaxation says that the case is closed, and its dual does not agree.
                return Err(LpFailure);
            }
            return Ok(Some(open_case(&relaxation, dual, candidates, cost_to_beat)));
        }
        starts += 1;
        let drops_cuts = starts <= MOST_STARTS_WITH_DROPPED_CUTS;
        let rows =
            if drops_cuts { relaxation.rows_worth_keeping() } else { relaxation.rows.clone() };
        let columns = [relaxation.columns, dual.new_columns].concat();
        relaxation = Relaxation::solve(relaxation.formulation, rows, columns, best_cost).await?;
    }
}

async fn add_cuts<'a, F: Formulation>(
    mut relaxation: Relaxation<'a, F>,
    target: Billionths,
    random: &mut Random,
) -> Result<Relaxation<'a, F>, LpFailure> {
    let mut slow_rounds = 0;
    // A whole mixture cannot be branched on, so it is worth cutting however little that gains.
    while relaxation.value() < target && (slow_rounds < MOST_SLOW_ROUNDS || relaxation.is_whole()) {
        let value_before = relaxation.value();
        let mut added = 0;
        for set in relaxation.violated_sets(LEAST_SHORTFALL, random).await {
            let cut = Row::cut(relaxation.formulation, set);
            if added == CUTS_PER_ROUND || relaxation.is_capped() {
                break;
            }
            if relaxation.slack(&cut) < -LEAST_SHORTFALL {
                relaxation = relaxation.with_row(cut)?;
                added += 1;
                pause().await;
            }
        }
        if added == 0 {
            break;
        }
        let share_of_gap =
            (relaxation.value() - value_before) as f64 / (target - value_before) as f64;
        slow_rounds = if share_of_gap < LEAST_SHARE_OF_GAP { slow_rounds + 1 } else { 0 };
    }
    Ok(relaxation)
}

fn open_case<F: Formulation>(
    relaxation: &Relaxation<'_, F>,
    dual: VerifiedDual,
    candidates: &[Column],
    cost_to_beat: Billionths,
) -> Case {
    // A solution costs at least the bound plus the reduced costs of its columns. So a column whose
    // reduced cost exceeds the gap is in no cheaper solution.
    let mut kept: Vec<(Billionths, Column)> =
        dual.reduced_costs.into_iter().zip(candidates.iter().copied()).collect();
    kept.retain(|&(reduced_cost, _)| dual.bound + reduced_cost <= cost_to_beat);
    kept.sort_unstable();
    let candidates: Vec<Column> = kept.into_iter().map(|(_, column)| column).collect();

    let column_count = COLUMNS_PER_SITE * relaxation.formulation.graph().site_count();
    let mut columns: Vec<Column> = candidates.iter().copied().take(column_count).collect();
    columns.extend(relaxation.mixture.iter().map(|&(column, _)| column));
    columns.sort_unstable();
    columns.dedup();
    Case { bound: dual.bound, rows: relaxation.rows_worth_keeping(), candidates, columns }
}
