//! The limits hold in every format, and a small file cannot ask for much memory.

use super::*;
use crate::read_solution;

fn dimacs_file(customers: usize) -> String {
    format!("{customers} 9\n{}\n{}", "1 ".repeat(customers), "3 4\n".repeat(customers + 1))
}

fn or_library_file(customers: usize) -> String {
    format!("{customers} 9 999999 0\n0 0\n{}", "3 4 1\n".repeat(customers))
}

fn table_file(customers: usize) -> String {
    format!("x,y,demand\n0,0,0\n{}", "3,4,1\n".repeat(customers))
}

fn solomon_file(customers: usize) -> String {
    format!("VEHICLE\n5 9\nCUST NO.\n{}", "0 3 4 1 0 9 0\n".repeat(customers + 1))
}

fn json_file(customers: usize) -> String {
    let customers = vec![r#"{"x": 3, "y": 4, "demand": 1}"#; customers].join(",");
    format!(r#"{{"depot": {{"x": 0, "y": 0}}, "customers": [{customers}]}}"#)
}

fn tsplib_file(customers: usize) -> String {
    let rows = |values| (0..=customers).map(|id| format!("{id} {values}\n")).collect::<String>();
    format!("NODE_COORD_SECTION\n{}DEMAND_SECTION\n{}", rows("3 4"), rows("1"))
}

#[test]
fn fifty_thousand_customers_are_read_and_more_are_refused_with_their_true_number() {
    for file in [dimacs_file, or_library_file, table_file, solomon_file, json_file, tsplib_file] {
        assert_eq!(read_with(file(50_000), &with_capacity_10()).customer_count(), 50_000);
        let message = read_instance(file(50_543).as_bytes(), &with_capacity_10()).unwrap_err();
        let message = message.to_string();
        assert!(message.contains("50543 ") && message.contains("the limit is 50000"), "{message}");
    }
}

#[test]
fn a_matrix_keeps_the_lower_limit_and_the_refusal_names_the_way_out() {
    let way_out = "the limit is 5000. Give coordinates in place of the matrix";
    let json = json_file(5001).replacen('{', r#"{"matrix": [[0]], "#, 1);
    assert_refused(json, &with_capacity_10(), way_out);
    let tsplib =
        format!("EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n1\n{}", tsplib_file(5001));
    assert_refused(tsplib, &with_capacity_10(), way_out);
    assert_refused(table_file(5001), &with_capacity_10().with_matrix(b"0".to_vec()), way_out);

    // TSPLIB has no formula for great circles, so they would be written as a matrix.
    let on_globe = read_with(table_file(5001).replace("x,y", "lon,lat"), &with_capacity_10());
    let refusal = crate::write_instance(&on_globe, crate::InstanceFormat::Cvrplib).unwrap_err();
    assert!(refusal.to_string().ends_with("Write the instance as JSON"), "{refusal}");
}

#[test]
fn a_size_that_is_only_claimed_is_refused() {
    let defaults = Options::default();
    assert_refused(
        "DIMENSION: 2000000000\nEDGE_WEIGHT_SECTION\n1",
        &defaults,
        "the limit is 50000",
    );
    let demands: String = (1..=5001).map(|id| format!("{id} 1\n")).collect();
    let start = "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n1\nDEMAND_SECTION";
    assert_refused(format!("{start}\n{demands}"), &defaults, "needs 25010001");
    assert_refused(format!("x,y,demand\n{}", "1,".repeat(9000)), &defaults, "too many columns");
    assert_refused(format!("{{\"customers\":{}", "[".repeat(100_000)), &defaults, "bad JSON");
    assert_refused(vec![0; 200_000_001], &defaults, "200 MB");
}

#[test]
fn routes_are_limited_in_instances_and_in_solutions() {
    let instance = read("1 1  100000  0 0  3 4");
    assert_refused("1 1  100001  0 0  3 4", &Options::default(), "100000 routes");
    let routes =
        |count: usize| read_solution("Route 1: 1 (1)\n".repeat(count).as_bytes(), &instance);
    assert_eq!(routes(100_000).unwrap().routes.len(), 100_000);
    assert!(routes(200_000).unwrap_err().to_string().contains("too many routes"));
}

#[test]
fn the_checker_lists_only_so_many_violations() {
    let instance = read("1 1  0  0 0  3 4");
    let solution = read_solution(format!("Route 1:{}", " 7".repeat(3000)).as_bytes(), &instance);
    let violations = crate::check(&instance, &solution.unwrap(), false).violations;
    assert_eq!(violations[1000..], ["2000 more rules are broken"]);
}
