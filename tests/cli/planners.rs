//! The flags for planners' files, and for the output that they take away.

use super::{SPLITTING_PAYS, folder_with, json_of, run};
use std::path::Path;
use std::process::Output;

fn text_of(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into()
}

fn with_workbooks(line: &str) -> Output {
    run(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/workbooks"), line)
}

#[test]
fn a_report_repeats_the_flags_that_read_its_table() {
    let folder = folder_with(&[]);
    std::fs::write(folder.path().join("a.csv"), b"name,lat,lon,demand\nGy\xf5r,-33,151,1").unwrap();
    let flags = "--capacity 5 --depot-at -34,151 --encoding cp1250";
    run(folder.path(), &format!("solve a.csv {flags} --format json --output a.json"));
    let again = run(folder.path(), "solve a.csv --repeat a.json");
    assert!(again.status.success() && again.stderr.is_empty(), "{again:?}");
    assert!(
        text_of(&again.stdout)
            .contains("Depot -> Győr (1) -> Depot; carries 1 of 5, drives 222.39 km")
    );
}

#[test]
fn a_sheet_is_chosen_and_a_damaged_workbook_gets_one_line() {
    let tuesday =
        with_workbooks("solve orders.ods --sheet Tuesday --matrix orders.ods --format json");
    assert_eq!(json_of(&tuesday)["cost"], 15.125);

    let damaged = with_workbooks("solve damaged.xls");
    let message = text_of(&damaged.stderr);
    assert_eq!((damaged.status.code(), message.lines().count()), (Some(2), 1), "{message}");
}

#[test]
fn the_processor_and_the_seconds_end_a_dimacs_solution_that_check_accepts() {
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS)]);
    run(folder.path(), "solve a.sd --format dimacs --processor=Z80 --output a.txt");
    let text = std::fs::read_to_string(folder.path().join("a.txt")).unwrap();
    let [_, _, "402", "Z80", seconds] = text.lines().collect::<Vec<_>>()[..] else {
        panic!("{text}")
    };
    assert!(seconds.parse::<f64>().is_ok());
    let verdict = run(folder.path(), "check a.sd a.txt");
    assert!(verdict.status.success() && verdict.stderr.is_empty(), "{verdict:?}");

    // Some systems do not name their processor.
    let detected = run(folder.path(), "solve --processor a.sd --format dimacs");
    let has_name = text_of(&detected.stdout).lines().nth(3).is_some_and(|name| !name.is_empty());
    assert!(has_name || text_of(&detected.stderr).contains("--processor=NAME"), "{detected:?}");
    assert_eq!(run(folder.path(), "solve a.sd --processor").status.code(), Some(2));
}

#[test]
fn geojson_is_refused_before_solving_unless_the_sites_are_on_the_globe() {
    let table = "lat,lon,demand,capacity\n52,5,0,9\n53,5,1";
    let folder = folder_with(&[("a.sd", SPLITTING_PAYS), ("a.csv", table)]);
    let routes = json_of(&run(folder.path(), "solve a.csv --format geojson"));
    assert_eq!(routes["features"][0]["geometry"]["type"], "LineString");
    let refused = run(folder.path(), "solve a.sd --format geojson --output a.geojson");
    assert!(
        text_of(&refused.stderr).contains("needs latitudes") && refused.status.code() == Some(2)
    );
    assert!(!folder.path().join("a.geojson").exists());
}
