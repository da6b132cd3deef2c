//! Splits a case whose mixture is whole, but is no cheaper solution. There is no fraction to branch
//! on, so the parts are chosen to leave out that mixture, and no cheaper solution with it.

use super::case::Case;
use super::{Column, Formulation, Mixture, Obstacle, Row, Sense};
use crate::proof::graph::CustomerSet;
use std::collections::BTreeMap;

pub fn parts_without<F: Formulation>(
    formulation: &F,
    case: &Case,
    mixture: &Mixture,
    obstacle: &Obstacle,
) -> Vec<Case> {
    match obstacle {
        Obstacle::Unservable(set) => other_ways_to_reach(formulation, case, mixture, set),
        Obstacle::FullVehicles(set) => one_more_vehicle_or_no_other_stop(formulation, case, set),
    }
}

/// The part of a case that meets one more row, and uses only the columns that `are_allowed`.
fn part(case: &Case, row: Row, are_allowed: impl Fn(&Column) -> bool) -> Case {
    let allowed = |columns: &[Column]| columns.iter().copied().filter(&are_allowed).collect();
    Case {
        bound: case.bound,
        rows: case.rows.iter().cloned().chain([row]).collect(),
        candidates: allowed(&case.candidates),
        columns: allowed(&case.columns),
    }
}

/// Any other way to reach the set has a new column, or else it has less of one of the mixture's
/// columns, or else it has more of them in all.
fn other_ways_to_reach<F: Formulation>(
    formulation: &F,
    case: &Case,
    mixture: &Mixture,
    set: &CustomerSet,
) -> Vec<Case> {
    let used: BTreeMap<Column, u64> = (mixture.iter())
        .filter(|&&(column, _)| formulation.touches(set, column))
        .map(|&(column, amount)| (column, amount as u64))
        .collect();
    let is_new = |column: &Column| formulation.touches(set, *column) && !used.contains_key(column);
    let new_columns = case.candidates.iter().copied().filter(is_new);
    let mut parts = vec![part(case, Row::on_columns(new_columns, Sense::AtLeast, 1), |_| true)];

    let less_of_one =
        used.iter().map(|(&column, &amount)| Row::on_columns([column], Sense::AtMost, amount - 1));
    let total: u64 = used.values().sum();
    let more_in_all = Row::on_columns(used.keys().copied(), Sense::AtLeast, total + 1);
    parts.extend(
        less_of_one.chain([more_in_all]).map(|row| part(case, row, |column| !is_new(column))),
    );
    parts
}

/// A set that fills its vehicles exactly either gets one more, or they serve nobody else.
fn one_more_vehicle_or_no_other_stop<F: Formulation>(
    formulation: &F,
    case: &Case,
    set: &CustomerSet,
) -> Vec<Case> {
    let graph = formulation.graph();
    let vehicles = graph.vehicles_needed(set);
    let others = graph.set_of(graph.customers_with_demand().filter(|&other| !set.contains(other)));
    let serves_both =
        |column: Column| formulation.touches(set, column) && formulation.touches(&others, column);
    vec![
        part(case, Row::on_vehicles::<F>(set.clone(), Sense::AtLeast, vehicles + 1), |_| true),
        part(case, Row::on_vehicles::<F>(set.clone(), Sense::AtMost, vehicles), |&column| {
            !serves_both(column)
        }),
    ]
}
