//! Which row of a table is the depot, which is a total, and which site is suspiciously far away.

use super::*;

fn table(text: &str) -> Instance {
    read_with(text, &with_capacity_10())
}

fn names(instance: &Instance) -> Vec<&str> {
    (0..instance.sites.len()).filter_map(|site| instance.site_name(site)).collect()
}

#[test]
fn a_word_for_depot_counts_by_its_column_and_by_the_demand() {
    for (rows, is_guess) in [
        ("name,x,y,demand,product\nYard,0,0,0,\nPub,3,4,2,Lager", false),
        ("name,x,y,demand,type\nYard,0,0,0,\nPub,3,4,2,Lager\nInn,1,1,1,Stout", false),
        ("name,x,y,demand,type\nPub,3,4,2,Warehouse\nYard,0,0,0,", true),
        ("name,x,y,demand,Lager\nYard,0,0,0,\nPub,3,4,2,1", true),
        ("name,x,y,demand,product\nYard,0,0,0,\nPub,3,4,0,Lager\nInn,1,1,1,Stout", true),
        ("name,x,y,demand,product\nYard,0,0,5,Stout\nPub,3,4,2,Lager", true),
        ("name,x,y,demand,served from\nPub,3,4,2,Depot\nYard,0,0,0,\nInn,1,1,1,Depot", true),
        ("name,x,y,demand,served from\nYard,0,0,0,\nPub,3,4,2,Depot", true),
        ("name,x,y,demand,note\nPub,3,4,0,\nYard,0,0,0,depot", true),
        ("name,x,y,demand,Typ\nPub,3,4,0,Kunde\nYard,0,0,0,Lager", true),
        ("name,x,y,demand,category\nYard,0,0,0,\nPub,3,4,0,Lager\nInn,1,1,1,Stout", true),
        ("name,x,y,demand,type\nPub,1,1,0,\nYard,0,0,0,Warehouse\nInn,3,4,2,", true),
        ("name,x,y,demand,location_type\nPub,3,4,0,customer\nYard,0,0,99,depot", true),
        ("name,x,y,demand,Site type\nPub,3,4,0,customer\nYard,0,0,0,depot", false),
    ] {
        let instance = table(rows);
        assert_eq!(instance.site_name(0), Some("Yard"), "{rows}");
        let warns = instance.notes.iter().any(|note| note.contains("taken as the depot"));
        assert_eq!(warns, is_guess, "{rows}");
    }
}

#[test]
fn a_customer_called_total_stays_and_a_row_of_totals_goes() {
    let start = "name,x,y,demand,phone\nDepot,1,1,0,555\nA,3,4,2,556\nB,5,1,3,557";
    for last in ["Total,6,8,5", "Total,6,8,7,558", "Sum,6,8,", "Total Garage,6,8,5"] {
        assert_eq!(table(&format!("{start}\n{last}")).customer_count(), 3, "{last}");
    }
    for last in [
        "Total,,,5",
        "Total,,,99",
        "TOTAL,9,6,5",
        "Total,3,2,5",
        "Total,0,0,6",
        "Total,3,3,5",
        "Total Monday,,,5",
    ] {
        let instance = table(&format!("{start}\n{last}"));
        assert_eq!(names(&instance), ["Depot", "A", "B"], "{last}");
        assert_warns(&instance, "skipped line 5");
    }
    assert_warns(&table(&format!("{start}\nTotal,6,8,5")), "delete it if it is a row of totals");
    let rounded =
        table("name,x,y,demand\nDepot,0,0,0\nA,3.1,4.2,2.1\nB,1.1,1.2,3.1\nTotal,4.3,5.5,5.3");
    assert_eq!(rounded.customer_count(), 2);
    assert_eq!(table(",name,x,y,demand\n0,D,0,0,0\n1,A,3,4,2\nTotal,DA,3,4,2").customer_count(), 1);
    let indexed = table(",name,x,y,demand\n0,Depot,0,0,0\n1,A,3,4,2\n2,B,1,1,3\n3,Total,4,5,5");
    assert_eq!(indexed.customer_count(), 2);
    for name in ["Total", "Total Tankstelle"] {
        let in_one_town = format!(
            "name,lat,lon,demand\nDepot,52.37,13.4,0\nA,52.38,13.41,2\n{name},52.39,13.405,2"
        );
        assert_eq!(table(&in_one_town).customer_count(), 2);
    }
    let grouped = table(&format!("{start}\nSubtotal,,,5\nC,7,7,4\nSubtotal,7,7,4\nTotal,,,9"));
    assert_eq!(names(&grouped), ["Depot", "A", "B", "C"]);
    assert_eq!(
        table("name,lat,lon,demand\nDepot,5 N,5 E,0\nA,5,6,2\nTotal,6 N,5 E,2").customer_count(),
        2
    );
}

