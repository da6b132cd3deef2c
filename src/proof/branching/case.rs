//! One case of the branching, and how to work out its bound.

use super::relaxation::TOLERANCE;
use super::{Column, Formulation, LpFailure, Relaxation, Row};
use crate::proof::graph::Billionths;
use crate::proof::pause::pause;
use crate::proof::{Random, Record, knob};
use std::cell::RefCell;

/// The solutions that meet some rows, as far as they may be cheaper than the best one.
pub struct Case {
    /// None of them costs less.
    pub bound: Billionths,
    /// The rows that define the case, and the cuts that hold its bound up.
    pub rows: Vec<Row>,
    /// The columns that those solutions may use.
    pub candidates: Vec<Column>,
    /// The candidates with the lowest reduced costs, which are all that its relaxation needs.
    pub columns: Vec<Column>,
}

/// Adds cuts and columns to the relaxation until neither is missing. Returns `None` if the case holds
/// no solution that is cheaper than the best one.
pub async fn bound_case<F: Formulation>(
    mut relaxation: Relaxation<'_, F>,
    candidates: &[Column],
    record: &RefCell<Record>,
    random: &mut Random,
) -> Result<Option<Case>, LpFailure> {
    let (best_cost, cost_to_beat) = (record.borrow().cost, record.borrow().cost_to_beat());
    let mut rounds = 0;
    loop {
        relaxation = add_cuts(relaxation, cost_to_beat, random).await?;
        let dual = relaxation.verified_dual(candidates).await?;
        if dual.bound > cost_to_beat {
            return Ok(None);
        }
        rounds += 1;
        let shortfall = (relaxation.value() - dual.bound) as f64;
        let gap = (cost_to_beat - dual.bound) as f64;
        if dual.new_columns.is_empty() || shortfall <= knob("SHORT", 0.02) * gap {
            // A column whose reduced cost exceeds the gap is in no cheaper solution.
            let mut kept: Vec<(Billionths, Column)> =
                (dual.reduced_costs.iter().copied().zip(candidates.iter().copied()))
                    .filter(|&(reduced_cost, _)| dual.bound + reduced_cost <= cost_to_beat)
                    .collect();
            kept.sort_unstable();
            let candidates: Vec<Column> = kept.into_iter().map(|(_, column)| column).collect();
            let column_count =
                (knob("COLS", 6.0) * relaxation.formulation.graph().site_count() as f64) as usize;
            let mut columns: Vec<Column> = candidates.iter().copied().take(column_count).collect();
            columns.extend(relaxation.mixture.iter().map(|&(column, _)| column));
            columns.sort_unstable();
            columns.dedup();
            let rows = relaxation.rows.iter().filter(|row| {
                !row.is_cut
                    || row.count.set.count_ones(..) == 1
                    || relaxation.slack(row) < knob("KEEP", 1e-6)
            });
            return Ok(Some(Case {
                bound: dual.bound,
                rows: rows.cloned().collect(),
                candidates,
                columns,
            }));
        }
        let mut rows = relaxation.rows.clone();
        if rounds < 50 && !relaxation.is_capped() {
            rows.retain(|row| {
                !row.is_cut || row.count.set.count_ones(..) == 1 || relaxation.slack(row) < 0.25
            });
        }
        let columns = [relaxation.columns, dual.new_columns].concat();
        relaxation = Relaxation::solve(relaxation.formulation, rows, columns, best_cost)?;
    }
}

async fn add_cuts<'a, F: Formulation>(
    mut relaxation: Relaxation<'a, F>,
    cost_to_beat: Billionths,
    random: &mut Random,
) -> Result<Relaxation<'a, F>, LpFailure> {
    let mut slow = 0;
    while relaxation.value() <= cost_to_beat + 500 {
        let before = relaxation.value();
        let sets = relaxation.violated_sets(random).await;
        let mut added = 0;
        for set in sets {
            let cut = Row::cut(relaxation.formulation, set);
            if added < knob("ROUND", 5.0) as usize
                && !relaxation.is_capped()
                && relaxation.slack(&cut) < -knob("MINV", 0.01).max(TOLERANCE)
            {
                relaxation = relaxation.with_row(cut)?;
                added += 1;
                pause().await;
            }
        }
        if added == 0 {
            break;
        }
        let whole = relaxation
            .mixture
            .iter()
            .all(|&(_, amount)| (amount - amount.round()).abs() < TOLERANCE);
        slow = if ((relaxation.value() - before) as f64)
            < knob("TAIL", 0.01) * (cost_to_beat - before) as f64
        {
            slow + 1
        } else {
            0
        };
        if slow >= knob("SLOW", 2.0) as usize && !whole {
            break;
        }
    }
    Ok(relaxation)
}
