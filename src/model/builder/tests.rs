//! The builder gives the same instances as files do, and refuses each misuse.

use super::*;
use crate::{Cost, Options, read_instance};

const ONE_WAY: [[f64; 3]; 3] = [[0.0, 41.0, 40.0], [45.5, 0.0, 9.0], [40.0, 9.0, 0.0]];

fn from_json(json: &str) -> Instance {
    read_instance(json.as_bytes(), &Options::default()).unwrap()
}

fn with_capacity() -> InstanceBuilder {
    Instance::builder().capacity(3.0)
}

fn with_depot() -> InstanceBuilder {
    with_capacity().depot(0.0, 0.0)
}

fn with_matrix() -> InstanceBuilder {
    with_capacity().matrix(ONE_WAY).demands([0.0, 2.0, 2.0])
}

#[test]
fn coordinates_give_the_same_instance_as_json() {
    let plain = r#"{"capacity": 3, "depot": {"x": 0, "y": 0},
                    "customers": [{"x": 40, "y": 9, "demand": 2}]}"#;
    assert_eq!(with_depot().customer(40.0, 9.0, 2.0).build(), Ok(from_json(plain)));

    let built = Instance::builder()
        .named_customer("Mill", 40.0, 9.0, 0.1)
        .named_depot("Yard", 1.0, -2.0)
        .name("Valley")
        .capacity(2.5)
        .metric(Metric::GreatCircle)
        .rounding(Rounding::Rounded);
    let full = r#"{"name": "Valley", "capacity": 2.5, "metric": "greatCircle",
                   "distance": "rounded", "depot": {"x": 1, "y": -2, "name": "Yard"},
                   "customers": [{"x": 40, "y": 9, "demand": 0.1, "name": "Mill"}]}"#;
    assert_eq!(built.build(), Ok(from_json(full)));
}

#[test]
fn a_matrix_gives_the_same_instance_as_json() {
    let unplaced = r#"{"capacity": 3, "depot": {"name": "Yard"},
                       "customers": [{"demand": 2}, {"demand": 2, "name": "School"}],
                       "matrix": [[0, 41, 40], [45.5, 0, 9], [40, 9, 0]]}"#;
    let built = with_matrix().site_names(["Yard", "", "School"]).build().unwrap();
    assert!(built.approximate);
    assert_eq!(built, from_json(unplaced));

    let placed = r#"{"capacity": 3, "depot": {"x": 0, "y": 0},
                     "customers": [{"x": 3, "y": 4, "demand": 2}], "matrix": [[0, 7], [8, 0]]}"#;
    let odd_diagonal = vec![vec![f64::NAN, 7.0], vec![8.0, -1.0]];
    let built = with_depot().customer(3.0, 4.0, 2.0).matrix(&odd_diagonal).build();
    assert_eq!(built, Ok(from_json(placed)));
}

#[test]
fn accessors_give_back_what_was_built_and_nothing_for_an_unknown_site() {
    let builder = with_depot().name("Valley").named_customer("Mill", 1.0, 1.5, 2.0);
    let instance = builder.metric(Metric::Manhattan).rounding(Rounding::Rounded).build().unwrap();
    assert_eq!(instance.name(), "Valley");
    assert_eq!(instance.capacity().to_f64(), 3.0);
    assert_eq!(instance.metric(), Metric::Manhattan);
    assert_eq!(instance.rounding(), Rounding::Rounded);
    assert_eq!(instance.demand(1), Quantity::from_f64(2.0));
    assert_eq!(instance.coordinates(1), Some((1.0, 1.5)));
    assert_eq!(instance.site_name(1), Some("Mill"));
    assert_eq!(instance.site_name(0), None);
    assert_eq!(instance.distance_between(0, 1), Cost::from_f64(3.0));

    assert_eq!(instance.demand(2), None);
    assert_eq!(instance.coordinates(2), None);
    assert_eq!(instance.site_name(2), None);
    for (from, to) in [(0, 2), (2, 0), (2, 2)] {
        assert_eq!(instance.distance_between(from, to), None);
    }
}

#[test]
fn infinity_and_nan_mean_no_road() {
    let rows = [[0.0, f64::NAN, 4.0], [1.0, 0.0, f64::INFINITY], [4.0, 2.0, 0.0]];
    let instance = with_matrix().matrix(rows).build().unwrap();
    assert_eq!(instance.distance_between(0, 1), None);
    assert_eq!(instance.distance_between(1, 2), None);
    assert_eq!(instance.distance_between(2, 1), Cost::from_f64(2.0));
}

#[test]
fn each_misuse_is_refused_with_its_cause() {
    let no_rows: [[f64; 0]; 0] = [];
    let two_sites = || with_capacity().demands([0.0, 1.0]);
    let crowd = (0..50_001).fold(with_depot(), |builder, _| builder.customer(1.0, 1.0, 1.0));
    for (builder, cause) in [
        (Instance::builder().depot(0.0, 0.0), "no capacity"),
        (with_depot().capacity(0.0), "the capacity is 0;"),
        (with_depot().capacity(1e-9), "the capacity is 0.000000001"),
        (with_depot().capacity(f64::NAN), "the capacity is NaN"),
        (with_depot().capacity(f64::INFINITY), "the capacity is inf"),
        (with_capacity(), "no depot"),
        (with_capacity().customer(1.0, 1.0, 1.0), "no depot"),
        (with_depot().depot(1.0, 1.0), "2 depots"),
        (with_depot().customer(1.0, 1.0, -1.0), "the demand of customer 1 is -1"),
        (with_depot().customer(1.0, 1.0, f64::NAN), "the demand of customer 1 is NaN"),
        (with_depot().customer(f64::NAN, 1.0, 1.0), "the x coordinate of customer 1"),
        (with_capacity().depot(0.0, f64::INFINITY), "the y coordinate of the depot"),
        (with_depot().customer(0.0, 91.0, 1.0).metric(Metric::GreatCircle), "the latitude"),
        (with_depot().metric(Metric::Matrix), "no matrix"),
        (with_matrix().metric(Metric::Manhattan), "both a matrix and the metric Manhattan"),
        (with_matrix().depot(0.0, 0.0), "cannot be mixed"),
        (with_depot().site_names(["Yard"]), "cannot be mixed"),
        (two_sites(), "need a matrix"),
        (with_capacity().matrix(ONE_WAY), "no demands"),
        (with_capacity().matrix(ONE_WAY).site_names(["A", "B", "C"]), "no demands"),
        (with_capacity().matrix(no_rows).demands([]), "the matrix is empty"),
        (with_matrix().demands([2.0, 2.0]), "demands has length 2; it must have length 3"),
        (with_matrix().demands([2.0, 2.0, 2.0]), "belongs to the depot"),
        (with_matrix().site_names(["Yard"]), "names has length 1"),
        (with_depot().matrix(ONE_WAY), "the matrix has length 3; it must have length 1"),
        (two_sites().matrix([vec![0.0, 1.0], vec![1.0]]), "row of customer 1 has length 1"),
        (two_sites().matrix([[0.0, 1.0], [-1.0, 0.0]]), "from customer 1 to the depot is -1"),
        (two_sites().matrix([[0.0, f64::MAX], [1.0, 0.0]]), "too large"),
        (with_depot().customer(1.0, 1.0, 1e9), "100000 routes"),
        (crowd, "the limit is 50000"),
    ] {
        let message = builder.build().expect_err(cause).to_string();
        assert!(message.contains(cause), "{message:?} lacks {cause:?}");
    }
}
