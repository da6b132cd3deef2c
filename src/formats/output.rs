//! The formats that instances and solutions can be written in.

use super::{dimacs, json, picture, route_lines, stop_table, summary, tsplib};
use crate::model::{Instance, Rounding};
use crate::{Error, Report, Setup};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// How to write an instance.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, Tsify)]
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

/// How to write a solution.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, Tsify)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum SolutionFormat {
    /// A line for each route, to be read by a person.
    #[default]
    Text,
    /// The routes, with what is needed to repeat the run.
    Json,
    /// The lines of the DIMACS challenge.
    Dimacs,
    /// A row for each stop, with the customer's name.
    Csv,
    /// A picture.
    Svg,
}

/// An instance as a file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Written {
    /// The file's content.
    pub text: String,
    /// What the format could not hold.
    pub warnings: Vec<String>,
}

impl Written {
    /// For a format without names, whose readers will use `rounding`.
    pub(super) fn in_benchmark_format(
        text: String,
        instance: &Instance,
        rounding: Rounding,
    ) -> Self {
        let has_decimals = |quantity: crate::Quantity| quantity.to_f64().fract() != 0.0;
        let losses = [
            (
                rounding != instance.rounding,
                "the format implies rounded distances; switch to exact ones when reading the file",
            ),
            (
                instance.sites.iter().any(|site| site.name.is_some()),
                "the format has no names for sites, so they are left out",
            ),
            (
                has_decimals(instance.capacity)
                    || instance.sites.iter().any(|site| has_decimals(site.demand)),
                "some quantities have decimals, which other programs may not read",
            ),
        ];
        let warnings = losses.into_iter().filter(|&(lost, _)| lost).map(|(_, loss)| loss.into());
        Self { text, warnings: warnings.collect() }
    }
}

/// Writes an instance. It refuses a format that would give it other distances.
pub fn write_instance(instance: &Instance, format: InstanceFormat) -> Result<Written, Error> {
    let mut written = match format {
        InstanceFormat::Json => Written { text: json::write(instance), warnings: Vec::new() },
        InstanceFormat::Dimacs => dimacs::write(instance)?,
        InstanceFormat::Cvrplib => tsplib::write(instance),
    };
    if let Err(fault) = crate::model::limits::check_input_size(written.text.len()) {
        written.warnings.push(format!("this file cannot be read back, as {fault}"));
    }
    Ok(written)
}

/// Writes the solution that a run reported.
pub fn write_solution(setup: &Setup, report: &Report, format: SolutionFormat) -> String {
    match format {
        SolutionFormat::Text => summary::write(report),
        SolutionFormat::Json => serde_json::to_string(report).unwrap_or_default() + "\n",
        SolutionFormat::Dimacs => route_lines::write_dimacs(report),
        SolutionFormat::Csv => stop_table::write(setup, report),
        SolutionFormat::Svg => picture::write_report(setup, report),
    }
}
