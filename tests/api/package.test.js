import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { createProject, run } from "./support/installed.js";

const folder = createProject();
after(() => rmSync(folder, { recursive: true }));

const inFolder = (program, ...words) => run(program, words, folder);
const examplesIn = (page) =>
  [...readFileSync(page, "utf8").matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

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

const TYPED_API = `
  import { init, solve, supplyModules, type Rebuild, type Snapshot, type Visit } from "splitabu";
  const view: Snapshot = (await init("", { algorithm: "dt" })).snapshot();
  const { options } = await solve("", {}, ({ bestCost }) => bestCost === null);
  await init("", options);
  // The deprecated names still describe the same data.
  if (view.lastEvent?.kind === "ruinRecreate") {
    const iteration: Rebuild = view.lastEvent;
    const removed: Visit[] = iteration.removed;
  }
  supplyModules({ solver: "solver.wasm", readers: Promise.resolve(new Uint8Array()) });
  // @ts-expect-error
  supplyModules({ reader: "readers.wasm" });
  // @ts-expect-error
  await init("", { algorithm: "magic" });`;

const TYPED_PAGE = `${TYPED_API}
  import "splitabu/element";
  document.createElement("splitabu-player").seek(view.step);
  supplyModules({ solver: new URL(location.href), readers: fetch("readers.wasm") });
  supplyModules({ solver: new WebAssembly.Module(new ArrayBuffer(0)) });`;

const NO_DOM = ["--module", "nodenext", "--lib", "es2022"];
const NODE_TYPES = ["--types", "node", "--typeRoots", resolve("node_modules/@types")];

for (const [project, code, flags] of [
  ["a page", TYPED_PAGE, ["--module", "nodenext"]],
  ["a bundled page", TYPED_PAGE, ["--module", "esnext", "--moduleResolution", "bundler"]],
  ["a project without the DOM", TYPED_API, NO_DOM],
  ["a project with Node's types", TYPED_API, [...NO_DOM, ...NODE_TYPES]],
]) {
  test(`the package's types pass a strict check in ${project}`, () => {
    writeFileSync(`${folder}/typed.ts`, code);
    const words = ["--strict", "--noEmit", "--target", "es2022", ...flags, "typed.ts"];
    assert.equal(inFolder(resolve("node_modules/.bin/tsc"), ...words), "");
  });
}

test("CommonJS can require the package, and find its wasm modules", () => {
  const script = `
    const { solve, supplyModules } = require("splitabu");
    supplyModules({
      solver: require.resolve("splitabu/solver.wasm"),
      readers: require.resolve("splitabu/readers.wasm"),
    });
    solve("x,y,demand\\n0,0,0\\n3,4,1", { capacity: 1, algorithm: "dt" })
      .then(({ cost }) => console.log(String(cost)));`;
  writeFileSync(`${folder}/required.cjs`, script);
  assert.equal(inFolder("node", "required.cjs"), "10\n");
});

test("the command vite is the project's own, and not that of the alias vite-7", () => {
  const { version } = JSON.parse(readFileSync("node_modules/vite/package.json"));
  const printed = run(resolve("node_modules/.bin/vite"), ["--version"]);
  assert.ok(printed.startsWith(`vite/${version} `), `${printed}Run npm ci to mend the link.`);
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
