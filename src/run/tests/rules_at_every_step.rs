//! Random combinations of the fleet's rules, on every kind of instance.

use super::{annealing, options, snapshots, ticking};
use crate::test_support::{instances, seeded};
use crate::{
    Algorithm, Breakpoint, Cost, Error, EventKind, Goal, Instance, Options, Quantity, Route,
    Snapshot, Solution, Solver, Vehicles, Verdict, check,
};
use proptest::prelude::*;
use proptest::{option, sample::select};

/// The usual kinds of instance, and also some with fractions and some that lack roads.
fn instances_of_every_kind() -> impl Strategy<Value = Instance> {
    (instances(0..=20), 0..6, any::<usize>()).prop_map(|(mut instance, variant, offset)| {
        let count = instance.sites.len();
        match variant {
            0 => instance.capacity += Quantity::nearest(0.5),
            1 => {
                for site in &mut instance.sites {
                    site.demand = Quantity::nearest(site.demand.to_f64() * 0.937_501);
                }
            }
            2 => {
                let cell =
                    |index: usize| match instance.distance_between(index / count, index % count) {
                        Some(distance) if index % 7 != offset % 7 => distance.to_f64(),
                        _ => f64::INFINITY,
                    };
                instance.set_matrix((0..count * count).map(cell).collect());
            }
            _ => {}
        }
        instance
    })
}

/// An instance, and options whose rules are near enough to its limits to bind.
fn problems_with_rules(iterations: u64) -> impl Strategy<Value = (Instance, Options)> {
    let rules = (
        option::of(0..3u32),
        option::weighted(0.4, 1..5u32),
        option::weighted(0.4, select(vec![0.0, 0.1, 0.25, 1.0 / 3.0, 0.5, 1.0])),
        option::weighted(0.4, select(vec![0.8, 1.05, 1.3, 2.0])),
        option::of(select(vec![0.0, 0.02, 0.1])),
    );
    let switches = prop::array::uniform3(prop::bool::weighted(0.25));
    (instances_of_every_kind(), rules, switches, 0..1000u64).prop_map(
        move |(instance, (spare, max_visits, min_delivery, length, service), switches, seed)| {
            let [whole_units, open_routes, pass_through] = switches;
            let trip =
                |to| Some(instance.distance_between(0, to)? + instance.distance_between(to, 0)?);
            let longest_trip = instance.customers().filter_map(trip).max().unwrap_or_default();
            let share_of_trip = |share: f64| Cost::nearest(share * longest_trip.to_f64().max(1.0));
            let fleet = |spare| match spare {
                0 => Vehicles::Min,
                _ => Vehicles::AtMost(instance.fewest_vehicles() as u32 + spare),
            };
            let options = Options {
                vehicles: spare.map(fleet),
                max_visits,
                min_delivery,
                whole_units,
                max_route_length: length.map(share_of_trip),
                service_time: service.map(share_of_trip),
                open_routes,
                pass_through,
                ..annealing(seed, iterations)
            };
            (instance, options)
        },
    )
}

/// `None` if the problem is refused as having no solution.
fn start(instance: &Instance, options: &Options) -> Option<Solver> {
    let refusal = match Solver::new(instance.clone(), options) {
        Ok(solver) => return Some(solver),
        Err(refusal) => refusal.to_string(),
    };
    assert!(
        refusal.starts_with("there is no solution") || refusal.contains("no road"),
        "{refusal}"
    );
    None
}

fn verdict_on(routes: &[Route], instance: &Instance, options: &Options) -> Verdict {
    let with_rules = options.apply_rules(instance.clone()).unwrap();
    check(&with_rules, &Solution::from_routes(routes), options.pass_through)
}

/// A step that drives a leg without a road costs a penalty, which the checker does not know.
fn assert_is_as_it_says(view: &Snapshot, instance: &Instance, options: &Options) {
    if !view.missing_roads.is_empty() {
        return;
    }
    let verdict = verdict_on(&view.routes, instance, options);
    assert_eq!(verdict.cost, view.cost, "step {}", view.step);
    assert_eq!(view.best.cost.is_some(), view.feasible);
    if view.feasible {
        assert_eq!(verdict.violations, [""; 0], "step {}: {:?}", view.step, view.last_event);
    }
}

