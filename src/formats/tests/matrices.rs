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
        ("0,1,\n1,0,4\n,4,0", "lines 2 and 4"),
    ] {
        assert_refused(TABLE, &with_matrix(matrix), cause);
    }
}
