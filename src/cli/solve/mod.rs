//! `splitabu solve`: solves one instance and writes the solution.

mod processor;
mod progress_bar;
mod repeat;
mod threads;
mod trace;

use crate::Fault;
use crate::files::{self, Output};
use crate::flags::{ProblemFlags, RuleFlags, SearchFlags, TableFlags};
use indicatif::ProgressBar;
use repeat::EarlierRun;
use splitabu::{Algorithm, Driver, Goal, Instance, Options, SolutionFormat, Solver};
use std::path::PathBuf;
use std::time::Instant;
use trace::Trace;

/// A seed is below this, so that JavaScript holds it exactly.
const SEED_LIMIT: u64 = 1 << 53;

/// The seconds between updates of the progress bar.
const UPDATE_INTERVAL: f64 = 0.1;

#[derive(clap::Args)]
pub struct Solve {
    /// The instance, or - for standard input
    file: PathBuf,
    /// The algorithm to run [default: splitabu-dt, or ruin-recreate if a flag gives a rule]
    #[arg(long, value_enum)]
    algorithm: Option<Algorithm>,
    /// The same seed gives the same run [default: random]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Make N runs at once, with consecutive seeds, and give the best
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: u16,
    /// How to write the solution
    #[arg(long, value_enum, default_value_t)]
    format: SolutionFormat,
    /// With --format dimacs, end with the processor's name and the seconds taken, as the challenge
    /// asks [default: the name that the system reports]
    #[arg(long, value_name = "NAME", require_equals = true)]
    processor: Option<Option<String>>,
    /// Write the solution here, not to standard output
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write every step here, as JSON Lines
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// Repeat the run that wrote this JSON report, with the options that it lists
    #[arg(long, value_name = "REPORT")]
    #[arg(conflicts_with_all = ["algorithm", "seed", "threads", "cutoffs", "time_limit", "revision"])]
    repeat: Option<PathBuf>,
    /// Repeat a timed run from the cutoffs that it printed, in place of its time limit
    #[arg(long, value_name = "STEPS", value_delimiter = ',')]
    cutoffs: Vec<u64>,
    /// Start from this solution, in place of phase 1
    #[arg(long, value_name = "FILE")]
    start: Option<PathBuf>,
    /// The phase that --start enters: 2, the search, or 3, the final improvement [default: 2]
    #[arg(long, value_name = "2|3", requires = "start")]
    start_phase: Option<u8>,
    #[command(flatten)]
    problem: ProblemFlags,
    #[command(flatten)]
    rules: RuleFlags,
    #[command(flatten)]
    table: TableFlags,
    #[command(flatten)]
    search: SearchFlags,
}

