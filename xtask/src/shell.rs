//! Running other programs.

use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Prints a command and runs it. It is an error if the command fails.
pub fn run(command: &mut Command) -> Result<()> {
    let words = [command.get_program()].into_iter().chain(command.get_args());
    let line = words.map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ");
    eprintln!("$ {line}");
    let status =
        command.status().with_context(|| format!("cannot start `{line}`; is it installed?"))?;
    ensure!(status.success(), "`{line}` failed");
    Ok(())
}

/// What a command prints, if it succeeds.
pub fn output(command: &mut Command) -> Option<String> {
    let output =
        command.stderr(Stdio::null()).output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

pub fn cargo() -> Command {
    Command::new("cargo")
}

/// Where Cargo builds. An environment variable or a config file can move that, so Cargo is asked.
pub fn target_folder() -> Result<PathBuf> {
    let metadata = output(cargo().args(["metadata", "--no-deps", "--format-version", "1"]))
        .context("`cargo metadata` failed")?;
    let metadata: serde_json::Value = serde_json::from_str(&metadata)?;
    let folder =
        metadata["target_directory"].as_str().context("`cargo metadata` names no target folder")?;
    Ok(folder.into())
}

pub fn node() -> Command {
    Command::new("node")
}

pub fn npm() -> Command {
    Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" })
}

/// A tool from the project's npm packages.
pub fn node_tool(name: &str) -> Command {
    let extension = if cfg!(windows) { "cmd" } else { "" };
    Command::new(Path::new("node_modules").join(".bin").join(name).with_extension(extension))
}

/// Adds the targets or components that are missing.
pub fn rustup_add(kind: &str, names: &[&str]) -> Result<()> {
    let installed =
        output(Command::new("rustup").args([kind, "list", "--installed"])).unwrap_or_default();
    for name in names.iter().filter(|&&name| !installed.lines().any(|line| line.starts_with(name)))
    {
        run(Command::new("rustup").args([kind, "add", name]))?;
    }
    Ok(())
}