/// The run ends with a solution that the checker accepts, or says that it has found none.
fn assert_ends_honestly(solver: &Solver, instance: &Instance, options: &Options) {
    match solver.try_report() {
        Ok(report) => {
            let verdict = verdict_on(&report.routes, instance, options);
            assert_eq!((verdict.violations, verdict.cost), (Vec::new(), report.cost));
        }
        Err(error) => {
            let last = solver.snapshot();
            let says_so =
                matches!(error, Error::NoSolutionFound(_)) || !last.missing_roads.is_empty();
            assert!(says_so, "{error}");
            assert!(!verdict_on(&last.routes, instance, options).feasible, "{error}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn ruin_and_recreate_keeps_to_the_rules_and_costs_what_it_says((instance, options) in problems_with_rules(200)) {
        let Some(mut solver) = start(&instance, &options) else { return Ok(()) };
        let run = snapshots(&mut solver);
        run.iter().for_each(|view| assert_is_as_it_says(view, &instance, &options));
        prop_assert!(run.is_sorted_by_key(|view| view.feasible));
        assert_ends_honestly(&solver, &instance, &options);
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn the_papers_algorithms_keep_to_open_routes_and_whole_units(
        (instance, ruled) in problems_with_rules(0),
        algorithm in select(vec![Algorithm::Splitabu, Algorithm::SplitabuDt, Algorithm::Dt]),
    ) {
        let options = options(algorithm, 1, 100).with_open_routes(!ruled.open_routes).with_whole_units(ruled.whole_units);
        let Some(mut solver) = start(&instance, &options) else { return Ok(()) };
        snapshots(&mut solver).iter().for_each(|view| assert_is_as_it_says(view, &instance, &options));
        assert_ends_honestly(&solver, &instance, &options);
    }

    /// A seek takes most of its steps without events, which is a separate path through the search.
    #[test]
    fn a_seek_reaches_the_step_that_stepping_does(
        (instance, options) in problems_with_rules(400),
        targets in prop::collection::vec(any::<prop::sample::Index>(), 6),
    ) {
        let Some(mut stepper) = start(&instance, &options) else { return Ok(()) };
        let run = snapshots(&mut stepper);
        let mut seeker = Solver::new(instance, &options).unwrap();
        for step in targets.iter().map(|target| target.index(run.len())) {
            seeker.seek(step as u64);
            prop_assert_eq!(&seeker.snapshot(), &run[step]);
        }
        seeker.seek(u64::MAX);
        prop_assert_eq!(seeker.chart(), stepper.chart());
    }

    /// These runs are long enough to have a population, and so crossovers.
    #[test]
    fn a_long_run_keeps_to_the_rules((instance, options) in problems_with_rules(8000)) {
        if start(&instance, &options).is_none() {
            return Ok(());
        }
        let mut driver = ticking(instance.clone(), &options);
        let crossover = Goal { breakpoints: vec![Breakpoint::Event(EventKind::Crossover)], ..Goal::default() };
        while !driver.run(&crossover).done {
            assert_is_as_it_says(&driver.solver.snapshot(), &instance, &options);
        }
        assert_ends_honestly(&driver.solver, &instance, &options);
    }

    #[test]
    fn a_run_that_the_clock_ends_early_is_honest_and_repeats((instance, options) in problems_with_rules(3000), ticks in 0..60u8) {
        if start(&instance, &options).is_none() {
            return Ok(());
        }
        let timed = options.with_time_limit(f64::from(ticks) + 0.5);
        let mut driver = ticking(instance.clone(), &timed);
        driver.run(&Goal::default());
        assert_ends_honestly(&driver.solver, &instance, &timed);
        if let Some(report) = driver.solver.report() {
            prop_assert_eq!(crate::solve(&instance, &report.options).unwrap().routes, report.routes);
        }
    }
}
