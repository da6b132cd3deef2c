//! Tells a cache which routes have changed since it last asked.

use super::{RouteId, WorkingSolution};

/// Remembers how much of a solution's history one cache has seen.
#[derive(Debug, Default)]
pub struct ChangeTracker {
    /// The solution's version at the last call.
    seen_version: u64,
    /// The last answer, kept so that its memory is reused.
    changed: Vec<RouteId>,
}

impl ChangeTracker {
    /// The routes that have changed since the last call, in ascending order, including those that
    /// have lost all their stops. The first call gives every route.
    pub fn changed_routes(&mut self, solution: &WorkingSolution) -> &[RouteId] {
        self.changed.clear();
        self.changed.extend(solution.changed_since(self.seen_version));
        self.seen_version = solution.version();
        &self.changed
    }
}
