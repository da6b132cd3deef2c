//! The fleet's rules, one case at a time: the checker, the refusals, and the rules of a file.

use super::{annealing, options, read, sample};
use crate::{Algorithm, Error, Options, Solver, check, read_solution, solve};

/// Three customers in a row, each of whom wants 2 of a load of 3.
const IN_A_ROW: &str = "3 3\n2 2 2\n0 0\n100 0\n101 0\n102 0";
/// The same, with limits in its header as in the OR-Library: a length of 210 and a service time of 4.
const WITH_LIMITS: &str = "3 3 210 4\n0 0\n100 0 2\n101 0 2\n102 0 2";

fn with(json: &str) -> Options {
    let options: Options = serde_json::from_str(json).unwrap();
    options.with_seed(1)
}

fn refusal(file: &str, options: &Options) -> String {
    Solver::new(read(file), options).unwrap_err().to_string()
}

#[test]
fn the_checker_enforces_each_rule_at_its_very_limit() {
    // The routes measure 202 and 204, and share customer 2.
    let routes = br#"{"routes": [[{"customer": 1, "quantity": 2}, {"customer": 2, "quantity": 0.5}],
                                 [{"customer": 2, "quantity": 1.5}, {"customer": 3, "quantity": 2}]]}"#;
    let verdict = |rules: &str| {
        let instance =
            with(rules).apply_rules(read(&IN_A_ROW.replacen("3 3", "3 3.5", 1))).unwrap();
        check(&instance, &read_solution(routes, &instance).unwrap(), false)
    };
    for (kept, broken, violation) in [
        (r#"{"vehicles": 2}"#, r#"{"vehicles": 1}"#, "2 routes, but only 1 vehicle"),
        (r#"{"maxVisits": 2}"#, r#"{"maxVisits": 1}"#, "customer 2 gets 2 visits"),
        (r#"{"vehicles": "min"}"#, r#"{"noSplits": true}"#, "customer 2 gets 2 visits"),
        (r#"{"minDelivery": 0.25}"#, r#"{"minDelivery": 0.250001}"#, "route 1 delivers 0.5"),
        ("{}", r#"{"wholeUnits": true}"#, "not a whole number"),
        (
            r#"{"maxRouteLength": 204}"#,
            r#"{"maxRouteLength": 203.999999}"#,
            "route 2 has a length of 204",
        ),
        (
            r#"{"maxRouteLength": 210, "serviceTime": 3}"#,
            r#"{"maxRouteLength": 210, "serviceTime": 3.5}"#,
            "route 2 has a length of 211",
        ),
        (
            r#"{"maxRouteLength": 102, "openRoutes": true}"#,
            r#"{"maxRouteLength": 101, "openRoutes": true}"#,
            "route 2 has a length of 102",
        ),
    ] {
        assert_eq!(verdict(kept).violations, [""; 0], "{kept}");
        let violations = verdict(broken).violations.join("\n");
        assert!(violations.contains(violation), "{broken}: {violations}");
    }
    assert_eq!(verdict(r#"{"serviceTime": 9}"#).cost.to_f64(), 406.0);
    assert_eq!(verdict(r#"{"openRoutes": true}"#).cost.to_f64(), 203.0);
}

#[test]
fn each_rule_gives_its_own_optimum() {
    for (rules, cost) in [
        (r#"{"vehicles": "min"}"#, 406.0),
        (r#"{"maxVisits": 1}"#, 606.0),
        (r#"{"minDelivery": 0.5}"#, 406.0),
        (r#"{"minDelivery": 0.51}"#, 606.0),
        (r#"{"maxRouteLength": 210, "serviceTime": 3}"#, 406.0),
        (r#"{"maxRouteLength": 210, "serviceTime": 5}"#, 606.0),
        (r#"{"openRoutes": true}"#, 203.0),
    ] {
        let report = solve(&read(IN_A_ROW), &with(rules)).unwrap();
        assert_eq!(
            (report.cost.to_f64(), report.algorithm),
            (cost, Algorithm::RuinRecreate),
            "{rules}"
        );
        assert_eq!((report.version, report.revision), (2, 3));
    }
    let fractional = read("3 1.5\n1 1 1\n0 0\n100 0\n101 0\n102 0");
    let routes = |rules| solve(&fractional, &with(rules)).unwrap().routes.len();
    assert_eq!((routes(r#"{"vehicles": "min"}"#), routes(r#"{"wholeUnits": true}"#)), (2, 3));
}

#[test]
fn a_problem_that_plainly_has_no_solution_is_refused_with_the_reason() {
    let large_demand = "1 3\n7\n0 0\n5 0";
    for (file, rules, reason) in [
        (IN_A_ROW, r#"{"vehicles": 1}"#, "2 vehicles are needed"),
        (IN_A_ROW, r#"{"vehicles": 2, "maxVisits": 1}"#, "3 vehicles are needed"),
        (IN_A_ROW, r#"{"maxRouteLength": 203}"#, "customer 3 is too far away"),
        (IN_A_ROW, r#"{"maxRouteLength": 204, "serviceTime": 1}"#, "205 with the service time"),
        (
            IN_A_ROW,
            r#"{"vehicles": 2, "maxRouteLength": 999, "serviceTime": 500}"#,
            "at most 1 stop",
        ),
        (large_demand, r#"{"maxVisits": 2}"#, "needs 3 visits"),
        (large_demand, r#"{"minDelivery": 0.4}"#, "minimum delivery of 40%"),
        ("1 3\n1.5\n0 0\n5 0", r#"{"wholeUnits": true}"#, "wants 1.5"),
        ("1 0.5\n1\n0 0\n5 0", r#"{"wholeUnits": true}"#, "less than one whole unit"),
    ] {
        let message = refusal(file, &with(rules));
        assert!(
            message.starts_with("there is no solution") && message.contains(reason),
            "{message}"
        );
    }
}

#[test]
fn a_value_out_of_range_is_refused() {
    for (rules, subject) in [
        (r#"{"vehicles": 0}"#, "vehicles is 0"),
        (r#"{"maxVisits": 0, "noSplits": true}"#, "visits is 0"),
        (r#"{"minDelivery": 25}"#, "a share from 0 to 1"),
        (r#"{"maxRouteLength": 0}"#, "above 0"),
        (r#"{"serviceTime": -1}"#, "service time is -1"),
    ] {
        let message = refusal(IN_A_ROW, &with(rules));
        assert!(message.contains(subject), "{message}");
    }
}

#[test]
fn a_search_that_finds_nothing_says_so() {
    // Two vehicles would each have to stop twice, which takes too long.
    let rules = with(r#"{"vehicles": 2, "maxRouteLength": 210, "serviceTime": 5}"#);
    let error = solve(&read(IN_A_ROW), &rules).unwrap_err();
    assert!(
        matches!(&error, Error::NoSolutionFound(text) if text.contains("3 routes for 2 vehicles")),
        "{error}"
    );
}

#[test]
fn the_papers_algorithms_refuse_a_rule_that_changes_the_search() {
    for rules in [
        r#"{"vehicles": 3}"#,
        r#"{"maxVisits": 2}"#,
        r#"{"minDelivery": 0.1}"#,
        r#"{"maxRouteLength": 900}"#,
        r#"{"serviceTime": 1}"#,
    ] {
        for algorithm in [Algorithm::Splitabu, Algorithm::Dt] {
            let message = refusal(IN_A_ROW, &with(rules).with_algorithm(algorithm));
            assert!(message.contains("use the algorithm ruin-recreate"), "{message}");
        }
    }
}

#[test]
fn only_ruin_and_recreate_follows_a_file_and_it_says_so() {
    let outcome = |options: Options| {
        let report = solve(&read(WITH_LIMITS), &options).unwrap();
        (report.cost.to_f64(), report.warnings.join("\n"))
    };
    let (cost, warning) = outcome(annealing(1, 500));
    assert!(cost == 606.0 && warning.contains("this run keeps to these rules"), "{cost} {warning}");
    assert_eq!(outcome(annealing(1, 500).with_service_time(crate::Cost::ZERO)).0, 406.0);
    for options in [
        annealing(1, 500).with_ignore_file_rules(true),
        Options { revision: Some(2), ..annealing(1, 500) },
        options(Algorithm::SplitabuDt, 1, 500),
        Options::default().with_seed(1),
    ] {
        let (cost, warning) = outcome(options);
        assert!(cost == 406.0 && warning.contains("of the file are ignored"), "{cost} {warning}");
    }
}

#[test]
fn ignoring_the_rules_of_a_file_gives_the_run_without_them() {
    let mut limited = sample(12);
    limited.rules = with(r#"{"vehicles": "min", "openRoutes": true}"#).rules();
    let ignoring = solve(&limited, &annealing(1, 500).with_ignore_file_rules(true)).unwrap();
    let plain = solve(&sample(12), &annealing(1, 500)).unwrap();
    assert_eq!((ignoring.routes, ignoring.version, ignoring.revision), (plain.routes, 1, 2));
}
