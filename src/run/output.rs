//! Writes what a run has found, by handing its data to the writers in [`crate::formats`].

use super::{Report, Setup, Snapshot, report, summary};
use crate::Error;
use crate::formats::{self, geojson_routes, picture};
use serde::{Deserialize, Serialize};

/// How to write a solution.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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
    /// The routes and the sites for a mapping program. It needs longitudes and latitudes.
    Geojson,
}

impl SolutionFormat {
    /// Checks, before any solving, that the format can hold this instance's solutions.
    ///
    /// # Errors
    ///
    /// For GeoJSON, if the sites are not on the globe. [`write_solution`] would then write features
    /// that have no geometry.
    pub fn check_suits(self, setup: &Setup) -> Result<(), Error> {
        if self == Self::Geojson && !setup.geographic {
            return Err(Error::invalid(
                "GeoJSON needs latitudes and longitudes, and this instance has none",
            ));
        }
        Ok(())
    }
}

/// What to draw of a run, and how.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct PictureStyle {
    /// Draws the best solution so far, not the present step.
    pub best: bool,
    /// A CSS hex colour for each route, at the index of its `id`.
    pub colours: Vec<String>,
}

/// Writes the solution that a run reported.
pub fn write_solution(setup: &Setup, report: &Report, format: SolutionFormat) -> String {
    match format {
        SolutionFormat::Text => summary::write(setup, report),
        SolutionFormat::Json => serde_json::to_string(report).unwrap_or_default() + "\n",
        SolutionFormat::Dimacs => formats::write_dimacs_solution(&report.routes, report.cost),
        SolutionFormat::Csv => formats::write_csv_solution(&setup.places, &report.routes),
        SolutionFormat::Svg => picture::draw_solution(&map_of(setup), &report.routes, report.cost),
        SolutionFormat::Geojson => {
            let collection = geojson_routes::Collection {
                name: &setup.name,
                capacity: setup.capacity,
                cost: report.cost,
                units: &setup.units,
                places: &setup.places,
                open_routes: setup.rules.open_routes,
                x_scale: setup.geographic.then_some(setup.x_scale),
            };
            geojson_routes::write(&collection, &report.routes)
        }
    }
}

/// The two lines that the DIMACS challenge asks for after a solution in
/// [its format](SolutionFormat::Dimacs): the processor's name, and the seconds that the run took.
pub fn write_dimacs_footer(processor: &str, seconds: f64) -> String {
    let on_one_line = processor.replace(char::is_control, " ");
    // Without a name, the seconds would pass for it.
    let name = Some(on_one_line.trim()).filter(|name| !name.is_empty()).unwrap_or("unknown");
    format!("{name}\n{seconds:.3}\n")
}

/// Draws one step of a run as SVG. Its routes have the letters that they have on the page.
pub fn write_picture(
    setup: &Setup,
    snapshot: &Snapshot,
    style: &PictureStyle,
) -> Result<String, Error> {
    let scene = if style.best {
        let Some(cost) = snapshot.best.cost else {
            return Err(Error::invalid("there is no solution yet at this step"));
        };
        picture::Scene {
            heading: format!("Best by step {}", snapshot.step),
            routes: &snapshot.best.routes,
            cost,
            giant_tour: &[],
        }
    } else {
        picture::Scene {
            heading: format!("Step {}", snapshot.step),
            routes: &snapshot.routes,
            cost: snapshot.cost,
            giant_tour: &snapshot.giant_tour,
        }
    };
    picture::draw_scene(&map_of(setup), &scene, &style.colours)
}

fn map_of(setup: &Setup) -> picture::Map<'_> {
    picture::Map {
        name: &setup.name,
        capacity: setup.capacity,
        places: &setup.places,
        distance: setup.distance,
        unit: setup.units.distance.as_deref(),
        approximate: setup.approximate,
        open_routes: setup.rules.open_routes,
    }
}

/// The first line of a trace. Each further line is one [`StepRecord`](crate::StepRecord) as JSON.
pub fn trace_header(setup: &Setup) -> impl Serialize {
    #[derive(Serialize)]
    struct Header<'a> {
        format: &'static str,
        version: u32,
        setup: &'a Setup,
    }
    Header { format: "splitabu-trace", version: report::version_needed(&setup.rules), setup }
}
