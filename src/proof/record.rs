//! What a proof has established so far. It is valid at every moment, so a proof can end at any.

use super::graph::{BILLIONTHS_PER_MILLIONTH, Billionths, billionths};
use super::{Claim, ProofEnd, ProofEvent, ProofStep};
use crate::model::{
    BoundSource, Certificate, Cost, Quantity, Route, Solution, Stop, check, legs_of,
};

const BILLIONTHS_PER_UNIT: Billionths = 1_000_000_000;

pub struct Record {
    pub claim: Claim,
    /// The best solution, which the checker has found feasible.
    pub routes: Vec<Route>,
    pub cost: Cost,
    pub bound: Cost,
    pub bound_source: BoundSource,
    pub certificate: Certificate,
    /// The quick bound's certificate, where it is kept out of the steps. It counts at the end.
    pub(super) reserve_certificate: Option<Certificate>,
    /// Whether the quick bound has been worked out. A proof should not be ended before that.
    pub has_quick_bound: bool,
    /// Whether every solution's cost is a whole number, so that a bound may be rounded up.
    pub(super) has_whole_distances: bool,
    pub(super) closed_cases: usize,
    /// Whether some linear program could not be solved, so that the bound may be weaker.
    pub has_numerical_failure: bool,
    step_count: u64,
    /// The steps that have not been handed out yet.
    new_steps: Vec<ProofStep>,
}

impl Record {
    /// `None` if the routes are not a feasible solution.
    pub fn new(claim: Claim, routes: Vec<Vec<Stop>>) -> Option<Self> {
        let (routes, cost) = checked(&claim, routes)?;
        let mut record = Self {
            claim,
            routes,
            cost,
            bound: Cost::ZERO,
            bound_source: BoundSource::Certificate,
            certificate: Certificate::default(),
            reserve_certificate: None,
            has_quick_bound: false,
            has_whole_distances: false,
            closed_cases: 0,
            has_numerical_failure: false,
            step_count: 0,
            new_steps: Vec::new(),
        };
        record.log(ProofEvent::Started);
        Some(record)
    }

    pub fn is_optimal(&self) -> bool {
        self.bound == self.cost
    }

    pub fn take_new_steps(&mut self) -> Vec<ProofStep> {
        std::mem::take(&mut self.new_steps)
    }

    /// Takes these routes as the best solution, if they are feasible and cheaper.
    pub fn offer_solution(&mut self, routes: Vec<Vec<Stop>>) {
        if let Some((routes, cost)) = checked(&self.claim, routes)
            && cost < self.cost
        {
            self.cost = cost;
            self.routes = routes.clone();
            self.log(ProofEvent::SolutionFound { routes });
        }
    }

    /// Keeps the certificate if it is the best so far.
    pub(super) fn offer_certificate(&mut self, certificate: Certificate) {
        if certificate.bound <= self.certificate.bound {
            return;
        }
        let rounded = self.round_up(billionths(certificate.bound));
        if rounded >= self.bound {
            self.bound = rounded;
            self.bound_source = if rounded == certificate.bound {
                BoundSource::Certificate
            } else {
                BoundSource::Rounding
            };
        }
        self.certificate = certificate;
    }

    /// Takes a bound that holds for every solution cheaper than the best one.
    pub(super) fn offer_bound(&mut self, bound: Billionths, source: BoundSource) {
        let bound = self.round_up(bound);
        if bound > self.bound {
            self.bound = bound;
            self.bound_source = source;
        }
    }

    /// The most that a solution can cost if it is cheaper than the best one.
    pub(super) fn cost_to_beat(&self) -> Billionths {
        billionths(self.cost) - self.cost_step()
    }

    /// Every solution's cost is a multiple of this.
    fn cost_step(&self) -> Billionths {
        if self.has_whole_distances { BILLIONTHS_PER_UNIT } else { BILLIONTHS_PER_MILLIONTH }
    }

    /// The least cost that a solution can have, given that it is at least `bound`.
    fn round_up(&self, bound: Billionths) -> Cost {
        let step = self.cost_step();
        let rounded = (bound.clamp(0, billionths(self.cost)) + step - 1) / step * step;
        Cost::from_millionths((rounded / BILLIONTHS_PER_MILLIONTH) as i64)
    }

    pub(super) fn log(&mut self, event: ProofEvent) {
        self.step_count += 1;
        let step = ProofStep { step: self.step_count, bound: self.bound, cost: self.cost, event };
        self.new_steps.push(step);
    }

    pub(super) fn finish(&mut self, reason: ProofEnd) {
        if let Some(certificate) = self.reserve_certificate.take() {
            self.offer_certificate(certificate);
        }
        let reason = if self.is_optimal() { ProofEnd::Optimal } else { reason };
        self.log(ProofEvent::Finished { reason, closed: self.closed_cases });
    }
}

/// The routes as they are reported, and their cost, if the independent checker accepts them.
fn checked(claim: &Claim, routes: Vec<Vec<Stop>>) -> Option<(Vec<Route>, Cost)> {
    let solution = Solution { routes, ..Solution::default() };
    let verdict = check(&claim.instance, &solution, claim.pass_through);
    let is_split = |stop: &Stop| {
        stop.quantity > Quantity::ZERO
            && Some(stop.quantity) != claim.instance.demand(stop.customer)
    };
    if !verdict.feasible || (claim.no_splits && solution.routes.iter().flatten().any(is_split)) {
        return None;
    }
    let measure = |(id, stops): (usize, Vec<Stop>)| {
        let legs = legs_of(stops.iter().map(|stop| stop.customer));
        let cost = legs.filter_map(|[from, to]| claim.instance.leg_cost(from, to)).sum();
        Route { id, load: stops.iter().map(|stop| stop.quantity).sum(), cost, stops }
    };
    let with_stops = solution.routes.into_iter().filter(|stops| !stops.is_empty());
    Some((with_stops.enumerate().map(measure).collect(), verdict.cost))
}
