// The panel for "Your move". Its two menus do all that dragging on the map does.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ref } from "lit/directives/ref.js";
import type { Candidate } from "splitabu";
import { type Choice, dropdown, textButton } from "../../../kit/controls";
import { amount } from "../../../kit/format";
import { takeFocus } from "../../../kit/take-focus";
import { termMarker } from "../../../player/glossary/terms";
import type { RouteColours } from "../../../player/map/colours";
import { routeLetter } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import { customerChoices } from "../../../player/panels/customer-choices";
import { renderProse } from "../../../player/panels/elements";
import { clues } from "./clues";
import { compareWithSearch, describeMove, describeOffer, isAllowed, opensNewRoute } from "./offer";
import type { Turn, YourMove } from "./your-move";

const INSTRUCTIONS = say`Drag a customer onto another route, or onto the depot for a new route. The search would look for the cheapest move that is not tabu. Can you find it?`;

/** The button that opens the panel. It is there only during the tabu search. */
export function yourMoveButton(yourMove: YourMove): unknown {
  if (!yourMove.isAvailable) return nothing;
  return html`<button type="button" class="button small outlined"
    title="Make the next move yourself, and see what the search would have done"
    @click=${() => void yourMove.open()}>Your move</button>`;
}

function customerMenu(yourMove: YourMove, { setup, picked }: Turn): unknown {
  // The menu may have thousands of options, so it is not built again as the pointer moves.
  return guard([setup, picked], () => {
    const choices = customerChoices(setup, "Choose a customer");
    const choose = (value: string): void => void yourMove.open(value ? Number(value) : null);
    return dropdown("Customer to move", choices, String(picked?.customer ?? ""), choose);
  });
}

function routeMenu(yourMove: YourMove, { picked, route }: Turn): TemplateResult {
  const choices: Choice[] = [["", "Choose a route"]];
  for (const [id, offer] of picked?.offers ?? []) {
    choices.push([String(id), opensNewRoute(offer) ? "A new route" : `Route ${routeLetter(id)}`]);
  }
  const choose = (value: string): void => yourMove.tryRoute(value ? Number(value) : undefined);
  return dropdown("Route to move it to", choices, String(route ?? ""), choose);
}

/** The buttons that go on from here: they make the move on offer, or follow on from the one made. */
function nextActions(yourMove: YourMove, made: Candidate | undefined): unknown {
  if (made) {
    return html`${textButton("Make another move", () => void yourMove.open(), "primary")}
      ${textButton("Try this turn again", () => void yourMove.tryAgain())}`;
  }
  const move = yourMove.offer?.move;
  if (!move) return nothing;
  const label = isAllowed(move) ? "Make this move" : "Make it anyway";
  return textButton(label, () => yourMove.make(), "primary");
}

function verdict(yourMove: YourMove, turn: Turn, colours: RouteColours): TemplateResult {
  const { setup, made, choiceOfSearch } = turn;
  const { offer } = yourMove;
  if (!made) {
    return html`<p>${renderProse(colours, offer ? describeOffer(setup, offer) : INSTRUCTIONS)}</p>`;
  }
  return html`<p>${renderProse(colours, say`You moved ${describeMove(setup, made)}.`)}</p>
    <p>${renderProse(colours, compareWithSearch(setup, made, choiceOfSearch), termMarker({ setup }))}</p>`;
}

export function yourMovePanel(
  yourMove: YourMove,
  turn: Turn,
  colours: RouteColours,
): TemplateResult {
  const menus = html`<div class="menus">${customerMenu(yourMove, turn)}${routeMenu(yourMove, turn)}</div>`;
  return html`<section class="your-move" aria-label="Your move" tabindex="-1" data-acts-once
    ${ref(takeFocus)}>
    <header>
      <h2>Your move: iteration ${amount(turn.before.iteration + 1)}</h2>
      ${textButton("Done", () => yourMove.close())}
    </header>
    ${turn.made ? nothing : menus}
    <div role="status">${verdict(yourMove, turn, colours)}</div>
    <div class="actions">${nextActions(yourMove, turn.made)}</div>
    ${turn.made ? nothing : clues(turn, colours)}
  </section>`;
}
