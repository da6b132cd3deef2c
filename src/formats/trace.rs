//! Traces: JSON Lines, a header and then one [`StepRecord`](crate::StepRecord) a line.

use crate::Setup;
use serde::Serialize;

#[derive(Serialize)]
struct Header<'a> {
    format: &'static str,
    version: u32,
    setup: &'a Setup,
}

/// The first line of a trace.
pub fn header(setup: &Setup) -> impl Serialize {
    Header { format: "splitabu-trace", version: 1, setup }
}
