//! The crate's dependencies are the ones that `docs/architecture.md` draws.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

/// Each folder of `src`, and every other folder that it imports.
const IMPORTS: [(&str, &[&str]); 12] = [
    ("model", &[]),
    ("formats", &["model"]),
    ("algorithms/step", &["model"]),
    ("algorithms/construction", &["algorithms/step", "model"]),
    ("algorithms/improvement", &["algorithms/step", "model"]),
    ("algorithms/genius", &["algorithms/step", "model"]),
    (
        "algorithms/splitabu",
        &[
            "algorithms/construction",
            "algorithms/genius",
            "algorithms/improvement",
            "algorithms/step",
            "model",
        ],
    ),
    (
        "algorithms/dror_trudeau",
        &["algorithms/construction", "algorithms/improvement", "algorithms/step", "model"],
    ),
    (
        "algorithms/ruin_recreate",
        &["algorithms/construction", "algorithms/improvement", "algorithms/step", "model"],
    ),
    ("proof", &["model"]),
    ("run", &["algorithms", "algorithms/step", "formats", "model", "proof"]),
    ("wasm", &["formats", "model", "run"]),
];

/// The code in a file or folder, without comments and tests, which may use the whole crate.
fn code_in(path: &Path) -> String {
    if path.file_stem().is_some_and(|name| name == "tests") {
        return String::new();
    }
    if path.is_dir() {
        return fs::read_dir(path).unwrap().map(|entry| code_in(&entry.unwrap().path())).collect();
    }
    let text = fs::read_to_string(path).unwrap();
    let lines = text.lines().take_while(|&line| line != "mod tests {");
    lines
        .filter(|line| !line.trim_start().starts_with("//"))
        .map(|line| format!("{line}\n"))
        .collect()
}

/// The folder that a path such as `model::Cost` leads into. Any other path is returned whole, so
/// that an import through the crate's root cannot slip past.
fn folder_of(path: &str) -> Option<String> {
    let path = path.replace("::", "/");
    if path.starts_with("Error") {
        return None;
    }
    // The list of algorithms in `algorithms/mod.rs` counts as a folder, and must be tried last.
    let mut folders = IMPORTS.iter().map(|(folder, _)| *folder).chain(["algorithms"]);
    Some(folders.find(|folder| path.starts_with(folder)).unwrap_or(&path).to_owned())
}

#[test]
fn each_folder_imports_just_the_folders_below_it() {
    for (folder, expected) in IMPORTS {
        let code = code_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder));
        let paths = code.split("crate::").skip(1).filter_map(|rest| rest.lines().next());
        let found: BTreeSet<String> =
            paths.filter_map(folder_of).filter(|other| other != folder).collect();
        assert_eq!(Vec::from_iter(found), expected, "the imports of src/{folder}");
    }
}

#[test]
fn a_native_build_needs_no_javascript_bindings() {
    let output = Command::new(env!("CARGO"))
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["tree", "--locked", "--offline", "--edges", "no-dev", "--package", "splitabu"])
        .output()
        .unwrap();
    let tree = String::from_utf8_lossy(&output.stdout);
    assert!(tree.contains("serde_json"), "{output:?}");
    for binding in ["wasm-bindgen", "tsify", "js-sys"] {
        assert!(!tree.contains(binding), "{tree}");
    }
}
