//! Tells a cache which routes have changed since it last asked.

use super::{Plan, RouteId};

#[derive(Debug, Default)]
pub struct Watch {
    revision: u64,
    changed: Vec<RouteId>,
}

impl Watch {
    /// In ascending order. The first time, every route.
    pub fn changed_routes(&mut self, plan: &Plan) -> &[RouteId] {
        self.changed.clear();
        self.changed.extend(plan.changed_since(self.revision));
        self.revision = plan.revision();
        &self.changed
    }
}
