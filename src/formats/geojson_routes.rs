//! Writes a solution as GeoJSON (RFC 7946), for a mapping program: a line for each route and a point
//! for each site. The lines run straight from stop to stop, since the roads are not known.

use crate::model::{Cost, DEPOT, Node, Place, Quantity, Route, Units};
use serde::Serialize;
use serde_json::{Value, json};

/// The version of the properties that are written. A new property does not change it.
const VERSION: u32 = 1;
/// Seven decimals of a degree are about a centimetre.
const PRECISION: f64 = 1e7;

/// The sites of the instance, and what the file says about all routes together.
#[derive(Serialize)]
pub struct Collection<'a> {
    #[serde(skip_serializing_if = "str::is_empty")]
    pub name: &'a str,
    pub capacity: Quantity,
    pub cost: Cost,
    #[serde(skip_serializing_if = "Units::are_unknown")]
    pub units: &'a Units,
    #[serde(skip)]
    pub places: &'a [Place],
    /// Whether a route ends at its last stop.
    #[serde(skip)]
    pub open_routes: bool,
    /// What the places' longitudes were multiplied by. It is `None` if they are not on the globe,
    /// and the features then have no geometry.
    #[serde(skip)]
    pub x_scale: Option<f64>,
}

/// Each feature takes one line.
pub fn write(collection: &Collection, routes: &[Route]) -> String {
    let lines = (1..).zip(routes).map(|(number, route)| collection.route_feature(number, route));
    let points = (0..collection.places.len()).map(|node| collection.site_feature(node));
    let features: Vec<String> = lines.chain(points).map(|feature| feature.to_string()).collect();
    let members = serde_json::to_string(collection).unwrap_or_default();
    let members = members.trim_start_matches('{').strip_suffix('}').unwrap_or_default();
    format!(
        "{{\"type\":\"FeatureCollection\",\"version\":{VERSION},{members},\"features\":[\n{}\n]}}\n",
        features.join(",\n")
    )
}

impl Collection<'_> {
    fn route_feature(&self, number: usize, route: &Route) -> Value {
        let customers = route.stops.iter().map(|stop| stop.customer);
        let nodes =
            [DEPOT].into_iter().chain(customers).chain((!self.open_routes).then_some(DEPOT));
        let positions: Option<Vec<[f64; 2]>> = nodes.map(|node| self.position(node)).collect();
        let stops = route.stops.iter().map(|stop| {
            let name = self.places.get(stop.customer).and_then(|place| place.name.as_deref());
            json!({ "customer": stop.customer, "name": name, "quantity": stop.quantity })
        });
        let stops: Vec<Value> = stops.collect();
        let properties =
            json!({ "route": number, "load": route.load, "cost": route.cost, "stops": stops });
        feature("LineString", positions, properties)
    }

    fn site_feature(&self, node: Node) -> Value {
        let Place { name, demand, .. } = &self.places[node];
        let kind = if node == DEPOT { "depot" } else { "customer" };
        let properties = json!({ "kind": kind, "number": node, "name": name, "demand": demand });
        feature("Point", self.position(node), properties)
    }

    fn position(&self, node: Node) -> Option<[f64; 2]> {
        let place = self.places.get(node)?;
        let longitude = place.x / self.x_scale?;
        // Some data counts eastward all the way round, which GeoJSON does not allow.
        let turns = if longitude.abs() > 180.0 { longitude.signum() } else { 0.0 };
        let rounded = |degrees: f64| (degrees * PRECISION).round() / PRECISION;
        Some([rounded(longitude - 360.0 * turns), rounded(place.y)])
    }
}

fn feature(kind: &str, coordinates: Option<impl Serialize>, properties: Value) -> Value {
    let geometry = coordinates.map(|at| json!({ "type": kind, "coordinates": at }));
    json!({ "type": "Feature", "geometry": geometry, "properties": properties })
}
