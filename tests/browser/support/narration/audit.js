// Steps through a run, and checks all that the page would say at each step.

import { init } from "splitabu";
import { MARKS } from "../../../../www/player/narration/names.ts";
import { introduce, narrateFrame } from "../../../../www/player/narration/narration.ts";
import { pseudocodeFor } from "../../../../www/player/narration/pseudocode.ts";
import { Problem, State } from "./arithmetic.js";
import { CONSTRUCTION_CLAIMS } from "./claims/construction.js";
import { DESCENT_CLAIMS } from "./claims/descent.js";
import { FINAL_IMPROVEMENT_CLAIMS } from "./claims/final-improvement.js";
import { GIANT_TOUR_CLAIMS } from "./claims/giant-tour.js";
import { RUIN_RECREATE_CLAIMS } from "./claims/ruin-recreate.js";
import { TABU_SEARCH_CLAIMS } from "./claims/tabu-search.js";
import { WHOLE_RUN_CLAIMS } from "./claims/whole-run.js";
import { LIT_LINE_CONDITIONS, MARK_CLAIMS, TITLE_CLAIMS } from "./labels.js";
import { compile, faultIn, plainText } from "./reader.js";
import { History, Step } from "./step.js";

/** The room in the narration's panel. */
const MAX_LINES = 4;
const LINE_LENGTH = 50;

const CHECKS = {
  ...CONSTRUCTION_CLAIMS,
  ...GIANT_TOUR_CLAIMS,
  ...TABU_SEARCH_CLAIMS,
  ...DESCENT_CLAIMS,
  ...RUIN_RECREATE_CLAIMS,
  ...FINAL_IMPROVEMENT_CLAIMS,
  ...WHOLE_RUN_CLAIMS,
};

/** The claims that each kind of event, or other kind of text, may make. */
const CLAIMS = {
  ...Object.fromEntries(Object.entries(CHECKS).map(([kind, checks]) => [kind, compile(checks)])),
  title: TITLE_CLAIMS,
  mark: MARK_CLAIMS,
};

/** How many lines a text wraps to. A route's chip is about as wide as "[3]". */
function lineCount(text) {
  const line = new RegExp(`\\S.{0,${LINE_LENGTH - 1}}(?= |$)`, "g");
  return text.replace(/\[\d+\]/g, "[3]").match(line).length;
}

export class Audit {
  faults = [];
  steps = 0;
  #reached = new Set();

  /** The claims that no run has made yet. */
  get unreached() {
    return Object.entries(CLAIMS).flatMap(([kind, claims]) =>
      claims
        .filter((claim) => !this.#reached.has(claim))
        .map((claim) => `${kind}: ${claim.template}`),
    );
  }

  /** `reword` stands in for a narrator that gets something wrong. */
  constructor(reword = (text) => text) {
    this.reword = reword;
  }

  /** Checks one run from start to end, or else the steps after `skipTo` and up to `lastStep`. */
  async run({ name, instance, options, skipTo = 0, lastStep = Number.POSITIVE_INFINITY }) {
    const solver = await init(instance, options);
    const setup = solver.setup();
    const problem = new Problem(instance, options);
    const history = new History();
    const frameNow = () => ({
      snapshot: solver.snapshot(),
      explanation: solver.explain({ limit: 1 }),
    });
    const nextFrame = () => (solver.iterate(1).steps > 0 ? frameNow() : null);

    solver.seek(skipTo);

    let before = new State(problem, solver.snapshot());
    const introduction = introduce(setup);
    this.#checkProse(
      name,
      "introduction",
      introduction.text,
      new Step(before, before, options, history),
    );
    for (let frame = nextFrame(); frame && frame.snapshot.step <= lastStep; ) {
      const next = nextFrame();
      const step = new Step(before, new State(problem, frame.snapshot), options, history);
      step.nextEvent = next?.snapshot.lastEvent;
      step.nextPhase = next?.snapshot.phase;
      history.count(step);
      this.#checkStep(name, setup, frame, step);
      history.record(step);
      before = step.after;
      frame = next;
    }
    solver.free();
  }

  #checkStep(name, setup, frame, step) {
    this.steps++;
    const { snapshot } = frame;
    const { kind } = step.event;
    const { title, text } = narrateFrame(setup, frame, false);
    this.#checkProse(name, kind, text, step);
    this.#checkText(name, "title", title, step);
    for (const mark of snapshot.marks) this.#checkText(name, "mark", MARKS[mark], step);
    if (frame.explanation) {
      // On a large instance the page does not ask for the explanation.
      const unexplained = narrateFrame(setup, { snapshot, explanation: null }, false);
      this.#checkProse(name, kind, unexplained.text, step);
    }
    const summary = narrateFrame(setup, frame, true);
    this.#checkProse(name, snapshot.done ? kind : "summary", summary.text, step);

    const { lines, currentLine } = pseudocodeFor(setup, snapshot);
    const litLine = lines[currentLine];
    if (!litLine) return this.#report(name, step, "no line of pseudocode is lit", kind);
    for (const [words, holds] of Object.entries(LIT_LINE_CONDITIONS)) {
      if (litLine.includes(words) && !holds(step)) this.#report(name, step, "wrong line", litLine);
    }
  }

  #checkProse(name, kind, prose, step) {
    const text = this.reword(plainText(prose));
    this.#checkText(name, kind, text, step);
    if (lineCount(text) > MAX_LINES) this.#report(name, step, "too long", text);
  }

  #checkText(name, kind, text, step) {
    const fault = faultIn(text, CLAIMS[kind] ?? [], step, this.#reached);
    if (fault) this.#report(name, step, fault, text);
  }

  #report(name, step, fault, text) {
    this.faults.push(`${name}, step ${step.after.snapshot.step}: ${fault}: ${text}`);
  }
}
