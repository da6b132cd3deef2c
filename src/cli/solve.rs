//! `splitabu solve`.

use crate::Fault;
use crate::files::{self, Output};
use crate::flags::{ProblemFlags, SearchFlags, TableFlags};
use crate::threads::best_of;
use indicatif::{ProgressBar, ProgressStyle};
use splitabu::{Algorithm, Driver, Goal, Options, Phase, SolutionFormat, Solver};
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::Instant;

/// A seed is below this, so that JavaScript holds it exactly.
const SEEDS: u64 = 1 << 53;

#[derive(clap::Args)]
pub struct Solve {
    /// The instance, or - for standard input
    file: PathBuf,
    /// The method
    #[arg(long, value_enum, default_value_t)]
    algorithm: Algorithm,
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
    /// Write the solution here, not to standard output
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write every step here, as JSON Lines
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// Repeat a timed run: the steps at which it reported cutting a phase short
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
    table: TableFlags,
    #[command(flatten)]
    search: SearchFlags,
}

impl Solve {
    pub fn run(self) -> Result<(), Fault> {
        let started = Instant::now();
        let mut options = self.problem.options();
        self.search.apply_to(&mut options);
        self.table.apply_to(&mut options)?;
        (options.algorithm, options.seed, options.cutoffs) =
            (Some(self.algorithm), self.seed, self.cutoffs);
        let instance = files::read(&self.file, |bytes| splitabu::read_instance(bytes, &options))?;
        if let Some(path) = &self.start {
            let start = files::read(path, |bytes| splitabu::read_solution(bytes, &instance))?;
            (options.start, options.start_phase) = (Some(start.routes), self.start_phase);
        }
        if self.threads > 1 && (self.trace.is_some() || !options.cutoffs.is_empty()) {
            return Err("--trace and --cutoffs follow one run, so they need --threads 1".into());
        }
        let solver = Solver::forward_only(instance.clone(), &options)?;
        let setup = solver.setup();
        setup.warnings.iter().for_each(|warning| files::tell("warning", warning));
        let output = Output::to(self.output.as_deref())?;
        let mut trace = self.trace.as_deref().map(Trace::create).transpose()?;
        trace.iter_mut().for_each(|trace| trace.write(&splitabu::trace_header(&setup)));

        let bar = progress_bar(setup.max_stall)?;
        let report = best_of(
            self.threads,
            |index| {
                let mut options = options.clone();
                options.seed = Some((setup.seed + u64::from(index)) % SEEDS);
                let mut driver =
                    timed(Solver::forward_only(instance.clone(), &options)?, &options, started);
                driver.run(&Goal::default());
                Ok(driver.solver.report())
            },
            || {
                let mut driver = timed(solver, &options, started);
                run_in_view(&mut driver, &bar, trace.as_mut());
                driver.solver.report()
            },
        )?;
        bar.finish_and_clear();

        output.write(&splitabu::write_solution(&setup, &report, self.format))?;
        trace.map_or(Ok(()), Trace::finish)
    }
}

/// The time since the command `started` counts against the time limit.
pub fn timed(solver: Solver, options: &Options, started: Instant) -> Driver {
    let mut driver = Driver::new(solver, options, move || started.elapsed().as_secs_f64());
    driver.charge(started.elapsed().as_secs_f64());
    driver
}

fn run_in_view(driver: &mut Driver, bar: &ProgressBar, mut trace: Option<&mut Trace>) {
    let mut slice = Goal::default();
    slice.seconds = Some(0.1);
    while !driver.solver.is_done() {
        match &mut trace {
            Some(trace) => driver.watch(&slice, |record| trace.write(record)),
            None => driver.run(&slice),
        };
        show_progress(bar, &driver.solver);
    }
}

/// The bar fills as the annealing cools, or as the tabu search stalls. It hides off a terminal.
fn progress_bar(max_stall: u64) -> Result<ProgressBar, Fault> {
    let style = ProgressStyle::with_template("{elapsed:>4} {bar:24} {wide_msg}")?;
    Ok(ProgressBar::new(max_stall).with_style(style))
}

fn show_progress(bar: &ProgressBar, solver: &Solver) {
    if bar.is_hidden() {
        return;
    }
    let view = solver.snapshot();
    let length = bar.length().unwrap_or_default() as f64;
    bar.set_position(view.cooled.map_or(view.stalled, |share| (share * length) as u64));
    bar.set_message(match view.best.cost {
        None => format!("building a first solution, step {}", view.step),
        Some(best) if view.phase < Phase::SplitCycles => {
            format!("best {best}, iteration {}", view.iteration)
        }
        Some(best) => format!("best {best}, final improvement"),
    });
}

/// Holds a write error back until the solution is safely out.
struct Trace<'a> {
    path: &'a Path,
    file: BufWriter<File>,
    outcome: io::Result<()>,
}

impl<'a> Trace<'a> {
    fn create(path: &'a Path) -> Result<Self, Fault> {
        let file = File::create(path).map_err(|fault| files::about(path, fault))?;
        Ok(Self { path, file: BufWriter::new(file), outcome: Ok(()) })
    }

    fn write(&mut self, line: &impl serde::Serialize) {
        if self.outcome.is_ok() {
            let written = serde_json::to_writer(&mut self.file, line).map_err(io::Error::from);
            self.outcome = written.and_then(|()| self.file.write_all(b"\n"));
        }
    }

    fn finish(mut self) -> Result<(), Fault> {
        self.outcome
            .and_then(|()| self.file.flush())
            .map_err(|fault| files::about(self.path, fault))
    }
}
