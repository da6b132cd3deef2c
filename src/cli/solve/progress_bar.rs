//! The progress bar on standard error. It is hidden unless that is a terminal.

use crate::Fault;
use indicatif::{ProgressBar, ProgressStyle};
use splitabu::{Phase, Solver};

/// The bar fills as the annealing cools, or as the tabu search nears its stall limit.
pub fn new(max_stall: u64) -> Result<ProgressBar, Fault> {
    let style = ProgressStyle::with_template("{elapsed:>4} {bar:24} {wide_msg}")?;
    Ok(ProgressBar::new(max_stall).with_style(style))
}

pub fn update(bar: &ProgressBar, solver: &Solver) {
    if bar.is_hidden() {
        return;
    }
    let snapshot = solver.snapshot();
    let length = bar.length().unwrap_or_default() as f64;
    bar.set_position(snapshot.cooled.map_or(snapshot.stalled, |share| (share * length) as u64));
    bar.set_message(match snapshot.best.cost {
        None => format!("building a first solution, step {}", snapshot.step),
        Some(best) if snapshot.phase < Phase::SplitCycles => {
            format!("best {best}, iteration {}", snapshot.iteration)
        }
        Some(best) => format!("best {best}, final improvement"),
    });
}
