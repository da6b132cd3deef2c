// Time travel at 200 customers: how long a seek takes, and how much memory the checkpoints need.

const STEPS_SEARCHED = 1_000_000;
const LONG_RUN_STEPS = 10_000_000;
const SEEK_COUNT = 300;

/** Runs in the page, and so can use nothing from the rest of this file. */
async function measure({ algorithm, stepsSearched, longRunSteps, seekCount }) {
  const GOLDEN_RATIO_FRACTION = 0.6180339887;
  const { init, generate } = await import("../package/browser.js");
  const instance = await generate({ customers: 200 });
  // `generate` has instantiated the module, so this only hands back its exports.
  const { default: instantiate } = await import("../package/wasm/splitabu.js");
  const { memory } = await instantiate();
  const solver = await init(instance, {
    algorithm,
    seed: 1,
    maxStall: 1e12,
    maxIterations: 2 * longRunSteps,
  });
  solver.iterate(stepsSearched);

  let slowestMilliseconds = 0;
  for (let index = 1; index <= seekCount; index++) {
    // Multiples of the golden ratio cover the run evenly, in jumps both ways.
    const share = (index * GOLDEN_RATIO_FRACTION) % 1;
    const startedAt = performance.now();
    solver.seek(Math.floor(share * stepsSearched));
    solver.snapshot();
    slowestMilliseconds = Math.max(slowestMilliseconds, performance.now() - startedAt);
  }

  solver.seek(longRunSteps);
  solver.free();
  // Wasm memory never shrinks, so its final size bounds the peak.
  return { slowestMilliseconds, megabytes: memory.buffer.byteLength / 1e6 };
}

export async function* seeks(page) {
  for (const algorithm of ["splitabu", "ruin-recreate"]) {
    await page.reload();
    const { slowestMilliseconds, megabytes } = await page.evaluate(measure, {
      algorithm,
      stepsSearched: STEPS_SEARCHED,
      longRunSteps: LONG_RUN_STEPS,
      seekCount: SEEK_COUNT,
    });
    yield {
      figure: `${algorithm}: slowest of ${SEEK_COUNT} seeks in a million steps`,
      value: slowestMilliseconds,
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
