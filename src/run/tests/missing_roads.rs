//! No answer uses a leg that has no road.

use crate::Algorithm::{Dt, FastSplitabu, RuinRecreate, Splitabu, SplitabuDt};
use crate::test_support::seeded;
use crate::{Algorithm, Driver, Goal, Instance, Options, Solution, Solver, check, solve};
use proptest::prelude::*;
use proptest::{collection::vec, sample::select};

const ALGORITHMS: [Algorithm; 5] = [Splitabu, SplitabuDt, FastSplitabu, Dt, RuinRecreate];
const NONE: f64 = f64::INFINITY;
const MAX_SITES: usize = 9;

fn instance<const N: usize>(matrix: [[f64; N]; N], demands: [f64; N]) -> Instance {
    let names = ["Yard", "Mill", "Farm", "Inn"].into_iter().take(N);
    Instance::builder()
        .capacity(6.0)
        .matrix(matrix)
        .demands(demands)
        .site_names(names)
        .build()
        .unwrap()
}

fn short_run(algorithm: Algorithm) -> Options {
    Options::default().with_algorithm(algorithm).with_seed(1).with_max_iterations(100)
}

#[test]
fn a_one_way_ring_is_driven_the_right_way_round() {
    let ring = instance(
        [
            [0.0, 5.0, NONE, NONE],
            [NONE, 0.0, 6.0, NONE],
            [NONE, NONE, 0.0, 7.0],
            [8.0, NONE, NONE, 0.0],
        ],
        [0.0, 1.0, 1.0, 1.0],
    );
    for algorithm in ALGORITHMS {
        assert_eq!(solve(&ring, &short_run(algorithm)).unwrap().cost.to_f64(), 26.0, "{algorithm}");
    }
    let backwards = crate::read_solution(b"Route 1: 3 2 1", &ring).unwrap();
    let violation = &check(&ring, &backwards, false).violations[1];
    assert_eq!(
        violation,
        "route 1 drives from customer 3 (\"Inn\") to customer 2 (\"Farm\"), where there is no road"
    );
}

#[test]
fn a_customer_that_cannot_be_reached_is_named() {
    let refusal = |matrix, demands| {
        solve(&instance(matrix, demands), &short_run(Dt)).unwrap_err().to_string()
    };
    let no_way_there = [[0.0, 5.0, NONE], [5.0, 0.0, NONE], [4.0, 4.0, 0.0]];
    let no_way_back = [[0.0, 5.0, 4.0], [5.0, 0.0, 4.0], [NONE, NONE, 0.0]];
    assert!(
        refusal(no_way_there, [0.0, 1.0, 1.0])
            .starts_with("no road leads from the depot to customer 2 (\"Farm\")")
    );
    assert!(
        refusal(no_way_back, [0.0, 1.0, 1.0])
            .starts_with("no road leads from customer 2 (\"Farm\") back")
    );
    assert!(instance(no_way_there, [0.0, 1.0, 1.0]).warnings()[0].starts_with("no road leads"));
    assert!(solve(&instance(no_way_there, [0.0, 1.0, 0.0]), &short_run(Dt)).is_ok());
}

#[test]
fn a_dead_end_needs_pass_through_and_the_error_says_so() {
    let lane = [[0.0, 5.0, NONE], [5.0, 0.0, 4.0], [NONE, 4.0, 0.0]];
    for demands in [[0.0, 1.0, 1.0], [0.0, 0.0, 1.0]] {
        let lane = instance(lane, demands);
        for options in ALGORITHMS.map(short_run) {
            let message = solve(&lane, &options).unwrap_err().to_string();
            assert!(
                message.contains("\"Farm\"") && message.contains("--pass-through"),
                "{message}"
            );
            assert_eq!(solve(&lane, &options.with_pass_through(true)).unwrap().cost.to_f64(), 18.0);
        }
    }
}

prop_compose! {
    /// Half of the legs have no road. If `depot_has_all_roads`, direct trips make a solution.
    fn sparse_instances(depot_has_all_roads: bool)(
        demands in vec(1..9u8, 1..MAX_SITES),
        lengths in vec(vec((1..99u8, any::<bool>()), MAX_SITES), MAX_SITES),
    ) -> Instance {
        let sites = 0..=demands.len();
        let length = |from: usize, to: usize| match lengths[from][to] {
            (length, true) => length.into(),
            (length, false) if depot_has_all_roads && (from == 0 || to == 0) => length.into(),
            _ => NONE,
        };
        let rows = sites.clone().map(|from| sites.clone().map(|to| length(from, to)).collect::<Vec<_>>());
        let demands = [0].iter().chain(&demands).map(|&demand| demand.into());
        Instance::builder().capacity(20.0).matrix(rows).demands(demands).build().unwrap()
    }
}

/// Ends a run after so many steps, as a time limit would.
fn cut_short(instance: &Instance, options: &Options, steps: u64) -> Option<Solver> {
    let mut driver = Driver::new(Solver::new(instance.clone(), options).ok()?, options, || 0.0);
    driver.run(&Goal { steps: Some(steps), ..Goal::default() });
    driver.finish_early();
    driver.run(&Goal::default());
    Some(driver.solver)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn with_every_road_at_the_depot_there_is_always_an_answer(
        instance in sparse_instances(true),
        algorithm in select(&ALGORITHMS[..]),
        steps in 0..60u64,
    ) {
        let solver = cut_short(&instance, &short_run(algorithm), steps).unwrap();
        let report = solver.try_report().unwrap();
        let verdict = check(&instance, &Solution::from_routes(&report.routes), false);
        prop_assert!(verdict.feasible, "{:?}", verdict);
        prop_assert_eq!(verdict.cost, report.cost);
        prop_assert_eq!(solver.snapshot().routes, report.routes);
    }

    #[test]
    fn any_answer_keeps_to_the_roads_and_pass_through_always_finds_one(
        instance in sparse_instances(false),
        algorithm in select(&ALGORITHMS[..]),
        pass_through: bool,
        steps in 0..200u64,
    ) {
        let options = short_run(algorithm).with_pass_through(pass_through);
        let Some(solver) = cut_short(&instance, &options, steps) else { return Ok(()) };
        prop_assert_eq!(solver.report().is_some(), solver.snapshot().missing_roads.is_empty());
        prop_assert!(solver.report().is_some() || !pass_through);
        if let Some(report) = solver.report() {
            let verdict = check(&instance, &Solution::from_routes(&report.routes), pass_through);
            prop_assert!(verdict.feasible, "{:?}", verdict);
            prop_assert_eq!(verdict.cost, report.cost);
        }
    }
}
