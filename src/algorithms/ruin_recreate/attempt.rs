//! An attempt is one kick, ruin and recreate. This file has what those operators work on, and the
//! log that they leave.

use super::compact_route::CompactRoute;
use super::compact_solution::CompactSolution;
use super::parameters::Parameters;
use super::random_draws::below;
use crate::algorithms::step::{Random, RouteElimination, RouteStop, Transfer};
use crate::model::{Cost, DEPOT, Node, Problem, RouteId, Stop};

/// Everything that an operator needs during one attempt.
pub struct Attempt<'a> {
    pub problem: &'a Problem,
    pub parameters: &'a Parameters,
    pub random: &'a mut Random,
    pub solution: &'a mut CompactSolution,
    pub log: &'a mut AttemptLog,
    pub new_routes: NewRoutes,
}

impl Attempt<'_> {
    /// Whether the attempt, as it stands, may start another route that serves just this customer.
    #[inline]
    pub fn may_open_route_to(&self, customer: Node) -> bool {
        if let Some(limit) = self.problem.limits.length {
            let trip =
                self.problem.distance(DEPOT, customer) + self.problem.distance(customer, DEPOT);
            if !limit.allows(trip, 1) {
                return false;
            }
        }
        let allowed = match self.new_routes {
            NewRoutes::AtMost(allowed) => allowed,
            NewRoutes::OneFewer => return self.solution.route_count_change() < -1,
            NewRoutes::Forbidden => return false,
        };
        // Every route opened is a changed route, so the first test usually spares the counting. It
        // also catches any allowance too large for an `isize`.
        allowed > self.solution.changed_routes.len()
            || self.solution.route_count_change() < allowed as isize
    }

    /// Marks the end of the kick or of the ruin, for a log that keeps the routes at those points.
    #[inline]
    pub fn end_stage(&mut self) {
        if let Some(stages) = &mut self.log.routes_after_stages {
            keep_copy(stages, &self.solution.routes);
        }
    }

    /// Draws one of the routes that visit a customer, who must have at least one.
    #[inline]
    pub fn draw_route_visiting(&mut self, customer: Node) -> RouteId {
        let routes = &self.solution.routes_visiting[customer];
        routes[below(self.random, routes.len())]
    }
}

/// The search never gets here, so this is kept out of its loop.
#[cold]
#[inline(never)]
fn keep_copy(stages: &mut Vec<Vec<CompactRoute>>, routes: &[CompactRoute]) {
    stages.push(routes.to_vec());
}

/// Whether an attempt may open routes.
#[derive(Clone, Copy, PartialEq)]
pub enum NewRoutes {
    /// The number of routes may rise by this many. With 0, the attempt may still replace a route
    /// that it has emptied.
    AtMost(usize),
    /// The number of routes must fall. The attempt may replace all but one of those that it empties.
    OneFewer,
    /// The absent customers must go into the routes that have stops, whatever that costs.
    Forbidden,
}

/// How an attempt ended. Its changes to the solution are not yet committed or undone.
pub struct AttemptOutcome {
    pub centre: Node,
    /// The largest change in cost to accept. It is `None` for fleet minimisation, which accepts
    /// any.
    pub threshold: Option<Cost>,
    /// Whether every absent customer was inserted again, within the fleet's rules.
    pub is_complete: bool,
    pub is_accepted: bool,
    pub elimination: Option<Box<RouteElimination>>,
}

/// What the attempt has done, and what it still has to do. The same log serves every attempt, so
/// that none has to allocate.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct AttemptLog {
    /// The stops that the kick moved.
    pub kicked: Vec<Transfer>,
    /// The stops that the ruin removed.
    pub removed: Vec<RouteStop>,
    /// What the recreate step delivered, in order.
    pub inserted: Vec<RouteStop>,
    /// The quantities that ejection chains moved between routes.
    pub ejected: Vec<Transfer>,
    /// The absent customers, each with the quantity that it lacks. Unlike in SISR, an absent
    /// customer may still have stops, which bring the rest of its demand.
    pub absent: Vec<Stop>,
    /// The routes after the kick and after the ruin. It is `None` except in an attempt that is
    /// repeated in order to be shown.
    pub routes_after_stages: Option<Vec<Vec<CompactRoute>>>,
}

impl AttemptLog {
    pub fn clear(&mut self) {
        self.kicked.clear();
        self.removed.clear();
        self.inserted.clear();
        self.ejected.clear();
        self.absent.clear();
    }
}
