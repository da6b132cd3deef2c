//! The `splitabu` command. It uses only the library's public API.

mod bench;
mod check;
mod convert;
mod files;
mod flags;
mod generate;
mod prove;
mod solve;

use clap::Parser;
use splitabu::Error;
use std::process::ExitCode;

/// Solves the split delivery vehicle routing problem.
#[derive(Parser)]
#[command(version, name = "splitabu")]
enum Command {
    /// Solve an instance
    Solve(solve::Solve),
    /// Find a solution and a lower bound, which says how far from the optimum it can be
    Prove(prove::Prove),
    /// Test a solution, and its certificate if it has one; exits with 1 if either is wrong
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

/// The exit status when a solution is infeasible, none was found, or a run was not repeated.
const CHECK_FAILED: u8 = 1;
/// The exit status when a file or a flag cannot be used.
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    hide_panics_over_damaged_workbooks();
    let outcome = match Command::parse() {
        Command::Solve(command) => command.run().map(exit_code),
        Command::Prove(command) => command.run().map(|()| ExitCode::SUCCESS),
        Command::Convert(command) => command.run().map(|()| ExitCode::SUCCESS),
        Command::Generate(command) => command.run().map(|()| ExitCode::SUCCESS),
        Command::Bench(command) => command.run(),
        Command::Check(command) => command.run().map(exit_code),
    };
    outcome.unwrap_or_else(|fault| {
        files::tell("error", &fault);
        let found_nothing = matches!(fault.downcast_ref(), Some(Error::NoSolutionFound(_)));
        if found_nothing { CHECK_FAILED.into() } else { BAD_INPUT.into() }
    })
}

/// `calamine` panics over some damaged workbooks. The library catches that and returns an error,
/// which is all that the user should see.
fn hide_panics_over_damaged_workbooks() {
    let show = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|place| place.file().contains("calamine")) {
            show(panic);
        }
    }));
}

fn exit_code(has_passed: bool) -> ExitCode {
    if has_passed { ExitCode::SUCCESS } else { CHECK_FAILED.into() }
}
