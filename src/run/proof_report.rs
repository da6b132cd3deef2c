//! The result of a proof, which the command writes as JSON.

use super::{Options, Report};
use crate::model::{BoundSource, Certificate, Cost, Rules, Solution};
use crate::proof::{MOST_CUSTOMERS_FOR_CUTS, Record};
use serde::Serialize;

/// The best solution known, and how far from the optimum it can be.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Proof {
    /// The solution. In JSON its fields stand beside those below.
    #[serde(flatten)]
    pub report: Report,
    /// No solution costs less.
    pub bound: Cost,
    /// The cost less the bound, as a share of the bound. So 0.015 means that the solution is at most
    /// 1.5% above the optimum. Absent if the bound is 0 and the cost is not.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | null"))]
    pub gap: Option<f64>,
    /// Whether the bound equals the cost.
    pub optimal: bool,
    /// What raised the bound above that of the certificate, if anything did.
    pub bound_by: BoundSource,
    /// The part of the bound that [`check`](crate::check()) can verify.
    pub certificate: Certificate,
}

impl Proof {
    /// `searched` is the report of the run that supplied the first solution.
    pub(super) fn of(record: &Record, searched: &Report) -> Self {
        let mut report = if record.cost == searched.cost {
            searched.clone()
        } else {
            starting_at(record, searched)
        };
        report.warnings.extend(warnings(record));
        let excess = (record.cost - record.bound).to_f64();
        let gap = if record.is_optimal() { 0.0 } else { excess / record.bound.to_f64() };
        Self {
            report,
            bound: record.bound,
            gap: gap.is_finite().then_some(gap),
            optimal: record.is_optimal(),
            bound_by: record.bound_source,
            certificate: record.certificate.clone(),
        }
    }
}

/// The report of a solution that no search found. Its options take it as their start.
fn starting_at(record: &Record, searched: &Report) -> Report {
    let options = Options {
        start: Some(Solution::from_routes(&record.routes).routes),
        max_iterations: Some(0),
        cutoffs: Vec::new(),
        cutoffs_are_complete: false,
        interventions: Vec::new(),
        ..searched.options.clone()
    };
    Report {
        cost: record.cost,
        routes: record.routes.clone(),
        iterations: 0,
        cutoffs: Vec::new(),
        options,
        ..searched.clone()
    }
}

fn warnings(record: &Record) -> Vec<String> {
    let mut warnings = Vec::new();
    if record.claim.instance.customer_count() > MOST_CUSTOMERS_FOR_CUTS {
        warnings.push(format!(
            "above {MOST_CUSTOMERS_FOR_CUTS} customers only a quick lower bound is worked out, so \
             the solution may be much nearer to the optimum than the gap shows"
        ));
    }
    let rules = record.claim.instance.rules;
    let counted_in_bound = Rules {
        open_routes: true,
        max_visits: record.claim.no_splits.then_some(1),
        service_time: rules.service_time,
        ..Rules::default()
    };
    let left_out = rules.without(counted_in_bound);
    if !left_out.is_empty() && !record.is_optimal() {
        warnings.push(format!(
            "the lower bound ignores {}. It is still valid, but the solution may be \
             much nearer to the optimum than the gap shows",
            left_out.listed(false)
        ));
    }
    if record.has_numerical_failure && !record.is_optimal() {
        warnings.push(
            "the proof ended early, because rounding errors kept a linear program from being \
             solved; the lower bound is the last one that was verified"
                .into(),
        );
    }
    warnings
}
