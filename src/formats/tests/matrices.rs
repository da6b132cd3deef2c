//! A table's distances in a second file.

use super::*;
use crate::{Format, detect};

/// The depot is the second row.
const TABLE: &str = "name,demand\nA,1\nDepot,0\nB,1";

fn with_matrix(matrix: &str) -> Options {
    Options { matrix: Some(matrix.into()), ..with_capacity_10() }
}

#[test]
fn labels_are_optional_and_give_the_order_where_they_match() {
    for matrix in [
        "0,1,2\n3,0,4\n5,6.5,0",
        "0 1 2\n3 0 4\n5 6.5 0",
        "A,Depot,B\n0,1,2\n3,0,4\n5,6.5,0",
        "A;-;1;2\nDepot;3;-;4\nB;5;6,5;-",
        "Kilometres\n\nfrom/to\tB\tA\tdepot\nDepot\t4\t3\t0\nB\t0\t5\t6.5\nA\t2\t0\t1",
        "A,0,1,2\nDepot,3,0,4\nB,5,6.5,0\nTotal,8,7.5,6",
        ",0,1,2\n0,0,1,2\n1,3,0,4\n2,5,6.5,0",
        "1,2,3\n0,1,2\n3,0,4\n5,6.5,0",
    ] {
        let instance = read_with(TABLE, &with_matrix(matrix));
        assert_eq!(
            all_distances(&instance),
            [0.0, 3.0, 4.0, 1.0, 0.0, 2.0, 6.5, 5.0, 0.0],
            "{matrix}"
        );
        assert!(instance.approximate && instance.notes.is_empty(), "{matrix}");
        assert!(
            matrix.contains("Total") || detect(matrix.as_bytes()) == Ok(Format::Matrix),
            "{matrix}"
        );
    }
}

#[test]
fn a_triangle_serves_both_directions() {
    for matrix in ["0\n1,0\n2,4,0", "0,1,2\n,0,4\n,,0", ",A,Depot,B\nA\nDepot,1\nB,2,4"] {
        let instance = read_with(TABLE, &with_matrix(matrix));
        assert_eq!(
            all_distances(&instance),
            [0.0, 1.0, 4.0, 1.0, 0.0, 2.0, 4.0, 2.0, 0.0],
            "{matrix}"
        );
    }
}

#[test]
fn a_doubtful_matrix_gets_a_warning_and_one_that_does_not_fit_an_error() {
    assert_warns(&read_with(TABLE, &with_matrix("P,0,1,2\nQ,1,0,4\nR,2,4,0")), "table's order");
    assert_warns(&read_with(TABLE, &with_matrix("0,1,2\n1,0,4\n,4,0")), "empty cells");
    for (matrix, cause) in [
        ("0,1\n1,0", "rows here is 2"),
        ("0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0", "rows here is 4"),
        (",A,Depot,B,C\nA,0,1,2,3\nDepot,1,0,4,5\nB,2,4,0,6\nC,3,5,6,0", "the table has 3 sites"),
        (",A,Depot,B\nA,0,1,2\nDepot,1,0,4\nB,2,4,0\nMean,1,2,2", "rows here is 4"),
        ("0,1,2\n1,0,-4\n2,4,0", "the matrix: line 2: the distance in column 3"),
        ("0,1,\n1,0,4\n,4,0", "between \"A\" (line 2 of the table) and \"B\" (line 4"),
    ] {
        assert_refused(TABLE, &with_matrix(matrix), cause);
    }
}

const NONE: f64 = f64::INFINITY;

/// The matrix as the instance holds it, with the depot first.
fn cells(matrix: &str) -> Vec<f64> {
    read_with(TABLE, &with_matrix(matrix)).matrix.to_vec()
}

