//! One run of one algorithm on one file, with its solution checked.

use crate::solve::timed;
use crate::{BAD_INPUT, CHECK_FAILED, Fault, files};
use splitabu::{Algorithm, Cost, Error, Goal, Instance, Options, Solution, Solver};
use std::path::Path;
use std::time::Instant;

/// A run that is still to be made.
pub struct Trial<'a> {
    path: &'a Path,
    options: &'a Options,
}

/// A run that has been made and checked: one row of the table.
pub struct Outcome<'a> {
    pub path: &'a Path,
    pub algorithm: Algorithm,
    pub cost: Cost,
    pub seconds: f64,
    customers: usize,
    seed: u64,
    iterations: u64,
    warnings: Vec<String>,
    violations: Vec<String>,
}

/// Why a run gave no row, and the exit status that this calls for.
#[derive(PartialEq)]
pub struct Failure {
    pub message: String,
    pub status: u8,
}

/// Tries the options on a tiny instance, to refuse bad ones before any row is written. Returns the
/// warnings about them, which are the same for every file.
pub fn validate(options: &Options) -> Result<Vec<String>, Fault> {
    // With no customer, no rule can be impossible.
    let instance = Instance::builder().capacity(1.0).depot(0.0, 0.0).build()?;
    let mut search_options = options.clone();
    search_options.distance = None;
    search_options.capacity = None;
    Ok(Solver::forward_only(instance, &search_options)?.setup().warnings)
}

impl<'a> Trial<'a> {
    pub fn new(path: &'a Path, options: &'a Options) -> Self {
        Self { path, options }
    }

    /// The clock covers reading the file, as in `solve`, but not the check.
    pub fn run(self) -> Result<Outcome<'a>, Failure> {
        let Self { path, options } = self;
        let started = Instant::now();
        let solver = files::read(path, |bytes| {
            Solver::forward_only(splitabu::read_instance(bytes, options)?, options)
        });
        let solver =
            solver.map_err(|fault| Failure { message: fault.to_string(), status: BAD_INPUT })?;
        let mut driver = timed(solver, options, started);
        driver.run(&Goal::default());
        let report = driver.solver.try_report().map_err(|fault| Failure {
            status: if matches!(fault, Error::NoSolutionFound(_)) {
                CHECK_FAILED
            } else {
                BAD_INPUT
            },
            message: files::about(path, fault).to_string(),
        })?;
        let seconds = started.elapsed().as_secs_f64();

        let instance = driver.solver.instance();
        let solution = Solution::from_routes(&report.routes);
        let mut verdict = splitabu::check(instance, &solution, options.pass_through);
        if verdict.cost != report.cost {
            let (said, found) = (report.cost, verdict.cost);
            verdict.violations.push(format!("the solver says {said}, but the routes cost {found}"));
        }
        Ok(Outcome {
            path,
            algorithm: report.algorithm,
            cost: verdict.cost,
            seconds,
            customers: instance.customer_count(),
            seed: report.seed,
            iterations: report.iterations,
            warnings: instance.warnings(),
            violations: verdict.violations,
        })
    }
}

impl Outcome<'_> {
    pub const HEADINGS: [&'static str; 10] = [
        "instance",
        "customers",
        "algorithm",
        "seed",
        "cost",
        "best",
        "gap %",
        "iterations",
        "seconds",
        "check",
    ];

    pub fn cells(&self, best: Option<f64>) -> [String; 10] {
        [
            self.name(),
            self.customers.to_string(),
            self.algorithm.to_string(),
            self.seed.to_string(),
            self.cost.to_string(),
            best.map_or_else(String::new, |best| best.to_string()),
            super::table::two_decimals(self.gap(best)),
            self.iterations.to_string(),
            format!("{:.3}", self.seconds),
            if self.is_feasible() { "ok" } else { "failed" }.into(),
        ]
    }

    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    /// How far the cost is above `best`, in percent.
    pub fn gap(&self, best: Option<f64>) -> Option<f64> {
        best.map(|best| 100.0 * (self.cost.to_f64() / best - 1.0))
    }

    pub fn is_feasible(&self) -> bool {
        self.violations.is_empty()
    }

    /// Prints the violations. The warnings are about the file, so only its first run prints those.
    pub fn print_problems(&self, with_warnings: bool) {
        for warning in self.warnings.iter().filter(|_| with_warnings) {
            files::tell("warning", &files::about(self.path, warning));
        }
        for violation in &self.violations {
            let fault = format!("{}, seed {}: {violation}", self.algorithm, self.seed);
            files::tell("error", &files::about(self.path, fault));
        }
    }
}
