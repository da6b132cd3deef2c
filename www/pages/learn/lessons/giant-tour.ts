import { html, type TemplateResult } from "lit";
import { longName, shortName } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import { ONE_STEP } from "../../../player/state/playback";
import { Figure } from "../figure";
import { eventsOf, type Lesson, live, slider } from "../lesson-parts";
import { type QuestionSource, Quiz } from "../quiz";
import instance from "../small-orders.sd?raw";

const STEPS_SURVEYED = 150;

function sidesOf(tour: number[], vertex: number): [number, number] {
  const index = tour.indexOf(vertex);
  return [tour.at(index - 1) ?? 0, tour[(index + 1) % tour.length] ?? 0];
}

const INSERTION: QuestionSource = {
  breakpoints: [{ event: "geniInsertion" }],
  pose(setup, { snapshot: { lastEvent: event, giantTour } }, before) {
    if (event?.kind !== "geniInsertion" || before.giantTour.length < 8) return null;
    const near = event.insertion.neighbours.flatMap((vertex) =>
      sidesOf(before.giantTour, vertex).map((side) => [vertex, side]),
    );
    const sorted = [sidesOf(giantTour, event.vertex), ...near].map((pair) =>
      pair.toSorted((a, b) => a - b),
    );
    const pairs = [...new Map(sorted.map((pair) => [String(pair), pair])).values()].slice(0, 4);
    const answers = pairs.map((pair, index) => ({
      label: [`Between ${pair.map((place) => shortName(setup, place)).join(" and ")}`],
      right: index === 0,
      about: { customers: [event.vertex, ...pair], routes: [] },
    }));
    return {
      prompt: say`${longName(setup, event.vertex, true)} joins the tour next. Where will it sit?`,
      customers: [event.vertex],
      answers: answers.sort((a, b) => String(a.label).localeCompare(String(b.label))),
    };
  },
};

export const giantTour: Lesson = (changed, runner) => {
  let neighbours = 5;
  const figure = new Figure(changed);
  const quiz = new Quiz(changed, INSERTION);
  const jump = (name: string, event: { step: number } | undefined): TemplateResult =>
    html`<button type="button" class="button outlined" ?disabled=${!event} @click=${() => event && figure.player?.playback.goTo(event.step, ONE_STEP)}>${name}</button>`;

  return () => {
    const survey = runner.collectSnapshots(
      instance,
      { algorithm: "splitabu", seed: 1, neighbours },
      STEPS_SURVEYED,
    );
    const insertions = eventsOf(survey, "geniInsertion");
    const ofType = (type: string) => insertions.filter(({ insertion }) => insertion.type === type);
    const count = (type: string): TemplateResult => live(survey && ofType(type).length);
    const [[finished], [cut]] = [eventsOf(survey, "tourFinished"), eventsOf(survey, "cutChosen")];
    return html`<p>
        The search needs a solution to start from. SPLITABU first forgets about capacity and draws one short tour through the
        depot and every customer, with a method called GENIUS. Then it cuts that tour into routes.
      </p>
      <p>
        GENI adds one customer at a time. A plain insertion puts it between two vertices that are already adjacent. GENI may
        also put it between two of its <em>p</em> nearest vertices that are not, and mend the tour around them: <em>type I</em> swaps three
        edges for four, and <em>type II</em> four for five. In this run it makes ${count("plain")} plain insertions, ${count("I")} of type I and
        ${count("II")} of type II, and the tour comes to ${live(insertions.at(-1)?.length)}.
      </p>
      <div class="tall">${figure.render({ instance, options: { neighbours }, panels: "legend narration moves controls", to: eventsOf(survey, "routeCut").at(-1)?.step })}</div>
      <div class="knobs">
        ${jump("Type I", ofType("I").at(-1))}${jump("Type II", ofType("II").at(-1))}
        ${jump(
          "A US change",
          eventsOf(survey, "usChange").find(({ improved }) => improved),
        )}${jump("The cut", cut)}
        ${slider({
          name: "Neighbours, p",
          least: 1,
          most: 9,
          value: neighbours,
          set: (value) => {
            neighbours = value;
            changed();
          },
        })}
      </div>
      <p>
        US then takes each vertex out again, by the same moves in reverse, and puts it back where it is cheapest. Here that
        saves ${live(finished?.gain)} and leaves ${live(finished?.length)}. <em>Lower p</em> to see what the wider neighbourhood is worth.
      </p>
      <p>
        To cut the tour, a vehicle follows it until it is full, and the next takes over. Where the first one starts matters.
        Starting at the depot would give routes that cost ${live(cut?.costFromDepot)}; the best of all ${live(cut?.tried)} ways to cut costs
        ${live(cut?.cost)}.
      </p>
      ${quiz.render({ instance, options: {} })}`;
  };
};
