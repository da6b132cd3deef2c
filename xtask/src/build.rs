//! From Rust and TypeScript to `dist/`.

use crate::shell::{cargo, node_tool, npm, run, rustup_add, target_folder};
use anyhow::{Context, Result};
use std::fs;
use wasm_bindgen_cli_support::Bindgen;

const WASM_TARGET: &str = "wasm32-unknown-unknown";
/// Cargo's flags for the wasm modules.
pub const WASM_LIBRARY: [&str; 5] =
    ["--lib", "--no-default-features", "--features=allocator", "--target", WASM_TARGET];

/// With this flag too, the module has the readers of files in place of the solver.
pub const READERS_MODULE: &str = "--features=readers-module";

/// With this one, it has the prover.
pub const PROVER_MODULE: &str = "--features=prover-module";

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

/// The `splitabu` command, optimised for the benchmarks.
pub fn command() -> Result<()> {
    run(cargo().args(["build", "--locked", "--release"]))
}

/// The wasm modules and the JavaScript API around them.
pub fn package() -> Result<()> {
    install_tools()?;
    // Level 2 would take the first screen over its limit. Level `s` alone inlines so little that the
    // tabu search loses up to a tenth of its speed. Vector instructions would gain only about 3%.
    compile(&[], &["-Cllvm-args=-inline-threshold=130", "-Cllvm-args=-inlinehint-threshold=500"])?;
    bind("splitabu", &mut Bindgen::new(), "-O3")?;
    compile(&[READERS_MODULE], &[])?;
    // Resetting lets the readers carry on after a file has made them panic.
    bind("readers", Bindgen::new().reset_state_function(true), "-O1")?;
    // The prover is fetched only when it is needed, so its speed matters more than its size.
    compile(&[PROVER_MODULE], &["-Copt-level=3"])?;
    bind("prover", &mut Bindgen::new(), "-O1")?;
    run(node_tool("tsc").args(["--project", "js"]))
}

fn compile(cargo_flags: &[&str], rustc_flags: &[&str]) -> Result<()> {
    run(cargo()
        .args(["rustc", "--locked", "--release", "--crate-type", "cdylib"])
        .args(["--config", "profile.release.opt-level='s'"])
        .args(["--config", "profile.release.package.microlp.opt-level=3"])
        .args(WASM_LIBRARY)
        .args(cargo_flags)
        .arg("--")
        .args(rustc_flags))
}

/// Writes the module that was compiled last, and its JavaScript, to `dist/package/wasm`. Using
/// `wasm-bindgen` as a library, not as a command, lets Cargo.lock keep its two halves matched.
fn bind(name: &str, bindgen: &mut Bindgen, optimisation: &str) -> Result<()> {
    bindgen
        .input_path(target_folder()?.join(WASM_TARGET).join("release/splitabu.wasm"))
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate("dist/package/wasm")?;
    let module = format!("dist/package/wasm/{name}_bg.wasm");
    // The order by name puts a generic function's copies side by side, where gzip finds them.
    let order = "--reorder-functions-by-name";
    run(node_tool("wasm-opt").args([order, optimisation, &module, "-o", &module]))?;
    make_declarations_portable(&format!("dist/package/wasm/{name}.d.ts"))
}

/// The generated declarations use `Symbol.dispose` and the DOM's types, which many projects lack.
/// The package needs neither.
fn make_declarations_portable(path: &str) -> Result<()> {
    let generated = fs::read_to_string(path)?;
    let (own_types, _how_to_start) = generated
        .split_once("export type InitInput")
        .context("wasm-bindgen's types have changed")?;
    let lines = own_types.lines().filter(|line| !line.contains("[Symbol.dispose]"));
    let mut portable: String = lines.flat_map(|line| [line, "\n"]).collect();
    portable +=
        "export default function start(source: { module_or_path: unknown }): Promise<unknown>;\n";
    Ok(fs::write(path, portable)?)
}
