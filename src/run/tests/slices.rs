//! Work that is done in slices ends where the same work in one piece does. The clock ticks once at
//! each reading, so every slice is as short as it can be.

use super::{any_options, options, sample, ticking};
use crate::test_support::{instances, seeded};
use crate::{Action, Algorithm, Breakpoint, Goal, Intervention, Mark, Question, Solver};
use proptest::prelude::*;

const ONE_TICK: f64 = 1.0;

#[test]
fn only_an_interruptible_goal_returns_in_the_middle_of_a_step() {
    for interruptible in [false, true] {
        let options = options(Algorithm::SplitabuDt, 1, 50);
        let mut driver = ticking(sample(30), &options);
        let goal = Goal { seconds: Some(ONE_TICK), interruptible, ..Goal::default() };
        let mut calls_without_a_step = 0;
        while !driver.solver.is_done() {
            calls_without_a_step += u32::from(driver.run(&goal).steps == 0);
        }
        assert_eq!(calls_without_a_step > 0, interruptible);
        assert_eq!(driver.solver.report(), Some(super::solve(&sample(30), &options)));
    }
}

#[test]
fn the_shortest_paths_of_pass_through_are_found_in_slices() {
    let options = options(Algorithm::Dt, 1, 50).with_pass_through(true);
    let mut driver = ticking(sample(30), &options);
    let mut slices = 1;
    while !driver.seek_towards(1, ONE_TICK) {
        slices += 1;
    }
    assert!(slices > 30, "{slices}");
}

#[test]
fn the_original_run_keeps_up_with_a_what_if_that_runs_in_slices() {
    let options = options(Algorithm::Splitabu, 1, 400);
    let mut whole = Solver::new(sample(20), &options).unwrap();
    let mut sliced = ticking(sample(20), &options);
    for solver in [&mut whole, &mut sliced.solver] {
        solver.seek(300);
        solver.seek(100);
        let entry = solver.snapshot().tabu_list[0];
        let action = Action::Lift { customer: entry.customer, route: entry.route };
        solver.begin_intervention(Intervention { step: 101, action }).unwrap();
    }
    whole.seek(101);
    while !sliced.seek_towards(101, ONE_TICK) {}
    assert!(sliced.solver.snapshot().marks.has(Mark::Intervention));
    assert_eq!(sliced.solver.log(), whole.log());
    whole.iterate(u64::MAX);
    while !sliced.seek_towards(u64::MAX, ONE_TICK) {}
    assert_eq!(sliced.solver.chart(), whole.chart());
    assert!(whole.chart().original.unwrap().steps.last() > Some(&400));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn slices_reach_what_whole_calls_reach(
        instance in instances(2..=20),
        options in any_options(),
        targets in prop::collection::vec(0..330u64, 5),
    ) {
        let mut whole = Solver::new(instance.clone(), &options).unwrap();
        let mut sliced = ticking(instance, &options);
        let breakpoints = [Breakpoint::Mark(Mark::SplitCreated)];
        for step in targets {
            whole.seek(step);
            // A seek that is given up must leave no trace in the next one.
            sliced.seek_towards(step + 45, ONE_TICK);
            while !sliced.seek_towards(step, ONE_TICK) {}
            prop_assert_eq!(sliced.solver.snapshot(), whole.snapshot());
            prop_assert_eq!(sliced.solver.log(), whole.log());

            // A scan for another question, left unfinished, must not leak into the answer.
            sliced.preload(whole.step(), Some(Question { limit: 1, customer: Some(1) }), 5.0 * ONE_TICK);
            while !sliced.preload(whole.step(), Some(Question::default()), ONE_TICK) {}
            prop_assert_eq!(sliced.solver.explain(Question::default()), whole.explain(Question::default()));

            let found = last_hit(whole.step(), |latest| sliced.find_back(&breakpoints, latest, ONE_TICK));
            prop_assert_eq!(found, last_hit(whole.step(), |latest| whole.find_back(&breakpoints, latest)));
        }
    }
}

/// Calls `find_back` until it finds a step or has none left.
fn last_hit(mut latest: u64, mut find_back: impl FnMut(u64) -> Result<u64, u64>) -> Option<u64> {
    loop {
        match find_back(latest) {
            Ok(step) => return Some(step),
            Err(0) => return None,
            Err(next) => latest = next,
        }
    }
}
