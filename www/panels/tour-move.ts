import { html, type TemplateResult } from "lit";
import type { TourMove } from "splitabu";
import { shortName, signed } from "../text/format";
import type { Ui } from "../ui/context";
import type { Shown } from "./shown";

/** A GENIUS move taken apart: its type, the neighbours considered and the edges changed. */
export function tourMovePanel(
  { view }: Ui,
  { setup }: Shown,
  moves: [name: string, move: TourMove][],
): TemplateResult {
  const token = (customers: number[]): TemplateResult => {
    const [point, unpoint] = [() => view.point({ customers, routes: [] }), () => view.point(null)];
    return html`<button type="button" class=${view.lights(customers, []) ? "lit" : ""} @pointerenter=${point} @focus=${point}
      @pointerleave=${unpoint} @blur=${unpoint}>${customers.map((place) => shortName(setup, place)).join("–")}</button> `;
  };
  const section = ([name, move]: [string, TourMove]): TemplateResult => html`
    <h3>${move.type === "plain" ? "Plain" : `Type ${move.type}`} ${name}: ${signed(move.change)}</h3>
    <span>Neighbours</span><p>${move.neighbours.map((neighbour) => token([neighbour]))}</p>
    <span>Dropped</span><p>${move.dropped.map(token)}</p>
    <span>Added</span><p>${move.added.map(token)}</p>`;
  return html`<div class="tour-move">${moves.map(section)}</div>`;
}
