//! Every example in `docs/formats.md` is the same problem, or the same solution of it.

use super::*;
use crate::{Format, check, detect, read_solution};

/// The content of each fenced block that is not a command.
pub fn examples() -> Vec<String> {
    let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/formats.md"));
    let page = page.unwrap();
    let blocks = page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    blocks.filter(|&(language, _)| language != "sh").map(|(_, text)| text.into()).collect()
}

#[test]
fn there_is_an_example_of_each_format_and_they_agree() {
    let examples = examples();
    let of =
        |format| examples.iter().filter(move |text| detect(text.as_bytes()).unwrap() == format);
    let mut instances = Vec::new();
    for format in [
        Format::Dimacs,
        Format::Json,
        Format::Tsplib,
        Format::Solomon,
        Format::OrLibrary,
        Format::Table,
    ] {
        assert!(of(format).count() > 0, "{format:?}");
        instances.extend(of(format).map(read));
    }
    let matrix = of(Format::Matrix).next().map(|text| text.clone().into_bytes());
    let table = of(Format::Table).next().unwrap();
    instances.push(read_with(table, &Options { matrix, ..Options::default() }));
    assert_eq!(instances.last().unwrap().metric, crate::Metric::Matrix);

    for instance in &instances {
        assert_eq!(distances(instance), distances(&instances[0]));
        let verdict = |text: &String| {
            let verdict =
                check(instance, &read_solution(text.as_bytes(), instance).unwrap(), false);
            assert!(verdict.feasible && verdict.warnings.is_empty(), "{text}: {verdict:?}");
            verdict.cost.to_f64()
        };
        // CVRPLIB's format cannot split a delivery.
        assert_eq!(
            of(Format::Solution).map(verdict).collect::<Vec<_>>(),
            [180.0, 180.0, 180.0, 244.0]
        );
    }
}

#[test]
fn solomons_constraints_are_named() {
    let example = examples().into_iter().find(|text| text.contains("CUST NO.")).unwrap();
    for subject in ["time window", "service time", "fleet limit of 25"] {
        assert_warns(&read(&example), subject);
    }
}
