// Lesson 8: one iteration of ruin and recreate, the temperature, and why it is lowered slowly.

import { html, type TemplateResult } from "lit";
import type { Options } from "splitabu";
import { cost } from "../../../kit/format";
import { term } from "../../../player/glossary/terms";
import { plainScene } from "../../../player/map/scene";
import { say } from "../../../player/narration/prose";
import { REFERENCES } from "../../references";
import { eventsOfKind } from "../events";
import { AnnealingByHand } from "../figures/annealing-by-hand";
import { costLine } from "../figures/cost-line";
import { mapFigure, type StillMapContent } from "../figures/still-map";
import annealing from "../instances/annealing.sd?raw";
import oneRuin from "../instances/one-ruin.sd?raw";
import type { Lesson } from "../lesson";
import { liveValue, newTerm, sideBySide } from "../lesson-parts";
import type { LessonRunner } from "../lesson-runner";
import type { QuestionSource } from "../quiz/question";
import { StepQuiz } from "../quiz/step-quiz";

/** On its instance, this run's first gain has no kick and splits nobody, so it is easy to follow. */
const EXAMPLE_OPTIONS: Options = { algorithm: "ruin-recreate", seed: 1, temperature: 0 };
const QUIZ_OPTIONS: Options = { algorithm: "ruin-recreate", seed: 1, temperature: 20 };
const STEPS_COLLECTED = 20;

/** Rises in cost, as multiples of the temperature, whose chances the lesson lists and asks for. */
const RISES = [
  { multiple: 0.1, name: "a tenth of the temperature" },
  { multiple: 0.5, name: "half the temperature" },
  { multiple: 1, name: "equal to the temperature" },
  { multiple: 3, name: "three times the temperature" },
];
/** A question is asked only about a rise whose chance is this near to a listed one. */
const NEARNESS_OF_CHANCES = 0.05;

/** The chance that the threshold is at least `multiple` times the temperature. */
function chanceOfKeeping(multiple: number): number {
  return Math.exp(-multiple);
}

function percent(chance: number): string {
  return `${Math.round(100 * chance)}%`;
}

const HOW_LIKELY_IS_IT_KEPT: QuestionSource = {
  breakpoints: [{ mark: "worsening" }],
  questionAbout(_setup, next) {
    const event = next.snapshot.lastEvent;
    if (event?.kind !== "ruinRecreate" || event.closing || !event.change) return null;
    // After a kick, stops change routes that the map does not ring.
    if (event.kicked.length > 0) return null;
    const { change, temperature, threshold } = event;
    const chance = chanceOfKeeping(change / temperature);
    const listedRise = RISES.find(
      ({ multiple }) => Math.abs(chanceOfKeeping(multiple) - chance) < NEARNESS_OF_CHANCES,
    );
    if (!listedRise) return null;
    return {
      prompt: say`The temperature is ${cost(temperature)}. The next iteration finds a solution that costs ${cost(change)} more than the current one. How likely is the search to keep it?`,
      answers: RISES.map((rise) => ({
        label: [`About ${percent(chanceOfKeeping(rise.multiple))}`],
        isRight: rise === listedRise,
      })),
      explanation: say`The rise in cost is roughly ${listedRise.name}, so the chance is about ${percent(chanceOfKeeping(listedRise.multiple))}. In this run the threshold happened to be ${cost(Math.round(threshold))}, so the new solution was kept.`,
    };
  },
};

function acceptance(): TemplateResult {
  const line = costLine({
    range: [470, 540],
    marks: [
      { cost: 500, name: "current cost" },
      { cost: 520, name: "the most that is kept" },
    ],
    shaded: { from: 470, to: 520, meaning: "A result in here is kept" },
  });
  const rows = RISES.map(
    ({ multiple, name }) =>
      html`<tr><td>${name}</td><td>${percent(chanceOfKeeping(multiple))}</td></tr>`,
  );
  return html`<h3>Keep it or undo it?</h3>
    <p>
      If the new solution is cheaper than the old one, the search keeps it. But a search that keeps
      only cheaper solutions gets stuck in a ${term("local optimum")}. So it sometimes keeps a more
      expensive one too.
    </p>
    <p>
      For each iteration, the search picks a random number called the ${newTerm("threshold")}. It
      keeps the new solution if the cost has risen by no more than the threshold. Otherwise it
      undoes the iteration, and goes back to the solution that it had before.
    </p>
    <figure>
      ${line}
      <figcaption>With a current cost of 500 and a threshold of 20, any result that costs up to 520 is kept.</figcaption>
    </figure>
    <p>
      The average size of the threshold is called the ${newTerm("temperature")}. At a high
      temperature, the search often keeps large rises in cost. At a temperature of 0, it keeps no
      rise at all. At any other temperature, a small rise has a better chance than a large one:
    </p>
    <table class="chances">
      <thead><tr><th scope="col">If the rise in cost is</th><th scope="col">the chance of keeping it is</th></tr></thead>
      <tbody>${rows}</tbody>
    </table>`;
}

