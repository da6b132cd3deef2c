import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, resolve } from "node:path";
import { test } from "node:test";
import { COMMAND_FOLDER } from "./support/command.js";

process.env.PATH = COMMAND_FOLDER + delimiter + process.env.PATH;
const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

for (const page of ["README.md", "docs/command.md", "docs/rules.md"]) {
  test(`the commands in ${page} run`, (context) => {
    const cwd = mkdtempSync(`${tmpdir()}/splitabu-`);
    context.after(() => rmSync(cwd, { recursive: true }));
    mkdirSync(`${cwd}/DIR`);
    copyFileSync("www/examples/splitting-pays.sd", `${cwd}/DIR/three.sd`);
    writeFileSync(`${cwd}/best.csv`, "file,best\nthree.sd,444\n");
    writeFileSync(`${cwd}/orders.csv`, "name,demand\ndepot,0\nMill,5\nInn,9\n");
    writeFileSync(`${cwd}/roads.csv`, ",depot,Mill,Inn\ndepot,0,4,5\nMill,4,0,2\nInn,5,2,0\n");
    const commands = readFileSync(page, "utf8").match(/^splitabu .*/gm);
    assert.ok(commands.length >= 2);
    for (const command of commands) {
      const { status, stderr } = spawnSync(command, {
        cwd,
        shell: true,
      });
      assert.equal(status, 0, `${command}\n${stderr}`);
    }
  });
}

test("the manual's links and the files that it names exist", () => {
  const anchorsOf = (page) =>
    [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) => {
    const text = readFileSync(page, "utf8");
    const links = [...text.matchAll(/\]\((?!https:)([^#)]*)(?:#([^)]*))?\)/g)].filter(
      ([, file, anchor]) => {
        const target = file ? resolve(dirname(page), file) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      },
    );
    const files = [...text.matchAll(/`((?:src|www|tests)\/[a-z_/.-]+)`/g)].filter(
      ([, file]) => !existsSync(file),
    );
    return [...links, ...files].map(([found]) => `${page}: ${found}`);
  });
  assert.deepEqual(broken, []);
});
