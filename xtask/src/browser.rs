//! Finds or installs a Chromium for Playwright.

use crate::shell::{node, node_tool, output, run};
use anyhow::{Result, bail, ensure};
use std::{env, path::PathBuf, process::Command};

const SETTING: &str = "SPLITABU_CHROMIUM";
/// Chromium without its own windows and menus. It opens a page in half the time.
const HEADLESS_SHELL: &str = "chromium-headless-shell";

/// Tells `command` which browser to drive.
pub fn with_chromium(command: &mut Command) -> Result<&mut Command> {
    Ok(command.env(SETTING, find_or_install()?))
}

pub fn find_or_install() -> Result<PathBuf> {
    if let Some(path) = env::var_os(SETTING).map(PathBuf::from) {
        ensure!(path.is_file(), "{SETTING} is {}, which is not a file", path.display());
        return Ok(path);
    }
    let found =
        on_path().or_else(playwrights_own).or_else(install_playwrights).or_else(install_debians);
    match found {
        Some(path) => Ok(path),
        None => bail!(
            "the browser tests need Chromium. Install it (Debian and Ubuntu: `sudo apt-get install \
             chromium`; elsewhere: `npx playwright install chromium`), or set {SETTING} to its path"
        ),
    }
}

fn on_path() -> Option<PathBuf> {
    let folders: Vec<PathBuf> = env::split_paths(&env::var_os("PATH")?).collect();
    let names =
        [HEADLESS_SHELL, "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
    names
        .iter()
        .flat_map(|name| folders.iter().map(move |folder| folder.join(name)))
        .find(|path| path.is_file())
}

fn playwrights_own() -> Option<PathBuf> {
    let script = "require('@playwright/test').chromium.executablePath()";
    output(node().args(["--print", script])).map(PathBuf::from).filter(|path| path.is_file())
}

fn install_playwrights() -> Option<PathBuf> {
    run(node_tool("playwright").args(["install", "--no-shell", "chromium"])).ok()?;
    playwrights_own()
}

/// Only root can install a Debian package.
fn install_debians() -> Option<PathBuf> {
    output(Command::new("id").arg("-u")).filter(|user| user == "0")?;
    let apt = |words: &[&str]| {
        run(Command::new("apt-get").env("DEBIAN_FRONTEND", "noninteractive").args(words)).ok()
    };
    apt(&["update", "-qq"])?;
    let install = |package| apt(&["install", "-y", "-qq", "--no-install-recommends", package]);
    install(HEADLESS_SHELL).or_else(|| install("chromium"))?;
    on_path()
}
