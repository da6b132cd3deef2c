import { html, nothing, type TemplateResult } from "lit";
import type { Candidate, Explanation, Leg, Setup } from "splitabu";
import villageRound from "../../../examples/village-round.sd?raw";
import { type Choice, dropdown } from "../../../kit/controls";
import { amount, cost, signed } from "../../../kit/format";
import { longName, routeLetter, shortName } from "../../../player/narration/names";
import { listed, type Prose, route, routes, say } from "../../../player/narration/prose";
import { highlightOfCandidate, reasonFor } from "../../../player/panels/candidates";
import type { View } from "../../../player/state/view";
import { Figure } from "../figure";
import { eventsOf, type Lesson, live } from "../lesson-parts";
import { moveAnswers } from "../move-answers";
import { type QuestionSource, Quiz } from "../quiz";

const CHEAPEST: QuestionSource = {
  breakpoints: [{ event: "tabuMove" }],
  pose(setup, { explanation }) {
    // The worked example is an improving move, so the question is about one that is not.
    const allowed =
      explanation?.candidates.filter(
        ({ verdict, move }) => move === "whole" && (verdict === "best" || verdict === "worse"),
      ) ?? [];
    const distinct = allowed
      .filter(
        ({ customer }, index) =>
          allowed.findIndex((other) => other.customer === customer) === index,
      )
      .slice(0, 3);
    if (distinct.length < 3 || !distinct[0]?.chosen || distinct[0].change < 0) return null;
    return {
      prompt: say`None of these moves is tabu, and the search makes one of them. Which?`,
      answers: moveAnswers(
        setup,
        distinct,
        ({ insertionCost, savings }) =>
          `inserting costs ${cost(insertionCost)}, leaving saves ${cost(savings)}`,
      ),
    };
  },
};

/** The sums of one move, as one would write them out. */
function working(setup: Setup, before: Explanation["routes"], candidate: Candidate): Prose[] {
  const { customer, to, quantity, from, legs, move, insertionCost, savings, change } = candidate;
  const who = longName(setup, customer);
  const edges = (all: Leg[], ofTarget: boolean): Prose =>
    listed(
      all
        .filter((leg) => (leg.route === to) === ofTarget)
        .map((leg) => `${shortName(setup, leg.from)}–${shortName(setup, leg.to)}`),
    );
  const swap = (ofTarget: boolean): Prose => {
    const [dropped, added] = [edges(legs.dropped, ofTarget), edges(legs.added, ofTarget)];
    return say`${dropped.length > 0 ? say`drop ${dropped}` : ""}${dropped.length > 0 && added.length > 0 ? ", " : ""}${added.length > 0 ? say`add ${added}` : ""}`;
  };
  const sources = routes(from.map((share) => share.route));
  const room = setup.capacity - (before.find(({ id }) => id === to)?.load ?? 0);
  return [
    say`Route ${route(to)} has room for ${amount(room)}, so it can take ${move === "whole" ? "all" : "only"} ${amount(quantity)} of what ${who} gets from ${sources}.`,
    swap(true).join("")
      ? say`Insert ${who} where it is cheapest: ${swap(true)}. That costs ${cost(insertionCost)}.`
      : say`It calls at ${who} already, so the insertion is free.`,
    move === "whole"
      ? say`Take it off ${sources}: ${swap(false)}. That saves ${cost(savings)}.`
      : say`The rest must still come by ${sources}, so nothing is saved. The customer is split.`,
    say`The change is ${cost(insertionCost)} − ${cost(savings)} = ${signed(change)}. ${reasonFor(setup, candidate)}`,
  ];
}

export const oneMove: Lesson = (changed, runner) => {
  let explanation: Explanation | undefined;
  let chosen: Candidate | undefined;
  const choose = (view: View, candidate: Candidate | undefined): void => {
    chosen = candidate;
    view.pinned = candidate ? highlightOfCandidate(candidate) : null;
    view.set({});
    changed();
  };
  const figure = new Figure(changed, async ({ session, view }) => {
    explanation = (await session.explain({ limit: 1000 })) ?? undefined;
    choose(
      view,
      explanation?.candidates.find((candidate) => candidate.chosen),
    );
  });
  const quiz = new Quiz(changed, CHEAPEST);

  const worked = (
    view: View,
    setup: Setup,
    { candidates, routes: before }: Explanation,
    shown: Candidate,
  ): TemplateResult => {
    const customers = [...new Set(candidates.map(({ customer }) => customer))].sort(
      (a, b) => a - b,
    );
    const own = candidates.filter(({ customer }) => customer === shown.customer);
    const targets = own.map(
      ({ to, newRoute }, index): Choice => [
        String(index),
        newRoute ? "a new route" : `route ${routeLetter(to)}`,
      ],
    );
    return html`<div class="knobs">
        Move ${dropdown(
          "Customer",
          customers.map((customer) => [String(customer), longName(setup, customer)]),
          String(shown.customer),
          (value) =>
            choose(
              view,
              candidates.find(({ customer }) => customer === Number(value)),
            ),
        )}
        to ${dropdown("Route", targets, String(own.indexOf(shown)), (value) => choose(view, own[Number(value)]))}
      </div>
      <ol class="working">${working(setup, before, shown).map((line) => html`<li>${figure.say(line)}</li>`)}</ol>`;
  };

  return () => {
    const survey = runner.collectSnapshots(villageRound, { algorithm: "splitabu", seed: 1 }, 80);
    const step = eventsOf(survey, "tabuMove").find(
      ({ move, savings, insertionCost }) => move === "whole" && savings > 0 && insertionCost > 0,
    )?.step;
    const { player } = figure;
    const setup = player?.session.setup;
    return html`<p>
        Every iteration of the tabu search makes one move: a customer enters one route, and leaves the routes whose deliveries
        to it fit into the room there. The move's price is what the insertion adds, less what the departures save.
      </p>
      <p>
        The search prices every customer against every route with room, and against a new, empty one. At this iteration that makes
        ${live(explanation?.total)} moves. The one that it makes is worked out below. <em>Choose any other</em> to see why it lost.
      </p>
      <div class="quiz">
        ${figure.render({ instance: step === undefined ? undefined : villageRound, options: {}, from: step })}
        <div class="question">${player && setup && explanation && chosen ? worked(player.view, setup, explanation, chosen) : nothing}</div>
      </div>
      <p>
        When not even one delivery fits whole, the route takes as much as it has room for. Such a <em>partial move</em> saves nothing
        at once, but it frees room elsewhere, and it is how the search creates split customers.
      </p>
      <p>The cheapest move is made even when it makes the solution worse. That is how the search gets out of a valley.</p>
      ${quiz.render({ instance: villageRound, options: {} })}`;
  };
};
