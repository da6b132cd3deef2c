//! `splitabu prove`, and `check` on what it writes.

use super::{SPLITTING_PAYS, folder_with, json_of, run};
use serde_json::json;

const DEFAULT_EXAMPLE: &str = include_str!("../../www/examples/village-round.sd");

#[test]
fn the_default_example_is_proven_optimal_by_a_certificate_that_check_accepts() {
    let folder = folder_with(&[("a.sd", DEFAULT_EXAMPLE)]);
    let output = run(folder.path(), "prove a.sd --seed 1 --time-limit 600 --format json");
    assert!(output.status.success() && output.stderr.is_empty());
    let mut proof = json_of(&output);
    assert_eq!([&proof["cost"], &proof["bound"]], [1438; 2]);
    assert_eq!(proof["optimal"], true);
    assert_eq!(proof["certificate"]["bound"].as_f64().map(f64::ceil), Some(1438.0));

    let check = |proof: &serde_json::Value| {
        std::fs::write(folder.path().join("proof.json"), proof.to_string()).unwrap();
        run(folder.path(), "check a.sd proof.json").status.code()
    };
    assert_eq!(check(&proof), Some(0));
    let weight = &mut proof["certificate"]["sets"][0]["weight"];
    *weight = json!(weight.as_f64().unwrap() + 0.001);
    assert_eq!(check(&proof), Some(1));
}

#[test]
fn the_text_says_how_good_the_start_is_and_reads_back_as_a_solution() {
    let start = "Route #1: 1\nRoute #2: 2\nRoute #3: 3\n";
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS), ("start", start)]);
    assert!(run(folder.path(), "prove a.sd --start start --output proof.txt").status.success());
    let text = std::fs::read_to_string(folder.path().join("proof.txt")).unwrap();
    assert!(text.contains("# This is cheaper than the start, which costs 600."), "{text}");
    assert!(
        text.contains("Lower bound 402: no solution costs less. This solution is optimal."),
        "{text}"
    );
    let verdict = json_of(&run(folder.path(), "check a.sd proof.txt"));
    assert_eq!(verdict, json!({ "feasible": true, "cost": 402, "violations": [] }));
}

#[test]
fn without_splits_the_optimum_is_dearer() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    let proof = json_of(&run(folder.path(), "prove a.sd --no-splits --format json"));
    assert_eq!((&proof["cost"], &proof["optimal"]), (&json!(600), &json!(true)));
}

#[test]
fn an_infeasible_start_is_refused_with_the_reason() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS), ("start", "Route #1: 1 2 3\n")]);
    let output = run(folder.path(), "prove a.sd --start start");
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("above the capacity of 3"));
}

#[test]
fn a_certificate_of_another_kind_is_ignored() {
    let stops = |customer| json!({ "stops": [{ "customer": customer, "quantity": 2 }] });
    let routes = [stops(1), stops(2), stops(3)];
    let solution = json!({ "routes": routes, "bound": "none", "certificate": { "issuer": "x" } });
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS), ("b.json", &solution.to_string())]);
    let verdict = json_of(&run(folder.path(), "check a.sd b.json"));
    assert_eq!(verdict, json!({ "feasible": true, "cost": 600, "violations": [] }));
}

#[test]
fn the_sample_proof_is_still_verified() {
    let samples = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/runs");
    let sample: serde_json::Value =
        serde_json::from_slice(&std::fs::read(samples.join("v1.proof.json")).unwrap()).unwrap();
    let output = run(&samples, "check v1-reports.sd v1.proof.json");
    assert!(output.status.success(), "{output:?}");
    let certified = sample["certificate"]["bound"].as_f64().unwrap().ceil();
    assert_eq!(json_of(&output)["certified"]["bound"], certified);
}