export class RuinRecreateLesson implements Lesson {
  readonly toRemember = [
    "Each iteration removes a few stops that lie close together, and puts them back where they are cheapest.",
    "The result is kept unless the cost has risen by more than a random threshold.",
    "The temperature is the average threshold. A hot search roams widely, and a cold search gets stuck.",
    "Simulated annealing starts hot and cools slowly, so that the search settles into a good solution.",
  ];
  readonly sources = [REFERENCES.stringRemovals];

  readonly #annealing: AnnealingByHand;
  readonly #quiz: StepQuiz;

  constructor(
    changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#annealing = new AnnealingByHand({ instance: annealing, reportError: runner.reportError });
    this.#quiz = new StepQuiz(changed, HOW_LIKELY_IS_IT_KEPT);
  }

  #renderIteration(): TemplateResult {
    const run = this.runner.record(oneRuin, EXAMPLE_OPTIONS, STEPS_COLLECTED);
    const example = eventsOfKind(run, "ruinRecreate").find(({ change }) => (change ?? 0) < 0);
    const replay = example && this.runner.replay(oneRuin, EXAMPLE_OPTIONS, example.step);
    const subjects = example?.removed.map(({ customer }) => customer) ?? [];
    const [before, ruined, after] = [
      replay?.before,
      replay?.attempt?.ruin,
      replay?.attempt?.repair,
    ].map(
      (stage): StillMapContent | undefined =>
        run &&
        stage && {
          setup: run.setup,
          scene: { ...plainScene(run.setup, stage.routes, []), subjects },
        },
    );
    return html`<p>
        The ${term("tabu search")} moves one customer at a time. But some improvements need several
        customers to change routes at once, for example when all the vehicles nearby are full.
        ${term("Ruin and recreate")} makes such larger changes. It usually finds the cheapest
        solutions of all the methods on this site.
      </p>
      <h3>One iteration</h3>
      <p>
        Each iteration has two halves. In the first half, the search picks a customer at random. It
        removes a few stops from the routes near that customer. This is the ${newTerm("ruin")}.
      </p>
      <p>
        In the second half, the search puts the removed customers back, one at a time. Each goes
        wherever its ${term("insertion cost")} is lowest. That may be on an old route or on a new
        one, and the customer may also be ${term("split")} among several routes. This half recreates
        a complete solution, and is also called the ${newTerm("repair")}.
      </p>
      ${sideBySide(
        mapFigure(
          before,
          html`<b>Before.</b> The cost is ${liveValue(replay?.before.cost)}. The ruin will remove the customers with rings.`,
        ),
        mapFigure(
          ruined,
          html`<b>After the ruin.</b> Those customers are on no route, so their old routes have room to spare.`,
        ),
        mapFigure(
          after,
          html`<b>After the repair.</b> The customers are back, and some are on other routes. The cost is ${liveValue(example?.stateAfter.cost)}.`,
        ),
      )}
      <p>
        You will see one more word in the Visualizer. Just before the ruin, the search often makes a
        small random change, such as reversing a stretch of a route. This is called a
        ${newTerm("kick")}. It helps the search to reach solutions that it would otherwise miss.
      </p>`;
  }

  render(): TemplateResult {
    return html`${this.#renderIteration()}
      ${acceptance()}
      <h3>Take the temperature into your own hands</h3>
      <p>
        The search below uses whatever temperature you set. The slider starts at its highest value.
        <em>Press Run, and try these three experiments.</em>
      </p>
      <ol>
        <li>Leave the temperature high. The routes keep changing, and the cost stays high.</li>
        <li>Press Reset, set the temperature to 0, and press Run. The cost never rises, but it soon stops falling.</li>
        <li>
          Press Reset, set the temperature high, and press Run. Then lower the temperature slowly to
          0, over about twenty seconds. Can you beat the best cost of the second experiment?
        </li>
      </ol>
      ${this.#annealing}
      <p>
        Slow cooling usually does best. While the search is hot, it can climb out of poor solutions
        and try very different routes. As it cools, it spends more and more of its time among good
        solutions. At the end it only tidies up details.
      </p>
      <p>
        This way of searching is called ${newTerm("simulated annealing")}. To anneal a metal is to
        heat it and then cool it slowly. When you choose ruin and recreate in the Visualizer, it
        lowers the temperature by itself.
      </p>
      ${this.#quiz.render({ instance: oneRuin, options: QUIZ_OPTIONS })}`;
  }
}
