// Lesson 6: Dror and Trudeau's method, SPLITABU, and ruin and recreate, on one instance.

import { html, type TemplateResult } from "lit";
import type { Algorithm, Recipe } from "splitabu";
import { DEMAND_CLASSES } from "../../../examples";
import { dropdown } from "../../../kit/controls";
import { term } from "../../../player/glossary/terms";
import { ALGORITHMS } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import { DEFAULT_DEMAND_CLASS, DEMAND_CLASS_CHOICES } from "../../demand-classes";
import { REFERENCES } from "../../references";
import { statesOfSearch } from "../events";
import { costPlot } from "../figures/cost-plot";
import { FINAL_STEP, LiveFigure } from "../figures/live-figure";
import type { Lesson } from "../lesson";
import { liveValue, newTerm, sideBySide, slider } from "../lesson-parts";
import type { LessonRunner } from "../lesson-runner";
import { type PictureQuestion, PictureQuiz } from "../quiz/picture-quiz";

const CUSTOMERS = 50;
/** A limit that keeps the reader's wait short. */
const RUIN_RECREATE_ITERATIONS = 50_000;

type Method = Extract<Algorithm, "dt" | "splitabu" | "ruin-recreate">;

const METHODS: Method[] = ["dt", "splitabu", "ruin-recreate"];
const PLOTTED_INSTANCE: Recipe = { customers: 30, alpha: 0.1, gamma: 0.3, seed: 3 };
/** How many iterations of each method are plotted. A descent ends by itself. */
const PLOTTED_ITERATIONS = { dt: undefined, splitabu: 120, "ruin-recreate": 600 };
/** Enough for the steps that build the first solution, and then for every plotted iteration. */
const STEPS_COLLECTED = 800;

/** What the reader can recognise each method's plot by. */
const SIGNATURES: Record<Method, string> = {
  dt: "The cost never rises, and the search ends after a few moves. That is a descent, which is Dror and Trudeau's method.",
  splitabu:
    "The cost goes on rising and falling until the end, and never settles. That is the tabu search of SPLITABU.",
  "ruin-recreate":
    "The cost rises a long way at first, and then comes down and settles. That is ruin and recreate, which accepts fewer rises as time goes on.",
};

/** The method and the map of each question. */
const QUIZ_RUNS: { method: Method; seed: number }[] = [
  { method: "ruin-recreate", seed: 2 },
  { method: "splitabu", seed: 3 },
  { method: "dt", seed: 4 },
];

/** Undefined until the figure's run has ended. */
function finalCost({ snapshot }: LiveFigure): number | undefined {
  return snapshot?.done ? snapshot.cost : undefined;
}

/** For example "4.2% less than". Undefined until both runs have ended. */
function compareCosts(figure: LiveFigure, baseline: LiveFigure): string | undefined {
  const figureCost = finalCost(figure);
  const baselineCost = finalCost(baseline);
  if (figureCost === undefined || baselineCost === undefined) return undefined;
  if (figureCost === baselineCost) return "the same as";
  const percent = (100 * Math.abs(figureCost - baselineCost)) / baselineCost;
  return `${percent.toFixed(1)}% ${figureCost < baselineCost ? "less" : "more"} than`;
}

export class ThenAndNowLesson implements Lesson {
  readonly toRemember = [
    "A descent makes only moves that lower the cost. It is quick, but it stops at the first local optimum.",
    "A tabu search makes the cheapest allowed move, even if the cost rises. Its tabu list keeps it from going back.",
    "Ruin and recreate makes larger, random changes. It accepts many rises in cost at first, and few at the end.",
    "A method can win on one map and lose on the next, so a fair comparison needs many maps.",
  ];
  readonly sources = [
    REFERENCES.savingsBySplitting,
    REFERENCES.splitabu,
    REFERENCES.stringRemovals,
  ];

