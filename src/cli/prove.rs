//! `splitabu prove`: finds a solution, and a lower bound that says how good it is.

use crate::Fault;
use crate::files::{self, Output};
use crate::flags::{ProblemFlags, RuleFlags, TableFlags};
use indicatif::{ProgressBar, ProgressStyle};
use splitabu::{BoundSource, Options, Proof, ProofProgress, SolutionFormat, Solver};
use std::ops::ControlFlow;
use std::path::PathBuf;

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    /// The routes and the bound, to be read by a person
    #[default]
    Text,
    /// The same with the certificate, which `check` verifies
    Json,
}

#[derive(clap::Args)]
pub struct Prove {
    /// The instance, or - for standard input
    file: PathBuf,
    /// Limit the time of the search and the proof together
    #[arg(long, value_name = "SECONDS", default_value_t = 10.0, allow_negative_numbers = true)]
    time_limit: f64,
    /// The seed of the search and the proof [default: random]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Judge this solution, in place of searching for one
    #[arg(long, value_name = "FILE")]
    start: Option<PathBuf>,
    /// How to write the proof
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Write the proof here, not to standard output
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    problem: ProblemFlags,
    #[command(flatten)]
    rules: RuleFlags,
    #[command(flatten)]
    table: TableFlags,
}

impl Prove {
    pub fn run(self) -> Result<(), Fault> {
        if let Some(output) = &self.output {
            files::protect_instance(&self.file, output)?;
        }
        let mut options = Options::default().with_time_limit(self.time_limit);
        options.seed = self.seed;
        self.problem.apply_to(&mut options);
        self.rules.apply_to(&mut options);
        self.table.apply_to(&mut options)?;
        let instance = files::read(&self.file, |bytes| splitabu::read_instance(bytes, &options))?;
        if let Some(path) = &self.start {
            let start = files::read(path, |bytes| splitabu::read_solution(bytes, &instance))?;
            options.start = Some(start.routes);
        }
        let output = Output::to(self.output.as_deref())?;

        let style = ProgressStyle::with_template("{elapsed:>4} {wide_msg}")?;
        let bar = ProgressBar::no_length().with_style(style);
        let mut first_cost = None;
        let proof = splitabu::prove_with_progress(&instance, &options, |progress| {
            first_cost = first_cost.or(progress.steps.first().map(|step| step.cost));
            bar.set_message(describe_progress(progress));
            ControlFlow::Continue(())
        });
        bar.finish_and_clear();
        let proof = proof?;
        for warning in &proof.report.warnings {
            files::tell("warning", warning);
        }

        let text = match self.format {
            Format::Json => serde_json::to_string(&proof)? + "\n",
            Format::Text => {
                let setup = Solver::forward_only(instance, &proof.report.options)?.setup();
                // The cutoffs would repeat the search alone, and `prove` has no flag for them.
                let mut report = proof.report.clone();
                report.cutoffs.clear();
                let mut text = splitabu::write_solution(&setup, &report, SolutionFormat::Text);
                if let Some(cost) = first_cost.filter(|&cost| cost > report.cost)
                    && self.start.is_some()
                {
                    text += &format!("# This is cheaper than the start, which costs {cost}.\n");
                }
                text + &in_words(&proof)
            }
        };
        output.write(&text)
    }
}

fn describe_progress(progress: &ProofProgress) -> String {
    match progress.cost {
        Some(cost) => format!("best {cost}, lower bound {}", progress.bound),
        None => "building a first solution".into(),
    }
}

/// The lines are comments, so that the text can still be read as a solution.
fn in_words(proof: &Proof) -> String {
    let Proof { bound, certificate, .. } = proof;
    let verdict = match proof.gap {
        _ if proof.optimal => "This solution is optimal.".into(),
        // Rounding up keeps the sentence true.
        Some(gap) => {
            format!("This solution is at most {}% above the optimum.", (gap * 1e4).ceil() / 100.0)
        }
        None => "That says nothing of how good this solution is.".into(),
    };
    let beyond_certificate = match proof.bound_by {
        BoundSource::Certificate => "That is the whole bound.",
        BoundSource::Rounding => "Every distance is a whole number, so that can be rounded up.",
        BoundSource::Enumeration => {
            "The rest comes from listing every route and branching, which `check` cannot verify."
        }
        BoundSource::Rings => {
            "The rest comes from rings around the depot, which a certificate cannot hold."
        }
        _ => "The rest comes from branching, which `check` cannot verify.",
    };
    format!(
        "# Lower bound {bound}: no solution costs less. {verdict}\n\
         # The certificate (--format json) proves {}. {beyond_certificate}\n",
        certificate.bound
    )
}
