/** A project that has installed the packed package, as a user's would. */

import assert from "node:assert/strict";
import { mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import crossSpawn from "cross-spawn";

/** Runs a program and returns what it printed. `cross-spawn` can start Windows's `.cmd` shims. */
export function run(program, words, cwd) {
  const { status, stdout, stderr, error } = crossSpawn.sync(program, words, {
    cwd,
    encoding: "utf8",
  });
  assert.equal(status, 0, `${program} failed: ${error ?? stdout + stderr}`);
  return stdout;
}

/** Returns the project's folder, for the caller to remove. `manifest` adds to its package.json. */
export function createProject(manifest = {}) {
  const folder = realpathSync(mkdtempSync(`${tmpdir()}/splitabu-`));
  const packed = run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder]);
  const tarball = `./${packed.trim().split("\n").at(-1)}`;
  writeFileSync(`${folder}/package.json`, JSON.stringify({ type: "module", ...manifest }));
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", tarball], folder);
  return folder;
}
