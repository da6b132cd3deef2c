// Matrices with legs that have no road.

import assert from "node:assert/strict";
import { test } from "node:test";
import { readInstance, solve } from "splitabu";

const TABLE = "name,demand\nDepot,0\nMill,2\nFarm,2";
const SEARCH = { seed: 1, maxIterations: 50 };

/** The round by the mill and then the farm costs 6 plus `depotToMill`. The other way costs 19. */
const distances = (depotToMill) => [
  [0, depotToMill, 9],
  [3, 0, 2],
  [4, 7, 0],
];

const solveWith = (matrix) => solve(TABLE, { ...SEARCH, capacity: 4, matrix });

test("in an array, null and Infinity mean that there is no road", async () => {
  assert.equal((await solveWith(distances(1))).cost, 7);
  for (const noRoad of [null, Infinity]) {
    const { cost, routes } = await solveWith(distances(noRoad));
    assert.deepEqual([cost, routes[0].stops.map((stop) => stop.customer)], [19, [2, 1]]);
  }
});

test("an object is a router's reply, and so is an array of objects", async () => {
  const reply = { code: "Ok", distances: distances(null) };
  assert.equal((await solveWith(reply)).cost, 19);
  const { instance } = await readInstance(TABLE, { capacity: 4, matrix: reply });
  assert.equal(instance.units.distance, "m");
  const entries = distances(1).flatMap((row, originIndex) =>
    row.map((distanceMeters, destinationIndex) => ({
      originIndex,
      destinationIndex,
      distanceMeters,
    })),
  );
  assert.equal((await solveWith(entries)).cost, 7);
});

test("an instance that was read has Infinity for no road, and is the same problem", async () => {
  const { instance } = await readInstance(TABLE, { capacity: 4, matrix: distances(null) });
  assert.deepEqual(instance.matrix, distances(Infinity));
  assert.deepEqual(await solve(instance, SEARCH), await solveWith(distances(null)));
  assert.deepEqual((await readInstance(instance)).instance, instance);
});
