//! Tests of the readers and writers through the public API, and the helpers that they share.

mod cases;
mod documentation;
mod encodings;
mod geojson;
mod limits;
mod mangled;
mod matrices;
mod round_trips;
mod rows;
mod solutions;
mod tables;
mod tsplib;
mod units;
mod workbooks;

use crate::{Cost, Instance, Options, Quantity, Solver, read_instance};

fn read(text: impl AsRef<[u8]>) -> Instance {
    read_with(text, &Options::default())
}

fn read_with(text: impl AsRef<[u8]>, options: &Options) -> Instance {
    let text = text.as_ref();
    read_instance(text, options)
        .unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(text)))
}

/// Asserts that reading fails with a message that contains `cause`.
#[track_caller]
fn assert_refused(text: impl AsRef<[u8]>, options: &Options, cause: &str) {
    let message = read_instance(text.as_ref(), options).expect_err(cause).to_string();
    assert!(message.contains(cause), "{message:?} lacks {cause:?}");
}

/// Asserts that some warning contains `subject`.
#[track_caller]
fn assert_warns(instance: &Instance, subject: &str) {
    let warnings = instance.warnings().join("\n");
    assert!(warnings.contains(subject), "{warnings:?} lacks {subject:?}");
}

/// Options as the API takes them, with a capacity of 10 unless they give another.
fn options_from_json(json: &str) -> Options {
    let options: Options = serde_json::from_str(json).unwrap();
    Options { capacity: options.capacity.or(Quantity::from_f64(10.0)), ..options }
}

/// Options for files that give no capacity.
fn with_capacity_10() -> Options {
    options_from_json("{}")
}

/// The x, y and demand of each site.
fn site_numbers(instance: &Instance) -> Vec<[f64; 3]> {
    instance.sites.iter().map(|site| [site.x, site.y, site.demand.to_f64()]).collect()
}

/// The distance from each site to each site, row by row. It is infinite where there is no road.
fn all_distances(instance: &Instance) -> Vec<f64> {
    let nodes = || 0..instance.sites.len();
    nodes()
        .flat_map(|a| {
            nodes()
                .map(move |b| instance.distance_between(a, b).map_or(f64::INFINITY, Cost::to_f64))
        })
        .collect()
}

/// A solver that has finished a short run.
fn solved(instance: &Instance, options: &Options) -> Solver {
    let options = Options { seed: Some(1), max_iterations: Some(30), ..options.clone() };
    let mut solver = Solver::forward_only(instance.clone(), &options).unwrap();
    solver.iterate(u64::MAX);
    solver
}

/// The content of a file in `tests/fixtures`.
fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}
