//! Tiny awkward files, each with one right answer, and the formats that need only a few tests.

use super::*;
use crate::Algorithm::*;

#[test]
fn each_awkward_case_has_its_cost_or_its_error() {
    let expected = String::from_utf8(fixture("formats/expected.csv")).unwrap();
    for row in expected.lines().skip(1) {
        let [file, flags, cost, warning, error] = row.split(',').collect::<Vec<_>>()[..] else {
            panic!("{row} does not have five cells")
        };
        let file = fixture(&format!("formats/{file}"));
        let mut options = Options::default();
        match flags.split(' ').collect::<Vec<_>>()[..] {
            ["--distance", "exact"] => options.distance = Some(crate::Rounding::Exact),
            ["--capacity", value] => options.capacity = Quantity::from_f64(value.parse().unwrap()),
            ["--pass-through"] => options.pass_through = true,
            _ => assert_eq!(flags, ""),
        }
        if !error.is_empty() {
            assert_refused(&file, &options, error);
            continue;
        }
        let instance = read_with(&file, &options);
        assert_warns(&instance, warning);
        for algorithm in [Splitabu, SplitabuDt, FastSplitabu, Dt, RuinRecreate] {
            options.algorithm = Some(algorithm);
            let found = solved(&instance, &options).report().unwrap().cost.to_f64();
            assert!((found - cost.parse::<f64>().unwrap()).abs() < 0.01, "{row}: {found}");
        }
    }
}

#[test]
fn files_of_other_kinds_are_named_for_what_they_are() {
    let files: [(&[u8], &str); 13] = [
        (b"PK\x03\x04sheet", "damaged or cut short"),
        (b"\x1f\x8b\x08", "gzip"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        (b" \r\n", "empty"),
        (b"<!DOCTYPE html>", "HTML"),
        (b"Dear colleague, here it is.", "not recognised"),
        (b"Route #1: 2 1\nCost 7", "a solution"),
        (b"{\"routes\": []}", "a solution"),
        (b"{\"distances\": [[0]]}", "a distance matrix"),
        (b"{\"vehicles\": [], \"shipments\": []}", "a VROOM request"),
        (b"6 1 1 3\n0 9\n0 9\n0 9\n1 3 4 0 7 1 1 1", "Cordeau's format with 3 depots"),
        (b"1 1 1 2\n0 9\n0 9\n0 3 4 0 0 0 0", "Cordeau's format, which"),
        (b"0,1,2\n1,0,3\n2,3,0", "a distance matrix"),
    ];
    for (file, cause) in files {
        assert_refused(file, &Options::default(), cause);
    }
}

#[test]
fn dimacs_takes_any_line_breaks_and_comments() {
    let clean = read("2 10\n4 5\n0 0\n1 2\n3 4\n");
    for text in [
        "2 10 4 5 0 0 1 2 3 4",
        "2\n10\n4\n5\n0\n0\n1\n2\n3\n4",
        "2 10 4 5 0\n0 1 2 3 4",
        "# name, x, y and demand\n2\t10 # n Q\r4 5\r-0 0\r1 2\r3 4\rEOF\r\x1a",
    ] {
        assert_eq!(read(text), clean, "{text}");
    }
    assert_eq!(read("0 10\n\n0 0").customer_count(), 0);
    assert_refused("2 10\n4 5\n0 0\n1,5 2\n3 4", &Options::default(), "decimal point");
    assert_refused("1 10\n4\n0 0\n1 2\n3 4", &Options::default(), "line 5");
}

#[test]
fn or_library_limits_become_rules_only_where_they_bind() {
    assert!(read("2 10 999999 0\n0 0\n1 2 4\n3 4 5").rules().is_empty());
    let limited = read("2 10 200 10\n0 0\n1 2 4\n3 4 5");
    assert_eq!(
        limited.rules(),
        options_from_json(r#"{"maxRouteLength": 200, "serviceTime": 10}"#).rules()
    );
    assert_eq!(site_numbers(&limited), [[0.0, 0.0, 0.0], [1.0, 2.0, 4.0], [3.0, 4.0, 5.0]]);
}

#[test]
fn json_by_hand_may_leave_out_what_has_a_default() {
    let plain = read(
        r#"{"capacity": "5", "depot": {"x": 0, "y": 0, "name": null},
                         "Customers": [{"x": 1, "y": 1, "demand": 2, "opens": 9}]}"#,
    );
    assert_eq!(all_distances(&plain)[1], (2f64.sqrt() * 1e6).round() / 1e6);
    assert_warns(&plain, "\"opens\"");
    let without_coordinates =
        read(r#"{"capacity": 5, "customers": [{"demand": 2}], "matrix": [[0, 3], [4, 0]]}"#);
    assert!(without_coordinates.approximate);
    assert_eq!(all_distances(&without_coordinates), [0.0, 3.0, 4.0, 0.0]);
}

#[test]
fn what_version_2_adds_means_nothing_in_version_1() {
    let members = r#""capacity": 5, "units": {"quantity": "kg"}, "depot": {"x": 0, "y": 0},
                     "customers": [{"x": 3, "y": 4, "z": 12, "demand": 2}]"#;
    let first = read(format!("{{{members}}}"));
    assert_eq!((all_distances(&first)[1], first.units.quantity.as_deref()), (5.0, None));
    assert_warns(&first, "these keys are ignored: \"z\", \"units\"");
    let second = read(format!(r#"{{"version": 2, {members}}}"#));
    assert_eq!((all_distances(&second)[1], second.units.quantity.as_deref()), (13.0, Some("kg")));
}

#[test]
fn faults_in_json_name_the_line_and_the_field() {
    let start = "{\"depot\": {\"x\": 0, \"y\": 0},\n\"customers\": [{\"x\": 1, \"y\": 99, ";
    for (rest, cause) in [
        (r#""demand": -1}]}"#, "line 2: the demand of customer 1"),
        (r#""demnad": 1}]}"#, "customer 1 has no \"demand\""),
        (r#""demand": 1},]}"#, "no comma may follow"),
        (r#""demand": 1}] // done"#, "comments are not allowed"),
        (r#""demand": 1}], "version": 4}"#, "a later release"),
        (r#""demand": 1}], "version": 3, "rules": {"vehicle": 2}}"#, "there is no rule"),
        (r#""demand": 1}], "version": 3, "rules": {"vehicles": 2.5}}"#, "\"vehicles\""),
        (r#""demand": 1}], "version": 3, "rules": {"minDelivery": 25}}"#, "a share from 0 to 1"),
        (r#""demand": 1}], "metric": "taxi"}"#, "manhattan"),
        (r#""demand": 1}], "metric": "greatCircle"}"#, "the latitude of customer 1"),
        (r#""demand": 1}], "metric": "matrix"}"#, "missing"),
        (r#""demand": 1}], "matrix": [[0, 1]]}"#, "it needs 2"),
        (r#""demand": 1}], "matrix": [[0, 1], [-1, 0]]}"#, "from customer 1 to the depot"),
    ] {
        assert_refused(format!("{start}{rest}"), &with_capacity_10(), cause);
    }
}