  /** An index into `DEMAND_CLASSES`. */
  #demandClass = DEFAULT_DEMAND_CLASS;
  /** The seed of the instance, which the reader knows as the number of the map. */
  #seed = 1;
  readonly #drorTrudeau: LiveFigure;
  readonly #splitabu: LiveFigure;
  readonly #ruinRecreate: LiveFigure;
  readonly #quiz: PictureQuiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#drorTrudeau = new LiveFigure(changed);
    this.#splitabu = new LiveFigure(changed);
    this.#ruinRecreate = new LiveFigure(changed);
    this.#quiz = new PictureQuiz(changed);
  }

  #renderFigures(): TemplateResult {
    const instance = this.runner.generateInstance({
      customers: CUSTOMERS,
      ...DEMAND_CLASSES[this.#demandClass],
      seed: this.#seed,
    });
    const result = (
      figure: LiveFigure,
      algorithm: Algorithm,
      maxIterations?: number,
    ): TemplateResult =>
      html`<figure>
        ${figure.render({ instance, options: { algorithm, maxIterations }, from: FINAL_STEP })}
        <figcaption><b>${ALGORITHMS[algorithm]}.</b> The cost is ${liveValue(finalCost(figure))}.</figcaption>
      </figure>`;
    return sideBySide(
      result(this.#drorTrudeau, "dt"),
      result(this.#splitabu, "splitabu"),
      result(this.#ruinRecreate, "ruin-recreate", RUIN_RECREATE_ITERATIONS),
    );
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
      Each demand is ${dropdown("Demands", DEMAND_CLASS_CHOICES, String(this.#demandClass), chooseDemands)}
      ${slider({ label: "Map number", min: 1, max: 9, value: this.#seed, set: chooseSeed })}
    </div>`;
  }

  /** The cost before the method's search, and after each of its iterations. */
  #costsOf(method: Method, instance: string | undefined): number[] {
    if (instance === undefined) return [];
    const options = { algorithm: method, seed: 1, maxIterations: PLOTTED_ITERATIONS[method] };
    return statesOfSearch(this.runner.record(instance, options, STEPS_COLLECTED)).map(
      ({ cost }) => cost,
    );
  }

  #plotFigure(method: Method, caption: string): TemplateResult {
    const plot = costPlot({
      description: caption,
      costs: this.#costsOf(method, this.runner.generateInstance(PLOTTED_INSTANCE)),
    });
    return html`<figure class="low">${plot}<figcaption>${caption}</figcaption></figure>`;
  }

  #question(index: number): PictureQuestion | undefined {
    const run = QUIZ_RUNS[index];
    if (!run) return undefined;
    const recipe = {
      customers: CUSTOMERS,
      ...DEMAND_CLASSES[DEFAULT_DEMAND_CLASS],
      seed: run.seed,
    };
    const costs = this.#costsOf(run.method, this.runner.generateInstance(recipe));
    if (costs.length === 0) return undefined;
    const [shape = ""] = SIGNATURES[run.method].split(".");
    return {
      picture: costPlot({ description: `${shape}.`, costs, hidesNumbers: true }),
      prompt: say`One of the three methods made this plot, on a map that you have not seen. Which method was it?`,
      answers: METHODS.map((method) => ({
        label: [ALGORITHMS[method]],
        isRight: method === run.method,
      })),
      explanation: [SIGNATURES[run.method]],
    };
  }

  #renderMethods(): TemplateResult {
    return html`<p>
        ${term("SPLITABU")} is not the only method for split deliveries. This lesson sets it beside
        an older method and a newer one. All three build a first solution and then improve it step
        by step. They differ most in what they do at a ${term("local optimum")}, where no single
        move lowers the cost. The three plots below show them on the same map, but each plot has its
        own scale.
      </p>
      <h3>Dror and Trudeau: only go down</h3>
      <p>
        Dror and Trudeau published the first method for this problem in 1989. It makes only moves
        that lower the cost. A search of this kind is called a ${newTerm("descent")}. It stops at
        the first local optimum that it reaches. Lesson 7 shows its moves.
      </p>
      ${this.#plotFigure("dt", "In a descent, the cost falls at every iteration until the search stops.")}
      <h3>SPLITABU: keep moving</h3>
      <p>
        SPLITABU was published in 2004. As you have seen, it makes the cheapest allowed
        move in each ${term("iteration")}, even if the cost rises. Its ${term("tabu list")} keeps it
        from going straight back. So it passes through many local optima, and remembers the best of
        them.
      </p>
      ${this.#plotFigure("splitabu", "In a tabu search, the cost keeps rising and falling, and never settles. The plot shows only the start of a search.")}
      <h3>Ruin and recreate: take bigger steps</h3>
      <p>
        The newest of the three methods is ${newTerm("ruin and recreate")}. In each iteration it
        removes several stops that lie close together, and then puts them back wherever they are
        cheapest. If the result is cheaper, the search always accepts it. At first it often accepts
        a more expensive result too, but it grows stricter as time goes on. Lesson 8 explains how.
      </p>
      ${this.#plotFigure("ruin-recreate", "In ruin and recreate, the cost rises at first. It then comes down, and settles.")}`;
  }

  render(): TemplateResult {
    const drorTrudeau = this.#drorTrudeau;
    return html`${this.#renderMethods()}
      <h3>Which method wins?</h3>
      <p>Below, your browser runs all three methods on the same ${CUSTOMERS} customers.</p>
      ${this.#renderFigures()}
      ${this.#renderControls()}
      <p>
        On this map, SPLITABU's solution costs
        ${liveValue(compareCosts(this.#splitabu, drorTrudeau))} Dror and Trudeau's. The solution
        from ruin and recreate costs ${liveValue(compareCosts(this.#ruinRecreate, drorTrudeau))}
        Dror and Trudeau's.
      </p>
      <p>
        One map is not enough to rank the methods. <em>Try other maps, and other sizes of
        demand.</em> You should find that ruin and recreate usually wins. SPLITABU tends to beat
        Dror and Trudeau's method when the demands are small. When every demand nearly fills a
        vehicle, the older method is often the better of those two.
      </p>
      ${this.#quiz.render(QUIZ_RUNS.length, (index) => this.#question(index))}`;
  }
}
