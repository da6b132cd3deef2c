import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { after, before, test } from "node:test";

const folder = mkdtempSync(`${tmpdir()}/splitabu-`);
const inFolder = (program, ...words) =>
  execFileSync(program, words, { cwd: folder, encoding: "utf8" });
const examplesIn = (page) =>
  [...readFileSync(page, "utf8").matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

before(() => {
  const packed = execFileSync(
    "npm",
    ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder],
    { encoding: "utf8" },
  );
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
    `import { init, type Snapshot } from "splitabu";
    import "splitabu/element";
    const view: Snapshot = (await init("", { algorithm: "dt" })).snapshot();
    document.createElement("splitabu-player").seek(view.step);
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
  const server = spawn(`${folder}/node_modules/.bin/splitabu`, ["--port", "0"], { cwd: folder });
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