#[test]
fn numeric_labels_are_never_read_as_distances() {
    for matrix in [
        ",0,1\n0,0,50\n1,50,0",
        ",1,2\n1,0,50\n2,60,0",
        "id;101;205\n101;0;50\n205;50;0",
        "id;101;205\n101;;50\n205;50;",
        "\"1\",\"2\"\n\"1\",0,50\n\"2\",50,0",
        ",2,1\n1,50,0\n2,0,50",
        ",1,2\n1,-,50\n2,50,-",
        ",1.0,2.0\n0.0,0,50\n1.0,50,0",
        "nan,1.0e+00,2.0e+00\n0.0e+00,0,50\n1.0e+00,50,0",
        "[[null,1,2],[1,0,50],[2,50,0]]",
    ] {
        assert_refused(TABLE, &with_matrix(matrix), "leaves distances for only 2");
    }
    assert_refused(TABLE, &with_matrix("0,1\n0,50\n50,0"), "columns here is 2");

    let with_ids = "id,demand\n101,0\n205,2\n307,2";
    for matrix in
        [",101,205\n0,0,11\n1,12,0", ",101,205\n101,,50\n205,50,", "0,101,205\n101,0,11\n205,12,0"]
    {
        assert_refused(with_ids, &with_matrix(matrix), "leaves distances for only 2");
    }

    let by_chance = read_with("id,demand\n1,0\n2,2\n3,3", &with_matrix("0,2,3\n2,0,4\n3,4,0"));
    assert_warns(&by_chance, "are read as distances");
    let with_distances = "name,demand,km from depot\nDepot,0,0\nA,2,12.5\nB,3,17";
    assert_eq!(
        read_with(with_distances, &with_matrix("0,12.5,17\n12.5,0,8\n17,8,0")).notes.len(),
        1
    );

    let four_sites = format!("{TABLE}\nC,1");
    let zero_corner = with_matrix("0,1,2,3\n1,0,50,60\n2,50,0,70\n3,60,70,0");
    assert_warns(&read_with(four_sites, &zero_corner), "one site too few");
    // This may be a matrix with a blank diagonal and one site too many.
    assert_warns(&read_with(TABLE, &with_matrix(",5,7,9\n5,,3,4\n7,3,,6\n9,4,6,")), "labels");
}

#[test]
fn numeric_labels_give_the_order_but_never_match_the_demands() {
    let expected = cells("0,1,2\n3,0,4\n5,6.5,0");
    assert_eq!(cells(",3,1,2\n3,0,5,6.5\n1,2,0,1\n2,4,3,0"), expected);
    assert_eq!(cells(",Q,P,R\nP,1,0,2\nQ,0,3,4\nR,6.5,5,0"), expected);
    let numbered = with_matrix(",0,1,2\n0,0,1,2\n1,3,0,4\n2,5,6.5,0");
    assert_eq!(*read_with("name,demand\nA,2\nDepot,0\nB,1", &numbered).matrix, expected);
    let with_priority = "name,demand,priority\nA,2,2\nDepot,0,0\nB,1,1";
    assert_eq!(*read_with(with_priority, &numbered).matrix, expected);
    let with_codes = read_with("name,demand,Code\nDepot,0,1\nA,2,0\nB,1,2", &numbered);
    assert_eq!(*with_codes.matrix, expected);
    assert_warns(&with_codes, "taken to be the table's column \"Code\"");
    assert_warns(
        &read_with("id,demand\n0,0\n1,2\n4,1", &numbered),
        "read as row numbers of the table",
    );
}

