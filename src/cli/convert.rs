//! `splitabu convert`: writes an instance in another format.

use crate::Fault;
use crate::files::{self, Output};
use crate::flags::{ProblemFlags, RuleFlags, TableFlags};
use splitabu::{InstanceFormat, Options};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(mut_arg("pass_through", |flag| flag.hide(true)))]
pub struct Convert {
    /// The instance, or - for standard input
    file: PathBuf,
    /// How to write the instance
    #[arg(long, value_enum, default_value_t)]
    format: InstanceFormat,
    /// Write the instance here, not to standard output
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    problem: ProblemFlags,
    #[command(flatten)]
    rules: RuleFlags,
    #[command(flatten)]
    table: TableFlags,
}

impl Convert {
    pub fn run(self) -> Result<(), Fault> {
        let mut options = Options::default();
        self.problem.apply_to(&mut options);
        self.rules.apply_to(&mut options);
        self.table.apply_to(&mut options)?;
        let instance = files::read(&self.file, |bytes| splitabu::read_instance(bytes, &options))?;
        let instance = options.apply_rules(instance)?;
        let written = splitabu::write_instance(&instance, self.format)?;
        for warning in instance.warnings().iter().chain(&written.warnings) {
            files::tell("warning", warning);
        }
        Output::to(self.output.as_deref())?.write(&written.text)
    }
}
