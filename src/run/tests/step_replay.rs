//! A step that is taken again, to be shown in stages, must be the step that the run took.

use super::{annealing, snapshots};
use crate::test_support::{instances, seeded};
use crate::{Cost, Event, Quantity, Route, RouteStop, Solver, Stop};
use proptest::prelude::*;

fn cost_of(routes: &[Route]) -> Cost {
    routes.iter().map(|route| route.cost).sum()
}

/// Every delivery, in driving order.
fn deliveries(routes: &[Route]) -> Vec<RouteStop> {
    let mut deliveries = Vec::new();
    for route in routes {
        for &Stop { customer, quantity } in &route.stops {
            deliveries.push(RouteStop { route: route.id, customer, quantity });
        }
    }
    deliveries.retain(|stop| stop.quantity > Quantity::ZERO);
    deliveries
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_stages_of_an_attempt_lead_from_one_snapshot_to_the_next(
        instance in instances(1..=24), seed in 0..1000u64,
    ) {
        let options = annealing(seed, 100);
        let run = snapshots(&mut Solver::new(instance.clone(), &options).unwrap());
        let mut solver = Solver::new(instance, &options).unwrap();
        prop_assert_eq!(solver.replay_step(), None);
        for (before, after) in run.iter().zip(&run[1..]) {
            solver.iterate(1);
            let replay = solver.replay_step().unwrap();
            prop_assert_eq!(&replay.before, before);
            prop_assert_eq!(&solver.snapshot(), after);
            let Some(Event::RuinRecreate(iteration)) = &after.last_event else {
                prop_assert_eq!(replay.attempt, None);
                continue;
            };

            let stages = replay.attempt.unwrap();
            let mut cost = before.cost;
            for stage in [&stages.kick, &stages.ruin, &stages.repair] {
                cost += stage.change;
                prop_assert_eq!(cost_of(&stage.routes), cost);
            }
            if iteration.kicked.is_empty() {
                prop_assert_eq!(&stages.kick.routes, &before.routes);
            }
            let mut spared = deliveries(&stages.kick.routes);
            spared.retain(|stop| !iteration.removed.contains(stop));
            prop_assert_eq!(deliveries(&stages.ruin.routes), spared);
            prop_assert!(iteration.change.is_none_or(|change| change == cost - before.cost));
            if iteration.accepted {
                prop_assert_eq!(&stages.repair.routes, &after.routes);
            }
        }
    }
}
