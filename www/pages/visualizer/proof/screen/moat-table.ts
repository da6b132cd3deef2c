// The certificate as a sum that a reader can follow. One moat is singled out, here and on the map.

import { html, nothing, type TemplateResult } from "lit";
import type { Proof, Setup, WeightedSet } from "splitabu";
import { amount, cost, plural } from "../../../../kit/format";
import { shortName } from "../../../../player/narration/names";
import { boundFigure } from "../bound-figures";

/** A certificate can have thousands of sets. Those that add least share one row. */
const MAX_ROWS = 40;
/** A larger set is given by its size. */
const MAX_NAMED_CUSTOMERS = 6;
const MAX_IN_EXAMPLE = 3;

export interface MoatTableProps {
  setup: Setup;
  result: Proof;
  chosen: WeightedSet | undefined;
  choose(set: WeightedSet): void;
}

function lengthOf({ vehicles = 0, weight }: WeightedSet): number {
  return 2 * vehicles * weight;
}

/** A band is true to scale if each smaller set lies wholly inside its set, or wholly outside. */
function isDrawnExactly({ customers }: WeightedSet, sets: WeightedSet[]): boolean {
  const isInside = (customer: number): boolean => customers.includes(customer);
  const smaller = sets.filter((other) => other.customers.length <= customers.length);
  return smaller.every(
    (other) => other.customers.every(isInside) || !other.customers.some(isInside),
  );
}

/** A moat that is easy to make out: the widest of those around a few customers, if there is one. */
export function exampleMoat({ certificate: { sets } }: Proof): WeightedSet | undefined {
  const widestFirst = sets.toSorted((a, b) => b.weight - a.weight);
  const exact = widestFirst.filter(
    (set) => set.customers.length <= MAX_IN_EXAMPLE && isDrawnExactly(set, sets),
  );
  return exact.find(({ customers }) => customers.length > 1) ?? exact[0] ?? widestFirst[0];
}

function describeMoat({ customers, vehicles = 0, weight }: WeightedSet): string {
  const whose =
    customers.length === 1
      ? "Its customer needs"
      : `Its ${amount(customers.length)} customers need`;
  return `The purple moat is ${cost(weight)} wide. ${whose} ${plural(vehicles, "vehicle")}, so it is crossed at least ${amount(2 * vehicles)} times. Point at a row to see another.`;
}

function moatRow(set: WeightedSet, { setup, chosen, choose }: MoatTableProps): TemplateResult {
  const { customers, vehicles = 0, weight } = set;
  const names =
    customers.length > MAX_NAMED_CUSTOMERS
      ? `a set of ${amount(customers.length)}`
      : customers.map((customer) => shortName(setup, customer)).join(", ");
  return html`<tr tabindex="0" class=${set === chosen ? "chosen" : ""}
    @pointerenter=${() => choose(set)} @focus=${() => choose(set)}>
    <td>${names}</td><td>${amount(2 * vehicles)}</td><td>${cost(weight)}</td><td>${cost(lengthOf(set))}</td>
  </tr>`;
}

export function moatTable(props: MoatTableProps): TemplateResult {
  const { certificate } = props.result;
  const sets = certificate.sets.toSorted((a, b) => lengthOf(b) - lengthOf(a));
  // The smallest sets come first, as they are the easiest to follow.
  const listed = sets.slice(0, MAX_ROWS).sort((a, b) => a.customers.length - b.customers.length);
  const others = sets.slice(MAX_ROWS);
  const othersRow = html`<tr>
    <td colspan="3">${plural(others.length, "more moat")}</td>
    <td>${cost(others.reduce((sum, set) => sum + lengthOf(set), 0))}</td>
  </tr>`;
  return html`<p class="chosen-moat">${props.chosen ? describeMoat(props.chosen) : nothing}</p>
    <table aria-label="Moats">
      <thead>
        <tr><th>around customers</th><th>crossings</th><th>× width</th><th>= length</th></tr>
        <tr><td colspan="3">The sum over ${plural(sets.length, "moat")}</td><td>${boundFigure(certificate.bound)}</td></tr>
      </thead>
      <tbody>
        ${listed.map((set) => moatRow(set, props))}
        ${others.length > 0 ? othersRow : nothing}
      </tbody>
    </table>
    <p>Where two sets overlap in part, the map shows their moats only roughly.</p>`;
}
