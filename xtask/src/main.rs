//! The project's commands. Each installs what it needs, given rustup and Node 20.

mod browser;
mod build;
mod shell;
mod test;

use anyhow::{Result, bail};
use shell::{node, run};
use std::process::ExitCode;

const USAGE: &str = "usage: cargo xtask COMMAND

  serve     build the site, serve it on loopback and print the address
  build     write the package to dist/package and the site to dist/site
  package   write only the package
  test      run every check and test
  bench     measure the page and the wasm module in Chromium
  clip      make the clip at the top of the README again";

fn main() -> ExitCode {
    let Err(fault) = dispatch() else { return ExitCode::SUCCESS };
    eprintln!("{fault:#}");
    ExitCode::FAILURE
}

fn dispatch() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // Read now, not when compiled: clones may share a target folder, and so this program.
    std::env::set_current_dir(std::env::var("CARGO_MANIFEST_DIR")? + "/..")?;
    match arguments.split_first().map(|(command, rest)| (command.as_str(), rest)) {
        Some(("serve", rest)) => {
            build::everything()?;
            run(node().arg("dist/package/serve.js").args(rest))
        }
        Some(("build", [])) => build::everything(),
        Some(("package", [])) => build::package(),
        Some(("test", [])) => test::everything(),
        Some(("bench", rest)) => {
            build::everything()?;
            build::command()?;
            run(browser::with_chromium(node().arg("benches/browser/main.js").args(rest))?)
        }
        Some(("clip", [])) => {
            build::everything()?;
            run(browser::with_chromium(node().arg("xtask/readme-clip.js"))?)
        }
        _ => bail!(USAGE),
    }
}
