//! `splitabu bench`: solves many instances with several algorithms and seeds, and tabulates the results.

mod best_known;
mod summary;
mod table;
mod trial;

use crate::flags::{ProblemFlags, RuleFlags, SearchFlags};
use crate::{CHECK_FAILED, Fault, files};
use best_known::BestKnown;
use indicatif::{ProgressBar, ProgressStyle};
use splitabu::{Algorithm, Options};
use std::collections::BTreeSet;
use std::num::NonZeroUsize;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Mutex, mpsc};
use std::thread;
use summary::Summary;
use table::{Format, Table};
use trial::{Failure, Outcome, Trial};

const MOST_SEEDS: u64 = 100_000;

#[derive(clap::Args)]
#[command(after_help = "Exits with 1 if a run finds no solution or one that fails the check, and \
                        with 2 if a file cannot be used. The other runs go on either way.")]
pub struct Bench {
    /// Folders of instances, or single instances
    #[arg(required = true, value_name = "DIR")]
    paths: Vec<PathBuf>,
    /// The algorithms, separated by commas [default: splitabu-dt, or ruin-recreate if a flag gives a
    /// rule]
    #[arg(long, alias = "algorithms", value_delimiter = ',')]
    algorithm: Vec<Algorithm>,
    /// The seeds, such as 1-5 or 3,7
    #[arg(long, alias = "seed", value_delimiter = ',', value_parser = parse_seeds, default_value = "1")]
    seeds: Vec<RangeInclusive<u64>>,
    /// How many runs at once [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// A CSV table of best known costs, with a header and the file names in its first column
    #[arg(long, value_name = "FILE")]
    best: Option<PathBuf>,
    /// The column that holds those costs [default: `best`, or the second of two]
    #[arg(long, value_name = "NAME", requires = "best")]
    best_column: Option<String>,
    /// Run this algorithm too, and count the instances on which each other one beats it
    #[arg(long, value_name = "ALGORITHM")]
    baseline: Option<Algorithm>,
    /// How to write the rows. With csv, the summary goes to standard error
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Write the rows here, not to standard output
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    problem: ProblemFlags,
    #[command(flatten)]
    rules: RuleFlags,
    #[command(flatten)]
    search: SearchFlags,
}

impl Bench {
    pub fn run(self) -> Result<ExitCode, Fault> {
        let mut shared = Options::default();
        self.problem.apply_to(&mut shared);
        self.rules.apply_to(&mut shared);
        self.search.apply_to(&mut shared);
        let unnamed = self.algorithm.is_empty().then(|| shared.algorithm_to_run());
        let algorithms =
            distinct(self.algorithm.iter().copied().chain(unnamed).chain(self.baseline));
        let variants = self.variants(&shared, &algorithms);
        let mut option_warnings = Vec::new();
        for options in &variants {
            option_warnings.extend(trial::validate(options)?);
        }
        for warning in distinct(option_warnings) {
            files::tell("warning", &warning);
        }
        let paths = self.instance_paths()?;
        let best = match &self.best {
            Some(path) => BestKnown::read(path, self.best_column.as_deref())?,
            None => BestKnown::default(),
        };

        let mut table = Table::create(self.format, self.output.as_deref(), &Outcome::HEADINGS)?;
        let mut summary = Summary::new(algorithms, self.baseline);
        let style = ProgressStyle::with_template("{elapsed:>4} {bar:24} {pos}/{len} {wide_msg}")?;
        let bar = ProgressBar::new((paths.len() * variants.len()) as u64).with_style(style);
        bar.enable_steady_tick(std::time::Duration::from_secs(1));
        let mut reported_failures = Vec::new();
        let mut status = 0;
        let trials =
            paths.iter().flat_map(|path| variants.iter().map(|options| Trial::new(path, options)));
        let cores = self.threads.or_else(|| thread::available_parallelism().ok());
        let threads = cores.map_or(1, NonZeroUsize::get).min(paths.len() * variants.len());
        run_all(trials, threads, |result| {
            bar.inc(1);
            match result {
                Ok(outcome) => {
                    let best = best.of(outcome.path);
                    bar.set_message(outcome.name());
                    bar.suspend(|| {
                        outcome.print_problems(summary.is_first_of(outcome.path));
                        table.write(&outcome.cells(best))
                    })?;
                    if !outcome.is_feasible() {
                        status = status.max(CHECK_FAILED);
                    }
                    summary.add(&outcome, best);
                }
                // Every run on a bad file fails alike, and once is enough to say so.
                Err(failure) if reported_failures.contains(&failure) => {}
                Err(failure) => {
                    bar.suspend(|| files::tell("error", &failure.message));
                    status = status.max(failure.status);
                    reported_failures.push(failure);
                }
            }
            Ok(table.has_reader())
        })?;
        bar.finish_and_clear();
        table.append(&summary.rows())?;
        Ok(status.into())
    }

