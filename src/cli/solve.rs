//! `splitabu solve`.

use crate::Fault;
use crate::files::{self, Output};
use crate::flags::{ProblemFlags, SearchFlags};
use indicatif::{ProgressBar, ProgressStyle};
use splitabu::{Algorithm, Driver, Goal, Phase, Solver};
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::Instant;

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Dimacs,
}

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
    /// How to write the solution
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Write the solution here, not to standard output
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write every step here, as JSON Lines
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// Repeat a timed run: the steps at which it reported cutting a phase short
    #[arg(long, value_name = "STEPS", value_delimiter = ',')]
    cutoffs: Vec<u64>,
    #[command(flatten)]
    problem: ProblemFlags,
    #[command(flatten)]
    search: SearchFlags,
}

impl Solve {
    pub fn run(self) -> Result<(), Fault> {
        let started = Instant::now();
        let mut options = self.problem.options();
        self.search.apply_to(&mut options);
        (options.algorithm, options.seed, options.cutoffs) =
            (Some(self.algorithm), self.seed, self.cutoffs);
        let instance = files::read(&self.file, |bytes| splitabu::read_instance(bytes, &options))?;
        let solver = Solver::forward_only(instance, &options)?;
        let setup = solver.setup();
        setup.warnings.iter().for_each(|warning| files::tell("warning", warning));
        let output = Output::to(self.output.as_deref())?;
        let mut trace = self.trace.as_deref().map(Trace::create).transpose()?;
        trace.iter_mut().for_each(|trace| trace.write(&splitabu::trace_header(&setup)));

        let mut driver = Driver::new(solver, &options, move || started.elapsed().as_secs_f64());
        driver.charge(started.elapsed().as_secs_f64());
        let bar = progress_bar(setup.max_stall)?;
        let mut slice = Goal::default();
        slice.seconds = Some(0.1);
        while !driver
            .run(&slice, |record| trace.iter_mut().for_each(|trace| trace.write(record)))
            .done
        {
            show_progress(&bar, &driver.solver);
        }
        bar.finish_and_clear();

        let report = driver.solver.report().ok_or("the run ended without a solution")?;
        output.write(&match self.format {
            Format::Text => splitabu::write_summary(&report),
            Format::Json => serde_json::to_string(&report)? + "\n",
            Format::Dimacs => splitabu::write_dimacs_solution(&report),
        })?;
        trace.map_or(Ok(()), Trace::finish)
    }
}

/// The bar fills as the search stalls and empties at each new best. It hides off a terminal.
fn progress_bar(max_stall: u64) -> Result<ProgressBar, Fault> {
    let style = ProgressStyle::with_template("{elapsed:>4} {bar:24} {wide_msg}")?;
    Ok(ProgressBar::new(max_stall).with_style(style))
}

fn show_progress(bar: &ProgressBar, solver: &Solver) {
    if bar.is_hidden() {
        return;
    }
    let view = solver.snapshot();
    bar.set_position(view.stalled);
    bar.set_message(match view.best.cost {
        None => format!("building a first solution, step {}", view.step),
        Some(best) if view.phase <= Phase::TabuSearch => {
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
