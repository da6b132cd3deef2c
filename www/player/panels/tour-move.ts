// The Moves tab for GENIUS: each move's type, the neighbours that it tried and the edges it changed.

import { html, type TemplateResult } from "lit";
import type { Setup, TourMove } from "splitabu";
import { signed } from "../../kit/format";
import { term, withTerms } from "../glossary/terms";
import { shortName } from "../narration/names";
import type { View } from "../state/view";
import { detailRow, highlightButton } from "./elements";

/** A step of GENI has one move, an insertion. A step of US has a removal before it. */
export function tourMovePanel(
  view: View,
  setup: Setup,
  moves: { removal?: TourMove; insertion: TourMove },
): TemplateResult {
  /** A button for one place, or for an edge such as "3–7". */
  const placesButton = (places: number[]): TemplateResult => {
    const text = places.map((place) => shortName(setup, place)).join("–");
    return highlightButton(view, { customers: places, routes: [] }, text);
  };
  const section = (noun: string, move: TourMove): TemplateResult => {
    const type = move.type === "plain" ? "Plain" : `Type ${move.type}`;
    const neighbours = move.neighbours.map((neighbour) => placesButton([neighbour]));
    return html`<b class="title">${withTerms(`${type} ${noun}`)}: ${signed(move.change)}</b>
      ${detailRow(term("Neighbours"), neighbours)}
      ${detailRow("Dropped", move.dropped.map(placesButton))}
      ${detailRow("Added", move.added.map(placesButton))}`;
  };
  return html`<div class="move-details">
    ${moves.removal && section("removal", moves.removal)}
    ${section("insertion", moves.insertion)}
  </div>`;
}
