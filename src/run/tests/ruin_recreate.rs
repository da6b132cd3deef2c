//! Tests of what is particular to ruin and recreate. The tests that every algorithm must pass are
//! in the other files.

use super::{annealing, read, sample, snapshots, solve, ticking};
use crate::model::{Instance, Node, RouteId};
use crate::test_support::{instances, seeded};
use crate::{
    Breakpoint, Event, Goal, Mark, Options, Phase, Quantity, Route, RuinRecreateIteration, Solver,
    Stop, StopReason,
};
use proptest::prelude::*;
use std::collections::BTreeMap;

/// How many of the latest steps a solver's log holds.
const LOG_LENGTH: u64 = 50;

/// What each route brings each of its customers.
fn deliveries(routes: &[Route]) -> BTreeMap<(RouteId, Node), Quantity> {
    let mut deliveries = BTreeMap::new();
    for route in routes {
        for stop in &route.stops {
            deliveries.insert((route.id, stop.customer), stop.quantity);
        }
    }
    deliveries
}

/// The deliveries that result from applying an iteration's event to the routes before it.
fn deliveries_after(
    routes: &[Route],
    iteration: &RuinRecreateIteration,
) -> BTreeMap<(RouteId, Node), Quantity> {
    let mut deliveries = deliveries(routes);
    let mut add = |route, customer, quantity| {
        *deliveries.entry((route, customer)).or_default() += quantity;
    };
    for stop in &iteration.removed {
        add(stop.route, stop.customer, -stop.quantity);
    }
    for stop in &iteration.placed {
        add(stop.route, stop.customer, stop.quantity);
    }
    for transfer in iteration.kicked.iter().chain(&iteration.shifted) {
        add(transfer.from, transfer.customer, -transfer.quantity);
        add(transfer.to, transfer.customer, transfer.quantity);
    }
    deliveries.retain(|_, quantity| *quantity != Quantity::ZERO);
    deliveries
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn an_event_accounts_for_all_that_its_iteration_did(
        instance in instances(1..=24), seed in 0..1000u64,
    ) {
        let run = snapshots(&mut Solver::new(instance, &annealing(seed, 200)).unwrap());
        for (before, after) in run.iter().zip(&run[1..]) {
            let Some(Event::RuinRecreate(iteration)) = &after.last_event else { continue };
            let meets_threshold =
                iteration.change.is_some_and(|change| change <= iteration.threshold);
            prop_assert_eq!(iteration.accepted, meets_threshold);
            prop_assert!(!iteration.removed.is_empty());
            prop_assert!(before.temperature >= after.temperature);
            if iteration.accepted {
                prop_assert_eq!(Some(after.cost - before.cost), iteration.change);
                prop_assert_eq!(&after.legs, &iteration.tried);
                let expected = deliveries_after(&before.routes, iteration);
                prop_assert_eq!(expected, deliveries(&after.routes));
            } else {
                prop_assert_eq!(&before.routes, &after.routes);
            }
        }
    }

    /// The run is long enough for the chart's buckets and the checkpoints to span many steps that
    /// have no events.
    #[test]
    fn a_run_is_the_same_with_and_without_events(
        instance in instances(2..=16),
        seed in 0..1000u64,
        pass_through: bool,
        earlier_step in 0..1500u64,
    ) {
        let options = Options { pass_through, ..annealing(seed, 1500) };
        assert_same_run_with_and_without_events(&instance, &options, earlier_step);
    }
}

/// Compares a run made one step at a time, which builds every event, with a run made in one call,
/// which builds few. They must agree at the end, and after going back to `earlier_step`.
pub fn assert_same_run_with_and_without_events(
    instance: &Instance,
    options: &Options,
    earlier_step: u64,
) {
    let mut in_one_call = Solver::new(instance.clone(), options).unwrap();
    in_one_call.iterate(u64::MAX);
    let final_chart = in_one_call.chart();
    let final_report = in_one_call.report();
    in_one_call.seek(earlier_step);

    let mut step_by_step = Solver::forward_only(instance.clone(), options).unwrap();
    for _ in 0..earlier_step {
        step_by_step.iterate(1);
    }
    assert_eq!(in_one_call.snapshot(), step_by_step.snapshot());
    assert_eq!(in_one_call.log(), step_by_step.log());
    while !step_by_step.iterate(1).done {}
    assert_eq!(final_chart, step_by_step.chart());
    assert_eq!(final_report, step_by_step.report());

    // This checks that the solution is feasible, and that its cost is right.
    solve(instance, options);
}

