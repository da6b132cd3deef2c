import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { after, before, test } from "node:test";
import crossSpawn from "cross-spawn";

const folder = mkdtempSync(`${tmpdir()}/splitabu-`);

/** Runs a program and returns what it printed. `cross-spawn` can start Windows's `.cmd` shims. */
function run(program, words, cwd) {
  const { status, stdout, stderr, error } = crossSpawn.sync(program, words, {
    cwd,
    encoding: "utf8",
  });
  assert.equal(status, 0, `${program} failed: ${error ?? stdout + stderr}`);
  return stdout;
}
const inFolder = (program, ...words) => run(program, words, folder);
const examplesIn = (page) =>
  [...readFileSync(page, "utf8").matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

before(() => {
  const packed = run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder]);
  writeFileSync(`${folder}/package.json`, '{ "type": "module" }');
  inFolder(
    "npm",
    "install",
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    `./${packed.trim().split("\n").at(-1)}`,
  );
});
after(() => rmSync(folder, { recursive: true }));

for (const page of ["README.md", "docs/api.md"]) {
  test(`the examples in ${page} print what their comments say`, () => {
    assert.notEqual(examplesIn(page).length, 0);
    for (const code of examplesIn(page)) {
      writeFileSync(`${folder}/example.js`, code);
      const promised = [...code.matchAll(/console\.log.*\/\/ (.*)/g)].map(
        ([, line]) => `${line}\n`,
      );
      assert.equal(inFolder("node", "example.js"), promised.join(""));
    }
  });
}

test("the package's types describe the API and the element", () => {
  writeFileSync(
    `${folder}/typed.ts`,
    `import { init, solve, type Rebuild, type Snapshot, type Visit } from "splitabu";
    import "splitabu/element";
    const view: Snapshot = (await init("", { algorithm: "dt" })).snapshot();
    document.createElement("splitabu-player").seek(view.step);
    const { options } = await solve("", {}, ({ bestCost }) => bestCost === null);
    await init("", options);
    // The deprecated names still describe the same data.
    if (view.lastEvent?.kind === "ruinRecreate") {
      const iteration: Rebuild = view.lastEvent;
      const removed: Visit[] = iteration.removed;
    }
    // @ts-expect-error
    await init("", { algorithm: "magic" });`,
  );
  assert.equal(
    inFolder(
      resolve("node_modules/.bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--target",
      "esnext",
      "typed.ts",
    ),
    "",
  );
});

test("its command serves the site on loopback", async (context) => {
  // Started without its shim, because on Windows killing a shim leaves the program running.
  const installed = `${folder}/node_modules/splitabu`;
  const { bin } = JSON.parse(readFileSync(`${installed}/package.json`));
  const server = spawn(process.execPath, [resolve(installed, bin.splitabu), "--port", "0"]);
  context.after(() => server.kill());
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));
  const page = await (await fetch(address)).text();
  for (const file of [
    /src="\.\/(assets.*?)"/.exec(page)[1],
    "splitabu-player.js",
    "splitabu.html",
  ]) {
    assert.equal((await fetch(address + file)).status, 200, file);
  }
  assert.throws(() => inFolder("npx", "splitabu", "--port", "many"), /the port is "many"/);
});
