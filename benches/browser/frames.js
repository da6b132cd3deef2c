import { generate } from "splitabu";

const SECONDS = 8;
const PAUSES = 10;

/** For each frame drawn, the milliseconds of every main-thread task since the frame before it. */
function workPerFrame(trace) {
  const events = JSON.parse(trace).traceEvents.sort((a, b) => a.ts - b.ts);
  const frames = events.filter(({ name }) => name === "FireAnimationFrame");
  const [{ pid, tid }] = frames;
  const tasks = events.filter(
    (event) => event.name === "RunTask" && event.pid === pid && event.tid === tid && event.dur,
  );
  const work = [];
  let sum = 0;
  for (const { ts, dur, tdur = 0 } of tasks) {
    sum += tdur / 1000;
    if (!frames.some((frame) => frame.ts >= ts && frame.ts < ts + dur)) continue;
    work.push(sum);
    sum = 0;
  }
  return work.sort((a, b) => a - b);
}

/** From the press until the step where the run stopped is on the screen, and until it is there in full detail. */
async function timePause(app) {
  const { playback, session } = app.player;
  const startedAt = performance.now();
  const shownAt = new Map();
  const note = () =>
    shownAt.has(session.step) || shownAt.set(session.step, performance.now() - startedAt);
  const watcher = { hostUpdated: note };
  app.addController(watcher);
  await playback.pause();
  await app.updateComplete;
  app.removeController(watcher);
  return { stopped: shownAt.get(session.step), detailed: performance.now() - startedAt };
}

/** The page at 1,000 customers and flat out. */
export async function* frames(page) {
  const app = page.locator("splitabu-app");
  const browser = page.context().browser();
  await page.getByRole("group", { name: "Narration" }).waitFor();
  await page.getByRole("slider", { name: "Speed" }).press("End");
  for (const [alpha, gamma] of [
    [0.1, 0.3],
    [0.7, 0.9],
  ]) {
    const options = { algorithm: "splitabu", seed: 1, maxStall: 1e12 };
    const work = {
      instance: await generate({ customers: 1000, alpha, gamma }),
      options,
      interventions: [],
      step: 5000,
      example: null,
    };
    await app.evaluate(
      ({ player }, own) => player.workspace.open(() => own).then(() => player.playback.play()),
      work,
    );
    await page.waitForTimeout(1000);
    await browser.startTracing(page, {
      categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
    });
    await page.waitForTimeout(SECONDS * 1000);
    const trace = await browser.stopTracing();
    const pauses = [];
    for (let count = 0; count < PAUSES; count++) {
      await app.evaluate(({ player }) => player.playback.play());
      await page.waitForTimeout(300 + 7 * count);
      pauses.push(await app.evaluate(timePause));
    }
    const [name, milliseconds] = [`demands ${alpha}–${gamma}`, workPerFrame(trace)];
    yield { figure: `${name}: frames drawn a second`, value: milliseconds.length / SECONDS };
    yield {
      figure: `${name}: work a frame, 95th percentile`,
      value: milliseconds[Math.floor(milliseconds.length * 0.95)],
      unit: "ms",
      under: 8,
    };
    yield {
      figure: `${name}: slowest of ${PAUSES} pauses`,
      value: Math.max(...pauses.map(({ stopped }) => stopped)),
      unit: "ms",
      under: 100,
    };
    yield {
      figure: `${name}: the same, until the step is narrated and drawn in full`,
      value: Math.max(...pauses.map(({ detailed }) => detailed)),
      unit: "ms",
    };
  }
}
