//! The command, run as a user would.

#[path = "cli/bench.rs"]
mod bench;
#[path = "cli/planners.rs"]
mod planners;
#[path = "cli/prove.rs"]
mod prove;
#[path = "cli/repeat.rs"]
mod repeat;
#[path = "cli/rules.rs"]
mod rules;

use serde_json::{Value, json};
use std::path::Path;
use std::process::{Command, Output};
use tempfile::TempDir;

const SPLITTING_PAYS: &str = "3 3\n2 2 2\n0 0\n100 0\n100 1\n100 2\n";

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    files.iter().for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    folder
}

fn run(folder: &Path, line: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_splitabu"))
        .current_dir(folder)
        .args(line.split(' '))
        .output()
        .unwrap()
}

fn json_of(output: &Output) -> Value {
    serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"))
}

#[test]
fn solve_splits_where_that_pays_and_keeps_standard_error_quiet_off_a_terminal() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    let output = run(folder.path(), "solve a.sd --seed 1 --format json");
    let result = json_of(&output);
    assert_eq!(
        (&result["cost"], &result["seed"], &result["warnings"]),
        (&json!(402), &json!(1), &json!([]))
    );
    assert_eq!(
        result["routes"].as_array().unwrap().iter().map(|route| &route["load"]).collect::<Vec<_>>(),
        [3, 3]
    );
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn what_generate_writes_solves_to_something_that_check_accepts() {
    let folder = folder_with(&[]);
    run(
        folder.path(),
        "generate --customers 12 --alpha 0.7 --gamma 0.9 --layout rings --output g.sd",
    );
    let text = std::fs::read_to_string(folder.path().join("g.sd")).unwrap();
    let demands: Vec<u32> =
        text.lines().nth(1).unwrap().split(' ').map(|word| word.parse().unwrap()).collect();
    assert!(demands.len() == 12 && demands.iter().all(|demand| (70..=90).contains(demand)));
    let cost = &json_of(&run(folder.path(), "solve g.sd --seed 2 --format json"))["cost"];
    for format in ["json", "dimacs"] {
        assert!(
            run(folder.path(), &format!("solve g.sd --seed 2 --format {format} --output answer"))
                .stdout
                .is_empty()
        );
        let verdict = json_of(&run(folder.path(), "check g.sd answer"));
        assert_eq!(verdict, json!({ "feasible": true, "cost": cost, "violations": [] }));
    }
}

#[test]
fn check_exits_with_1_and_names_each_broken_rule() {
    let routes =
        "Route 1: 0 - 1 ( 2 ) - 2 ( 1 ) - 1 ( 1 ) - 0\nRoute 2: 0 - 3 ( 0 ) - 9 ( 1 ) - 0\n";
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS), ("bad", routes)]);
    let output = run(folder.path(), "check a.sd bad");
    assert_eq!(output.status.code(), Some(1));
    let violations = json_of(&output)["violations"].to_string();
    for fault in
        ["serves customer 1 twice", "carries 4", "delivers 0", "customer 9", "customer 2 gets 1 of"]
    {
        assert!(violations.contains(fault), "{fault} is missing from {violations}");
    }
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let folder = folder_with(&[
        ("a.sd", SPLITTING_PAYS),
        ("nan.sd", "1 10\n5\n0 0\nNaN 4\n"),
        ("kept", "precious"),
    ]);
    for (line, cause) in [
        ("solve nan.sd --output kept", "nan.sd: line 4"),
        ("solve missing.sd", "missing.sd"),
        ("solve a.sd --tenure 9-2", "tenure"),
        ("solve a.sd --neighbours 0", "neighbours"),
        ("solve a.sd --time-limit -1", "time limit"),
        ("solve a.sd --capacity 0", "capacity"),
        ("solve a.sd --output nowhere/answer", "nowhere"),
        ("solve a.sd --output ./a.sd", "overwrite the instance"),
        ("generate --alpha 0.9 --gamma 0.1", "alpha"),
        ("generate --customers 99999", "customers"),
    ] {
        let output = run(folder.path(), line);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(2) && message.contains(cause) && output.stdout.is_empty(),
            "{line}: {message}"
        );
    }
    assert_eq!(std::fs::read_to_string(folder.path().join("kept")).unwrap(), "precious");
}

