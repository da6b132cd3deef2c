//! A report repeats its run, and tells `check` how to measure it.

use super::{SPLITTING_PAYS, folder_with, json_of, run};
use serde_json::json;
use std::path::Path;
use std::process::Output;

/// Driving from the depot to customer 2 is shorter by way of customer 1.
const DETOUR: &str = include_str!("../fixtures/formats/detour-is-shorter.vrp");

fn errors(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

/// Solves `file` with the flags and saves the report as `report.json`.
fn save_report(folder: &Path, file: &str, flags: &str) -> serde_json::Value {
    let output = run(folder, &format!("solve {file} --format json {flags}"));
    std::fs::write(folder.join("report.json"), &output.stdout).unwrap();
    json_of(&output)
}

#[test]
fn a_report_repeats_its_run_whatever_its_flags_were() {
    let folder = folder_with(&[]);
    run(folder.path(), "generate --customers 25 --output g.sd");
    run(folder.path(), "solve g.sd --algorithm dt --format dimacs --output start");
    for flags in [
        "--algorithm splitabu --strict-paper --tenure 2-5 --neighbours 3 --max-stall 150",
        "--pass-through --distance exact --capacity 70 --max-iterations 90",
        "--start start --start-phase 3",
        "--time-limit 0.05 --max-stall 1000000000",
        "--algorithm ruin-recreate --no-splits --max-iterations 500 --threads 3",
        "--algorithm ruin-recreate --revision 1 --time-limit 0.05",
        "--algorithm ruin-recreate --time-limit 0.05",
        "--algorithm ruin-recreate --time-limit 600 --max-iterations 2000",
        "--algorithm fast-splitabu --max-stall 100",
    ] {
        let report = save_report(folder.path(), "g.sd", flags);
        let again = run(folder.path(), "solve g.sd --repeat report.json --format json");
        assert!(again.status.success(), "{flags}: {}", errors(&again));
        assert_eq!(json_of(&again), report, "{flags}");
    }
}

#[test]
fn a_table_is_read_as_the_report_says_and_its_matrix_is_asked_for() {
    let table = "Who;x;y;Crates\nMill;3;4;1.200\nYard;0;0;0";
    let folder = folder_with(&[("t.csv", table), ("m.csv", "0,3\n4,0")]);
    let flags = "--columns name=1,demand=crates --depot Yard --decimal comma --capacity 600";
    let report = save_report(folder.path(), "t.csv", &format!("{flags} --matrix m.csv"));
    let repeat = "solve t.csv --repeat report.json --format json";
    assert_eq!(json_of(&run(folder.path(), &format!("{repeat} --matrix m.csv"))), report);
    let without = run(folder.path(), repeat);
    assert_eq!(without.status.code(), Some(2));
    assert!(errors(&without).contains("--matrix"), "{without:?}");
}

#[test]
fn the_sample_reports_repeat() {
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/runs");
    for name in ["v1-timed.report.json", "v1-with-options.report.json", "v2-rules.report.json"] {
        let sample: serde_json::Value =
            serde_json::from_slice(&std::fs::read(samples.join(name)).unwrap()).unwrap();
        let output = run(&samples, &format!("solve v1-reports.sd --repeat {name} --format json"));
        assert!(output.status.success(), "{name}: {}", errors(&output));
        let again = json_of(&output);
        for (field, value) in sample.as_object().unwrap() {
            assert_eq!(&again[field], value, "{name}: {field}");
        }
    }
}

#[test]
fn a_report_without_options_needs_its_flags_again() {
    let folder = folder_with(&[]);
    run(folder.path(), "generate --customers 25 --output g.sd");
    let mut report = save_report(folder.path(), "g.sd", "--seed 1 --max-iterations 5");
    report.as_object_mut().unwrap().remove("options");
    std::fs::write(folder.path().join("report.json"), report.to_string()).unwrap();
    let differing = run(folder.path(), "solve g.sd --repeat report.json");
    assert_eq!(differing.status.code(), Some(1));
    assert!(errors(&differing).contains("flags again") && !differing.stdout.is_empty());
    assert!(
        run(folder.path(), "solve g.sd --repeat report.json --max-iterations 5").status.success()
    );
}

#[test]
fn what_cannot_be_repeated_is_refused_with_the_cause() {
    let folder = folder_with(&[
        ("a.sd", SPLITTING_PAYS),
        ("other.sd", "1 3\n2\n0 0\n5 5\n"),
        ("later", r#"{"version": 3}"#),
    ]);
    save_report(folder.path(), "a.sd", "--seed 1");
    for (line, cause) in [
        ("solve other.sd --repeat report.json", "does not fit the instance"),
        ("solve a.sd --repeat a.sd", "not a report"),
        ("solve a.sd --repeat later", "later release"),
        ("solve a.sd --repeat report.json --seed 2", "--seed"),
        ("solve a.sd --algorithm ruin-recreate --cutoffs 0,0,5", "the same rules again"),
        ("solve a.sd --algorithm ruin-recreate --cutoffs 0,0,0,0,5 --revision 2", "revision 5"),
    ] {
        let output = run(folder.path(), line);
        assert!(
            output.status.code() == Some(2) && errors(&output).contains(cause),
            "{line}: {output:?}"
        );
    }
}

#[test]
fn check_measures_a_report_as_its_run_did_unless_flags_say_otherwise() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS), ("detour.vrp", DETOUR)]);
    let check = |file: &str, flags: &str| {
        json_of(&run(folder.path(), format!("check {file} report.json {flags}").trim()))
    };

    let exact = save_report(folder.path(), "a.sd", "--seed 1 --distance exact");
    assert_ne!(exact["cost"], 402);
    assert_eq!(check("a.sd", "")["cost"], exact["cost"]);
    assert_eq!(check("a.sd", "--distance rounded")["cost"], 402);

    save_report(folder.path(), "detour.vrp", "--seed 1 --pass-through");
    assert_eq!(check("detour.vrp", "")["feasible"], true);
    assert_eq!(check("detour.vrp", "--no-pass-through")["feasible"], false);

    save_report(folder.path(), "a.sd", "--seed 1 --capacity 6");
    assert_eq!(check("a.sd", "")["feasible"], false, "a report cannot claim a larger capacity");
    assert!(errors(&run(folder.path(), "check a.sd report.json")).contains("--capacity 6"));
}

#[test]
fn an_option_that_the_algorithm_ignores_gets_a_warning() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    let flags = "--tenure 3 --max-stall 9 --neighbours 2 --strict-paper";
    for algorithm in ["dt", "ruin-recreate"] {
        let output = run(
            folder.path(),
            &format!("solve a.sd --algorithm {algorithm} {flags} --format json"),
        );
        let expected = ["tenure", "max-stall", "neighbours", "strict-paper"]
            .map(|option| format!("the algorithm {algorithm} ignores the option {option}"));
        assert_eq!(json_of(&output)["warnings"], json!(expected));
        assert!(output.status.success() && errors(&output).contains(&expected[0]));
    }
    assert_eq!(errors(&run(folder.path(), &format!("solve a.sd {flags}"))), "");
    assert!(errors(&run(folder.path(), "solve a.sd --revision 2")).contains("no revision 2"));
    assert!(
        errors(&run(folder.path(), "solve a.sd --algorithm dt --threads 2")).contains("threads")
    );

    let bench = errors(&run(folder.path(), "bench a.sd --baseline dt --seeds 1-2 --tenure 3"));
    assert_eq!(bench, "warning: the algorithm dt ignores the option tenure\n");
}