#[test]
fn a_checkpoint_among_steps_without_events_leads_to_the_same_steps() {
    let options = annealing(1, 30_000);
    let mut rewound = Solver::new(sample(12), &options).unwrap();
    let mut direct = Solver::new(sample(12), &options).unwrap();
    rewound.iterate(u64::MAX);
    assert!((3..10).contains(&rewound.branch.checkpoints.len()));
    let checkpoint = rewound.branch.checkpoints.at_or_before(20_000).step();
    // The log at these steps begins before the checkpoint, at it, and after it.
    for offset in [0, 1, LOG_LENGTH - 1, LOG_LENGTH, 900] {
        let step = checkpoint + offset;
        rewound.seek(0);
        rewound.seek(step);
        direct.iterate(step - direct.step());
        assert_eq!(rewound.snapshot(), direct.snapshot());
        assert_eq!(rewound.log(), direct.log());
        let mut replayed = Vec::new();
        rewound.replay(step - (LOG_LENGTH - 1), step, |record| replayed.push(record.clone()));
        assert_eq!(replayed.iter().collect::<Vec<_>>(), direct.log());
    }
}

#[test]
fn a_timed_run_cools_all_the_way_and_its_cutoffs_repeat_it() {
    /// The shorter limits leave the annealing few iterations, or none.
    const AMPLE_TICKS: u32 = 400;
    let untimed = Options { max_iterations: None, ..annealing(1, 0) };
    for ticks in [1, 30, AMPLE_TICKS] {
        let timed = Options { time_limit: Some(f64::from(ticks)), ..untimed.clone() };
        let mut driver = ticking(sample(10), &timed);
        let mut cooled = 0.0;
        while !driver.run(&Goal { seconds: Some(5.0), ..Goal::default() }).done {
            assert_eq!(driver.solver.log().len() as u64, driver.solver.step().min(LOG_LENGTH));
            cooled = driver.solver.snapshot().cooled.unwrap_or(cooled);
        }
        let report = driver.solver.report().unwrap();
        let repeat = |cutoffs: &[u64]| {
            solve(&sample(10), &Options { cutoffs: cutoffs.to_vec(), ..untimed.clone() })
        };
        assert_eq!(repeat(&report.cutoffs), report);
        if ticks == AMPLE_TICKS {
            assert!(cooled > 0.95, "{cooled}");
            // A time limit lifts the default limit of n³ iterations.
            assert!(report.iterations > 10u64.pow(3));
            // Without the cutoff that ended it, the run must still end.
            assert!(repeat(&report.cutoffs[..6]).iterations < report.iterations);
        }
    }
}

#[test]
fn the_fleet_is_minimised_at_first_and_may_grow_again() {
    // Two routes can carry it all, but one of them must then cross the map.
    let instance = read("3 3  2 2 2  0 0  100 0  -50 87  -50 -87");
    let run = snapshots(&mut Solver::new(instance, &annealing(1, 200)).unwrap());
    let after = |iteration| run.iter().find(|snapshot| snapshot.iteration == iteration).unwrap();
    assert!(matches!(&after(1).last_event, Some(Event::RuinRecreate(first)) if first.closing));
    assert!((1..=100).all(|iteration| after(iteration).routes.len() == 2));
    assert_eq!(after(200).routes.len(), 3);
}

