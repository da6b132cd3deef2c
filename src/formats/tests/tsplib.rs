//! TSPLIB's kinds of distance, its matrix formats, and the many ways in which its files are written.

use super::*;

/// A file with a depot and one customer at these coordinates.
fn two_sites(kind: &str, depot: &str, customer: &str) -> String {
    format!(
        "CAPACITY: 5\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: {kind}\nNODE_COORD_SECTION\n1 {depot}\n\
         2 {customer}\nDEMAND_SECTION\n1 0\n2 1\n"
    )
}

/// A file with a matrix for four sites.
fn explicit(format: &str, weights: &str) -> String {
    format!(
        "CAPACITY: 5\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {format}\n\
         EDGE_WEIGHT_SECTION\n{weights}\nDEMAND_SECTION\n1 0\n2 1\n3 1\n4 1\n"
    )
}

#[test]
fn each_weight_type_follows_its_definition() {
    for (kind, distance) in [
        ("EUC_2D", 7.0),
        ("EXACT_2D", 7.3),
        ("CEIL_2D", 8.0),
        ("FLOOR_2D", 7.0),
        ("MAN_2D", 10.0),
        ("MAX_2D", 6.0),
        ("ATT", 3.0),
    ] {
        assert_eq!(all_distances(&read(two_sites(kind, "0 0", "4.8 -5.5")))[1], distance, "{kind}");
    }
    // Half a degree along a meridian is 55.66 km, and the formula adds 1 before it truncates.
    assert_eq!(all_distances(&read(two_sites("GEO", "-0.15 9.00", "0.15 9.00")))[1], 56.0);
    assert_eq!(all_distances(&read(two_sites("FLOOR_2D", "0 0", "2 2")))[1], 2.0);
    assert_refused(two_sites("XRAY1", "0 0", "1 1"), &Options::default(), "\"XRAY1\"");
}

#[test]
fn the_third_coordinate_counts_in_the_3d_types() {
    for (kind, distance) in [
        ("EUC_3D", 14.0),
        ("CEIL_3D", 14.0),
        ("FLOOR_3D", 13.0),
        ("MAN_3D", 20.0),
        ("MAX_3D", 13.0),
    ] {
        let instance = read(two_sites(kind, "0 0 1", "3 4 -11.6"));
        assert_eq!(all_distances(&instance)[1], distance, "{kind}");
        assert_warns(&instance, "not drawn");
    }
    assert_refused(two_sites("EUC_3D", "0 0", "1 1"), &Options::default(), "three coordinates");
}

#[test]
fn words_after_the_coordinates_are_the_name() {
    let instance =
        read(two_sites("EUC_2D", "0 0 \"Main yard\"", "3 4 Pier 17 # closed on Mondays"));
    assert_eq!([0, 1].map(|site| instance.site_name(site)), [Some("Main yard"), Some("Pier 17")]);
    let with_numbers = read(two_sites("EUC_2D", "0 0 Store #12", "3 4 7 Eleven"));
    assert_eq!(
        [0, 1].map(|site| with_numbers.site_name(site)),
        [Some("Store #12"), Some("7 Eleven")]
    );
}

#[test]
fn capacities_listed_by_vehicle_serve_if_they_are_equal() {
    let listing = |rows: &str| two_sites("EUC_2D", "0 0", "3 4") + "CAPACITY_SECTION\n" + rows;
    let only_listing = |rows| listing(rows).replace("CAPACITY: 5", "");
    assert_eq!(read(only_listing("1 7\n2 7")).capacity.to_f64(), 7.0);
    assert_eq!(read(listing("1 5\n2 5")).warnings(), [""; 0]);
    assert_refused(only_listing("1 7\n2 8"), &Options::default(), "8 here and 7 above");
    assert_warns(&read_with(only_listing("1 7\n2 8"), &with_capacity_10()), "CAPACITY_SECTION");
    assert_warns(&read(listing("1 7\n2 7")), "CAPACITY_SECTION");
}

#[test]
fn a_problem_of_another_type_gets_a_warning() {
    let of_type = |name| read(format!("TYPE : {name}\n{}", two_sites("EUC_2D", "0 0", "3 4")));
    assert!(of_type("ovrp").rules().open_routes);
    assert_warns(&of_type("VRPSPD"), "\"VRPSPD\"");
    assert_eq!(of_type("CVRP").warnings(), [""; 0]);
}

