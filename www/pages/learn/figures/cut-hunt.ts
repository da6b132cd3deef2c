// The reader looks for a violated capacity cut in each fractional solution of a real proof. Once one
// is found, the proof takes its next step.

import { html, nothing, type TemplateResult } from "lit";
import type { FractionalLeg, ProofEvent, Setup } from "splitabu";
import { textButton } from "../../../kit/controls";
import { amount, plural } from "../../../kit/format";
import { IN_FULL, listed } from "../../../player/narration/prose";
import { liveValue } from "../lesson-parts";
import type { RecordedProof } from "../lesson-runner";
import { CirclingMap } from "./circling-map";

export type FoundCut = Extract<ProofEvent, { kind: "cutFound" }>;

/** One fractional solution of the proof, and the cut that the prover found in it, if any. */
export interface ProofRound {
  legs: FractionalLeg[];
  length: number;
  cut: FoundCut | undefined;
}

/** The linear programs' figures are inexact by less than this. */
const ROUNDING_ERROR = 1e-6;

export function roundsOf(proof: RecordedProof | undefined): ProofRound[] {
  return (proof?.steps ?? []).flatMap(({ event }, index, steps) => {
    if (event.kind !== "relaxed" && event.kind !== "repaired") return [];
    const next = steps[index + 1]?.event;
    return [
      { legs: event.legs, length: event.length, cut: next?.kind === "cutFound" ? next : undefined },
    ];
  });
}

/** The sums that the reader would do by hand for a set of customers. */
function cutOf(
  setup: Setup,
  legs: FractionalLeg[],
  circled: Set<number>,
): Pick<FoundCut, "demand" | "vehicles" | "crossings"> {
  const demand = [...circled].reduce(
    (sum, customer) => sum + (setup.places[customer]?.demand ?? 0),
    0,
  );
  const crossing = legs.filter(({ from, to }) => circled.has(from) !== circled.has(to));
  return {
    demand,
    vehicles: Math.ceil(demand / setup.capacity),
    crossings: crossing.reduce((sum, { times }) => sum + times, 0),
  };
}

export function namesOf(customers: number[]): string {
  return `customers ${listed(customers.map(String), IN_FULL).join("")}`;
}

export class CutHunt {
  readonly #map: CirclingMap;
  #roundIndex = 0;

  constructor(changed: () => void) {
    this.#map = new CirclingMap(changed);
  }

  #goTo(roundIndex: number): void {
    this.#roundIndex = roundIndex;
    this.#map.circle([]);
  }

  /** What the circled customers need and get, and whether their cut is violated. */
  #judge(setup: Setup, legs: FractionalLeg[], proversCut: FoundCut): [TemplateResult, boolean] {
    const { circled } = this.#map;
    if (circled.size === 0) return [html`<p>No customer is circled yet.</p>`, false];
    const { demand, vehicles, crossings } = cutOf(setup, legs, circled);
    const isViolated = crossings < 2 * vehicles - ROUNDING_ERROR;
    const { customers } = proversCut;
    const isProvers =
      customers.length === circled.size && customers.every((other) => circled.has(other));
    const remark = isProvers
      ? nothing
      : `The computer found another violated cut, around ${namesOf(customers)}, and it will add that one.`;
    const verdict = isViolated
      ? html`<b class="gain">That is too few, so you have found a violated cut.</b> ${remark}`
      : html`<b>That is enough, so this cut is not violated.</b> Try another set.`;
    const sums = html`<ul class="sums">
        <li>Demand inside the border <b>${plural(demand, "unit")}</b></li>
        <li>Vehicles needed <b>${amount(vehicles)}</b></li>
        <li>Crossings needed <b>${amount(2 * vehicles)}</b></li>
        <li>Crossings on the map <b>${amount(Math.round(100 * crossings) / 100)}</b></li>
      </ul>
      <p>${verdict}</p>`;
    return [sums, isViolated];
  }

  #renderSearch(setup: Setup, legs: FractionalLeg[], proversCut: FoundCut): TemplateResult {
    const [judgement, isViolated] = this.#judge(setup, legs, proversCut);
    // It is the same element in both states, so it keeps the focus.
    const button = isViolated
      ? textButton(
          "Add the cut, and solve again",
          () => this.#goTo(this.#roundIndex + 1),
          "primary",
        )
      : textButton("Show me a violated cut", () => this.#map.circle(proversCut.customers));
    return html`${this.#map.renderButtons(setup)}
      <div class="judgement" role="status">${judgement}</div>
      <div>${button}</div>`;
  }

  #renderEnd(): TemplateResult {
    return html`<p role="status">
        <b class="gain">No cut is violated any more.</b> The lower bound has reached the cost of our
        solution, so that solution is optimal.
      </p>
      <div>${textButton("Start the proof again", () => this.#goTo(0))}</div>`;
  }

  render(proof: RecordedProof | undefined): TemplateResult {
    const round = roundsOf(proof)[this.#roundIndex];
    if (!proof || !round) return html`<div class="pending"></div>`;
    const { setup, result } = proof;
    return html`<div class="figure-and-text">
      <figure>
        ${this.#map.renderMap(setup, round.legs)}
        <figcaption>
          The number on a leg says how many times it is driven. A leg without a number is driven
          once. Later you will also see dashed legs, whose numbers are fractions. A vehicle
          holds ${amount(setup.capacity)} units.
        </figcaption>
      </figure>
      <div class="figure-text cut-hunt">
        <p>
          The lower bound is now ${liveValue(round.length)}. Our solution costs
          ${liveValue(result.cost)}.
        </p>
        ${round.cut ? this.#renderSearch(setup, round.legs, round.cut) : this.#renderEnd()}
      </div>
    </div>`;
  }
}
