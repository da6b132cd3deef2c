/** Where the release build of the `splitabu` command is. `cargo xtask` builds it. */

import { execFileSync } from "node:child_process";
import { join } from "node:path";

// Cargo is asked, because an environment variable or a config file can move its target folder.
const metadata = execFileSync("cargo", ["metadata", "--no-deps", "--format-version", "1"]);

export const COMMAND_FOLDER = join(JSON.parse(metadata).target_directory, "release");
export const COMMAND = join(COMMAND_FOLDER, "splitabu");
