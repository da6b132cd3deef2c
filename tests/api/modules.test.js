// Loading the wasm modules. A module starts once in a thread, so each test has a thread of its own.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { Worker } from "node:worker_threads";

const FILES = {
  solver: "dist/package/wasm/splitabu_bg.wasm",
  readers: "dist/package/wasm/readers_bg.wasm",
};

const server = createServer((request, response) => {
  if (request.url === "/solver") return response.end(readFileSync(FILES.solver));
  if (request.url === "/page") return response.end("\n<!doctype html>");
  if (request.url === "/silent") return response.destroy();
  response.writeHead(404).end();
}).listen(0, "127.0.0.1");
await once(server, "listening");
after(() => server.close().closeAllConnections());

const GIVEN = {
  files: FILES,
  host: `http://127.0.0.1:${server.address().port}`,
  dimacs: "1 10\n5\n0 0\n3 4\n",
};

/**
 * Runs `scenario(splitabu, given)` in a new thread. It is sent as text, so of this file's names it
 * can use only `assert` and `readFileSync`.
 */
async function inNewThread(scenario) {
  const script = `
    const assert = require("node:assert/strict");
    const { readFileSync } = require("node:fs");
    const { parentPort, workerData } = require("node:worker_threads");
    import("splitabu")
      .then((splitabu) => (${scenario})(splitabu, workerData))
      .then(() => parentPort.postMessage("passed"));`;
  const worker = new Worker(script, { eval: true, workerData: GIVEN });
  await once(worker, "message");
  await worker.terminate();
}

test("JSON and DIMACS instances do not need the readers' module", () =>
  inNewThread(async ({ readInstance, solve, supplyModules }, { dimacs }) => {
    supplyModules({ readers: "missing.wasm" });
    const { instance } = await readInstance(dimacs);
    for (const input of [dimacs, instance, JSON.stringify(instance)])
      assert.equal((await solve(input, { algorithm: "dt" })).cost, 10);
    await assert.rejects(solve("x,y,demand\n0,0,0\n3,4,1", { capacity: 1 }), /missing\.wasm/);
  }));

const SOURCES = {
  "a file's URL": ({ files }) => require("node:url").pathToFileURL(files.solver),
  "an address with no content type": ({ host }) => `${host}/solver`,
  "an ArrayBuffer": ({ files }) => Uint8Array.from(readFileSync(files.solver)).buffer,
  "a part of a buffer": ({ files }) =>
    Buffer.concat([Buffer.from("other"), readFileSync(files.solver)]).subarray("other".length),
  "a Response": ({ files }) =>
    new Response(readFileSync(files.solver), { headers: { "content-type": "application/wasm" } }),
  "a promise of a WebAssembly.Module": ({ files }) =>
    WebAssembly.compile(readFileSync(files.solver)),
};

for (const [form, sourceOf] of Object.entries(SOURCES)) {
  test(`a module may be supplied as ${form}`, () =>
    inNewThread(`async ({ solve, supplyModules }, given) => {
      supplyModules({ solver: (${sourceOf})(given) });
      assert.equal((await solve(given.dimacs, { algorithm: "dt" })).cost, 10);
    }`));
}

test("a source that is not the module is named with its fault, and can be replaced", () =>
  inNewThread(async ({ generate, supplyModules }, { files, host }) => {
    const emptyModule = Uint8Array.of(0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
    const otherRelease = readFileSync(files.solver);
    otherRelease.write("__old", otherRelease.indexOf("__wbg"));
    const usedResponse = new Response("");
    await usedResponse.text();
    for (const [makeSource, explanation] of [
      [() => `${host}/absent`, `Tried ${host}/absent, but the server answered with status 404.`],
      [() => `${host}/page`, `Tried ${host}/page, but it is a web page`],
      [() => `${host}/silent`, `check your connection and try again. Tried ${host}/silent`],
      [() => fetch(`${host}/page`), `Tried ${host}/page, but it is a web page`],
      [() => files.readers, `Tried ${files.readers}, but it is splitabu/readers.wasm.`],
      [() => "data:,text", "Tried its data: address, but it is not WebAssembly."],
      [() => emptyModule, "another program's module"],
      [() => otherRelease, "another release"],
      [() => usedResponse, "read already"],
      [() => Promise.reject(new Error("the cache is empty")), "but the cache is empty."],
      [() => null, "not an address, bytes"],
    ]) {
      supplyModules({ solver: makeSource() });
      // A rejected promise must not end the program while it waits to be used.
      await new Promise(setImmediate);
      for (const _attempt of ["first", "second"]) {
        const { message } = await generate().catch((error) => error);
        assert.ok(message.includes(explanation), message);
        assert.match(message, /^the solver could not be loaded.*solver\.wasm to supplyModules/);
      }
    }
    supplyModules({ solver: files.solver });
    assert.match(await generate({ customers: 3 }), /^3 /);
  }));

test("supplyModules refuses a wrong argument and a late call, and then changes nothing", () =>
  inNewThread(async ({ detect, generate, supplyModules }, { files }) => {
    for (const wrong of [undefined, files.solver, new Uint8Array(), Promise.resolve({}), []])
      assert.throws(() => supplyModules(wrong), /expected an object/);
    assert.throws(
      () => supplyModules({ solver: "missing", reader: "" }),
      /unknown module `reader`/,
    );
    const starting = generate();
    assert.throws(() => supplyModules({ readers: "missing", solver: "" }), /`solver` is already/);
    await starting;
    assert.throws(() => supplyModules({ solver: files.solver }), /`solver` is already in use/);
    supplyModules({ solver: undefined });
    assert.equal(await detect("Route #1: 1"), "solution");
  }));
