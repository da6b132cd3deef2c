//! Tells a cache which routes have changed since it last asked.

use super::{RouteId, WorkingSolution};

#[derive(Debug, Default)]
pub struct ChangeTracker {
    version: u64,
    changed: Vec<RouteId>,
}

impl ChangeTracker {
    /// In ascending order. The first time, every route.
    pub fn changed_routes(&mut self, solution: &WorkingSolution) -> &[RouteId] {
        self.changed.clear();
        self.changed.extend(solution.changed_since(self.version));
        self.version = solution.version();
        &self.changed
    }
}
