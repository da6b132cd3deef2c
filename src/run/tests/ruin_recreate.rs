//! What is particular to ruin and recreate. The other files test it along with the rest.

use super::{annealing, read, sample, snapshots, solve, ticking};
use crate::model::{Instance, Node, RouteId};
use crate::test_support::{instances, seeded};
use crate::{
    Breakpoint, Event, Goal, Mark, Options, Phase, Quantity, Route, Solver, Stop, StopReason,
};
use proptest::prelude::*;
use std::collections::BTreeMap;

fn deliveries(routes: &[Route]) -> BTreeMap<(RouteId, Node), Quantity> {
    let all = routes.iter().flat_map(|route| route.stops.iter().map(|stop| (route.id, stop)));
    all.map(|(route, stop)| ((route, stop.customer), stop.quantity)).collect()
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn an_event_accounts_for_all_that_its_iteration_did(instance in instances(1..=24), seed in 0..1000u64) {
        for pair in snapshots(&mut Solver::new(instance, &annealing(seed, 200)).unwrap()).windows(2) {
            let [before, after] = pair else { unreachable!() };
            let Some(Event::RuinRecreate(made)) = &after.last_event else { continue };
            prop_assert_eq!(made.accepted, made.change.is_some_and(|change| change <= made.threshold));
            prop_assert!(!made.removed.is_empty() && before.temperature >= after.temperature);
            if !made.accepted {
                prop_assert_eq!(&before.routes, &after.routes);
                continue;
            }
            prop_assert_eq!(Some(after.cost - before.cost), made.change);
            prop_assert_eq!(&after.legs, &made.tried);
            let mut expected = deliveries(&before.routes);
            let mut add = |route, customer, quantity| *expected.entry((route, customer)).or_default() += quantity;
            made.removed.iter().for_each(|visit| add(visit.route, visit.customer, -visit.quantity));
            made.placed.iter().for_each(|visit| add(visit.route, visit.customer, visit.quantity));
            for transfer in made.kicked.iter().chain(&made.shifted) {
                add(transfer.from, transfer.customer, -transfer.quantity);
                add(transfer.to, transfer.customer, transfer.quantity);
            }
            expected.retain(|_, quantity| *quantity != Quantity::ZERO);
            prop_assert_eq!(expected, deliveries(&after.routes));
        }
    }

    /// Long enough for the chart's buckets and the checkpoints to span many skimmed steps.
    #[test]
    fn skimming_gives_the_run_that_stepping_does(
        instance in instances(2..=16), seed in 0..1000u64, pass_through: bool, back in 0..1500u64,
    ) {
        assert_skimming_is_stepping(&instance, &Options { pass_through, ..annealing(seed, 1500) }, back);
    }
}

/// At the end, and on going `back` to that step.
pub fn assert_skimming_is_stepping(instance: &Instance, options: &Options, back: u64) {
    let mut stepper = Solver::forward_only(instance.clone(), options).unwrap();
    let mut skimmer = Solver::new(instance.clone(), options).unwrap();
    (0..back).for_each(|_| _ = stepper.iterate(1));
    skimmer.iterate(u64::MAX);
    let (chart, report) = (skimmer.chart(), skimmer.report());
    skimmer.seek(back);
    assert_eq!((skimmer.snapshot(), skimmer.log()), (stepper.snapshot(), stepper.log()));
    while !stepper.iterate(1).done {}
    assert_eq!((chart, report), (stepper.chart(), stepper.report()));
    solve(instance, options);
}

#[test]
fn a_checkpoint_among_skimmed_steps_leads_to_the_same_steps() {
    let options = annealing(1, 30_000);
    let [mut rewound, mut direct] = [(); 2].map(|()| Solver::new(sample(12), &options).unwrap());
    rewound.iterate(u64::MAX);
    assert!((3..10).contains(&rewound.branch.checkpoints.len()));
    let checkpoint = rewound.branch.checkpoints.at_or_before(20_000).step();
    for step in [checkpoint, checkpoint + 1, checkpoint + 49, checkpoint + 50, checkpoint + 900] {
        rewound.seek(0);
        rewound.seek(step);
        direct.iterate(step - direct.step());
        assert_eq!((rewound.snapshot(), rewound.log()), (direct.snapshot(), direct.log()));
        let mut replayed = Vec::new();
        rewound.replay(step - 49, step, |record| replayed.push(record.clone()));
        assert_eq!(replayed.iter().collect::<Vec<_>>(), direct.log());
    }
}

