//! Every check and test.

use crate::shell::{cargo, node, node_tool, run, rustup_add};
use crate::{browser, build};
use anyhow::{Result, anyhow};
use std::{env, fs, path::PathBuf, thread};

pub fn everything() -> Result<()> {
    // Installed first, since two rustups at once would trip over each other.
    rustup_add("component", &["rustfmt", "clippy"])?;
    build::install_target()?;
    run(cargo().args(["fmt", "--all", "--check"]))?;
    // The Rust checks run beside the builds, which would otherwise leave cores idle.
    let rust = thread::spawn(check_rust);
    let built = check_and_build_the_rest();
    rust.join().map_err(|_| anyhow!("the Rust checks panicked"))??;
    built?;

    // These tests call the command that `cargo test` has built. A release build would add minutes.
    // The files are listed, because Node 20 takes no pattern here and later versions no folder.
    run(node().arg("--test").args(files_in("tests/api", "js")?))?;
    run(browser::with_chromium(node_tool("playwright").arg("test"))?)
}

/// Each new compiler brings new warnings, and they must not stop someone who is trying the project.
/// So warnings are errors only where `CI` is set.
fn denies_warnings() -> bool {
    env::var_os("CI").is_some_and(|value| !value.is_empty())
}

fn check_rust() -> Result<()> {
    let lint_flags: &[&str] = if denies_warnings() {
        &["--deny", "warnings"]
    } else {
        // Some of clippy's lints are errors by default.
        &["--cap-lints", "warn"]
    };
    run(cargo()
        .args(["clippy", "--locked", "--workspace", "--all-targets", "--"])
        .args(lint_flags))?;
    for module in [None, Some(build::READERS_MODULE), Some(build::PROVER_MODULE)] {
        let flags = build::WASM_LIBRARY.into_iter().chain(module);
        run(cargo().args(["clippy", "--locked"]).args(flags).arg("--").args(lint_flags))?;
    }
    run(cargo()
        .args(["doc", "--locked", "--no-deps", "--document-private-items"])
        .env("RUSTDOCFLAGS", lint_flags.join(" ")))?;
    run(cargo().args(["test", "--locked"]))?;
    for example in files_in("examples", "rs")? {
        let name = example.file_stem().unwrap_or_default();
        run(cargo().args(["run", "--locked", "--quiet", "--example"]).arg(name))?;
    }
    Ok(())
}

/// The files in a folder that have this extension, in the order of their names.
fn files_in(folder: &str, extension: &str) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_some_and(|found| found == extension) {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

fn check_and_build_the_rest() -> Result<()> {
    build::install_tools()?;
    run(node_tool("biome").args(["ci", "--error-on-warnings"]))?;
    browser::find_or_install()?;
    build::everything()?;
    run(node_tool("tsc").args(["--project", "www"]))
}
