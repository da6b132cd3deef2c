const STEPS = 1_000_000;
const LONG_RUN_STEPS = 10_000_000;
const SEEKS = 300;

async function measure({ algorithm, steps, longRun, count }) {
  const { init, generate } = await import("../package/browser.js");
  // The module is already instantiated, so this only hands back its exports.
  const instance = await generate({ customers: 200 });
  const { memory } = await (await import("../package/wasm/splitabu.js")).default();
  const solver = await init(instance, {
    algorithm,
    seed: 1,
    maxStall: 1e12,
    maxIterations: 2 * longRun,
  });
  solver.iterate(steps);
  let slowest = 0;
  for (let index = 1; index <= count; index++) {
    const startedAt = performance.now();
    // Multiples of the golden ratio cover the run evenly, in jumps both ways.
    solver.seek(Math.floor(((index * 0.6180339887) % 1) * steps));
    solver.snapshot();
    slowest = Math.max(slowest, performance.now() - startedAt);
  }
  solver.seek(longRun);
  solver.free();
  return { slowest, megabytes: memory.buffer.byteLength / 1e6 };
}

/** Time travel at 200 customers. Wasm memory never shrinks, so its size bounds the history's peak. */
export async function* seeks(page) {
  for (const algorithm of ["splitabu", "ruin-recreate"]) {
    await page.reload();
    const { slowest, megabytes } = await page.evaluate(measure, {
      algorithm,
      steps: STEPS,
      longRun: LONG_RUN_STEPS,
      count: SEEKS,
    });
    yield {
      figure: `${algorithm}: slowest of ${SEEKS} seeks in a million steps`,
      value: slowest,
      unit: "ms",
      under: 100,
    };
    yield {
      figure: `${algorithm}: all wasm memory after ten million steps`,
      value: megabytes,
      unit: "MB",
      under: 100,
    };
  }
}
