// The Moves tab during the tabu search: the moves that the last iteration chose from, cheapest first.
// Pointing at one previews it on the map, and Force makes it in place of the search's choice.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Candidate, ClosedRoute, Explanation, Route, TabuEntry } from "splitabu";
import { dropdown } from "../../kit/controls";
import { amount, cost, signed } from "../../kit/format";
import { withTerms } from "../glossary/terms";
import type { RouteColours } from "../map/colours";
import { longName, routeLetter, shortName } from "../narration/names";
import { type Prose, route, say } from "../narration/prose";
import type { HighlightTarget, View } from "../state/view";
import type { ViewModel } from "../state/view-model";
import { customerChoices } from "./customer-choices";
import { forScreenReaders, renderProse, routeChip, tag } from "./elements";
import { countCandidates, entryThatCloses, lastToExpire, reasonFor } from "./move-reasons";
import type { InterventionProps } from "./panel-props";
import { virtualList } from "./virtual-list";

/** A move or, while one customer is selected, a route that the customer cannot move to. */
type Row = Candidate | ClosedRoute;

/** A row has room for the chips of this many routes that a move takes from. */
const MAX_SOURCE_CHIPS = 2;

const OBSTACLES: Record<ClosedRoute["reason"], string> = {
  noRoom: "no room",
  tabu: "tabu",
  noChange: "no change",
};

function isClosedRoute(row: Row): row is ClosedRoute {
  return "reason" in row;
}

/** The iterations left are those before the move, so they include this one. */
function tabuTag({ remaining }: TabuEntry): TemplateResult {
  return tag(`tabu, ${remaining} left`, "bad");
}

/** The verdict is the search's own, so the move made differs from its best where the user forced one. */
function verdictTag({ verdict, chosen, blockedBy }: Candidate): TemplateResult {
  if (verdict === "aspiration") return tag("aspiration", chosen ? "good" : "accent");
  if (chosen) return tag(verdict === "best" ? "chosen" : "forced", "good");
  const entry = lastToExpire(blockedBy);
  if (entry) return tabuTag(entry);
  return tag(verdict === "best" ? "overruled" : verdict);
}

/** What to point at for the map to preview a move. */
export function highlightOfCandidate(candidate: Candidate): HighlightTarget {
  return {
    customers: [candidate.customer],
    routes: [candidate.to, ...candidate.from.map((share) => share.route)],
    candidate,
  };
}

/** The move in short, such as "part of 7 A→C". Pressing it previews it where nothing can hover. */
function moveButton(
  { model, view, colours }: InterventionProps,
  candidate: Candidate,
): TemplateResult {
  const { customer, move, from, to, newRoute } = candidate;
  const part = move === "partial" ? html`<span class="muted">part of</span> ` : nothing;
  const novelty = newRoute ? html`<span class="muted">new</span> ` : nothing;
  const sources = from.slice(0, MAX_SOURCE_CHIPS).map((share) => routeChip(colours, share.route));
  const ellipsis = from.length > MAX_SOURCE_CHIPS ? "…" : "";
  const reason = renderProse(colours, reasonFor(model.setup, candidate));
  return html`<button type="button" class="what" @click=${() => view.point(highlightOfCandidate(candidate))}>
    ${part}<b>${shortName(model.setup, customer)}</b>
    ${sources}${ellipsis}→${novelty}${routeChip(colours, to)} ${forScreenReaders(reason)}
  </button>`;
}

function forceButton(
  { model, intervene }: InterventionProps,
  { customer, to, blockedBy }: Candidate,
): TemplateResult {
  const breaksTabu = blockedBy.length > 0;
  const force = (): void =>
    intervene(model.snapshot.step, { kind: "force", customer, to, breaksTabu });
  const label = `Force ${longName(model.setup, customer)} into route ${routeLetter(to)}`;
  return html`<button type="button" class="button small" title="What if the search had made this move?"
    aria-label=${label} @click=${force}>Force</button>`;
}

