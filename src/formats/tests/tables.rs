//! Tables as spreadsheets and people write them.

use super::*;
use crate::{Role, preview_table};

/// The x, y and demand of the sites in most of these tables.
const SITES: [[f64; 3]; 3] = [[0.0, 0.0, 0.0], [1.5, -2.0, 1200.5], [3.0, 4.0, 2.0]];

fn table(text: impl AsRef<[u8]>) -> Instance {
    read_with(text, &options_from_json(r#"{"capacity": 1000}"#))
}

#[test]
fn the_same_table_is_read_however_it_is_written() {
    for text in [
        "x,y,demand\n0,0,0\n1.5,-2,1200.5\n3,4,2",
        "Demand (kg)\tY_COORD\tposX\r\n\t0\t0\r\n1 200,5\t−2\t1,5\r\n2\t4\t3\r\n",
        "```csv\n[Orders]\nx,y,demand\n0,0,0\n1.5,-2,1200.5\n3,4,2\n```\n",
        "sep=|\nx|y|qty\n0|0|-\n1.5|-2|1'200.5\n3|4|2",
        "Orders, week 12;;;\n;;;\n;Kunde;X;Y;Menge\n;Lager;0;0;0\n;A;1,5;-2;1.200,5\n\n;B;3;4;2",
        "name, x, y, demand\n\"A, \"\"the\"\"\nfirst\", 1.5, -2, \"1,200.5\"\n Depot ,0,0,\nB,3,4,2,,",
        "  x    y   demand\n  0    0   0\n1.5   -2   1200.5\n  3    4   2",
        "id,x,y,demand\n1,0,0,0\n2,1.5,-2,1200.5\nid,x,y,demand\n3,3,4,2",
    ] {
        let instance = table(text);
        assert_eq!(
            (site_numbers(&instance), instance.warnings()),
            (SITES.to_vec(), vec![]),
            "{text}"
        );
    }
}

#[test]
fn what_is_guessed_or_left_out_is_said() {
    for (text, subject) in [
        ("0,0,0\n1.5,-2,1200.5\n3,4,2", "no headers"),
        ("0 0 0\n1.5 -2 1200.5\n3 4 2", "no headers"),
        ("D;0;0;0\nA;1,5;-2;1200,5\nB;3;4;2", "name, x, y, demand"),
        ("x,y,demand,Opens at\n0,0,0\n1.5,-2,1200.5,9:00\n3,4,2", "\"Opens at\""),
        ("name,x,y,demand\nD,0,0,0\nA,1.5,-2,1200.5\nB,3,4,2\nTotal,,,1202.5", "line 5"),
        ("x,y,demand\n0,0,0\n1.5,-2,1200.5\n3,4,2\nPrinted on Monday", "line 5"),
        ("x,y,demand\n1.5,-2,1200.5\n0,0,0\n3,4,2", "only row with no demand"),
        ("name,x,y,demand\nD,0,0,0\nA,1.5,-2,1200.5\nB,3,4,2\nSum,4.5,2,1202.5", "line 5"),
        ("x,y,demand\neast,north,kg\n0,0,0\n1.5,-2,1200.5\n3,4,2", "line 2"),
        ("x,y,demand\n0,0,7\n1.5,-2,1200.5\n3,4,2", "first row"),
        ("name,x,y,demand\nA,1.5,-2,1200.5\nB,3,4,2\nDEPOT,0,0,7", "demand of 7 is ignored"),
    ] {
        assert_eq!(site_numbers(&table(text)), SITES, "{text}");
        assert_warns(&table(text), subject);
    }
}

#[test]
fn the_warning_about_skipped_lines_names_each_of_them() {
    let data = "0,0,0\n1.5,-2,1200.5\n3,4,2";
    for (text, subject) in [
        (format!("x,y,demand\neast,north,kg\n{data}\nMonday"), "skipped lines 2 and 6,"),
        (format!("x,y,demand\n{data}\nMonday\nPage one\nDraft"), "skipped lines 5 to 7,"),
        (format!("x,y,demand\neast,north,kg\n{data}\nMonday\nDraft"), "skipped lines 2, 6, 7,"),
    ] {
        assert_warns(&table(text), subject);
    }
}

#[test]
fn a_number_with_two_readings_is_settled_by_its_neighbours_or_by_the_user() {
    let demand =
        |text: &str, json| read_with(text, &options_from_json(json)).sites[1].demand.to_f64();
    assert_eq!(demand("x;y;demand\n0;0;0\n1,5;2;1.200", "{}"), 1200.0);
    assert_eq!(demand("x;y;demand\n0;0;0\n1.5;2;1.200", "{}"), 1.2);
    assert_eq!(demand("x,y,demand\n0,0,0\n1,2,1.200", "{}"), 1.2);
    assert_warns(&table("x,y,demand\n0,0,0\n1,2,\"1,200\""), "read as 1200");
    let ambiguous = "x;y;demand\n0;0;0\n1;2;1.200";
    assert_refused(ambiguous, &with_capacity_10(), "line 3: \"1.200\" may mean 1.2 or 1200");
    assert_eq!(demand(ambiguous, r#"{"decimal": "comma"}"#), 1200.0);
    assert_eq!(demand(ambiguous, r#"{"decimal": "point"}"#), 1.2);
}

#[test]
fn the_depot_is_found_by_name_or_mark_before_demand() {
    for (text, json) in [
        ("name,x,y,demand\nA,1,1,1\nMain depot,7,7,0\nHome Depot,2,2,5", "{}"),
        ("name,type,x,y,demand\nA,shop,1,1,0\nB,Depot,7,7,0", "{}"),
        ("x,y,demand,is_depot\n1,1,0,FALSE\n7,7,0,TRUE", "{}"),
        ("name,x,y,demand\nDepot,1,1,0\nYard,7,7,0", r#"{"depot": "yard"}"#),
        ("name,x,y,demand\nDepot,1,1,0\nYard,7,7,0", r#"{"depot": 2}"#),
    ] {
        let instance = read_with(text, &options_from_json(json));
        assert_eq!(instance.sites[0].x, 7.0, "{text}");
        assert_eq!(instance.sites[1].x, 1.0, "{text}");
        assert!(instance.notes.is_empty(), "{text}");
    }
}

#[test]
fn the_capacity_may_stand_in_a_column_or_beside_the_table() {
    for text in [
        "x,y,demand,Vehicle capacity\n0,0,0,25\n3,4,1,",
        "Capacity (kg);25\nx;y;demand\n0;0;0\n3;4;1",
        "x,y,demand\n0,0,0\n3,4,1\n\nCapacity: 25",
    ] {
        assert_eq!((read(text).capacity.to_f64(), read(text).customer_count()), (25.0, 1));
    }
    let fleet = "x,y,demand,capacity\n0,0,0,25\n3,4,1,30";
    assert_refused(fleet, &Options::default(), "line 3: the capacity is 30 here and 25 above");
    assert_eq!(table(fleet).capacity.to_f64(), 1000.0);
}

#[test]
fn degrees_give_great_circle_kilometres_and_a_drawing_in_proportion() {
    let instance = table("Lat;Lng;Demand\n60,000;0,5° W;0\n60 N;0,500;1");
    assert!((all_distances(&instance)[1] - 55.597).abs() < 0.001);
    let setup = Solver::new(instance, &Options::default()).unwrap().setup();
    assert!((setup.x_scale - 0.5).abs() < 1e-9 && (setup.places[1].x - 0.25).abs() < 1e-9);
}

#[test]
fn faults_name_the_line_and_the_cause() {
    for (text, json, cause) in [
        (
            "name,x,y,demand\nD,0,0,0\n\nA,1,,2",
            "{}",
            "line 4: the y coordinate of \"A\" is missing",
        ),
        ("x,y,demand\n0,0,0\n1,2,#N/A", "{}", "line 3: the demand"),
        ("x,y,demand\n0,0,0\n1,5,2,3", "{}", "line 3: there are more cells"),
        ("name,x,y,demand\nD,0,0,0\n\"A,1,2,3", "{}", "line 3: a quotation mark"),
        ("lat,lon,demand\n0,0,0\n120,4,1", "{}", "from -90 to 90"),
        ("x,y,colour\n0,0,red", "{}", "no column of demands"),
        ("name,demand\nD,0\nA,1", "{}", "no pair of coordinates"),
        ("x,y,demand", "{}", "no rows"),
        ("x,y,demand\n0,0,0", r#"{"columns": {"x": "east"}}"#, "no column is named \"east\""),
        ("x,y,demand\n0,0,0", r#"{"columns": {"x": 1, "y": 1}}"#, "two roles"),
        ("x,y,demand\n0,0,0", r#"{"depot": 2}"#, "from 1 to 1"),
        ("1 3  2  0 0  3 4", r#"{"depot": 2}"#, "only for a table"),
    ] {
        assert_refused(text, &options_from_json(json), cause);
    }
}

#[test]
fn a_preview_shows_what_is_understood_and_takes_corrections() {
    let text = b"Monday\nWho;Across;Up;Crates\nMill;3;4;2\nYard;0;0;0";
    let first = preview_table(text, &Options::default()).unwrap();
    assert_eq!(first.headers, ["Who", "Across", "Up", "Crates"]);
    assert_eq!(first.rows, [["Mill", "3", "4", "2"], ["Yard", "0", "0", "0"]]);
    assert!(first.roles == [None; 4] && first.error.unwrap().contains("demand"));

    let mut options =
        options_from_json(r#"{"columns": {"name": 1, "x": 2, "y": "up", "demand": 4}}"#);
    assert_eq!(preview_table(text, &options).unwrap().error, None);
    options.capacity = None;
    let second = preview_table(text, &options).unwrap();
    assert_eq!(second.roles, [Role::Name, Role::X, Role::Y, Role::Demand].map(Some));
    assert_eq!(second.labels, ["Mill", "Yard"]);
    assert!(second.depot == Some(2) && second.depot_is_guess);
    assert!(second.error.unwrap().contains("capacity"));
}
