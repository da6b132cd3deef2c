// The automatic pace, over real runs and in simulated time.

import { expect, test } from "@playwright/test";
import { generate, init } from "splitabu";
import { ALGORITHMS } from "../../www/player/narration/names.ts";
import { narrateFrame } from "../../www/player/narration/narration.ts";
import { Pacer } from "../../www/player/state/pacer.ts";
import { plainText } from "./support/narration/reader.js";
import { defaultRun } from "./support/oracle.js";

/** A quick reader's pace. The pacer counts characters, so this is a check by another measure. */
const WORDS_PER_SECOND = 6;
/** The camera takes nearly half a second each way. */
const SHORTEST_FAST_FORWARD_SECONDS = 1.9;

/** Plays a run as the page does. Returns each text that was shown, with its first step and its time. */
function watch(solver, pacer = new Pacer(solver.setup())) {
  const setup = solver.setup();
  const texts = [];
  let now = 0;
  for (let done = false; !done; ) {
    done = solver.runTo(pacer.goal(now)).done;
    const frame = { snapshot: solver.snapshot(), explanation: null };
    const { secondsToWait, fastForward, seconds } = pacer.show(frame, now);
    now += secondsToWait;
    const { title, text } = narrateFrame(setup, frame, fastForward);
    // A summary counts as one text while only its numbers change.
    const identity = fastForward
      ? title + plainText(text).replace(/[\d,.]+( iterations?)?/g, "")
      : frame.snapshot.step;
    if (texts.at(-1)?.identity !== identity) {
      if (texts.length > 0) texts.at(-1).seconds = now - texts.at(-1).shownAt;
      const { lastEvent: event, marks, step } = frame.snapshot;
      const words = plainText(text).split(" ").length;
      texts.push({ identity, fastForward, event, marks, step, words, shownAt: now, seconds });
    }
    now += seconds;
  }
  return { texts, told: texts.filter((text) => !text.fastForward), seconds: texts.at(-1).shownAt };
}

function isIteration({ kind }) {
  return kind === "tabuMove" || kind === "ruinRecreate";
}

/** Whether one of the main search's first 50 iterations lowers the cost. */
function improvesEarly(solver) {
  solver.seek(0);
  const breakpoints = [{ event: "tabuMove" }, { event: "ruinRecreate" }];
  for (let count = 0; count < 50 && solver.runTo({ breakpoints }).hit; count++) {
    if (solver.snapshot().lastEvent.change < 0) return true;
  }
  return false;
}

test("the default run tells every idea of the paper in about two minutes", async () => {
  const { told, seconds } = watch(await defaultRun());
  const ideas = told.flatMap(({ event, marks }) => [
    event.kind,
    ...(event.kind === "geniInsertion" ? [`type ${event.insertion.type}`] : []),
    ...(event.kind === "tabuMove" ? marks : []),
  ]);
  expect(ideas).toEqual(
    expect.arrayContaining([
      ...["directTrips", "tourStarted", "type I", "type II", "usChange", "cutChosen", "routeCut"],
      ...["newBest", "worsening", "aspiration", "splitCreated", "splitMerged", "searchEnded"],
      ...["cycleFound", "cycleRemoved", "routePolished", "finished"],
    ]),
  );
  expect(told.length).toBeLessThanOrEqual(20);
  expect(seconds).toBeGreaterThan(90);
  expect(seconds).toBeLessThan(125);
});

for (const algorithm of Object.keys(ALGORITHMS)) {
  test(`${algorithm}: every text can be read, and a search opens with an improvement`, async () => {
    const runs = [await defaultRun({ algorithm })];
    for (const [customers, alpha, gamma] of [
      [3, 0.6, 0.9],
      [24, 0.7, 0.9],
      [50, 0.1, 0.5],
      [200, 0.1, 0.9],
    ]) {
      const instance = await generate({ customers, alpha, gamma });
      runs.push(await init(instance, { algorithm, seed: 1, maxIterations: 1500 }));
    }
    for (const solver of runs) {
      const { texts, told, seconds } = watch(solver);
      const isTooBrief = (text) =>
        text.seconds < Math.max(text.words / WORDS_PER_SECOND, SHORTEST_FAST_FORWARD_SECONDS);
      expect(texts.filter(isTooBrief)).toEqual([]);
      expect(seconds).toBeLessThan(180);

      const changes = told
        .filter(({ event }) => isIteration(event))
        .map(({ event }) => event.change);
      if (improvesEarly(solver)) expect(changes[0]).toBeLessThan(0);
      expect(changes.slice(1).filter((change) => change === 0).length).toBeLessThanOrEqual(1);
    }
  });
}

test("a move that the user has forced is told", async () => {
  const solver = await defaultRun({ maxIterations: 400 });
  solver.seek(300);
  const { customer, to } = solver
    .explain({ limit: 40 })
    .candidates.findLast(({ verdict }) => verdict === "worse");
  solver.intervene({ step: 300, action: { kind: "force", customer, to, breaksTabu: false } });
  solver.seek(0);
  expect(watch(solver).told.map(({ step }) => step)).toContain(300);
});

test("asked to tell every step, the pace skips none", async () => {
  const solver = await defaultRun({ maxIterations: 10 });
  expect(watch(solver, new Pacer(solver.setup(), true)).told).toHaveLength(solver.step);
});