#[test]
fn a_breakpoint_on_a_later_phase_stops_there_with_a_full_log() {
    let mut driver = ticking(sample(12), &annealing(1, 5_000));
    let breakpoints = vec![Breakpoint::Phase(Phase::SplitCycles)];
    assert!(driver.run(&Goal { breakpoints, ..Goal::default() }).hit);
    let log = driver.solver.log();
    assert_eq!(log.len() as u64, LOG_LENGTH);
    let [.., end_of_search, first_of_phase] = &log[..] else { panic!("the log is too short") };
    assert!(first_of_phase.marks.has(Mark::PhaseChange));
    assert!(matches!(
        end_of_search.event,
        Event::SearchEnded { reason: StopReason::IterationLimit, iterations: 5_000, .. }
    ));
}

#[test]
fn splitting_saves_a_route_unless_it_is_ruled_out() {
    let instance = read("3 3  2 2 2  0 0  100 0  100 1  100 2");
    let cost = |no_splits| solve(&instance, &Options { no_splits, ..annealing(1, 200) }).cost;
    assert_eq!(cost(false).to_f64(), 402.0);
    assert_eq!(cost(true).to_f64(), 600.0);

    let unsplit = solve(&sample(30), &Options { no_splits: true, ..annealing(1, 3_000) });
    assert_eq!(deliveries(&unsplit.routes).len(), 30);
}

#[test]
fn no_splits_is_refused_where_it_cannot_apply() {
    let refusal = |file, options: Options| {
        Solver::new(read(file), &Options { no_splits: true, ..options }).unwrap_err().to_string()
    };
    let half_of_demand = vec![Stop { customer: 1, quantity: Quantity::nearest(1.0) }];
    let split_start = Options { start: Some(vec![half_of_demand; 2]), ..annealing(1, 1) };
    assert!(refusal("1 3  4  0 0  1 1", annealing(1, 1)).contains("customer 1 is 4"));
    assert!(refusal("1 3  2  0 0  1 1", split_start).contains("splits customer 1"));
    let tabu_search = Options::default().with_algorithm(crate::Algorithm::Splitabu);
    assert!(refusal("1 3  2  0 0  1 1", tabu_search).contains("ruin-recreate"));
}

#[test]
fn a_fixed_temperature_holds_for_the_whole_run() {
    // Without the option, a run of this length would have rounds and fleet minimisation.
    let iterations_at = |temperature| {
        let options = annealing(1, 10_000).with_temperature(temperature);
        let mut iterations = Vec::new();
        for snapshot in snapshots(&mut Solver::new(sample(12), &options).unwrap()) {
            if let Some(Event::RuinRecreate(iteration)) = snapshot.last_event {
                assert!(iteration.temperature == temperature && !iteration.closing);
                iterations.push(snapshot.marks);
            }
        }
        assert_eq!(iterations.len(), 10_000);
        iterations
    };
    let worsenings = |temperature| {
        iterations_at(temperature).iter().filter(|marks| marks.has(Mark::Worsening)).count()
    };
    assert_eq!(worsenings(0.0), 0);
    assert!(worsenings(50.0) > 2 * worsenings(5.0));

    for temperature in [-1.0, f64::NAN, f64::INFINITY] {
        let refusal = Solver::new(sample(3), &annealing(1, 1).with_temperature(temperature));
        assert!(refusal.unwrap_err().to_string().contains("the temperature is"));
    }
}

#[test]
fn a_given_start_is_improved_on() {
    let instance = sample(15);
    let own_route = |customer| vec![Stop { customer, quantity: instance.sites[customer].demand }];
    let start = Some(instance.customers().map(own_route).collect());
    let cost = |iterations| {
        solve(&instance, &Options { start: start.clone(), ..annealing(1, iterations) }).cost
    };
    let there_and_back = |customer| instance.distance(0, customer) + instance.distance(customer, 0);
    assert_eq!(cost(0), instance.customers().map(there_and_back).sum());
    assert_eq!(cost(20_000), solve(&instance, &annealing(2, 20_000)).cost);
}

#[test]
fn thousands_of_full_loads_leave_the_rest_to_be_shared() {
    // The best solution has 2,000 direct trips of length 200, and shares the rest for a cost of
    // 402.
    let report = solve(&read("3 3  3002 3002 2  0 0  100 0  100 1  100 2"), &annealing(1, 500));
    assert_eq!(report.cost.to_f64(), 2_000.0 * 200.0 + 402.0);
}
