//! `splitabu check`: tests a solution against an instance.

use crate::Fault;
use crate::files::{self, Output};
use crate::flags::{ProblemFlags, RuleFlags, TableFlags};
use splitabu::{Options, Solution, Verdict};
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
    /// The solution or proof, or - for standard input
    solution: PathBuf,
    /// How to write the verdict
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    problem: ProblemFlags,
    /// Forbid pass-through, even if the solution is a report of a run that allowed it
    #[arg(long, conflicts_with = "pass_through", help_heading = "The problem")]
    no_pass_through: bool,
    #[command(flatten)]
    rules: RuleFlags,
    #[command(flatten)]
    table: TableFlags,
}

impl Check {
    /// Returns whether the solution is feasible.
    pub fn run(self) -> Result<bool, Fault> {
        let instance_file = files::bytes(&self.file)?;
        let solution_file = files::bytes(&self.solution)?;
        let options = self.options(&solution_file)?;
        let instance = splitabu::read_instance(&instance_file, &options)
            .map_err(|fault| files::about(&self.file, fault))?;
        let instance = options.apply_rules(instance)?;
        let solution = splitabu::read_solution(&solution_file, &instance)
            .map_err(|fault| files::about(&self.solution, fault))?;
        let verdict = splitabu::check(&instance, &solution, options.pass_through);
        for warning in instance.warnings().iter().chain(&verdict.warnings) {
            files::tell("warning", warning);
        }
        if let Ok(Options { capacity: Some(capacity), .. }) = Options::from_report(&solution_file)
            && capacity != instance.capacity()
        {
            let hint = format!(
                "this report's run had a capacity of {capacity}; to check it with that, \
                 give --capacity {capacity}"
            );
            files::tell("warning", &hint);
        }
        let text = match self.format {
            Format::Json => serde_json::to_string(&verdict)? + "\n",
            Format::Text => {
                let mut routes_alone = Solution::default();
                routes_alone.routes = solution.routes;
                let has_feasible_routes = verdict.feasible
                    || splitabu::check(&instance, &routes_alone, options.pass_through).feasible;
                in_words(&verdict, has_feasible_routes)
            }
        };
        Output::to(None)?.write(&text)?;
        Ok(verdict.feasible)
    }

    /// The flags, on top of a report's distance convention, pass-through and rules.
    fn options(&self, solution_file: &[u8]) -> Result<Options, Fault> {
        let mut options = Options::for_checking(solution_file);
        if self.no_pass_through {
            options.pass_through = false;
        }
        self.problem.apply_to(&mut options);
        self.rules.apply_to(&mut options);
        self.table.apply_to(&mut options)?;
        Ok(options)
    }
}

fn in_words(verdict: &Verdict, has_feasible_routes: bool) -> String {
    let Verdict { cost, .. } = verdict;
    let mut text = match (has_feasible_routes, verdict.feasible) {
        (true, true) => format!("Feasible, cost {cost}\n"),
        (true, false) => {
            format!("The routes are feasible and cost {cost}, but the proof is wrong\n")
        }
        (false, _) => format!("Infeasible, cost {cost}\n"),
    };
    for violation in &verdict.violations {
        text += &format!("- {violation}\n");
    }
    if let Some(certified) = verdict.certified {
        let conclusion = if certified.optimal { ", so these routes are optimal" } else { "" };
        text += &format!(
            "The certificate is valid: no solution costs less than {}{conclusion}\n",
            certified.bound
        );
    }
    text
}
