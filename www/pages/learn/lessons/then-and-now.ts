// Lesson 6: Dror and Trudeau's method, SPLITABU, and ruin and recreate, on one instance.

import { html, type TemplateResult } from "lit";
import type { Algorithm } from "splitabu";
import { DEMAND_CLASSES } from "../../../examples";
import villageRound from "../../../examples/village-round.sd?raw";
import { dropdown } from "../../../kit/controls";
import { cost, signed } from "../../../kit/format";
import { ALGORITHMS } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import { DEFAULT_DEMAND_CLASS, DEMAND_CLASS_CHOICES } from "../../demand-classes";
import { FINAL_STEP, Figure } from "../figure";
import type { Lesson } from "../lesson";
import { liveValue, slider } from "../lesson-parts";
import type { LessonRunner } from "../lesson-runner";
import type { QuestionSource } from "../question";
import { Quiz } from "../quiz";

const CUSTOMERS = 50;
/** A limit that keeps the reader's wait short. */
const RUIN_RECREATE_ITERATIONS = 50_000;

/** Asked where an iteration makes the solution worse, so that the threshold alone decides. */
const KEPT_OR_UNDONE: QuestionSource = {
  breakpoints: [{ event: "ruinRecreate" }],
  questionAbout(_setup, next) {
    const event = next.snapshot.lastEvent;
    if (event?.kind !== "ruinRecreate") return null;
    // An iteration that closes a route is judged by another rule, and an abandoned one has no cost.
    if (event.closing || event.change === null || event.change <= 0) return null;
    return {
      prompt: say`The next iteration changes the cost by ${signed(event.change)}. The threshold drawn for it is ${cost(event.threshold)}. What happens to its result?`,
      customers: [event.centre],
      answers: [
        {
          label: ["It is kept"],
          isRight: event.accepted,
          whyWrong: ["The cost may not rise by more than the threshold."],
        },
        {
          label: ["It is undone"],
          isRight: !event.accepted,
          whyWrong: ["A worse solution is kept when the rise in cost is within the threshold."],
        },
      ],
    };
  },
};

/** Undefined until the figure's run has ended. */
function finalCost({ snapshot }: Figure): number | undefined {
  return snapshot?.done ? snapshot.cost : undefined;
}

/** For example "4.2% less". Undefined until both runs have ended. */
function compareCosts(figure: Figure, baseline: Figure): string | undefined {
  const figureCost = finalCost(figure);
  const baselineCost = finalCost(baseline);
  if (figureCost === undefined || baselineCost === undefined) return undefined;
  if (figureCost === baselineCost) return "the same";
  const percent = (100 * Math.abs(figureCost - baselineCost)) / baselineCost;
  return `${percent.toFixed(1)}% ${figureCost < baselineCost ? "less" : "more"}`;
}

export class ThenAndNowLesson implements Lesson {
  /** An index into `DEMAND_CLASSES`. */
  #demandClass = DEFAULT_DEMAND_CLASS;
  /** The seed of the instance, which the reader knows as the number of the map. */
  #seed = 1;
  readonly #drorTrudeau: Figure;
  readonly #splitabu: Figure;
  readonly #ruinRecreate: Figure;
  readonly #quiz: Quiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#drorTrudeau = new Figure(changed);
    this.#splitabu = new Figure(changed);
    this.#ruinRecreate = new Figure(changed);
    this.#quiz = new Quiz(changed, KEPT_OR_UNDONE);
  }

  #renderFigures(): TemplateResult {
    const instance = this.runner.generateInstance({
      customers: CUSTOMERS,
      ...DEMAND_CLASSES[this.#demandClass],
      seed: this.#seed,
    });
    const result = (figure: Figure, algorithm: Algorithm, maxIterations?: number): TemplateResult =>
      html`<figure>
        ${figure.render({ instance, options: { algorithm, maxIterations }, from: FINAL_STEP })}
        <figcaption>${ALGORITHMS[algorithm]}: ${liveValue(finalCost(figure))}</figcaption>
      </figure>`;
    return html`<div class="side-by-side">
      ${result(this.#drorTrudeau, "dt")}
      ${result(this.#splitabu, "splitabu")}
      ${result(this.#ruinRecreate, "ruin-recreate", RUIN_RECREATE_ITERATIONS)}
    </div>`;
  }

  #renderControls(): TemplateResult {
    const chooseDemands = (index: string): void => {
      this.#demandClass = Number(index);
      this.changed();
    };
    const chooseSeed = (seed: number): void => {
      this.#seed = seed;
      this.changed();
    };
    return html`<div class="lesson-controls">
      Demands ${dropdown("Demands", DEMAND_CLASS_CHOICES, String(this.#demandClass), chooseDemands)}
      ${slider({ label: "Map", min: 1, max: 9, value: this.#seed, set: chooseSeed })}
    </div>`;
  }

  render(): TemplateResult {
    const drorTrudeau = this.#drorTrudeau;
    const splitabu = this.#splitabu;
    const ruinRecreate = this.#ruinRecreate;
    return html`<p>
        Below, three generations of method solve the same ${CUSTOMERS} customers, live in your
        browser. <em>Choose the demands and the map.</em> One instance is not enough to rank them.
      </p>
      ${this.#renderFigures()}
      ${this.#renderControls()}
      <p>
        Dror and Trudeau's method of 1989 builds routes by merging them, and then makes only moves
        that lower the cost. It stops at the first local optimum that it meets, here after
        ${liveValue(drorTrudeau.snapshot?.step)} steps, at a cost of
        ${liveValue(finalCost(drorTrudeau))}.
      </p>
      <p>
        SPLITABU also moves one customer at a time, but its tabu list lets it escape from a local
        optimum. After ${liveValue(splitabu.snapshot?.iteration)} iterations its solution costs
        ${liveValue(compareCosts(splitabu, drorTrudeau))}.
      </p>
      <p>
        Ruin and recreate takes bigger steps and evaluates fewer of them. It removes a few
        neighbouring stops from nearby routes, and puts their quantities back where they are
        cheapest. It keeps the result unless the cost rises by more than a random threshold, which
        shrinks as the temperature falls. After ${liveValue(ruinRecreate.snapshot?.iteration)}
        iterations its solution costs ${liveValue(compareCosts(ruinRecreate, drorTrudeau))}, again
        compared with Dror and Trudeau's.
      </p>
      ${this.#quiz.render({ instance: villageRound, options: { algorithm: "ruin-recreate" } })}`;
  }
}