function candidateCells(props: InterventionProps, candidate: Candidate): TemplateResult {
  const { insertionCost, savings, change, chosen } = candidate;
  return html`${moveButton(props, candidate)}
    <span class="figure detour muted">${forScreenReaders("insertion ")}${cost(insertionCost)}</span>
    <span class="figure detour muted">${forScreenReaders("savings ")}${cost(savings)}</span>
    <b class="figure ${change < 0 ? "gain" : ""}">${forScreenReaders("change ")}${signed(change)}</b>
    <span class="verdict">${verdictTag(candidate)}</span>
    <span class="action">${chosen ? nothing : forceButton(props, candidate)}</span>`;
}

function describeClosedRoute(closed: ClosedRoute): Prose {
  if (closed.newRoute) return say`Into a new route`;
  if (closed.room === 0) return say`${route(closed.route)} is full`;
  return say`${route(closed.route)} has room for ${amount(closed.room)}`;
}

function closedRouteCells(
  colours: RouteColours,
  closed: ClosedRoute,
  routes: Route[],
): TemplateResult {
  const entry = entryThatCloses(closed, routes);
  return html`<span class="what muted" tabindex="0">${renderProse(colours, describeClosedRoute(closed))}</span>
    <span class="verdict">${entry ? tabuTag(entry) : tag(OBSTACLES[closed.reason])}</span>
    <span class="action"></span>`;
}

/** The menu that narrows the list to one customer's moves. */
function customerMenu(view: View, { setup, snapshot }: ViewModel): unknown {
  // The menu may have thousands of options, so it is not built again at each step. Its handler then
  // holds the snapshot of an earlier iteration, but any from the tabu search will do.
  return guard([setup, view.selected], () => {
    const choices = customerChoices(setup, "All customers");
    const choose = (value: string): void => view.select(value ? Number(value) : null, snapshot);
    return dropdown("Whose moves", choices, String(view.selected ?? ""), choose, "small");
  });
}

/** The verdict on the move that is pointed at, or else the number of moves and the menu. */
function caption(
  { model, view, colours }: InterventionProps,
  explanation: Explanation,
): TemplateResult {
  const previewed = view.pointed?.candidate;
  if (previewed) return html`<p>${renderProse(colours, reasonFor(model.setup, previewed))}</p>`;
  const moment = model.snapshot.lastEvent?.kind === "tabuMove" ? "move" : "step";
  return html`<p><b>Before the ${moment}</b>: ${withTerms(countCandidates(explanation))}</p>${customerMenu(view, model)}`;
}

/** Screen readers skip the headings, because each cell names itself for them. */
const COLUMN_HEADINGS = html`<div class="row headings" aria-hidden="true">
  <span class="what">customer,<br />from → to route</span>
  <span class="figure detour">detour<br />added</span>
  <span class="figure detour">detour<br />saved</span>
  <span class="figure">change<br />in cost</span>
  <span class="verdict">verdict</span><span class="action"></span>
</div>`;

export function candidatesPanel(
  props: InterventionProps,
  explanation: Explanation,
): TemplateResult {
  const { view, colours } = props;
  const selectedCustomers = view.selected === null ? [] : [view.selected];
  const list = virtualList<Row>(view, {
    label: "Candidate moves",
    items: [...explanation.candidates, ...explanation.closed],
    about: (row) =>
      isClosedRoute(row)
        ? { customers: selectedCustomers, routes: [row.route] }
        : highlightOfCandidate(row),
    cells: (row) =>
      isClosedRoute(row)
        ? closedRouteCells(colours, row, explanation.routes)
        : candidateCells(props, row),
    isCurrent: (row) => !isClosedRoute(row) && row.chosen,
  });
  return html`<div class="panel candidates">
    <div class="panel-bar">${caption(props, explanation)}</div>
    ${COLUMN_HEADINGS}
    ${list}
  </div>`;
}
