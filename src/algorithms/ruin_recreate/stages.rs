//! Describes an attempt stage by stage, for the page. The search itself does not use this.

use super::compact_route::CompactRoute;
use crate::algorithms::step::{AttemptStage, LegChanges};
use crate::model::{Cost, Problem, Route, RouteId, Stop};

/// The stage that led from the routes `before` to those `after`. Both are indexed by `RouteId`.
pub fn describe_stage(
    problem: &Problem,
    before: &[CompactRoute],
    after: &[CompactRoute],
) -> AttemptStage {
    let mut stage =
        AttemptStage { routes: Vec::new(), legs: LegChanges::default(), change: Cost::ZERO };
    for (id, route) in after.iter().enumerate() {
        // A route that this stage opened may have had no place in the list.
        let earlier = before.get(id);
        let old_stops: Vec<Stop> = earlier.map_or(Vec::new(), |old| old.plain_stops().collect());
        let new_stops: Vec<Stop> = route.plain_stops().collect();
        if old_stops != new_stops {
            stage.legs.add_route_change(problem, id, &old_stops, &new_stops);
            stage.change += route.distance() - earlier.map_or(Cost::ZERO, CompactRoute::distance);
        }
        if !route.is_empty() {
            stage.routes.push(driven_route(problem, id, route, &new_stops));
        }
    }
    stage
}

fn driven_route(problem: &Problem, id: RouteId, route: &CompactRoute, stops: &[Stop]) -> Route {
    Route {
        id,
        stops: problem.driven_stops(stops),
        load: problem.capacity - route.spare_capacity,
        cost: route.distance(),
    }
}