#[test]
fn a_timed_run_cools_all_the_way_and_its_cutoffs_repeat_it() {
    let untimed = Options { max_iterations: None, ..annealing(1, 0) };
    for ticks in [1, 30, 400] {
        let timed = Options { time_limit: Some(f64::from(ticks)), ..untimed.clone() };
        let mut driver = ticking(sample(10), &timed);
        let mut cooled = 0.0;
        while !driver.run(&Goal { seconds: Some(5.0), ..Goal::default() }).done {
            assert_eq!(driver.solver.log().len() as u64, driver.solver.step().min(50));
            cooled = driver.solver.snapshot().cooled.unwrap_or(cooled);
        }
        let report = driver.solver.report().unwrap();
        assert!(ticks < 400 || (cooled > 0.95 && report.iterations > 10u64.pow(3)), "{cooled}");
        let repeat = |cutoffs: &[u64]| {
            solve(&sample(10), &Options { cutoffs: cutoffs.to_vec(), ..untimed.clone() })
        };
        assert_eq!(repeat(&report.cutoffs), report);
        // Without the cutoff that ended it, the run must still end.
        assert!(ticks < 400 || repeat(&report.cutoffs[..6]).iterations < report.iterations);
    }
}

#[test]
fn the_fleet_is_squeezed_at_first_and_may_grow_again() {
    // Two vehicles can carry it all, but one of them must then cross the map.
    let instance = read("3 3  2 2 2  0 0  100 0  -50 87  -50 -87");
    let run = snapshots(&mut Solver::new(instance, &annealing(1, 200)).unwrap());
    let after = |iteration| run.iter().find(|view| view.iteration == iteration).unwrap();
    assert!(matches!(&after(1).last_event, Some(Event::RuinRecreate(made)) if made.closing));
    assert!((1..=100).all(|iteration| after(iteration).routes.len() == 2));
    assert_eq!(after(200).routes.len(), 3);
}

#[test]
fn a_breakpoint_on_a_later_phase_stops_there_with_a_full_log() {
    let mut driver = ticking(sample(12), &annealing(1, 5_000));
    let breakpoints = vec![Breakpoint::Phase(Phase::SplitCycles)];
    assert!(driver.run(&Goal { breakpoints, ..Goal::default() }).hit);
    let log = driver.solver.log();
    assert!(log.len() == 50 && log[49].marks.has(Mark::PhaseChange));
    let ended = &log[48].event;
    assert!(matches!(
        ended,
        Event::SearchEnded { reason: StopReason::IterationLimit, iterations: 5_000, .. }
    ));
}

#[test]
fn splitting_saves_a_trip_unless_it_is_ruled_out() {
    let instance = read("3 3  2 2 2  0 0  100 0  100 1  100 2");
    let cost = |no_splits| solve(&instance, &Options { no_splits, ..annealing(1, 200) }).cost;
    assert_eq!((cost(false).to_f64(), cost(true).to_f64()), (402.0, 600.0));

    let unsplit = solve(&sample(30), &Options { no_splits: true, ..annealing(1, 3_000) });
    assert_eq!(deliveries(&unsplit.routes).len(), 30);
}

#[test]
fn no_splits_is_refused_where_it_cannot_be_had() {
    let refusal = |file, options: Options| {
        Solver::new(read(file), &Options { no_splits: true, ..options }).unwrap_err().to_string()
    };
    let half = vec![Stop { customer: 1, quantity: Quantity::nearest(1.0) }];
    let split_start = Options { start: Some(vec![half; 2]), ..annealing(1, 1) };
    assert!(refusal("1 3  4  0 0  1 1", annealing(1, 1)).contains("customer 1 is 4"));
    assert!(refusal("1 3  2  0 0  1 1", split_start).contains("splits customer 1"));
    assert!(refusal("1 3  2  0 0  1 1", Options::default()).contains("ruin-recreate"));
}

#[test]
fn a_given_start_is_improved_on() {
    let instance = sample(15);
    let alone = |customer| vec![Stop { customer, quantity: instance.sites[customer].demand }];
    let start = Some(instance.customers().map(alone).collect());
    let cost = |iterations| {
        solve(&instance, &Options { start: start.clone(), ..annealing(1, iterations) }).cost
    };
    let there_and_back = |customer| instance.distance(0, customer) + instance.distance(customer, 0);
    assert_eq!(cost(0), instance.customers().map(there_and_back).sum());
    assert_eq!(cost(20_000), solve(&instance, &annealing(2, 20_000)).cost);
}

#[test]
fn thousands_of_full_loads_leave_the_rest_to_be_shared() {
    let report = solve(&read("3 3  3002 3002 2  0 0  100 0  100 1  100 2"), &annealing(1, 500));
    assert_eq!(report.cost.to_f64(), 2_000.0 * 200.0 + 402.0);
}
