//! Every example in `docs/formats.md` and `docs/tables.md` is the same problem, or the same solution
//! of it. Only that of GeoJSON differs, as it lies on the globe.

use super::*;
use crate::{Format, check, detect, read_solution};

/// The content of each fenced block that is not a command.
pub fn examples() -> Vec<String> {
    let page_named = |name| {
        std::fs::read_to_string(format!("{}/docs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    };
    let page = page_named("formats.md") + &page_named("tables.md");
    // Every second piece is inside a fence, and its first line names its language.
    let blocks = page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    blocks.filter(|&(language, _)| language != "sh").map(|(_, text)| text.into()).collect()
}

/// The examples of one format, of which there must be at least one.
fn examples_of(format: Format) -> Vec<String> {
    let mut examples = examples();
    examples.retain(|text| detect(text.as_bytes()).unwrap() == format);
    assert!(!examples.is_empty(), "there is no example of {format:?}");
    examples
}

/// Checks a solution that must be faultless, and gives its cost.
fn checked_cost(instance: &Instance, solution: &str) -> f64 {
    let verdict = check(instance, &read_solution(solution.as_bytes(), instance).unwrap(), false);
    assert!(verdict.feasible && verdict.warnings.is_empty(), "{solution}: {verdict:?}");
    verdict.cost.to_f64()
}

#[test]
fn there_is_an_example_of_each_format_and_they_agree() {
    let instance_formats = [
        Format::Dimacs,
        Format::Json,
        Format::Tsplib,
        Format::Solomon,
        Format::OrLibrary,
        Format::Table,
    ];
    let mut instances: Vec<Instance> =
        instance_formats.into_iter().flat_map(examples_of).map(read).collect();

    for matrix in examples_of(Format::Matrix) {
        let options = Options::default().with_matrix(matrix.into_bytes());
        let table_with_matrix = read_with(&examples_of(Format::Table)[0], &options);
        assert_eq!(table_with_matrix.metric, crate::Metric::Matrix);
        instances.push(table_with_matrix);
    }

    let solutions = examples_of(Format::Solution);
    for instance in &instances {
        assert_eq!(all_distances(instance), all_distances(&instances[0]));
        let costs: Vec<f64> = solutions.iter().map(|text| checked_cost(instance, text)).collect();
        // The last is in CVRPLIB's format, which cannot split a delivery.
        assert_eq!(costs, [180.0, 180.0, 180.0, 180.0, 244.0]);
    }
}

#[test]
fn the_geojson_example_is_read() {
    let instance = read(&examples_of(Format::Geojson)[0]);
    assert_eq!((instance.site_name(1), instance.warnings()), (Some("Mill"), vec![]));
}

#[test]
fn solomons_constraints_are_named() {
    let example = examples().into_iter().find(|text| text.contains("CUST NO.")).unwrap();
    for subject in ["time window", "service time", "fleet limit of 25"] {
        assert_warns(&read(&example), subject);
    }
}
