import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  check,
  detect,
  init,
  previewTable,
  readInstance,
  readSolution,
  writeInstance,
} from "splitabu";
import { COMMAND } from "./support/command.js";

const fixture = (name) => readFileSync(`tests/fixtures/formats/${name}`);
const command = (input, ...words) =>
  execFileSync(COMMAND, words, { input, encoding: "utf8", stdio: "pipe" });
const TOWNS =
  "name,lat,lon,demand\nDepot,60,10,0\nMill,60.2,11,2\nSchool,60.1,11,2\nFarm,60,11.1,2";

async function solved(instance, options) {
  const solver = await init(instance, { seed: 1, maxIterations: 20, ...options });
  solver.iterate(Number.POSITIVE_INFINITY);
  return solver;
}

test("an instance read into an object is the same problem, with the same warnings", async () => {
  for (const [name, format] of [
    ["zero-demand.sd", "dimacs"],
    ["geo-west.vrp", "tsplib"],
    ["one-way-depot-last.vrp", "tsplib"],
    ["spreadsheet.csv", "table"],
  ]) {
    const reading = await readInstance(fixture(name), { capacity: 2 });
    const [direct, again] = [
      await solved(fixture(name), { capacity: 2 }),
      await solved(reading.instance),
    ];
    assert.equal(reading.format, format);
    assert.deepEqual(reading.warnings, direct.setup().warnings);
    assert.deepEqual([again.setup(), again.report()], [direct.setup(), direct.report()]);
    const converted = command(fixture(name), "convert", "-", "--capacity", "2");
    assert.deepEqual(reading.instance, JSON.parse(converted));
  }
});

test("an edited object is validated like a file", async () => {
  const { instance } = await readInstance(TOWNS, { capacity: 3 });
  const withFirst = (changes) => ({
    ...instance,
    customers: [{ ...instance.customers[0], ...changes }],
  });
  await assert.rejects(init(withFirst({ demand: -1 })), /demand of customer 1/);
  await assert.rejects(init(withFirst({ x: Number.NaN })), /customer 1 has no "x"/);
  await assert.rejects(init(withFirst({ y: 95 })), /latitude of customer 1/);
  await assert.rejects(init({ ...instance, capacity: 0 }), /capacity/);
});

test("the kind of a file is told from its content", async () => {
  const files = [fixture("att.vrp"), TOWNS, "0;1;2\n1;0;3\n2;3;0", "Route #1: 1 2"];
  assert.deepEqual(await Promise.all(files.map(detect)), [
    "instance",
    "table",
    "matrix",
    "solution",
  ]);
  await assert.rejects(detect("hello"), /not recognised/);
  await assert.rejects(detect(new ArrayBuffer(200_000_001)), /200 MB/);
});

test("a table is previewed, corrected and given a matrix", async () => {
  const table = "Who;Crates\nMill;2\nYard;0";
  assert.match((await previewTable(table)).error, /demand/);
  const options = { columns: { name: 1, demand: "crates" }, depot: 2, capacity: 3 };
  for (const matrix of [
    "0,3\n4,0",
    [
      [0, 3],
      [4, 0],
    ],
  ]) {
    const { roles, labels, depot, error } = await previewTable(table, { ...options, matrix });
    assert.deepEqual(
      [roles, labels, depot, error],
      [["name", "demand"], ["Mill", "Yard"], 2, null],
    );
    const solver = await solved(table, { ...options, matrix });
    assert.deepEqual([solver.report().cost, solver.setup().approximate], [7, true]);
  }
  await assert.rejects(init(table, { columns: { demnad: 2 } }), /columns: unknown field `demnad`/);
});

