//! Every check and test.

use crate::shell::{cargo, node, node_tool, run, rustup_add};
use crate::{browser, build};
use anyhow::{Result, anyhow};
use std::{fs, thread};

pub fn everything() -> Result<()> {
    // Installed first, since two rustups at once would trip over each other.
    rustup_add("component", &["rustfmt", "clippy"])?;
    build::install_target()?;
    run(cargo().args(["fmt", "--all", "--check"]))?;
    // A release build leaves all cores but one idle, and a download leaves them all.
    let rust = thread::spawn(check_rust);
    let built = check_and_build_the_rest();
    rust.join().map_err(|_| anyhow!("the Rust checks panicked"))??;
    built?;

    // Node 20 takes no pattern here, and later versions no folder.
    let api_tests = fs::read_dir("tests/api")?.flatten().map(|entry| entry.path());
    run(node().arg("--test").args(api_tests))?;
    run(browser::with_chromium(node_tool("playwright").arg("test"))?)
}

fn check_rust() -> Result<()> {
    let deny = ["--", "--deny", "warnings"];
    run(cargo().args(["clippy", "--locked", "--workspace", "--all-targets"]).args(deny))?;
    run(cargo().args(["clippy", "--locked"]).args(build::WASM_LIBRARY).args(deny))?;
    run(cargo().args(["test", "--locked"]))
}

fn check_and_build_the_rest() -> Result<()> {
    build::install_tools()?;
    run(node_tool("biome").args(["ci", "--error-on-warnings"]))?;
    browser::find_or_install()?;
    build::everything()?;
    run(node_tool("tsc").args(["--project", "www"]))?;
    build::command()
}
