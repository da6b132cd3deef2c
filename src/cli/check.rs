//! `splitabu check`.

use crate::Fault;
use crate::files::{self, Output};
use crate::flags::{ProblemFlags, TableFlags};
use std::path::PathBuf;

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    Text,
    #[default]
    Json,
}

#[derive(clap::Args)]
pub struct Check {
    /// The instance
    file: PathBuf,
    /// The solution, or - for standard input
    solution: PathBuf,
    /// How to write the verdict
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    problem: ProblemFlags,
    #[command(flatten)]
    table: TableFlags,
}

impl Check {
    /// Whether the solution is feasible.
    pub fn run(self) -> Result<bool, Fault> {
        let mut options = self.problem.options();
        self.table.apply_to(&mut options)?;
        let instance = files::read(&self.file, |bytes| splitabu::read_instance(bytes, &options))?;
        let solution =
            files::read(&self.solution, |bytes| splitabu::read_solution(bytes, &instance))?;
        let verdict = splitabu::check(&instance, &solution, options.pass_through);
        instance
            .warnings()
            .iter()
            .chain(&verdict.warnings)
            .for_each(|warning| files::tell("warning", warning));
        Output::to(None)?.write(&match self.format {
            Format::Json => serde_json::to_string(&verdict)? + "\n",
            Format::Text if verdict.feasible => format!("Feasible, cost {}\n", verdict.cost),
            Format::Text => format!(
                "Infeasible, cost {}\n- {}\n",
                verdict.cost,
                verdict.violations.join("\n- ")
            ),
        })?;
        Ok(verdict.feasible)
    }
}
