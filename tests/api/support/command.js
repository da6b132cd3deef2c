/** Where the builds of the `splitabu` command are. `cargo xtask` makes them. */

import { execFileSync } from "node:child_process";
import { join } from "node:path";

// Cargo is asked, because an environment variable or a config file can move its target folder.
const metadata = execFileSync("cargo", ["metadata", "--no-deps", "--format-version", "1"]);
const TARGET_FOLDER = JSON.parse(metadata).target_directory;

/** The tests use the debug build, which has its assertions and overflow checks on. */
export const COMMAND_FOLDER = join(TARGET_FOLDER, "debug");
export const COMMAND = join(COMMAND_FOLDER, "splitabu");
/** The benchmarks use the release build. */
export const RELEASE_COMMAND = join(TARGET_FOLDER, "release", "splitabu");
