//! The project's commands. Each installs what it needs, given rustup and Node 20.

mod browser;
mod build;
mod shell;

use anyhow::{Result, bail};
use shell::{cargo, node, node_tool, run};
use std::process::ExitCode;

const USAGE: &str = "usage: cargo xtask COMMAND

  serve     build the site, serve it on loopback and print the address
  build     write the package to dist/package and the site to dist/site
  package   write only the package
  test      run every check and test
  bench     measure the page and the wasm module in Chromium";

fn main() -> ExitCode {
    let Err(fault) = dispatch() else { return ExitCode::SUCCESS };
    eprintln!("{fault:#}");
    ExitCode::FAILURE
}

fn dispatch() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    std::env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))?;
    match arguments.split_first().map(|(command, rest)| (command.as_str(), rest)) {
        Some(("serve", rest)) => {
            build::everything()?;
            run(node().arg("dist/package/serve.js").args(rest))
        }
        Some(("build", [])) => build::everything(),
        Some(("package", [])) => build::package(),
        Some(("test", [])) => test(),
        Some(("bench", rest)) => {
            build::everything()?;
            build::command()?;
            run(browser::with_chromium(node().arg("bench/main.js").args(rest))?)
        }
        _ => bail!(USAGE),
    }
}

fn test() -> Result<()> {
    shell::rustup_add("component", &["rustfmt", "clippy"])?;
    build::install_tools()?;
    run(cargo().args(["fmt", "--all", "--check"]))?;
    run(node_tool("biome").args(["ci", "--error-on-warnings"]))?;
    let deny = ["--", "--deny", "warnings"];
    run(cargo().args(["clippy", "--locked", "--workspace", "--all-targets"]).args(deny))?;
    run(cargo().args(["clippy", "--locked"]).args(build::WASM_LIBRARY).args(deny))?;
    run(cargo().args(["test", "--locked"]))?;
    build::everything()?;
    run(node_tool("tsc").args(["--project", "www"]))?;
    build::command()?;
    // Node 20 takes no pattern here, and later versions no folder.
    let api_tests = std::fs::read_dir("tests/api")?.flatten().map(|entry| entry.path());
    run(node().arg("--test").args(api_tests))?;
    run(browser::with_chromium(node_tool("playwright").arg("test"))?)
}