    /// The options of each run on one file: every algorithm with every seed.
    fn variants(&self, shared: &Options, algorithms: &[Algorithm]) -> Vec<Options> {
        let seeds: BTreeSet<u64> = self.seeds.iter().cloned().flatten().collect();
        let mut variants = Vec::new();
        for &algorithm in algorithms {
            for &seed in &seeds {
                variants.push(shared.clone().with_algorithm(algorithm).with_seed(seed));
            }
        }
        variants
    }

    /// Each folder's files in the order of their names, without hidden ones and this command's own.
    fn instance_paths(&self) -> Result<Vec<PathBuf>, Fault> {
        let real = |path: &PathBuf| path.canonicalize().ok();
        if let Some(output) = self.output.as_ref().and_then(real)
            && self.paths.iter().chain(&self.best).any(|path| real(path).as_ref() == Some(&output))
        {
            return Err(files::about(&output, "--output would overwrite what is also an input"));
        }
        let own: Vec<PathBuf> = self.best.iter().chain(&self.output).filter_map(real).collect();
        let is_hidden = |path: &Path| {
            path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
        };
        let mut paths = Vec::new();
        for given in &self.paths {
            let about = |fault| files::about(given, fault);
            if given.metadata().map_err(about)?.is_dir() {
                let entries = given.read_dir().map_err(about)?.map(|entry| Ok(entry?.path()));
                let mut inside: Vec<PathBuf> = entries.collect::<Result<_, _>>().map_err(about)?;
                inside.retain(|path| path.is_file() && !is_hidden(path));
                inside.sort_unstable();
                paths.append(&mut inside);
            } else {
                paths.push(given.clone());
            }
        }
        paths.retain(|path| !real(path).is_some_and(|path| own.contains(&path)));
        if paths.is_empty() {
            return Err(files::about(&self.paths[0], "there is no instance to run"));
        }
        Ok(distinct(paths))
    }
}

/// Runs the trials on this many threads. Each result goes to `finished` as it comes, until that
/// returns false.
fn run_all<'a>(
    trials: impl Iterator<Item = Trial<'a>> + Send,
    threads: usize,
    mut finished: impl FnMut(Result<Outcome<'a>, Failure>) -> Result<bool, Fault>,
) -> Result<(), Fault> {
    let waiting = Mutex::new(trials);
    let next = || waiting.lock().ok()?.next();
    thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        for sender in std::iter::repeat_n(sender, threads) {
            thread::Builder::new().spawn_scoped(scope, move || {
                while next().is_some_and(|trial| sender.send(trial.run()).is_ok()) {}
            })?;
        }
        for result in results {
            if !finished(result)? {
                break;
            }
        }
        Ok(())
    })
}

/// The items in their order, without repeats.
fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut kept = Vec::new();
    for item in items {
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    kept
}

fn parse_seeds(text: &str) -> Result<RangeInclusive<u64>, String> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    match (first.parse::<u64>(), last.parse::<u64>()) {
        (Ok(first), Ok(last)) if first <= last && last - first < MOST_SEEDS => Ok(first..=last),
        _ => {
            Err(format!("expected a whole number, or a range such as 1-5 of {MOST_SEEDS} at most"))
        }
    }
}