#[test]
fn a_run_without_a_seed_reports_the_one_that_repeats_it() {
    let folder = folder_with(&[]);
    run(folder.path(), "generate --customers 30 --output g.sd");
    let solve = "solve g.sd --max-iterations 200 --format json";
    let first = json_of(&run(folder.path(), solve));
    assert_eq!(json_of(&run(folder.path(), &format!("{solve} --seed {}", first["seed"]))), first);
}

#[test]
fn a_trace_has_a_header_and_then_every_step() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    run(folder.path(), "solve a.sd --seed 1 --max-iterations 25 --trace steps.jsonl");
    let text = std::fs::read_to_string(folder.path().join("steps.jsonl")).unwrap();
    let lines: Vec<Value> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!((&lines[0]["format"], &lines[0]["version"]), (&json!("splitabu-trace"), &json!(1)));
    assert!(lines.iter().enumerate().skip(1).all(|(step, line)| line["step"] == step));
    assert_eq!(lines.iter().filter(|line| line["event"]["iteration"].is_number()).count(), 25);
    assert_eq!(
        lines.last().unwrap()["event"],
        json!({ "kind": "finished", "cost": 402, "routes": 2, "splitCustomers": 1 })
    );
}

#[test]
fn threads_give_the_best_of_consecutive_seeds() {
    let folder = folder_with(&[]);
    run(folder.path(), "generate --customers 40 --output g.sd");
    let solve = |flags: &str| {
        let line = "solve g.sd --algorithm ruin-recreate --max-iterations 100 --format json";
        run(folder.path(), &format!("{line} {flags}"))
    };
    let alone = [5, 6, 7, 8].map(|seed| json_of(&solve(&format!("--seed {seed}"))));
    let best = alone.iter().min_by_key(|report| report["cost"].as_u64()).unwrap();
    assert_ne!(best, &alone[0]);
    assert_eq!(&json_of(&solve("--seed 5 --threads 4")), best);
    for refused in ["--threads 0", "--threads 2 --trace steps", "--threads 2 --cutoffs 9"] {
        assert_eq!(solve(refused).status.code(), Some(2), "{refused}");
    }
}

#[test]
fn a_table_with_a_matrix_converts_to_a_file_that_needs_no_flags() {
    let folder = folder_with(&[("t.csv", "Who;Crates\nMill;1.200\nYard;0"), ("m.csv", "0,3\n4,0")]);
    let flags = "--columns name=1,demand=crates --depot Yard --decimal comma --matrix m.csv";
    let line = format!("convert t.csv {flags} --capacity 600 --format cvrplib --output t.vrp");
    assert!(String::from_utf8_lossy(&run(folder.path(), &line).stderr).contains("no names"));
    assert_eq!(json_of(&run(folder.path(), "solve t.vrp --format json"))["cost"], 14);
}

#[test]
fn a_start_solution_enters_the_phase_asked_for() {
    let start = "Route #1: 1\nRoute #2: 2\nRoute #3: 3\n";
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS), ("s", start), ("short", "Route #1: 1")]);
    let cost = |flags: &str| {
        let line = format!("solve a.sd --algorithm splitabu --seed 1 --format json {flags}");
        json_of(&run(folder.path(), &line))["cost"].clone()
    };
    // Only the search can do without the third route.
    assert_eq!(cost("--start s --start-phase 3"), 600);
    assert!(cost("--start s").as_u64().unwrap() < 600);
    assert_eq!(run(folder.path(), "solve a.sd --start short").status.code(), Some(2));
}

#[test]
fn the_manual_names_every_flag() {
    let manual = include_str!("../docs/command.md");
    for command in ["solve", "check", "convert", "generate", "bench"] {
        let help = String::from_utf8(run(Path::new("."), &format!("{command} -h")).stdout).unwrap();
        let flags = help.lines().filter_map(|line| line.trim_start().split([' ', '[']).next());
        let flags: Vec<&str> = flags.filter(|word| word.starts_with("--")).collect();
        assert!(flags.contains(&"--format"), "{help}");
        for flag in flags {
            assert!(manual.contains(flag), "docs/command.md lacks {command} {flag}");
        }
    }
}
