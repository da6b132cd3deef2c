import { html, type TemplateResult } from "lit";
import type { Algorithm } from "splitabu";
import { DEMAND_CLASSES, demandClassName } from "../../../examples";
import villageRound from "../../../examples/village-round.sd?raw";
import { type Choice, dropdown } from "../../../kit/controls";
import { cost, signed } from "../../../kit/format";
import { ALGORITHMS } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import { FINAL_STEP, Figure } from "../figure";
import { type Lesson, live, slider } from "../lesson-parts";
import { type QuestionSource, Quiz } from "../quiz";

const CUSTOMERS = 50;
const MODERN_ITERATIONS = 50_000;
const CLASSES = DEMAND_CLASSES.map((pair, index): Choice => [String(index), demandClassName(pair)]);

const KEPT_OR_UNDONE: QuestionSource = {
  breakpoints: [{ event: "ruinRecreate" }],
  pose(_, { snapshot: { lastEvent: event } }) {
    if (event?.kind !== "ruinRecreate" || event.closing || !event.change || event.change < 0)
      return null;
    return {
      prompt: say`The next repair changes the cost by ${signed(event.change)}. The allowance drawn for it is ${cost(event.threshold)}. What happens?`,
      customers: [event.centre],
      answers: [
        {
          label: ["It is kept"],
          right: event.accepted,
          why: ["A repair may not cost more than its allowance."],
        },
        {
          label: ["It is undone"],
          right: !event.accepted,
          why: ["A worse solution is kept when it stays within the allowance."],
        },
      ],
    };
  },
};

export const thenAndNow: Lesson = (changed, runner) => {
  const choice = { demands: 2, seed: 1 };
  const [descent, tabu, modern] = [new Figure(changed), new Figure(changed), new Figure(changed)];
  const quiz = new Quiz(changed, KEPT_OR_UNDONE);
  const choose = (changes: Partial<typeof choice>): void => {
    Object.assign(choice, changes);
    changed();
  };
  const result = ({ snapshot }: Figure): number | undefined =>
    snapshot?.done ? snapshot.cost : undefined;
  const againstDescent = (figure: Figure): TemplateResult => {
    const [own, baseline] = [result(figure), result(descent)];
    const gap = own && baseline && (100 * (own - baseline)) / baseline;
    return live(
      gap === undefined
        ? gap
        : gap === 0
          ? "the same"
          : `${Math.abs(gap).toFixed(1)}% ${gap < 0 ? "less" : "more"}`,
    );
  };

  return () => {
    const [alpha, gamma] = DEMAND_CLASSES[choice.demands] ?? [];
    const instance = runner.generated({ customers: CUSTOMERS, alpha, gamma, seed: choice.seed });
    const shown = (
      algorithm: Algorithm,
      figure: Figure,
      maxIterations?: number,
    ): TemplateResult => html`<figure>
      ${figure.render({ instance, options: { algorithm, maxIterations }, from: FINAL_STEP })}
      <figcaption>${ALGORITHMS[algorithm]}: ${live(result(figure))}</figcaption>
    </figure>`;
    return html`<p>
        Three generations of method solve the same ${CUSTOMERS} customers below, just now, in your browser.
        <em>Choose the demands and the map.</em> No single instance settles a ranking.
      </p>
      <div class="pair">${shown("dt", descent)}${shown("splitabu", tabu)}${shown("ruin-recreate", modern, MODERN_ITERATIONS)}</div>
      <div class="knobs">
        Demands ${dropdown("Demands", CLASSES, String(choice.demands), (value) => choose({ demands: Number(value) }))}
        ${slider({ name: "Map", least: 1, most: 9, value: choice.seed, set: (seed) => choose({ seed }) })}
      </div>
      <p>
        Dror and Trudeau's method of 1989 builds routes by merging them, and then only ever takes a move that helps. It stops in
        the first valley that it meets, here after ${live(descent.snapshot?.step)} steps, at ${live(result(descent))}.
      </p>
      <p>
        SPLITABU also moves one customer at a time, but its tabu list lets it climb out again. After
        ${live(tabu.snapshot?.iteration)} iterations its plan costs ${againstDescent(tabu)}.
      </p>
      <p>
        Ruin and recreate takes bigger steps and weighs fewer of them. It tears short strings of stops out of neighbouring routes,
        puts the quantities back where they are cheapest, and keeps the result unless it exceeds a random allowance. That allowance
        shrinks as the run cools. After ${live(modern.snapshot?.iteration)} iterations its plan costs ${againstDescent(modern)}, again measured against 1989.
      </p>
      ${quiz.render({ instance: villageRound, options: { algorithm: "ruin-recreate" } })}`;
  };
};
