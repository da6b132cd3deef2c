// Steps through a run, and checks the picture and the sentences of every stage of every step.

import { init } from "splitabu";
import { hasStages } from "../../../../www/engine/frame.ts";
import { stagesOf } from "../../../../www/player/stages/stages-of-step.ts";
import { Problem, State } from "../narration/arithmetic.js";
import { compile, faultIn, plainText } from "../narration/reader.js";
import { History, Step } from "../narration/step.js";
import { RUIN_RECREATE_STAGES } from "./ruin-recreate.js";
import { TABU_STAGES } from "./tabu.js";
import { TOUR_STAGES } from "./tour.js";

/** The room in the narration's panel. A route's chip is about as wide as "[3]". */
const MAX_LINES = 4;
const LINE = /\S.{0,49}(?= |$)/g;

const CHECKS = Object.fromEntries(
  Object.entries({ ...TABU_STAGES, ...RUIN_RECREATE_STAGES, ...TOUR_STAGES }).map(
    ([name, { shows, claims }]) => [name, { shows, claims: compile(claims) }],
  ),
);

export class StagesAudit {
  faults = [];
  #reached = new Set();

  /** `spoil` stands in for code that gets a stage wrong. */
  constructor(spoil = (stage) => stage) {
    this.spoil = spoil;
  }

  /** The claims that no run has made yet. */
  get unreached() {
    return Object.entries(CHECKS).flatMap(([name, { claims }]) =>
      claims
        .filter((claim) => !this.#reached.has(claim))
        .map(({ template }) => `${name}: ${template}`),
    );
  }

  async run({ name, instance, options }) {
    const solver = await init(instance, options);
    const setup = solver.setup();
    const problem = new Problem(instance, options);
    let before = new State(problem, solver.snapshot());
    while (solver.iterate(1).steps > 0) {
      const after = new State(problem, solver.snapshot());
      const replay = { ...solver.replayStep(), explanation: solver.explain({ limit: 4 }) };
      const stages = stagesOf({ ...replay, setup, after: after.snapshot }).map(this.spoil);
      const step = Object.assign(new Step(before, after, options, new History()), {
        replay,
        stages,
      });
      const report = (fault) => this.faults.push(`${name}, step ${solver.step}: ${fault}`);
      if (hasStages(after.snapshot) !== stages.length > 0) report("hasStages is wrong");
      for (const stage of stages) this.#check(step, stage, report);
      before = after;
    }
    solver.free();
  }

  #check(step, stage, report) {
    const text = plainText(stage.text);
    const { shows, claims } = CHECKS[stage.name];
    Object.assign(step, { stage, text });
    if (!shows(step, stage.scene)) report(`the picture of ${stage.name} is false: ${text}`);
    const fault = faultIn(text, claims, step, this.#reached);
    if (fault) report(`${fault}: ${text}`);
    const lines = text.replace(/\[\d+\]/g, "[3]").match(LINE);
    if (lines.length > MAX_LINES) report(`too long: ${text}`);
  }
}
