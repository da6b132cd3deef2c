//! Reads options back from a report's JSON: those that repeat its run, and those to check it under.

use super::Options;
use crate::Error;
use crate::algorithms::step::Algorithm;
use crate::formats;
use crate::model::{Rounding, Rules};
use serde::Deserialize;
use serde::de::DeserializeOwned;

/// Read on its own and first, because a later version may have changed any other field.
#[derive(Deserialize)]
struct Versioned {
    version: u32,
}

/// The fields of a report that say how it was made.
#[derive(Deserialize)]
struct Origin {
    /// Reports of the first release lack this. They have only the fields below.
    options: Option<Options>,
    algorithm: Algorithm,
    distance: Rounding,
    seed: u64,
    revision: Option<u32>,
    #[serde(default)]
    cutoffs: Vec<u64>,
}

/// The fields of a report that say how its routes are measured.
#[derive(Deserialize)]
struct Conventions {
    distance: Rounding,
    #[serde(default)]
    rules: Rules,
    #[serde(default)]
    options: PassThrough,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct PassThrough {
    pass_through: bool,
}

impl Options {
    /// The options under which to check a solution file. If it is a report, these have its
    /// `distance` and `pass_through`, and the rules that its run kept to in place of those of the
    /// instance's file. For any other file they are the defaults.
    ///
    /// Nothing else is taken from a report, so it cannot pass by claiming a larger capacity.
    pub fn for_checking(solution: &[u8]) -> Self {
        match formats::decode_text(solution).and_then(|text| parse(&text)) {
            Ok(Conventions { distance, rules, options }) => Self::default()
                .with_distance(distance)
                .with_pass_through(options.pass_through)
                .with_rules(rules)
                .with_ignore_file_rules(true),
            Err(_) => Self::default(),
        }
    }

    /// The options that repeat the run which wrote this report, given as JSON.
    ///
    /// A report without the field `options` gives only its algorithm, distance convention, seed,
    /// revision and cutoffs. The option `matrix` is a file's content, and is in no report.
    pub fn from_report(json: &[u8]) -> Result<Self, Error> {
        let text = formats::decode_text(json)?;
        if !text.trim_start().starts_with('{') {
            return Err(Error::invalid("this is not a report; `solve --format json` writes one"));
        }
        let Versioned { version } = parse(&text)?;
        if version > formats::LATEST_REPORT_VERSION {
            return Err(Error::invalid(format!(
                "this report has version {version}, which only a later release can read"
            )));
        }
        let origin: Origin = parse(&text)?;
        Ok(origin.options.unwrap_or_else(|| Self {
            algorithm: Some(origin.algorithm),
            distance: Some(origin.distance),
            seed: Some(origin.seed),
            // Reports began to state their revision when there came to be a second one.
            revision: Some(origin.revision.unwrap_or(1)),
            cutoffs: origin.cutoffs,
            ..Self::default()
        }))
    }
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    serde_json::from_str(text).map_err(|cause| {
        Error::invalid(format!("this is not a report that this release can repeat: {cause}"))
    })
}