test("solutions are written as the command writes them, and read back", async () => {
  const solver = await solved(TOWNS, { capacity: 3 });
  const stops = solver.report().routes.map((route) => route.stops);
  const flags = ["--capacity", "3", "--seed", "1", "--max-iterations", "20", "--format"];
  for (const format of ["json", "dimacs", "csv", "text", "svg"]) {
    const text = solver.write(format);
    assert.equal(text, command(TOWNS, "solve", "-", ...flags, format));
    if (format !== "svg") assert.deepEqual(await readSolution(TOWNS, text, { capacity: 3 }), stops);
  }
  assert.equal((await check(TOWNS, stops, { capacity: 3 })).cost, solver.report().cost);
  assert.match(solver.picture({ best: true, colours: Array(99).fill("#abcdef") }), /#abcdef/);
  solver.seek(0);
  assert.match(solver.picture(), /^<svg [^>]*width='1000' height='\d+'/);
  assert.throws(() => solver.write("csv"), /no solution yet/);
  assert.throws(() => solver.write("pdf"), /pdf/);
});

test("a footer adds the processor and the seconds to a DIMACS solution", async () => {
  const solver = await solved(TOWNS, { capacity: 3 });
  const footer = { processor: "Apple M1", seconds: 1.5 };
  const text = solver.write("dimacs", footer);
  assert.equal(text, `${solver.write("dimacs")}Apple M1\n1.500\n`);
  assert.equal((await check(TOWNS, text, { capacity: 3 })).feasible, true);
  assert.match(solver.write("dimacs", { ...footer, processor: "a\nb" }), /\na b\n1\.500\n$/);
  assert.throws(() => solver.write("csv", footer), /only the format dimacs/);
  for (const [wrong, message] of [
    [{ processor: "Apple M1" }, /missing field `seconds`/],
    [{ ...footer, seconds: -1 }, /0 or more/],
    [{ ...footer, cores: 8 }, /unknown field `cores`/],
    ["Apple M1", /footer: /],
  ])
    assert.throws(() => solver.write("dimacs", wrong), message);
});

test("GeoJSON has each route as a line, longitude first, if the sites are on a map", async () => {
  const solver = await solved(TOWNS, { capacity: 3 });
  const { type, features } = JSON.parse(solver.write("geojson"));
  const coordinatesOf = (shape) =>
    features
      .filter(({ geometry }) => geometry.type === shape)
      .map(({ geometry }) => geometry.coordinates);
  const sites = [
    [10, 60],
    [11, 60.2],
    [11, 60.1],
    [11.1, 60],
  ];
  const lineOf = ({ stops }) => [sites[0], ...stops.map((stop) => sites[stop.customer]), sites[0]];
  assert.equal(type, "FeatureCollection");
  assert.deepEqual(coordinatesOf("Point"), sites);
  assert.deepEqual(coordinatesOf("LineString"), solver.report().routes.map(lineOf));
  const flat = await solved("1 10\n5\n0 0\n3 4\n");
  assert.throws(() => flat.write("geojson"), /needs latitudes and longitudes/);
});

test("writing an instance warns of what is lost, and refuses to change its distances", async () => {
  const { instance } = await readInstance(TOWNS, { capacity: 3 });
  const { text, warnings } = await writeInstance(instance, "cvrplib");
  assert.match(warnings.join(), /names.*matrix/);
  assert.equal((await solved(text)).report().cost, (await solved(instance)).report().cost);
  await assert.rejects(writeInstance(instance, "dimacs"), /straight-line/);
});

test("long and odd numbers are read as the command reads them", async () => {
  const text =
    "2 3  1 1  0.30000000000000004 -1E-7  +.5e+1 5.  9007199254740993e-14 −12.345678901234567";
  assert.deepEqual((await readInstance(text)).instance, JSON.parse(command(text, "convert", "-")));
  for (const bad of ["0x10", "1e", "1e999", "1.2.3", ".", "--1", "Infinity"])
    await assert.rejects(init(`1 3  1  0 0  ${bad} 4`), /x coordinate of customer 1/);
});

test("a workbook that makes its library panic gets a plain error, and the next file is read", async (context) => {
  context.mock.method(console, "error", () => {});
  const damaged = readFileSync("tests/fixtures/workbooks/damaged.xls");
  await assert.rejects(readInstance(damaged), /the file is damaged/);
  await assert.rejects(check("1 3\n2\n0 0\n3 4", damaged), /the file is damaged/);
  const { instance } = await readInstance(readFileSync("tests/fixtures/workbooks/orders.xls"));
  assert.equal(instance.capacity, 3000);
});

test("an array may list pairs, or have an object for each distance", async () => {
  const table = "name,demand,capacity\nDepot,0,9\nA,1\nB,1";
  const pairs = [
    ["Depot", "A", 5],
    ["Depot", "B", 7],
    ["A", "B", null],
  ];
  const rows = [
    [0, 5, 7],
    [5, 0, null],
    [7, null, 0],
  ];
  const expected = rows.map((row) => row.map((distance) => distance ?? Infinity));
  const objects = rows.map((row) => row.map((distance) => ({ distance })));
  const nullDiagonal = rows.map((row) => row.map((distance) => distance || null));
  for (const matrix of [pairs, objects, nullDiagonal]) {
    assert.deepEqual((await readInstance(table, { matrix })).instance.matrix, expected);
  }
});
