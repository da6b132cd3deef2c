//! The `splitabu` command. It uses only the library's public API.

mod bench;
mod check;
mod convert;
mod files;
mod flags;
mod generate;
mod solve;
mod threads;

use clap::Parser;
use std::process::ExitCode;

/// Solves the split delivery vehicle routing problem.
#[derive(Parser)]
#[command(version, name = "splitabu")]
enum Command {
    /// Solve an instance
    Solve(solve::Solve),
    /// Test a solution against an instance; exits with 1 if it is infeasible
    Check(check::Check),
    /// Write an instance in another format
    Convert(convert::Convert),
    /// Write a random instance
    Generate(generate::Generate),
    /// Solve every instance in a folder, check each solution and tabulate the results
    Bench(bench::Bench),
}

/// A message for the user about input that cannot be used.
type Fault = Box<dyn std::error::Error>;

const INFEASIBLE: u8 = 1;
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Solve(command) => command.run().map(|()| ExitCode::SUCCESS),
        Command::Convert(command) => command.run().map(|()| ExitCode::SUCCESS),
        Command::Generate(command) => command.run().map(|()| ExitCode::SUCCESS),
        Command::Bench(command) => command.run(),
        Command::Check(command) => command
            .run()
            .map(|feasible| if feasible { ExitCode::SUCCESS } else { INFEASIBLE.into() }),
    };
    outcome.unwrap_or_else(|fault| {
        files::tell("error", &fault);
        BAD_INPUT.into()
    })
}