#[test]
fn all_nine_layouts_give_the_same_matrix() {
    let full = [0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0].map(f64::from);
    for (format, weights) in [
        ("FULL_MATRIX", "99 1 2 3 1 99\n4 5 2 4 99 6 3 5 6 99"),
        ("UPPER_ROW", "1 2 3 4 5 6"),
        ("LOWER_ROW", "1 2 4 3 5 6"),
        ("UPPER_COL", "1\n2\n4\n3\n5\n6"),
        ("LOWER_COL", "1 2\n3 4\n5 6"),
        ("UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"),
        ("LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"),
        ("UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"),
        ("LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"),
    ] {
        let instance = read(explicit(format, weights));
        assert_eq!(all_distances(&instance), full, "{format}");
        assert!(instance.approximate && instance.notes.is_empty());
    }
    let mislabelled = read(explicit("LOWER_DIAG_ROW", "1 2 3 4 5 6"));
    assert_eq!(all_distances(&mislabelled), full);
    assert_warns(&mislabelled, "LOWER_DIAG_ROW");
}

#[test]
fn display_coordinates_draw_and_the_matrix_measures() {
    let display = "DISPLAY_DATA_SECTION\n1 0 0\n2 50 0\n3 0 50\n4 9 9\nDEPOT_SECTION\n3\n-1";
    let instance = read(explicit("UPPER_ROW", "1 2 3 4 5 6") + display);
    assert_eq!(all_distances(&instance)[..4], [0.0, 2.0, 4.0, 6.0]);
    assert!(!instance.approximate && site_numbers(&instance)[0] == [0.0, 50.0, 0.0]);
}

#[test]
fn keywords_and_nodes_come_in_any_order_and_spelling() {
    let clean = read(two_sites("EUC_2D", "1 2", "3 4"));
    for text in [
        "demand_section\n2 1\n1 0\ncapacity 5\nnode_coord_section :\n2 3 4\n1 1 2\nedge_weight_type=euc_2d",
        "CAPACITY\t5\nEDGE_WEIGHT_TYPE EUC_2D\nNODE_COORD_SECTION\n0 1 2\n1 3 4\nDEMAND_SECTION\n1 1\nDEPOT_SECTION 0 -1\nEOF\nBye",
        "COMMENT: a\nCOMMENT: b\nCAPACITY: 5\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n10 3 4\n20 1 2\nDEMAND_SECTION\n10 1\n20 0\nDEPOT_SECTION\n20",
    ] {
        assert_eq!(read(text), clean, "{text}");
    }
}

#[test]
fn the_fleets_rules_are_read_and_all_that_is_not_honoured_is_named() {
    let extras = "VEHICLES: 4\nDISTANCE: 90\nSERVICE_TIME: 5\nSCALE: 10\nTIME_WINDOW_SECTION\n1 0 9\nPRIZE_SECTION\n1 0";
    let instance = read(two_sites("EUC_2D", "0 0", "3 4") + extras);
    let rules = r#"{"vehicles": 4, "maxRouteLength": 90, "serviceTime": 5}"#;
    assert_eq!(instance.rules(), options_from_json(rules).rules());
    for subject in ["SCALE", "time window", "PRIZE_SECTION"] {
        assert_warns(&instance, subject);
    }
}

#[test]
fn faults_name_the_line_and_the_cause() {
    let clean = two_sites("EUC_2D", "0 0", "3 4");
    for (text, cause) in [
        (clean.replace("DIMENSION: 2", "DIMENSION: 3"), "line 2: DIMENSION is 3"),
        (clean.replace("3 4", "3"), "line 6: a row of NODE_COORD_SECTION"),
        (clean.replace("3 4", "3 NaN"), "line 6: a coordinate of node 2"),
        (clean.replace("2 1\n", "1 1\n"), "line 9: node 1 is in DEMAND_SECTION twice"),
        (clean.replace("2 1\n", ""), "lacks node 2"),
        (clean.replace("DEMAND_SECTION\n1 0\n2 1", ""), "no DEMAND_SECTION"),
        (clean.replace("CAPACITY: 5", ""), "capacity"),
        (clean.clone() + "CAPACITY: 6", "already given on line 1"),
        (clean + "DEPOT_SECTION\n7", "no node 7"),
        (explicit("UPPER_ROW", "1 2 3 4 5"), "has 5 numbers, but UPPER_ROW needs 6"),
        (explicit("UPPER_ROW", "1 2 3\n4 -5 6"), "line 7: a distance"),
    ] {
        assert_refused(text, &Options::default(), cause);
    }
}
