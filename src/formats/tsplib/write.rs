//! Writes an instance as a CVRPLIB file. The depot is node 1.

use super::rules::write_rules;
use super::{EXPLICIT, WEIGHT_TYPES, WeightType, degrees_to_geo};
use crate::Error;
use crate::formats::Written;
use crate::model::{Instance, Metric, limits};

pub fn write(instance: &Instance) -> Result<Written, Error> {
    let weight_type = choose_weight_type(instance);
    let is_symmetric = instance.is_symmetric();

    let mut text = format!("NAME : {}\n", instance.name.replace(char::is_control, " ").trim());
    text += match (instance.rules.open_routes, is_symmetric) {
        (true, _) => "TYPE : OVRP\n",
        (false, true) => "TYPE : CVRP\n",
        (false, false) => "TYPE : ACVRP\n",
    };
    text += &format!("DIMENSION : {}\n", instance.sites.len());
    text += &format!("CAPACITY : {}\n", instance.capacity);
    let lost_rules = write_rules(&mut text, instance);
    text += &format!("EDGE_WEIGHT_TYPE : {}\n", weight_type.name);
    if weight_type.metric == Metric::Matrix {
        let user = "this format, which can hold these distances only as a matrix";
        limits::check_all_pairs(instance.customer_count(), user, "Write the instance as JSON")?;
        write_matrix(&mut text, instance, is_symmetric);
        // Coordinates that were worked out from the matrix can be worked out again.
        if !instance.approximate {
            text += "DISPLAY_DATA_SECTION\n";
            write_coordinates(&mut text, instance, weight_type);
        }
    } else {
        text += "NODE_COORD_SECTION\n";
        write_coordinates(&mut text, instance, weight_type);
    }
    text += "DEMAND_SECTION\n";
    for (id, site) in (1..).zip(&instance.sites) {
        text += &format!("{id} {}\n", site.demand);
    }
    text += "DEPOT_SECTION\n1\n-1\nEOF\n";

    let mut written = Written::in_benchmark_format(text, instance, instance.rounding, lost_rules);
    if instance.metric == Metric::GreatCircle {
        written.warnings.push(
            "the format has no great-circle distances, so they are written as a matrix".into(),
        );
    }
    Ok(written)
}

/// The type that gives a reader the instance's own distances. If no formula does, as with great
/// circles, the distances are listed explicitly.
fn choose_weight_type(instance: &Instance) -> WeightType {
    let distances_are_whole = match instance.metric {
        Metric::Ceiling | Metric::Floor | Metric::Att | Metric::Geo => true,
        Metric::Manhattan | Metric::Maximum => instance
            .sites
            .iter()
            .all(|site| site.x.fract() == 0.0 && site.y.fract() == 0.0 && site.z.fract() == 0.0),
        _ => false,
    };
    let fits = |candidate: &WeightType| {
        candidate.metric == instance.metric
            && candidate.has_heights() == instance.has_heights()
            && (distances_are_whole || candidate.rounding == instance.rounding)
    };
    WEIGHT_TYPES.into_iter().find(fits).unwrap_or(EXPLICIT)
}

/// A symmetric matrix is written as the triangle below its diagonal.
fn write_matrix(text: &mut String, instance: &Instance, is_symmetric: bool) {
    let format = if is_symmetric { "LOWER_ROW" } else { "FULL_MATRIX" };
    let display = if instance.approximate { "NO_DISPLAY" } else { "TWOD_DISPLAY" };
    *text += &format!("EDGE_WEIGHT_FORMAT : {format}\n");
    *text += &format!("DISPLAY_DATA_TYPE : {display}\n");
    *text += "EDGE_WEIGHT_SECTION\n";
    let site_count = instance.sites.len();
    for from in 0..site_count {
        let width = if is_symmetric { from } else { site_count };
        let entry = |to| {
            instance
                .distance_between(from, to)
                .map_or("inf".into(), |distance| distance.to_string())
        };
        let row: Vec<String> = (0..width).map(entry).collect();
        if !row.is_empty() {
            *text += &row.join(" ");
            *text += "\n";
        }
    }
}

fn write_coordinates(text: &mut String, instance: &Instance, weight_type: WeightType) {
    let x_scale = instance.x_scale();
    for (id, site) in (1..).zip(&instance.sites) {
        *text += &if instance.metric == Metric::Geo {
            format!("{id} {} {}\n", degrees_to_geo(site.y), degrees_to_geo(site.x))
        } else if weight_type.has_heights() {
            format!("{id} {} {} {}\n", site.x, site.y, site.z)
        } else {
            format!("{id} {} {}\n", site.x * x_scale, site.y)
        };
    }
}
