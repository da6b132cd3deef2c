//! `solve`, its progress callback, and the options in its report.

use super::{options, sample, ticking};
use crate::{
    Action, Algorithm, Goal, Intervention, Judgement, Options, Phase, Quantity, Question, Solution,
    Solver, check, solve, solve_with_progress,
};
use std::ops::ControlFlow;
use strum::VariantArray;

#[test]
fn solve_gives_what_stepping_to_the_end_gives() {
    for &algorithm in Algorithm::VARIANTS {
        let options = options(algorithm, 3, 400);
        let mut last_phase = None;
        let report = solve_with_progress(&sample(20), &options, |progress| {
            last_phase = Some(progress.phase);
            ControlFlow::Continue(())
        });
        assert_eq!(report, Ok(super::solve(&sample(20), &options)));
        assert_eq!(last_phase, Some(Phase::Done));
    }
}

#[test]
fn a_run_that_the_callback_stops_is_feasible_and_its_report_repeats_it() {
    let instance = sample(30);
    let endless = |algorithm| options(algorithm, 1, 1 << 50);
    for options in [
        endless(Algorithm::Splitabu).with_max_stall(1 << 50),
        endless(Algorithm::RuinRecreate),
        endless(Algorithm::RuinRecreate).with_time_limit(1e6),
    ] {
        let mut calls = 0;
        let report = solve_with_progress(&instance, &options, |_| {
            calls += 1;
            ControlFlow::Break(())
        });
        let report = report.unwrap();
        assert_eq!(calls, 1);
        assert!(check(&instance, &Solution::from_routes(&report.routes), false).feasible);
        assert_eq!(solve(&instance, &report.options), Ok(report));
    }
}

#[test]
fn solve_keeps_a_time_limit() {
    let options =
        options(Algorithm::Splitabu, 1, 1 << 50).with_max_stall(1 << 50).with_time_limit(0.02);
    assert!(!solve(&sample(30), &options).unwrap().cutoffs.is_empty());
}

#[test]
fn the_report_of_a_what_if_repeats_it() {
    let options = options(Algorithm::Splitabu, 1, 60);
    let mut solver = Solver::new(sample(20), &options).unwrap();
    while solver.snapshot().iteration < 5 {
        solver.iterate(1);
    }
    let candidates = solver.explain(Question::default()).unwrap().candidates;
    let worse = candidates.iter().rfind(|candidate| candidate.verdict == Judgement::Worse).unwrap();
    let action = Action::Force { customer: worse.customer, to: worse.to, breaks_tabu: false };
    solver.intervene(Intervention { step: solver.step(), action }).unwrap();
    solver.iterate(u64::MAX);

    let report = solver.report().unwrap();
    let from_json = Options::from_report(&serde_json::to_vec(&report).unwrap()).unwrap();
    let mut again = Solver::new(sample(20), &from_json).unwrap();
    again.iterate(u64::MAX);
    assert_eq!(again.chart().run, solver.chart().run);
    assert_eq!(again.report(), Some(report));

    // A second what-if, and then both, can be taken back one at a time.
    again.seek(again.chart().interventions[0].step + 3);
    let entry = again.snapshot().tabu_list[0];
    let action = Action::Lift { customer: entry.customer, route: entry.route };
    again.intervene(Intervention { step: again.step() + 1, action }).unwrap();
    for left in [1, 0] {
        assert!(again.undo_intervention());
        assert_eq!(again.chart().interventions.len(), left);
    }
}

#[test]
fn interventions_in_the_options_are_refused_or_warned_of_where_they_make_no_sense() {
    let lift = Action::Lift { customer: 999, route: 0 };
    let with = |steps: &[u64], action| Options {
        interventions: steps.iter().map(|&step| Intervention { step, action }).collect(),
        ..options(Algorithm::Splitabu, 1, 30)
    };
    let warnings = solve(&sample(5), &with(&[20], lift)).unwrap().warnings;
    assert_eq!(warnings, ["the intervention at step 20 was impossible, and was left out"]);
    for (options, cause) in [
        (with(&[0], lift), "count from 1"),
        (with(&[7, 7], lift), "more than one"),
        (with(&[7], Action::CutShort), "is a cutoff"),
        (with(&[7], lift).with_time_limit(1.0), "time limit"),
    ] {
        let refusal = solve(&sample(5), &options).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn fast_splitabu_repeats_on_a_machine_that_would_reach_its_minute() {
    let options = options(Algorithm::FastSplitabu, 1, 3000);
    let on_a_slow_machine = |options: &Options| {
        let mut driver = ticking(sample(20), options);
        driver.run(&Goal::default());
        driver.solver.report().unwrap()
    };
    let report = super::solve(&sample(20), &options);
    assert!(on_a_slow_machine(&options).iterations < report.iterations);
    assert_eq!(on_a_slow_machine(&report.options), report);
}

#[test]
fn an_option_for_reading_files_is_not_ignored_in_silence() {
    let options = options(Algorithm::Dt, 1, 10).with_capacity(Quantity::from_f64(7.0).unwrap());
    let warnings = solve(&sample(5), &options).unwrap().warnings;
    assert!(warnings.len() == 1 && warnings[0].contains("capacity is ignored"), "{warnings:?}");
}

#[test]
fn a_solver_can_cross_threads_and_unwinding() {
    fn accepts(_: impl Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe) {}
    let solver = Solver::new(sample(3), &Options::default()).unwrap();
    let handle = std::thread::spawn(move || {
        let step = solver.step();
        accepts(solver);
        step
    });
    assert_eq!(handle.join().unwrap(), 0);
}
