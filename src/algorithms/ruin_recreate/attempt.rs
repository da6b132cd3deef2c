//! An attempt is one kick, ruin and recreate. This file has what those operators work on, and the
//! log that they leave.

use super::compact_route::CompactRoute;
use super::compact_solution::CompactSolution;
use super::parameters::Parameters;
use super::random_draws::below;
use crate::algorithms::step::{Random, RouteStop, Transfer};
use crate::model::{Node, Problem, RouteId, Stop};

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
    /// Whether the attempt, as it stands, may start another route.
    #[inline]
    pub fn may_open_route(&self) -> bool {
        let NewRoutes::AtMost(allowed) = self.new_routes else { return false };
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
    /// The absent customers must go into the routes that have stops, whatever that costs.
    Forbidden,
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
