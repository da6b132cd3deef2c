//! Writes an instance in the format that is asked for, and says what that format loses.

use super::{dimacs, json, tsplib};
use crate::Error;
use crate::model::{Instance, Quantity, Rounding, Rules, limits};
use serde::{Deserialize, Serialize};

/// How to write an instance.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum InstanceFormat {
    /// The project's own, which holds everything.
    #[default]
    Json,
    /// Straight-line distances only, and no names.
    Dimacs,
    /// Any distances, but no names.
    Cvrplib,
}

/// An instance as a file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Written {
    /// The file's content.
    pub text: String,
    /// What the format could not hold.
    pub warnings: Vec<String>,
}

impl Written {
    /// Adds the warnings that apply to DIMACS and CVRPLIB alike. `implied_rounding` is what a reader
    /// of the file will assume, and `lost_rules` are those that it cannot state.
    pub(super) fn in_benchmark_format(
        text: String,
        instance: &Instance,
        implied_rounding: Rounding,
        lost_rules: Rules,
    ) -> Self {
        let mut warnings = Vec::new();
        if implied_rounding != instance.rounding {
            warnings.push(
                "the format implies rounded distances; switch to exact ones when reading the file",
            );
        }
        if instance.sites.iter().any(|site| site.name.is_some()) {
            warnings.push("the format has no names for sites, so they are left out");
        }
        if !instance.units.are_unknown() {
            warnings.push("the format has no units, so they are left out");
        }
        if instance.missing_road_count() > 0 {
            warnings
                .push("a leg without a road is written as inf, which other programs may not read");
        }
        let has_decimals = |quantity: Quantity| quantity.to_f64().fract() != 0.0;
        let mut demands = instance.sites.iter().map(|site| site.demand);
        if has_decimals(instance.capacity) || demands.any(has_decimals) {
            warnings.push("some quantities have decimals, which other programs may not read");
        }
        let mut warnings: Vec<String> = warnings.into_iter().map(String::from).collect();
        if !lost_rules.is_empty() {
            let rules = lost_rules.listed(false);
            warnings.push(format!("the format cannot state {rules}, so that is left out"));
        }
        Self { text, warnings }
    }
}

/// Writes an instance as a file. It fails if the format cannot hold the instance's kind of distance.
pub fn write_instance(instance: &Instance, format: InstanceFormat) -> Result<Written, Error> {
    let mut written = match format {
        InstanceFormat::Json => Written { text: json::write(instance), warnings: Vec::new() },
        InstanceFormat::Dimacs => dimacs::write(instance)?,
        InstanceFormat::Cvrplib => tsplib::write(instance)?,
    };
    if let Err(error) = limits::check_input_size(written.text.len()) {
        written.warnings.push(format!("this file cannot be read back, as {error}"));
    }
    Ok(written)
}
