//! From Rust and TypeScript to `dist/`.

use crate::shell::{cargo, node_tool, npm, run, rustup_add, target_folder};
use anyhow::Result;
use std::fs;

const WASM_TARGET: &str = "wasm32-unknown-unknown";
/// Cargo's flags for the wasm module.
pub const WASM_LIBRARY: [&str; 5] =
    ["--lib", "--no-default-features", "--features=allocator", "--target", WASM_TARGET];

pub fn install_target() -> Result<()> {
    rustup_add("target", &[WASM_TARGET])
}

/// Installs the wasm target, and the npm packages if the lock file has changed.
pub fn install_tools() -> Result<()> {
    install_target()?;
    const INSTALLED_LOCK: &str = "node_modules/.installed-lock.json";
    if fs::read(INSTALLED_LOCK).ok() != Some(fs::read("package-lock.json")?) {
        // The package's own `prepare` script would come back here.
        run(npm().args(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]))?;
        fs::copy("package-lock.json", INSTALLED_LOCK)?;
    }
    Ok(())
}

/// The package, and then the site, the element and the single-file site.
pub fn everything() -> Result<()> {
    package()?;
    for mode in ["production", "element", "offline"] {
        run(node_tool("vite").args(["build", "--logLevel", "warn", "--mode", mode]))?;
    }
    fs::rename("dist/single/index.html", "dist/site/splitabu.html")?;
    Ok(fs::remove_dir_all("dist/single")?)
}

/// The `splitabu` command.
pub fn command() -> Result<()> {
    run(cargo().args(["build", "--locked", "--release"]))
}

/// The wasm module and the JavaScript API around it.
pub fn package() -> Result<()> {
    install_tools()?;
    run(cargo()
        .args(["rustc", "--locked", "--release", "--crate-type", "cdylib"])
        // Level 2 would take the first screen over its limit.
        .args(["--config", "profile.release.opt-level='s'"])
        .args(WASM_LIBRARY)
        // Level `s` alone inlines so little that the tabu search loses up to a tenth of its speed.
        .args([
            "--",
            "-Cllvm-args=-inline-threshold=130",
            "-Cllvm-args=-inlinehint-threshold=500",
        ]))?;
    // Using the library, not the command-line tool, lets Cargo.lock match it to `wasm-bindgen`.
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(target_folder()?.join(WASM_TARGET).join("release/splitabu.wasm"))
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate("dist/package/wasm")?;
    let module = "dist/package/wasm/splitabu_bg.wasm";
    run(node_tool("wasm-opt").args(["-O3", module, "-o", module]))?;
    run(node_tool("tsc").args(["--project", "js"]))
}
