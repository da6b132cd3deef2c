//! `--repeat`: makes the run of an earlier report again, and confirms that it was the same.

use crate::{Fault, files};
use splitabu::{Instance, Options, Quantity, Report, Solution};
use std::path::Path;

/// The report of the run to repeat.
pub struct EarlierRun<'a> {
    path: &'a Path,
    report: Vec<u8>,
}

impl<'a> EarlierRun<'a> {
    pub fn read(path: &'a Path) -> Result<Self, Fault> {
        Ok(Self { path, report: files::bytes(path)? })
    }

    pub fn options(&self) -> Result<Options, Fault> {
        Options::from_report(&self.report).map_err(|fault| files::about(self.path, fault))
    }

    /// The solution that the run must reach.
    pub fn solution(&self, instance: &Instance) -> Result<Solution, Fault> {
        splitabu::read_solution(&self.report, instance)
            .map_err(|fault| files::about(self.path, fault))
    }

    /// Refuses a report whose `solution` does not fit the instance, now and not after a long run.
    pub fn check_fit(
        &self,
        instance: &Instance,
        solution: &Solution,
        options: &Options,
    ) -> Result<(), Fault> {
        let verdict = splitabu::check(instance, solution, options.pass_through);
        let Some(mismatch) = verdict.violations.first().or(verdict.warnings.first()) else {
            return Ok(());
        };
        let message = format!(
            "this report does not fit the instance: {mismatch}. Give the file that its run solved, \
             and the same --matrix if it had one"
        );
        Err(files::about(self.path, message))
    }
}

/// Whether a route drives past a customer. For a report that lists no options, this is the only
/// sign that its run allowed pass-through.
pub fn passes_through(solution: &Solution) -> bool {
    solution.routes.iter().flatten().any(|stop| stop.quantity == Quantity::ZERO)
}

/// Whether the new report has the `expected` routes. If not, it says so on standard error.
pub fn confirm(expected: &Solution, report: &Report) -> bool {
    let is_same = Solution::from_routes(&report.routes).routes == expected.routes;
    if !is_same {
        let message = "this run did not end with the report's solution. The report may have been \
                       saved before its run ended, or a flag may have changed the run. If the \
                       report has no \"options\" field, give its run's flags again";
        files::tell("error", &message);
    }
    is_same
}
