// The page at 1,000 customers and flat out: its work for each frame, and how soon Pause acts.

import { generate } from "splitabu";

const SECONDS_TRACED = 8;
const PAUSE_COUNT = 10;
/** Demands lie between these shares of a vehicle's capacity: long routes first, then short ones. */
const DEMAND_CLASSES = [
  { alpha: 0.1, gamma: 0.3 },
  { alpha: 0.7, gamma: 0.9 },
];

/**
 * For each frame drawn, the milliseconds of processor time in the main thread's tasks since the
 * frame before it, smallest first. `trace` is in Chromium's trace format, which counts
 * microseconds.
 */
function workPerFrame(trace) {
  const events = JSON.parse(trace).traceEvents.sort((a, b) => a.ts - b.ts);
  const frames = events.filter(({ name }) => name === "FireAnimationFrame");
  const isOnMainThread = ({ pid, tid }) => pid === frames[0].pid && tid === frames[0].tid;
  const tasks = events.filter(
    (event) => event.name === "RunTask" && isOnMainThread(event) && event.dur,
  );

  const totals = [];
  let milliseconds = 0;
  for (const { ts: start, dur: duration, tdur: processorTime = 0 } of tasks) {
    milliseconds += processorTime / 1000;
    const drawsFrame = frames.some(({ ts }) => ts >= start && ts < start + duration);
    if (drawsFrame) {
      totals.push(milliseconds);
      milliseconds = 0;
    }
  }
  return totals.sort((a, b) => a - b);
}

/**
 * Runs in the page. Gives the milliseconds from the press until the step where the run stopped is
 * on the screen, and until it is there in full detail.
 */
async function timePause(app) {
  const { playback, session } = app.player;
  const startedAt = performance.now();
  const firstShownAfter = new Map();
  const watcher = {
    hostUpdated() {
      if (firstShownAfter.has(session.step)) return;
      firstShownAfter.set(session.step, performance.now() - startedAt);
    },
  };
  app.addController(watcher);
  await playback.pause();
  await app.updateComplete;
  app.removeController(watcher);
  return { stopped: firstShownAfter.get(session.step), detailed: performance.now() - startedAt };
}

async function startPlaying(app, demandClass) {
  const run = {
    instance: await generate({ customers: 1000, ...demandClass }),
    options: { algorithm: "splitabu", seed: 1, maxStall: 1e12 },
    interventions: [],
    step: 5000,
    example: null,
  };
  await app.evaluate(async ({ player }, opened) => {
    await player.workspace.open(() => opened);
    player.playback.play();
  }, run);
}

async function traceWhilePlaying(page) {
  const browser = page.context().browser();
  await browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  });
  await page.waitForTimeout(SECONDS_TRACED * 1000);
  return browser.stopTracing();
}

async function timePauses(page, app) {
  const pauses = [];
  for (let index = 0; index < PAUSE_COUNT; index++) {
    await app.evaluate(({ player }) => player.playback.play());
    // The waits differ, so that the presses fall at different points of the worker's slice.
    await page.waitForTimeout(300 + 7 * index);
    pauses.push(await app.evaluate(timePause));
  }
  return pauses;
}

export async function* frames(page) {
  const app = page.locator("splitabu-app");
  await page.getByRole("group", { name: "Narration" }).waitFor();
  await page.getByRole("slider", { name: "Speed" }).press("End");
  for (const demandClass of DEMAND_CLASSES) {
    await startPlaying(app, demandClass);
    await page.waitForTimeout(1000);
    const trace = await traceWhilePlaying(page);
    const pauses = await timePauses(page, app);
    const work = workPerFrame(trace);

    const label = `demands ${demandClass.alpha}–${demandClass.gamma}`;
    yield { figure: `${label}: frames drawn a second`, value: work.length / SECONDS_TRACED };
    yield {
      figure: `${label}: work a frame, 95th percentile`,
      value: work[Math.floor(work.length * 0.95)],
      unit: "ms",
      under: 8,
    };
    yield {
      figure: `${label}: slowest of ${PAUSE_COUNT} pauses`,
      value: Math.max(...pauses.map(({ stopped }) => stopped)),
      unit: "ms",
      under: 100,
    };
    yield {
      figure: `${label}: the same, until the step is narrated and drawn in full`,
      value: Math.max(...pauses.map(({ detailed }) => detailed)),
      unit: "ms",
    };
  }
}
