// How long the worker spends in each kind of call, while the page is used as a person would use it.
// The worker cannot be interrupted within a call, so this is how long Pause and Cancel may wait.

import { generate } from "splitabu";

const CUSTOMER_COUNTS = [200, 1000, 5000];
/** For each algorithm, its main search. */
const SEARCH_PHASES = { splitabu: "tabuSearch", "ruin-recreate": "annealing" };
/**
 * The calls that take one slice, or that slices have prepared. The others cannot be divided, and
 * have no target.
 */
const SLICED_CALLS = [
  "advance",
  "seekTowards",
  "findBack",
  "preload",
  "trace",
  "explain",
  "beginIntervention",
  "beginUndo",
];
const TARGET_MILLISECONDS = 50;

const PLAY_MILLISECONDS = 4000;
const SCRUB_COUNT = 8;
/** A search or an export that would take longer than this is cancelled. */
const PATIENCE_MILLISECONDS = 2000;
const SOLVE_MILLISECONDS = 4000;
/** At 5,000 customers, reaching the main search takes minutes on a slow machine. */
const TIMEOUT_MILLISECONDS = 20 * 60 * 1000;

/**
 * Runs in each worker before its own script. It times each call from its message to the end of the
 * reply, and sends the page that time in a message that the page's own code ignores.
 */
function timeCallsInWorker() {
  const callsUnderway = new Map();
  self.addEventListener("message", ({ data }) => {
    callsUnderway.set(data.id, { name: data.path.at(-1), startedAt: performance.now() });
  });
  const post = self.postMessage.bind(self);
  self.postMessage = (reply, transferred) => {
    post(reply, transferred);
    const { name, startedAt } = callsUnderway.get(reply.id);
    callsUnderway.delete(reply.id);
    post({ timedCall: name, milliseconds: performance.now() - startedAt });
  };
}

/** Runs in the page. It collects the workers' times in `window.callTimes`, by the call's name. */
function collectCallTimes() {
  window.callTimes = {};
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      let isModuleLoaded = false;
      this.addEventListener("message", ({ data: { timedCall, milliseconds } }) => {
        if (!timedCall || timedCall === "holdLock") return;
        // A worker's first call also waits for the wasm module to arrive.
        if (isModuleLoaded) {
          window.callTimes[timedCall] ??= [];
          window.callTimes[timedCall].push(milliseconds);
        }
        isModuleLoaded = true;
      });
    }
  };
}

async function installTimers(page) {
  await page.addInitScript(collectCallTimes);
  await page.context().route("**/assets/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${timeCallsInWorker})();\n${await response.text()}` });
  });
  await page.reload();
  await page.getByRole("group", { name: "Narration" }).waitFor();
}

/** The things that a person does with the page. */
class User {
  constructor(page) {
    this.page = page;
    this.app = page.locator("splitabu-app");
  }

  press(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  /** Waits until the page's tasks have ended. A reading from the run queues behind them. */
  waitForRest() {
    return this.app.evaluate(({ player }) => player.session.read(async () => {}));
  }

  async stopAfter(milliseconds) {
    await this.page.waitForTimeout(milliseconds);
    await this.app.evaluate(({ player }) => player.playback.pause());
  }

  async open(text, algorithm) {
    // The limits are so high that the search does not end while it is measured.
    const options = { algorithm, seed: 1, maxStall: 1e12, maxIterations: 1e9 };
    const failure = await this.app.evaluate(
      async ({ player }, given) => {
        const { instance } = await player.session.call((engine) =>
          engine.library.readInstance(given.text),
        );
        const run = { instance, options: given.options, interventions: [], step: 0, example: null };
        return player.workspace.open(() => run);
      },
      { text, options },
    );
    if (failure) throw new Error(failure);
  }

  async playFlatOutInto(phase) {
    await this.page.getByRole("tab", { name: "Routes" }).click();
    await this.page.getByRole("slider", { name: "Speed" }).press("End");
    await this.press("Play");
    await this.page.waitForFunction(
      ({ app, wanted }) => app.player.session.frame.snapshot.phase === wanted,
      { app: await this.app.elementHandle(), wanted: phase },
    );
    await this.stopAfter(PLAY_MILLISECONDS);
  }

  async goTo(step) {
    await this.app.evaluate(({ player }, target) => player.playback.goTo(target), step);
    await this.waitForRest();
  }

  /** Visits steps all over the run so far, backwards, and returns to where it was. */
  async scrub() {
    const origin = await this.app.evaluate(({ player }) => player.session.step);
    for (let index = SCRUB_COUNT - 1; index > 0; index--) {
      await this.goTo(Math.floor((origin * index) / SCRUB_COUNT));
    }
    await this.goTo(origin);
  }

  /** Looks for a cost that no step has. */
  async lookBack() {
    await this.app.evaluate(({ player }) => player.playback.runTo({ costBelow: 0 }, "back", ""));
    await this.stopAfter(PATIENCE_MILLISECONDS);
  }

  async openMoves() {
    await this.page.getByRole("tab", { name: "Moves" }).click();
    await this.press("Step back");
    await this.waitForRest();
  }

  /** Only the tabu search offers other moves to force. */
  async forceMoveAndUndo() {
    await this.page
      .getByRole("button", { name: /^Force/ })
      .first()
      .click();
    await this.waitForRest();
    await this.press("Undo change");
    await this.waitForRest();
  }

  async exportTrace() {
    await this.press("Export");
    await this.press("Trace as JSON Lines");
    await this.stopAfter(PATIENCE_MILLISECONDS);
  }

  async solve() {
    await this.press("Solve");
    await this.press("Start");
    await this.page.waitForTimeout(SOLVE_MILLISECONDS);
    await this.press("Done");
    await this.waitForRest();
  }
}

/** The figures for the calls since the last time, which are then forgotten. */
async function* takeFigures(page, label) {
  const callTimes = await page.evaluate(() => {
    const collected = window.callTimes;
    window.callTimes = {};
    return collected;
  });
  for (const name of Object.keys(callTimes).sort()) {
    const times = callTimes[name].sort((a, b) => a - b);
    const median = times[Math.floor(times.length / 2)];
    yield {
      figure: `${label}: longest \`${name}\` (calls: ${times.length}, median: ${median.toFixed(1)} ms)`,
      value: times.at(-1),
      unit: "ms",
      under: SLICED_CALLS.includes(name) ? TARGET_MILLISECONDS : undefined,
    };
  }
}

export async function* calls(page) {
  page.setDefaultTimeout(TIMEOUT_MILLISECONDS);
  await installTimers(page);
  const user = new User(page);
  for (const customers of CUSTOMER_COUNTS) {
    const instance = await generate({ customers });
    for (const [algorithm, searchPhase] of Object.entries(SEARCH_PHASES)) {
      await user.open(instance, algorithm);
      await user.playFlatOutInto(searchPhase);
      await user.scrub();
      await user.lookBack();
      await user.openMoves();
      if (searchPhase === "tabuSearch") await user.forceMoveAndUndo();
      await user.exportTrace();
      if (algorithm === "ruin-recreate") await user.solve();
      yield* takeFigures(page, `${algorithm}, ${customers.toLocaleString("en")} customers`);
    }
  }
}