impl Solve {
    /// Returns false if `--repeat` did not reach the solution of its report.
    pub fn run(self) -> Result<bool, Fault> {
        let started = Instant::now();
        for destination in self.output.iter().chain(&self.trace) {
            files::protect_instance(&self.file, destination)?;
        }
        let processor = self.processor_name()?;
        let earlier_run = self.repeat.as_deref().map(EarlierRun::read).transpose()?;
        let (instance, mut options) = self.read_input(earlier_run.as_ref())?;
        let mut expected = None;
        if let Some(earlier_run) = &earlier_run {
            let solution = earlier_run.solution(&instance)?;
            options.pass_through |= repeat::passes_through(&solution);
            expected = Some(solution);
        }

        let solver = Solver::forward_only(instance, &options)?;
        if let Some((earlier_run, solution)) = earlier_run.as_ref().zip(expected.as_ref()) {
            earlier_run.check_fit(solver.instance(), solution, &options)?;
        }
        let setup = solver.setup();
        self.format.check_suits(&setup)?;
        for warning in &setup.warnings {
            files::tell("warning", warning);
        }
        if self.threads > 1 && setup.algorithm == Algorithm::Dt {
            files::tell(
                "warning",
                &"the algorithm dt draws no random numbers, so more threads only repeat the same run",
            );
        }
        let output = Output::to(self.output.as_deref())?;
        let mut trace = self.trace.as_deref().map(Trace::create).transpose()?;
        if let Some(trace) = &mut trace {
            trace.write(&splitabu::trace_header(&setup));
        }

        let bar = progress_bar::new(setup.max_stall)?;
        let other_seeds =
            (1..self.threads).map(|index| (setup.seed + u64::from(index)) % SEED_LIMIT);
        let others: Result<Vec<Solver>, _> =
            other_seeds.map(|seed| solver.with_other_seed(seed)).collect();
        let first_run = || {
            let mut driver = timed(solver, &options, started);
            run_with_bar(&mut driver, &bar, trace.as_mut());
            driver.solver.try_report()
        };
        let other_run = |solver| {
            let mut driver = timed(solver, &options, started);
            driver.run(&Goal::default());
            driver.solver.try_report()
        };
        let report = threads::best_of(first_run, others?, other_run);
        bar.finish_and_clear();
        let report = report?;
        for warning in report.warnings.iter().filter(|warning| !setup.warnings.contains(warning)) {
            files::tell("warning", warning);
        }

        let mut text = splitabu::write_solution(&setup, &report, self.format);
        if let Some(processor) = processor {
            text += &splitabu::write_dimacs_footer(&processor, started.elapsed().as_secs_f64());
        }
        output.write(&text)?;
        if let Some(trace) = trace {
            trace.finish()?;
        }
        Ok(expected.is_none_or(|expected| repeat::confirm(&expected, &report)))
    }

    fn processor_name(&self) -> Result<Option<String>, Fault> {
        let Some(given) = &self.processor else { return Ok(None) };
        if self.format != SolutionFormat::Dimacs {
            return Err("--processor goes only with --format dimacs".into());
        }
        processor::name(given.as_deref()).map(Some)
    }

    /// The instance, and the options: the flags, on top of those of the run to repeat.
    fn read_input(&self, earlier_run: Option<&EarlierRun>) -> Result<(Instance, Options), Fault> {
        let mut options = match earlier_run {
            Some(earlier_run) => earlier_run.options()?,
            None => {
                let mut options = Options::default().with_cutoffs(self.cutoffs.clone());
                options.algorithm = self.algorithm;
                options.seed = self.seed;
                options
            }
        };
        self.problem.apply_to(&mut options);
        self.rules.apply_to(&mut options);
        self.search.apply_to(&mut options);
        self.table.apply_to(&mut options)?;
        let instance = files::read(&self.file, |bytes| splitabu::read_instance(bytes, &options))?;
        if let Some(path) = &self.start {
            let start = files::read(path, |bytes| splitabu::read_solution(bytes, &instance))?;
            options.start = Some(start.routes);
            options.start_phase = self.start_phase.or(options.start_phase);
        }
        if self.threads > 1 && (self.trace.is_some() || !options.cutoffs.is_empty()) {
            return Err("--trace and --cutoffs follow one run, so they need --threads 1".into());
        }
        Ok((instance, options))
    }
}

/// A driver whose time limit counts from when the command `started`.
pub fn timed(solver: Solver, options: &Options, started: Instant) -> Driver {
    let mut driver = Driver::new(solver, options, move || started.elapsed().as_secs_f64());
    driver.charge(started.elapsed().as_secs_f64());
    driver
}

fn run_with_bar(driver: &mut Driver, bar: &ProgressBar, mut trace: Option<&mut Trace>) {
    let mut slice = Goal::default();
    slice.seconds = Some(UPDATE_INTERVAL);
    while !driver.solver.is_done() {
        match &mut trace {
            Some(trace) => driver.watch(&slice, |record| trace.write(record)),
            None => driver.run(&slice),
        };
        progress_bar::update(bar, &driver.solver);
    }
}