#[test]
fn without_coordinates_the_sum_tells_a_total_from_a_customer() {
    let options = |matrix: &str| Options { matrix: Some(matrix.into()), ..with_capacity_10() };
    let customer = read_with("name,demand\nDepot,0\nA,2\nTotal,5", &options("0\n5,0\n7,4,0"));
    assert_eq!(names(&customer), ["Depot", "A", "Total"]);
    let labelled = options(",Depot,A,Total\nDepot,0,5,7\nA,5,0,4\nTotal,7,4,0");
    assert_eq!(read_with("name,demand\nDepot,0\nA,2\nTotal,5", &labelled), customer);
    for rows in [
        "brand,name,demand\nOwn,Depot,0\nShell,A,2\nTotal,B,2",
        "name,demand\nDepot,0\nTotal,0\nB,3",
        "name,demand\nDepot,99\nA,2\nB,3\nTotal,5",
    ] {
        assert_eq!(read_with(rows, &options("0\n5,0\n7,4,0")).customer_count(), 2, "{rows}");
    }
    let out_of_date = "name,demand\nDepot,0\nA,2\nB,3\nTotal,6";
    assert_warns(&read_with(out_of_date, &options("0\n5,0\n7,4,0")), "skipped line 5");
    assert_refused(out_of_date, &options("0\n5,0"), "\"Total\" on line 5");
    let total = read_with("name,demand\nDepot,0\nA,2\nB,3\nTotal,5", &options("0\n5,0\n7,4,0"));
    assert_eq!(names(&total), ["Depot", "A", "B"]);
}

#[test]
fn the_depot_may_be_given_by_its_position() {
    let at = |position: &str| options_from_json(&format!(r#"{{"depotAt": {position}}}"#));
    let plane = read_with("Store No.,x,y,demand\nS1,3,4,2\nS2,6,8,2", &at("[-1, 2]"));
    assert_eq!(site_numbers(&plane), [[-1.0, 2.0, 0.0], [3.0, 4.0, 2.0], [6.0, 8.0, 2.0]]);
    assert_eq!((names(&plane), plane.warnings()), (vec!["Depot", "S1", "S2"], vec![]));

    let globe = "lon,lat,demand\n5.1,52.1,1";
    assert_eq!(read_with(globe, &at("[52, 5]")).coordinates(0), Some((5.0, 52.0)));
    assert_refused(globe, &at("[120, 5]"), "give the latitude first");
    assert_refused(globe, &at("[52, 5], \"depot\": 1"), "not both");
    assert_refused(globe, &Options { matrix: Some(b"0".into()), ..at("[52, 5]") }, "must be a row");
    assert_refused("1 3\n2\n0 0\n3 4", &at("[0, 0]"), "only for a table");
    assert_warns(&table("x,y,demand\n3,4,2\n6,8,2"), "--depot-at");
}

#[test]
fn a_site_far_from_all_others_is_named_with_the_likely_cause() {
    let start = "name,lat,lon,demand\nDepot,52,5,0\nA,52.1,5.1,1\nB,52.2,5,1\nC,51.9,4.8,1";
    for (rows, subject) in [
        ("Farm,0,0,1", "customer 4 (\"Farm\") lies about 5812 km from most other sites; both"),
        ("Farm,5.2,52.1,1", "latitude and longitude seem to be swapped"),
        ("Farm,-52,5,1", "check its coordinates"),
        ("Mill,0,0,1\nFarm,0,0,1", "customer 5 (\"Farm\")"),
    ] {
        assert_warns(&table(&format!("{start}\n{rows}")), subject);
    }
    let europe = "name,lat,lon,demand\nParis,48.9,2.4,0\nMadrid,40.4,-3.7,1\nBerlin,52.5,13.4,1\nRome,41.9,12.5,1";
    assert_eq!(table(europe).warnings(), [""; 0]);
    assert_warns(&table(&format!("{europe}\nLyon,4.8,45.8,1")), "(\"Lyon\")");
    assert_warns(&table(&format!("{europe}{}", "\nLost,0,0,1".repeat(6))), "in all, 6 sites");
    let eastings =
        "name,x,y,demand\nYard,0,0,0\nA,530000,180000,1\nB,531000,181000,1\nC,529000,180500,1";
    assert_warns(&table(eastings), "the depot (\"Yard\") lies very far");
    assert_refused("lat,lon,demand\n139.7,35.7,0", &with_capacity_10(), "may be swapped");

    let around_the_depot =
        "name,x,y,demand\nDepot,0,0,0\nA,12000,9000,2\nB,15000,-3000,3\nC,-14000,8000,3";
    assert_eq!(table(around_the_depot).warnings(), [""; 0]);
    // An out-of-town depot, and a made-up instance that has its depot far away on purpose.
    assert_eq!(table(&format!("{start}\nD,53.2,6.5,1")).warnings(), [""; 0]);
    assert_eq!(read(fixture("formats/splitting-pays.sd")).warnings(), [""; 0]);
}
