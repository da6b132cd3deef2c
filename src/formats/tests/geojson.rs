//! Sites from GeoJSON points, and routes written as GeoJSON.

use super::*;
use crate::{Format, Metric, SolutionFormat, detect, write_solution};
use serde_json::{Value, json};

fn point(position: Value, properties: Value) -> Value {
    json!({ "type": "Feature", "properties": properties,
            "geometry": { "type": "Point", "coordinates": position } })
}

fn collection(features: &[Value]) -> Value {
    json!({ "type": "FeatureCollection", "features": features })
}

fn depot() -> Value {
    point(json!([5, 52]), json!({ "name": "Depot" }))
}

#[test]
fn properties_are_understood_as_the_columns_of_a_table_are() {
    let road =
        json!({ "type": "Feature", "geometry": { "type": "LineString", "coordinates": [] } });
    let mill = json!({ "Kunde": "Mühle, \"alt\"", "Gewicht (kg)": 1.125, "tags": { "a": 1 } });
    let yard = json!({ "Kunde": "Hof", "type": "depot", "Gewicht (kg)": null });
    let mut file =
        collection(&[point(json!([5.125, 52.5, 30]), mill), road, point(json!([5, 52]), yard)]);
    file["name"] = json!("Monday");
    file["capacity"] = json!("2 t");
    let text = file.to_string().replace('ü', "\\u00fc");
    assert_eq!(detect(text.as_bytes()), Ok(Format::Geojson));

    let instance = read(text);
    assert_eq!(site_numbers(&instance), [[5.0, 52.0, 0.0], [5.125, 52.5, 1.125]]);
    assert_eq!((instance.name(), instance.site_name(1)), ("Monday", Some("Mühle, \"alt\"")));
    assert_eq!((instance.metric, instance.capacity.to_f64()), (Metric::GreatCircle, 2000.0));
    assert_warns(&instance, "one feature is ignored");
    assert_warns(&instance, "\"tags\"");
}

#[test]
fn a_projected_system_gives_a_plane() {
    let mut file = collection(&[
        point(json!([530_000, 180_000]), json!({ "demand": 0 })),
        point(json!([530_300, 180_400]), json!({ "demand": 1 })),
    ]);
    assert_refused(file.to_string(), &with_capacity_10(), "point 1: the longitude");
    file["crs"] =
        json!({ "type": "name", "properties": { "name": "urn:ogc:def:crs:EPSG::27700" } });
    assert_eq!(all_distances(&read_with(file.to_string(), &with_capacity_10()))[1], 500.0);
}

#[test]
fn a_site_is_never_dropped_for_a_fault() {
    let unlocated = json!({ "type": "Feature", "geometry": null, "properties": { "demand": 1 } });
    for (feature, cause) in [
        (unlocated, "feature 2 has no \"geometry\""),
        (
            point(json!([5]), json!({ "demand": 1 })),
            "feature 2 must have a longitude and a latitude",
        ),
        (point(json!([5, 51]), json!({ "demand": "lots" })), "point 2: the demand"),
    ] {
        assert_refused(collection(&[depot(), feature]).to_string(), &with_capacity_10(), cause);
    }
    assert_refused(collection(&[]).to_string(), &with_capacity_10(), "no points");
}

#[test]
fn routes_are_written_in_true_degrees_even_beside_a_matrix() {
    let table = "name,lat,lon,Demand (kg)\nYard,60.1,10.7,0\n\"A \"\"B\"\"\",60.2,10.9,4";
    let options = with_capacity_10()
        .with_matrix(b"km,Yard,\"A \"\"B\"\"\"\nYard,0,21\n\"A \"\"B\"\"\",23,0".into());
    let instance = read_with(table, &options);
    let solver = solved(&instance, &Options::default());
    assert_eq!(SolutionFormat::Geojson.check_suits(&solver.setup()), Ok(()));
    let text = write_solution(&solver.setup(), &solver.report().unwrap(), SolutionFormat::Geojson);

    let file: Value = serde_json::from_str(&text).unwrap();
    assert_eq!(file["units"], json!({ "quantity": "kg", "distance": "km" }));
    let route = &file["features"][0];
    assert_eq!(route["geometry"]["coordinates"], json!([[10.7, 60.1], [10.9, 60.2], [10.7, 60.1]]));
    let stops = json!([{ "customer": 1, "name": "A \"B\"", "quantity": 4 }]);
    assert_eq!(route["properties"], json!({ "route": 1, "load": 4, "cost": 44, "stops": stops }));
    assert_eq!(read(&text).sites, instance.sites);

    // The sample was written by the first release that had this format.
    assert_eq!(read(fixture("runs/v1-routes.geojson")).sites, instance.sites);

    let on_a_plane = solved(&read("1 3  2  0 0  3 4"), &Options::default()).setup();
    assert!(SolutionFormat::Geojson.check_suits(&on_a_plane).is_err());
}
