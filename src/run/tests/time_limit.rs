//! Time limits. The clock ticks once at each reading, so nothing depends on the machine's speed.

use super::{sample, ticking};
use crate::{Algorithm, Goal, Options, Phase, Solution, Solver, check};
use std::collections::BTreeSet;

#[test]
fn a_timed_run_is_feasible_however_short_and_its_cutoffs_repeat_it() {
    let instance = sample(40);
    let mut phases_cut = BTreeSet::new();
    for ticks in [1, 20, 60, 120, 300] {
        let untimed =
            Options { algorithm: Some(Algorithm::Splitabu), seed: Some(1), ..Options::default() };
        let timed = Options { time_limit: Some(f64::from(ticks)), ..untimed.clone() };
        let mut driver = ticking(instance.clone(), &timed);
        assert!(driver.run(&Goal::default()).done);
        let report = driver.solver.report().unwrap();
        assert!(check(&instance, &Solution::from_routes(&report.routes), false).feasible);
        assert!(!report.cutoffs.is_empty() && report.iterations <= 16 * ticks as u64);
        for &step in &report.cutoffs {
            driver.solver.replay(step, step, |record| phases_cut.extend([record.phase]));
        }

        let mut again =
            Solver::new(instance.clone(), &Options { cutoffs: report.cutoffs.clone(), ..untimed })
                .unwrap();
        again.iterate(u64::MAX);
        assert_eq!(again.report(), Some(report));
    }
    assert!(phases_cut.is_superset(&[Phase::GiantTour, Phase::TabuSearch, Phase::Polish].into()));
}
