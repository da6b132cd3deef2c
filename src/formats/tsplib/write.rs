//! Instances as CVRPLIB files.

use super::WEIGHT_TYPES;
use crate::formats::Written;
use crate::model::{Instance, Metric, Rounding};
use std::fmt::Write;

pub fn write(instance: &Instance) -> Written {
    let (count, symmetric) = (instance.sites.len(), instance.is_symmetric());
    // A type's rounding must be the instance's, unless the distances are whole anyway. Where no
    // type fits, as with great circles, the distances are listed.
    let is_whole = match instance.metric {
        Metric::Ceiling | Metric::Att | Metric::Geo => true,
        Metric::Manhattan | Metric::Maximum => {
            instance.sites.iter().all(|site| site.x.fract() == 0.0 && site.y.fract() == 0.0)
        }
        _ => false,
    };
    let [.., explicit] = &WEIGHT_TYPES;
    let fits = |&&(_, metric, rounding): &&(&str, Metric, Rounding)| {
        metric == instance.metric && (is_whole || rounding == instance.rounding)
    };
    let &(kind, metric, _) = WEIGHT_TYPES.iter().find(fits).unwrap_or(explicit);

    let mut text = format!(
        "NAME : {}\nTYPE : {}CVRP\nDIMENSION : {count}\nCAPACITY : {}\nEDGE_WEIGHT_TYPE : {kind}\n",
        instance.name.replace(char::is_control, " ").trim(),
        if symmetric { "" } else { "A" },
        instance.capacity,
    );
    if metric == Metric::Matrix {
        let _ = writeln!(
            text,
            "EDGE_WEIGHT_FORMAT : {}\nDISPLAY_DATA_TYPE : {}_DISPLAY\nEDGE_WEIGHT_SECTION",
            if symmetric { "LOWER_ROW" } else { "FULL_MATRIX" },
            if instance.approximate { "NO" } else { "TWOD" },
        );
        for from in usize::from(symmetric)..count {
            let width = if symmetric { from } else { count };
            for to in 0..width {
                let after = if to + 1 == width { '\n' } else { ' ' };
                let _ = write!(text, "{}{after}", instance.distance(from, to));
            }
        }
    }
    if metric != Metric::Matrix || !instance.approximate {
        text += if metric == Metric::Matrix {
            "DISPLAY_DATA_SECTION\n"
        } else {
            "NODE_COORD_SECTION\n"
        };
        let x_scale = instance.x_scale();
        for (id, site) in (1..).zip(&instance.sites) {
            let (first, second) = match metric {
                Metric::Geo => (with_minutes(site.y), with_minutes(site.x)),
                _ => (site.x * x_scale, site.y),
            };
            let _ = writeln!(text, "{id} {first} {second}");
        }
    }
    text += "DEMAND_SECTION\n";
    for (id, site) in (1..).zip(&instance.sites) {
        let _ = writeln!(text, "{id} {}", site.demand);
    }
    let mut written = Written::in_benchmark_format(
        text + "DEPOT_SECTION\n1\n-1\nEOF\n",
        instance,
        instance.rounding,
    );
    if instance.metric == Metric::GreatCircle {
        written.warnings.push(
            "the format has no great-circle distances, so they are written as a matrix".into(),
        );
    }
    written
}

/// The inverse of [`super::degrees`], without the noise of the last digits.
fn with_minutes(degrees: f64) -> f64 {
    ((degrees.trunc() + degrees.fract() * 0.6) * 1e10).round() / 1e10
}