#[test]
fn every_form_of_matrix_gives_the_same_distances() {
    let valhalla = r#"{"units": "kilometers", "sources_to_targets": [
        [{"distance": 0}, {"distance": 1}, {"distance": null}],
        [{"distance": 3}, {"distance": 0}, {"distance": 4}],
        [{"distance": 5}, {"distance": 6.5}, {"distance": 0}]]}"#;
    let google = r#"{"origin_addresses": [], "rows": [
        {"elements": [{"distance": {"value": 0}}, {"distance": {"value": 1}}, {"status": "ZERO_RESULTS"}]},
        {"elements": [{"distance": {"value": 3}}, {"distance": {"value": 0}}, {"distance": {"value": 4}}]},
        {"elements": [{"distance": {"value": 5}}, {"distance": {"value": 6.5}}, {"distance": {"value": 0}}]}]}"#;
    let objects = r#"[{"from": "A", "to": "Depot", "km": 1}, {"from": "A", "to": "B", "km": null},
        {"from": "Depot", "to": "A", "km": 3}, {"from": "Depot", "to": "B", "km": 4},
        {"from": "B", "to": "A", "km": 5}, {"from": "B", "to": "Depot", "km": 6.5}]"#;
    let routes = r#"[{"condition": "ROUTE_EXISTS"}, {"destinationIndex": 1, "distanceMeters": 1},
        {"destinationIndex": 2, "condition": "ROUTE_NOT_FOUND"}, {"originIndex": 1, "distanceMeters": 3},
        {"originIndex": 1, "destinationIndex": 2, "distanceMeters": 4}, {"originIndex": 2, "distanceMeters": 5},
        {"originIndex": 2, "destinationIndex": 1, "distanceMeters": 6.5}]"#;
    for (matrix, unit) in [
        ("0,1,inf\n3,0,4\n5,6.5,0", ""),
        ("Inf;1;NaN\n3;Inf;4\n5;6,5;Inf", ""),
        ("Miles,A,Depot,B\nA,0,1,NULL\nDepot,3,0,4\nB,5,6.5,0", "mi"),
        ("[[0,1,null],[3,0,4],[5,6.5,0]]", ""),
        ("[\n [0, 1, Infinity],\n [3, NaN, 4],\n [5, 6.5, 0]\n]", ""),
        (r#"{"code": "Ok", "durations": [[0]], "distances": [[0,1,null],[3,0,4],[5,6.5,0]]}"#, "m"),
        (
            r#"{"distances": [[0,1,null],[3,0,4],[5,6.5,0]], "metadata": {"query": {"units": "km"}}}"#,
            "km",
        ),
        (r#"{"names": ["B", "A", "Depot"], "matrix": [[0,5,6.5],[null,0,1],[4,3,0]]}"#, ""),
        (objects, "km"),
        (
            ",Var1,Var2,value\n1,A,Depot,1\n2,A,B,NA\n3,Depot,A,3\n4,Depot,B,4\n5,B,A,5\n6,B,Depot,6.5",
            "",
        ),
        (valhalla, "km"),
        (google, "m"),
        (routes, "m"),
        (
            "Distance (km);Destination;Origin\n1;Depot;A\ninf;B;A\n3;a;depot\n4;B;Depot\n5;A;B\n6,5;Depot;B",
            "km",
        ),
        ("A,A,0\nA,Depot,1\nA,B,nan\nDepot,A,3\nDepot,B,4\nB,A,5\nB,Depot,6.5", ""),
        ("from_id,to_id,cost\n0,1,1\n0,2,inf\n1,0,3\n1,2,4\n2,0,5\n2,1,6.5", ""),
    ] {
        let instance = read_with(TABLE, &with_matrix(matrix));
        assert_eq!(*instance.matrix, [0.0, 3.0, 4.0, 1.0, 0.0, NONE, 6.5, 5.0, 0.0], "{matrix}");
        assert_eq!(instance.units.distance.as_deref().unwrap_or_default(), unit, "{matrix}");
        assert_eq!(instance.notes, [""; 0], "{matrix}");
        assert_warns(&instance, "one leg has no road");
        assert_eq!(detect(matrix.as_bytes()), Ok(Format::Matrix), "{matrix}");
    }
}

#[test]
fn what_a_matrix_leaves_open_is_said() {
    for (matrix, subject) in [
        ("from,to,km\nDepot,A,1\nDepot,B,2", "they are assumed to have no road between them"),
        (
            "from,to,km\nDepot,A,1\nDepot,B,2\nA,B,3\nA,Zoo,4",
            "not in the table, and are ignored: \"zoo\"",
        ),
        ("from,to,minutes,km\nDepot,A,9,1\nDepot,B,9,2\nA,B,9,3", "ignored: \"minutes\""),
        (r#"{"durations": [[0,1,2],[1,0,3],[2,3,0]]}"#, "costs are in seconds"),
        ("[[0,1,2],[null,0,3],[null,null,0]]", "one half of the matrix"),
        ("0,1,2\n0,0,3\n0,0,0", "one half of the matrix"),
    ] {
        assert_warns(&read_with(TABLE, &with_matrix(matrix)), subject);
    }
    assert_eq!(cells("0,1,2\nNaN,0,3\nNaN,NaN,0"), cells("0,1,2\n1,0,3\n2,3,0"));
    for (matrix, cause) in [
        ("from,to,km\nDepot,A,1", "no pair has \"B\""),
        ("from,to,km\n0,1,1", "the pairs number 2"),
        (
            "from,to,km\nDepot,A,1\nA,B,2\nDepot,A,7",
            "line 4: the distance from \"Depot\" to \"A\" is 7 here and 1",
        ),
        (
            r#"[{"destinationIndex": 1, "duration": "9s", "condition": "ROUTE_EXISTS"}]"#,
            "no distance",
        ),
        (r#"{"rows": [], "error_message": "The key is invalid"}"#, "The key is invalid"),
        ("[[0,1],[1,0]]", "rows here is 2"),
        ("[[0,1,2],[1,0],[2,3,0]]", "columns here is 2"),
        ("[[0,1,2],[1,0,-3],[2,3,0]]", "row 2, column 3"),
        (r#"{"code": "TooBig", "message": "Too many table coordinates"}"#, "Too many table"),
    ] {
        assert_refused(TABLE, &with_matrix(matrix), cause);
    }
}

#[test]
fn the_ends_of_a_pair_come_from_the_columns_that_match_the_table() {
    let expected = cells("from,to,km\nDepot,A,5\nDepot,B,7\nA,B,4");
    assert_eq!(cells("index,from,to,km\n0,Depot,A,5\n1,Depot,B,7\n2,A,B,4"), expected);
    assert_eq!(cells("from,to,distance,weight\nDepot,A,5,1\nDepot,B,7,1\nA,B,4,1"), expected);
    let both =
        "origin_id,origin_name,dest_id,dest_name,km\n3,Depot,1,A,5\n3,Depot,2,B,7\n1,A,2,B,4";
    assert_eq!(cells(both), expected);
}

#[test]
fn words_such_as_from_and_end_do_not_make_a_file_a_list_of_pairs() {
    let shops = "Shop,Street,Town,x,y,Demand\nDepot,,,0,0,0\nVan Dijk,West End,St Mary's,3,4,2";
    assert_eq!(detect(shops.as_bytes()), Ok(Format::Table));
    let grid = with_matrix("From/To,Start,Target,Joe's\nStart,0,5,7\nTarget,5,0,4\nJoe's,7,4,0");
    let instance = read_with("name,demand\nStart,0\nTarget,1\nJoe's,1", &grid);
    assert_eq!(all_distances(&instance)[..3], [0.0, 5.0, 7.0]);
    let table = "name,x,y,weight,from,to,service time\nDepot,0,0,0,8,17,0\nA,3,4,1,9,12,5";
    assert_eq!(detect(table.as_bytes()), Ok(Format::Table));
}

#[test]
fn a_label_matches_however_its_accents_are_composed() {
    let pairs = with_matrix("from,to,km\nDepot,CAFE\u{301},7");
    assert_eq!(*read_with("name,demand\nDepot,0\nCafé,1", &pairs).matrix, [0.0, 7.0, 7.0, 0.0]);
}

#[test]
fn a_reply_in_another_order_than_the_table_gets_a_warning() {
    let table = "name,lat,lon,demand\nA,52.1,5.1,1\nDepot,52,5,0";
    let reply = |first: &str, second: &str| {
        let sources = format!(r#"[{{"location": [{first}]}}, {{"location": [{second}]}}]"#);
        read_with(
            table,
            &with_matrix(&format!(r#"{{"distances": [[0,7],[8,0]], "sources": {sources}}}"#)),
        )
    };
    assert_eq!(reply("5.101,52.1", "5,52.002").warnings(), [""; 0]);
    assert_warns(&reply("5,52", "5.1,52.1"), "row 1 of the matrix is not where \"A\"");
}
