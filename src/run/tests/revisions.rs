//! Runs of earlier releases. The figures here are what those releases printed, and never change.

use super::{annealing, sample, solve};
use crate::{Algorithm, Options, Report, Solver};

fn outline(report: &Report) -> (u32, u64, f64, Vec<usize>) {
    let routes = report.routes.iter().map(|route| route.id).collect();
    (report.revision, report.iterations, report.cost.to_f64(), routes)
}

#[test]
fn revision_1_repeats_a_long_run_of_the_first_release() {
    let report = solve(&sample(30), &Options { revision: Some(1), ..annealing(1, 70_000) });
    let routes = vec![1, 2, 3, 4, 5, 7, 9, 10, 11, 12, 14, 16, 18, 24, 26];
    assert_eq!(outline(&report), (1, 70_000, 13_276.0, routes));
}

#[test]
fn cutoffs_of_the_first_release_repeat_its_run_unasked() {
    let cutoffs = vec![17, 103, 621, 1224, 2621, 3686, 5113, 6856, 7609, 7704, 8714, 8715];
    let options = Options { cutoffs, max_iterations: None, ..annealing(1, 0) };
    let report = solve(&sample(30), &options);
    let routes = vec![1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 16, 18, 24, 26];
    assert_eq!(outline(&report), (1, 8_687, 13_276.0, routes));
    assert_eq!(report.cutoffs, options.cutoffs);
}

#[test]
fn each_method_has_its_own_latest_and_an_unknown_revision_is_refused() {
    let revision = |algorithm, revision| {
        let options = Options { algorithm: Some(algorithm), revision, ..Options::default() };
        let solver = Solver::new(sample(3), &options);
        solver.map(|solver| solver.setup().revision).map_err(|error| error.to_string())
    };
    assert_eq!(revision(Algorithm::RuinRecreate, None), Ok(2));
    assert_eq!(revision(Algorithm::Splitabu, Some(2)), Ok(1));
    for unknown in [0, 3] {
        let refusal = revision(Algorithm::RuinRecreate, Some(unknown)).unwrap_err();
        assert!(refusal.contains(&format!("the revision is {unknown}")), "{refusal}");
    }
}
