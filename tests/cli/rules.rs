//! The flags for the fleet's rules.

use super::{SPLITTING_PAYS, folder_with, json_of, run};
use serde_json::json;
use std::path::Path;
use std::process::Output;

const EVERY_RULE: &str = "--vehicles min --max-visits 2 --min-delivery 50% --whole-units \
                          --max-route-length 110 --service-time 2 --open-routes";

fn outcome(output: &Output) -> (Option<i32>, String) {
    let text = [output.stdout.as_slice(), &output.stderr].concat();
    (output.status.code(), String::from_utf8_lossy(&text).into())
}

#[test]
fn a_report_keeps_its_rules_for_check_and_for_repeat() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    let report = run(folder.path(), &format!("solve a.sd {EVERY_RULE} --format json"));
    std::fs::write(folder.path().join("a.json"), &report.stdout).unwrap();
    let rules = json!({"vehicles": 2, "maxVisits": 2, "minDelivery": 0.5, "wholeUnits": true,
                       "maxRouteLength": 110, "serviceTime": 2, "openRoutes": true});
    assert_eq!((&json_of(&report)["rules"], &json_of(&report)["cost"]), (&rules, &json!(202)));

    assert_eq!(
        run(folder.path(), "solve a.sd --repeat a.json --format json").stdout,
        report.stdout
    );
    assert_eq!(json_of(&run(folder.path(), "check a.sd a.json --format json"))["cost"], 202);
    let (status, text) = outcome(&run(folder.path(), "check a.sd a.json --service-time 5"));
    assert!(status == Some(1) && text.contains("above the limit of 110"), "{text}");
}

#[test]
fn check_says_when_a_stated_cost_is_that_of_open_routes() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    run(folder.path(), "solve a.sd --open-routes --output a.txt");
    let (_, text) = outcome(&run(folder.path(), "check a.sd a.txt"));
    assert!(text.contains("right for open routes"), "{text}");
    assert!(run(folder.path(), "check a.sd a.txt --open-routes").stderr.is_empty());
}

#[test]
fn no_solution_exits_with_2_if_that_is_plain_and_otherwise_with_1() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    for command in ["solve", "prove", "bench"] {
        for (flags, expected, reason) in [
            ("--vehicles 1", 2, "2 vehicles are needed"),
            ("--vehicles 2 --max-route-length 209 --service-time 5", 1, "no solution was found"),
        ] {
            let output = run(folder.path(), &format!("{command} a.sd {flags}"));
            let (status, text) = outcome(&output);
            assert!(status == Some(expected) && text.contains(reason), "{command} {flags}: {text}");
            assert!(command == "bench" || output.stdout.is_empty());
        }
    }
}

#[test]
fn convert_puts_the_rules_into_a_file_that_solve_then_follows() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    run(folder.path(), "convert a.sd --max-visits 1 --format json --output a.json");
    let solved = |flags: &str| {
        let report = json_of(&run(folder.path(), &format!("solve a.json --format json {flags}")));
        (report["routes"].as_array().unwrap().len(), report["warnings"].to_string())
    };
    let (routes, warnings) = solved("--algorithm ruin-recreate");
    assert!(routes == 3 && warnings.contains("keeps to this rule"), "{warnings}");
    for flags in ["--seed 1", "--algorithm ruin-recreate --ignore-file-rules"] {
        let (routes, warnings) = solved(flags);
        assert!(routes == 2 && warnings.contains("ignored"), "{warnings}");
    }
}

#[test]
fn a_proof_under_rules_passes_the_check() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    for (flags, is_optimal) in [("--open-routes", true), ("--min-delivery 0.6", false)] {
        let output = run(folder.path(), &format!("prove a.sd {flags} --format json"));
        std::fs::write(folder.path().join("proof.json"), &output.stdout).unwrap();
        let proof = json_of(&output);
        assert_eq!(proof["optimal"], is_optimal);
        assert_eq!(proof["warnings"].to_string().contains("is still valid"), !is_optimal);
        assert!(run(folder.path(), "check a.sd proof.json").status.success());
    }
}

#[test]
fn the_sample_instance_with_rules_is_read_whole() {
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/runs");
    let name = "v3-rules.instance.json";
    let sample: serde_json::Value =
        serde_json::from_slice(&std::fs::read(samples.join(name)).unwrap()).unwrap();
    assert_eq!(sample["rules"].as_object().unwrap().len(), 7);
    assert_eq!(json_of(&run(&samples, &format!("convert {name} --format json"))), sample);
}

#[test]
fn the_sample_trace_with_rules_is_written_again() {
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/runs");
    let read = |name| std::fs::read_to_string(samples.join(name)).unwrap();
    let folder = folder_with(&[("a.sd", &read("v1-reports.sd"))]);
    let rules = "--vehicles min --max-visits 2 --min-delivery 0.2 --whole-units \
                 --max-route-length 900 --service-time 5 --open-routes";
    run(folder.path(), &format!("solve a.sd --seed 1 {rules} --max-iterations 3 --trace t"));
    let written = std::fs::read_to_string(folder.path().join("t")).unwrap();
    assert_eq!(written, read("v2-rules.trace.jsonl"));
}
