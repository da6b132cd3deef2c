//! `splitabu bench`.

use super::{SPLITTING_PAYS, folder_with, json_of, run};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

const ONE_CUSTOMER: &str = "1 10\n5\n0 0\n3 4\n";

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

/// Sorted, and without the seconds, which differ from run to run.
fn rows(csv: &str) -> Vec<String> {
    let without_seconds = |line: &str| {
        let mut cells: Vec<&str> = line.split(',').collect();
        assert!(cells.remove(cells.len() - 2).parse::<f64>().is_ok(), "{line}");
        cells.join(",")
    };
    let mut rows: Vec<String> = csv.lines().skip(1).map(without_seconds).collect();
    rows.sort();
    rows
}

#[test]
fn each_file_algorithm_and_seed_gets_a_row_with_its_gap() {
    let best = "file,other,best\na.sd,1,400\nb,1,\n";
    let files = [("a.sd", SPLITTING_PAYS), ("b.sd", ONE_CUSTOMER), ("t.csv", best), (".x", "")];
    let folder = folder_with(&files);
    let line = "bench . --algorithm splitabu,splitabu-dt --seeds 1-2,7,2 --max-iterations 9 \
                --best t.csv --format csv --output rows.csv";
    let output = run(folder.path(), line);
    assert!(output.status.success() && output.stdout.is_empty(), "{output:?}");
    let mut expected = Vec::new();
    for (file, result) in [("a.sd,3", "402,400,0.50"), ("b.sd,1", "10,,")] {
        for algorithm in ["splitabu", "splitabu-dt"] {
            expected
                .extend([1, 2, 7].map(|seed| format!("{file},{algorithm},{seed},{result},9,ok")));
        }
    }
    let written = || std::fs::read_to_string(folder.path().join("rows.csv")).unwrap();
    assert!(written().starts_with("instance,customers,algorithm,seed,cost,best,gap %,"));
    assert_eq!(rows(&written()), expected);
    assert!(text(&output.stderr).contains("| splitabu-dt | 6 | 0.50 | 0.50 |"));

    // The rows of the first run are not taken for an instance.
    assert!(run(folder.path(), &format!("{line} --threads 1")).status.success());
    assert_eq!(rows(&written()), expected);
}

#[test]
fn the_summary_compares_with_the_baseline_what_solve_would_give() {
    let folder = folder_with(&[("b.sd", ONE_CUSTOMER)]);
    run(folder.path(), "generate --customers 12 --alpha 0.1 --gamma 0.9 --output g.sd");
    let [tabu, dt] = ["splitabu-dt", "dt"].map(|algorithm| {
        let line = format!("solve g.sd --seed 1 --format json --algorithm {algorithm}");
        json_of(&run(folder.path(), &line))["cost"].as_f64().unwrap()
    });
    assert!(tabu < dt);
    let table = text(&run(folder.path(), "bench . --baseline dt").stdout);
    let saving = 100.0 * (1.0 - tabu / dt);
    for expected in [
        format!("| g.sd | 12 | splitabu-dt | 1 | {tabu} |"),
        format!("| g.sd | 12 | dt | 1 | {dt} |"),
        format!("| 1 of 2 | 0 of 2 | {:.2} | {saving:.2} |", saving / 2.0),
    ] {
        assert!(table.contains(&expected), "{expected} is missing from {table}");
    }
}

#[test]
fn a_bad_file_is_reported_once_and_the_rest_go_on() {
    let folder = folder_with(&[("a.sd", "1 10\n5\n0 0\nNaN 4\n"), ("b.sd", ONE_CUSTOMER)]);
    let output = run(folder.path(), "bench . --seeds 1-3 --format csv");
    assert_eq!(output.status.code(), Some(2));
    assert_eq!(text(&output.stderr).matches("a.sd: line 4").count(), 1);
    assert_eq!(rows(&text(&output.stdout)).len(), 3);
}

#[test]
fn a_row_is_out_while_the_next_run_goes_on() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    // DT ends at once, and the tabu search would go on for days.
    let line = "bench . --algorithm dt,splitabu --max-stall 999999999999 --threads 1 --format csv";
    let mut command = Command::new(env!("CARGO_BIN_EXE_splitabu"));
    command.current_dir(folder.path()).args(line.split(' ')).args(["--time-limit", "60"]);
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let row = BufReader::new(child.stdout.as_mut().unwrap()).lines().nth(1);
    let is_running = child.try_wait().unwrap().is_none();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(is_running && row.unwrap().unwrap().starts_with("a.sd,3,dt,1,"));
}

#[test]
fn a_file_name_stays_text() {
    let folder = folder_with(&[("=a_1,[b]_.sd", ONE_CUSTOMER)]);
    assert!(text(&run(folder.path(), "bench .").stdout).contains(r"| =a_1,\[b\]\_.sd | 1 |"));
    let csv = text(&run(folder.path(), "bench . --format csv").stdout);
    assert!(csv.contains("\n\"'=a_1,[b]_.sd\",1,"), "{csv}");
}

#[test]
fn bad_settings_are_refused_before_anything_is_written() {
    let folder = folder_with(&[
        ("a.sd", ONE_CUSTOMER),
        ("kept", "precious"),
        ("wide", "file,low,high\na.sd,1,2\n"),
        ("word", "file,cost\na.sd,10\nb.sd,n/a\n"),
        ("twice", "file,cost\na.sd,10\na.sd,11\n"),
        ("bare", "a.sd,10\n"),
    ]);
    std::fs::create_dir(folder.path().join("empty")).unwrap();
    for (words, cause) in [
        ("missing", "missing"),
        ("empty", "no instance"),
        ("a.sd --seeds 5-1", "range"),
        ("a.sd --threads 0", "threads"),
        ("a.sd --time-limit 0", "time limit"),
        ("a.sd --best wide", "--best-column one of: file, low, high"),
        ("a.sd --best word", "word: line 3"),
        ("a.sd --best twice", "twice: line 3"),
        ("a.sd --best bare", "header"),
        ("a.sd --best kept", "also an input"),
        ("a.sd kept", "also an input"),
    ] {
        let output = run(folder.path(), &format!("bench {words} --output kept"));
        let message = text(&output.stderr);
        assert!(output.status.code() == Some(2) && message.contains(cause), "{words}: {message}");
    }
    assert_eq!(std::fs::read_to_string(folder.path().join("kept")).unwrap(), "precious");
}
