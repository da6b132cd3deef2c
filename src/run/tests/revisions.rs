//! Runs of earlier releases. The figures here are what those releases printed, and never change.

use super::{annealing, options, sample, solve, ticking};
use crate::{Algorithm, Cost, Goal, Options, Report, Solver, Vehicles};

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
fn revision_2_repeats_a_long_run() {
    let report = solve(&sample(30), &Options { revision: Some(2), ..annealing(1, 70_000) });
    let routes = vec![1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 14, 18, 24, 26];
    assert_eq!(outline(&report), (2, 70_000, 13_276.0, routes));
}

#[test]
fn cutoffs_of_revision_2_repeat_its_run_unasked() {
    let cutoffs = vec![0, 17, 382, 561, 3799, 7751, 12550, 16390, 21412, 27138, 30873, 32246];
    let options = Options { cutoffs, max_iterations: None, ..annealing(1, 0) };
    let report = solve(&sample(30), &options);
    let routes = vec![1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 14, 18, 24, 26];
    assert_eq!(outline(&report), (2, 32_219, 13_276.0, routes));
    assert_eq!(report.cutoffs, options.cutoffs);
}

/// The number of steps of a run, and the 64-bit FNV-1a hash of its trace without the header.
fn trace_fingerprint(options: &Options) -> (u64, u64) {
    trace_fingerprint_of(30, options)
}

fn trace_fingerprint_of(customers: usize, options: &Options) -> (u64, u64) {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    let progress = ticking(sample(customers), options).watch(&Goal::default(), |record| {
        let line = serde_json::to_string(record).unwrap() + "\n";
        for byte in line.bytes() {
            hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    });
    (progress.steps, hash)
}

#[test]
fn every_algorithm_takes_the_steps_that_it_was_released_with() {
    let splitabu_dt = options(Algorithm::SplitabuDt, 1, 2000);
    let revision_2 = Options { revision: Some(2), ..annealing(1, 10_000) };
    let pinned = [
        (options(Algorithm::Splitabu, 1, 2000), (2074, 0xe528_1a1d_cacb_2a88)),
        (splitabu_dt.clone(), (2092, 0xbb52_6080_12f9_2cd3)),
        (Options { strict_paper: true, ..splitabu_dt }, (2079, 0x0074_ccd1_2559_acb9)),
        (options(Algorithm::Dt, 1, 2000), (26, 0x9a95_22b6_b475_9068)),
        (revision_2.clone(), (10_019, 0x3956_86c3_beab_a660)),
        (Options { no_splits: true, ..revision_2 }, (10_019, 0x456a_fa10_32d3_adfd)),
    ];
    for (options, fingerprint) in pinned {
        assert_eq!(trace_fingerprint(&options), fingerprint, "{options:?}");
    }
}

#[test]
fn revision_3_takes_the_steps_that_it_was_released_with() {
    let fewest = annealing(1, 10_000).with_vehicles(Vehicles::Min);
    let length = Cost::nearest(1250.0);
    let pinned = [
        (fewest.clone(), (10_019, 0x4660_bc67_d9df_8ed5)),
        (fewest.clone().with_max_visits(2).with_min_delivery(0.2), (10_019, 0x3abd_3938_4d2e_801f)),
        (
            fewest.with_max_route_length(length).with_service_time(Cost::nearest(10.0)),
            (10_019, 0xd5ff_ca7c_9f71_253e),
        ),
        (
            options(Algorithm::SplitabuDt, 1, 2000).with_open_routes(true),
            (2102, 0x8b30_befa_0249_7acc),
        ),
    ];
    for (options, fingerprint) in pinned {
        assert_eq!(trace_fingerprint(&options), fingerprint, "{options:?}");
    }
}

#[test]
fn a_large_instance_takes_the_steps_that_each_revision_was_released_with() {
    let revision = |number| Options { revision: Some(number), ..annealing(1, 2000) };
    let found = [2, 4].map(|number| trace_fingerprint_of(1010, &revision(number)));
    assert_eq!(found, [(2502, 0x57ae_4fc6_0d2c_53b1), (2446, 0xe7ad_ccbd_e6e1_f049)]);
    assert_eq!(Solver::new(sample(1010), &annealing(1, 0)).unwrap().setup().revision, 4);
}

#[test]
fn revision_4_finishes_a_construction_as_it_was_released_and_earlier_ones_still_do_not() {
    let cut_short = |algorithm, customers, cutoffs: &[u64]| {
        let options = Options { cutoffs: cutoffs.to_vec(), ..options(algorithm, 1, 0) };
        trace_fingerprint_of(customers, &options)
    };
    assert_eq!(cut_short(Algorithm::Dt, 30, &[5]), (6, 0xb92f_6ef2_dfe8_cd55));
    assert_eq!(cut_short(Algorithm::Splitabu, 30, &[4]), (37, 0xf912_252b_34cb_df37));
    assert_eq!(cut_short(Algorithm::Dt, 30, &[0, 0, 0, 5]), (6, 0x3f7a_58a3_275c_aa41));
    assert_eq!(cut_short(Algorithm::Splitabu, 30, &[0, 0, 0, 4]), (37, 0xf7ef_22d1_9f48_2b64));
    assert_eq!(cut_short(Algorithm::Dt, 2010, &[0, 0, 0, 3]), (4, 0x8aa1_9a70_e3ab_7b52));
}

#[test]
fn each_algorithm_has_its_own_latest_and_an_unknown_revision_is_refused() {
    let revision = |algorithm, revision| {
        let options = Options { algorithm: Some(algorithm), revision, ..Options::default() };
        let solver = Solver::new(sample(3), &options);
        solver.map(|solver| solver.setup().revision).map_err(|error| error.to_string())
    };
    assert_eq!(revision(Algorithm::RuinRecreate, None), Ok(2));
    assert_eq!(revision(Algorithm::Splitabu, Some(2)), Ok(1));
    for unknown in [0, 5] {
        let refusal = revision(Algorithm::RuinRecreate, Some(unknown)).unwrap_err();
        assert!(refusal.contains(&format!("the revision is {unknown}")), "{refusal}");
    }
}
