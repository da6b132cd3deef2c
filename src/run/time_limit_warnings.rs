//! Says how a time limit has spoilt a run. The page knows these warnings by their first three words.

use super::{Action, Options, branch::Branch, revision::MOST_CUSTOMERS_IF_SMALL};
use crate::algorithms::describe;

pub fn time_limit_warnings(branch: &Branch, options: &Options) -> Vec<String> {
    let state = &branch.current;
    let (problem, settings) = (&state.search.problem, &state.search.settings);
    let mut warnings = Vec::new();
    if options.pass_through && !problem.distances.passes_through() {
        warnings.push(
            "the time limit was too short to work out the shortest paths, so no route drives past a \
             customer; allow more time"
                .into(),
        );
    }

    let customers = problem.customers.len();
    let is_timed = branch.interventions.iter().any(|made| made.action == Action::CutShort);
    let has_hardly_searched = state.is_done()
        && state.search.iteration < customers as u64
        && !state.search.is_out_of_iterations();
    if state.was_construction_cut_short {
        let is_slow_here =
            customers > MOST_CUSTOMERS_IF_SMALL && !describe(settings.algorithm).scales;
        let or_else = if is_slow_here { ", or use the algorithm ruin-recreate" } else { "" };
        warnings.push(format!(
            "the time limit ran out while the first solution was being built, so the routes may be \
             poor; allow more time{or_else}"
        ));
    } else if problem.is_large() && is_timed && has_hardly_searched && settings.start.is_none() {
        warnings.push(
            "the time limit left the search fewer iterations than there are customers, so the routes \
             may be poor; allow more time"
                .into(),
        );
    }
    warnings
}
