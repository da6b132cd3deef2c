// The certificate as a sum that a reader can follow. Pointing at a row circles its set on the map.

import { html, nothing, type TemplateResult } from "lit";
import type { Proof, Setup, WeightedSet } from "splitabu";
import { amount, cost, plural } from "../../../../kit/format";
import { shortName } from "../../../../player/narration/names";
import { boundFigure } from "../bound-figures";

/** A certificate can have thousands of sets. Those that add least share one row. */
const MAX_ROWS = 40;
/** A larger set is given by its size. */
const MAX_NAMED_CUSTOMERS = 6;

export interface MoatTableProps {
  setup: Setup;
  result: Proof;
  pointed: WeightedSet | null;
  point(set: WeightedSet | null): void;
}

function lengthOf({ vehicles = 0, weight }: WeightedSet): number {
  return 2 * vehicles * weight;
}

function moatRow(set: WeightedSet, { setup, pointed, point }: MoatTableProps): TemplateResult {
  const { customers, vehicles = 0, weight } = set;
  const names =
    customers.length > MAX_NAMED_CUSTOMERS
      ? plural(customers.length, "customer")
      : customers.map((customer) => shortName(setup, customer)).join(", ");
  const onPointerLeave = (event: PointerEvent): void => {
    // A finger leaves as soon as it lifts, and what it tapped should stay circled.
    if (event.pointerType !== "touch") point(null);
  };
  return html`<tr tabindex="0" class=${set === pointed ? "pointed" : ""}
    @pointerenter=${() => point(set)} @pointerleave=${onPointerLeave}
    @focus=${() => point(set)} @blur=${() => point(null)}>
    <td>${names}</td><td>${amount(2 * vehicles)}</td><td>${cost(weight)}</td><td>${cost(lengthOf(set))}</td>
  </tr>`;
}

export function moatTable(props: MoatTableProps): TemplateResult {
  const { certificate, boundBy } = props.result;
  const sets = certificate.sets.toSorted((a, b) => lengthOf(b) - lengthOf(a));
  const others = sets.slice(MAX_ROWS);
  const othersRow = html`<tr>
    <td colspan="3">${plural(others.length, "more moat")}</td>
    <td>${cost(others.reduce((sum, set) => sum + lengthOf(set), 0))}</td>
  </tr>`;
  const rounding = html`<p>Every distance is a whole number, so the sum can be rounded up.</p>`;
  return html`<table aria-label="Moats">
      <thead><tr><th>around customers</th><th>crossings</th><th>× width</th><th>= length</th></tr></thead>
      <tbody>
        ${sets.slice(0, MAX_ROWS).map((set) => moatRow(set, props))}
        ${others.length > 0 ? othersRow : nothing}
      </tbody>
      <tfoot><tr><td colspan="3">Sum</td><td>${boundFigure(certificate.bound)}</td></tr></tfoot>
    </table>
    ${boundBy === "rounding" ? rounding : nothing}
    <p>Where two sets overlap in part, the map shows their moats only roughly.</p>`;
}
