import { html, type TemplateResult } from "lit";
import type { Setup, TourMove } from "splitabu";
import { signed } from "../../kit/format";
import { shortName } from "../narration/names";
import type { View } from "../state/view";
import { highlightButton } from "./elements";

/** A GENIUS move taken apart: its type, the neighbours considered and the edges changed. */
export function tourMovePanel(
  view: View,
  setup: Setup,
  moves: [name: string, move: TourMove][],
): TemplateResult {
  const places = (customers: number[]): TemplateResult =>
    highlightButton(
      view,
      { customers, routes: [] },
      customers.map((place) => shortName(setup, place)).join("–"),
    );
  const section = ([name, move]: [string, TourMove]): TemplateResult => html`
    <b class="title">${move.type === "plain" ? "Plain" : `Type ${move.type}`} ${name}: ${signed(move.change)}</b>
    <span>Neighbours</span><p>${move.neighbours.map((neighbour) => places([neighbour]))}</p>
    <span>Dropped</span><p>${move.dropped.map(places)}</p>
    <span>Added</span><p>${move.added.map(places)}</p>`;
  return html`<div class="tour-move">${moves.map(section)}</div>`;
}
