import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Candidate, ClosedRoute, Explanation, Setup, TabuEntry } from "splitabu";
import { type Choice, dropdown } from "../../kit/controls";
import { amount, cost, plural, signed } from "../../kit/format";
import type { RouteColours } from "../map/colours";
import { longName, routeLetter, shortName } from "../narration/names";
import { type Prose, route, say } from "../narration/prose";
import type { HighlightTarget, View } from "../state/view";
import type { ViewModel } from "../state/view-model";
import { renderProse, routeChip } from "./elements";
import type { InterventionProps } from "./panel-props";
import { whatItForbids } from "./tabu-list";
import { virtualList } from "./virtual-list";

const OBSTACLES: Record<ClosedRoute["reason"], string> = {
  noRoom: "no room",
  tabu: "tabu",
  noChange: "no move",
};

/** The entry that holds longest decides when the move is free again. */
function lastToExpire(entries: TabuEntry[]): TabuEntry | undefined {
  return entries.toSorted((a, b) => b.remaining - a.remaining)[0];
}

function tabuTag(entry: TabuEntry): TemplateResult {
  return html`<span class="tag bad">tabu ${routeLetter(entry.route)}·${entry.remaining}</span>`;
}

function verdictTag({ verdict, chosen, blockedBy }: Candidate): TemplateResult {
  const entry = lastToExpire(blockedBy);
  if (verdict === "aspiration")
    return html`<span class="tag ${chosen ? "good" : "accent"}">aspiration</span>`;
  if (chosen)
    return html`<span class="tag good">${verdict === "best" ? "chosen" : "forced"}</span>`;
  if (entry) return tabuTag(entry);
  return html`<span class="tag">${verdict === "best" ? "overruled" : verdict}</span>`;
}

/** The verdict in full, for the row that is pointed at. */
export function reasonFor(setup: Setup, { verdict, chosen, blockedBy }: Candidate): Prose {
  const entry = lastToExpire(blockedBy);
  if (entry && verdict === "aspiration")
    return say`${whatItForbids(setup, entry)}, but this gives a new best.`;
  if (entry)
    return say`Tabu: ${whatItForbids(setup, entry)} for ${plural(entry.remaining, "more iteration")}.`;
  if (verdict === "tied") return say`As cheap as the search's choice; it lost the draw.`;
  if (verdict === "worse") return say`Allowed, but dearer than the search's choice.`;
  return say`The cheapest allowed move${chosen ? "" : ", which you overruled"}.`;
}

function candidateCells(
  { model, view, colours, intervene }: InterventionProps,
  candidate: Candidate,
): TemplateResult {
  const { setup, snapshot } = model;
  const { customer, to, change, from } = candidate;
  const breaksTabu = candidate.blockedBy.length > 0;
  const force = (): void => intervene(snapshot.step, { kind: "force", customer, to, breaksTabu });
  const sources = from.slice(0, 2).map((share) => routeChip(colours, share.route));
  const note = candidate.move === "partial" ? "part" : candidate.newRoute ? "new" : "";
  return html`<button type="button" class="what" @click=${() => view.point(highlightOfCandidate(candidate))}>
      <b>${shortName(setup, customer)}</b> ${sources}${from.length > 2 ? "…" : ""}→${routeChip(colours, to)}
      <span class="muted">${note}</span><span class="unseen">${renderProse(colours, reasonFor(setup, candidate))}</span>
    </button>
    <span class="figure muted"><span class="unseen">insertion </span>${cost(candidate.insertionCost)}</span>
    <span class="figure muted"><span class="unseen">savings </span>${cost(candidate.savings)}</span>
    <b class="figure ${change < 0 ? "gain" : ""}"><span class="unseen">change </span>${signed(change)}</b>
    <span class="verdict">${verdictTag(candidate)}</span>
    <span class="act">${
      candidate.chosen
        ? nothing
        : html`<button type="button" class="button small" title="What if the search had made this move?"
            aria-label="Force ${longName(setup, customer)} into route ${routeLetter(to)}" @click=${force}>Force</button>`
    }</span>`;
}

function closedCells(colours: RouteColours, closed: ClosedRoute): TemplateResult {
  const entry = lastToExpire(closed.blockedBy);
  const state = closed.newRoute
    ? "a new route"
    : closed.room === 0
      ? "is full"
      : `has room for ${amount(closed.room)}`;
  return html`<span class="what muted" tabindex="0">${renderProse(colours, closed.newRoute ? say`Into ${state}` : say`${route(closed.route)} ${state}`)}</span>
    <span class="verdict">${entry ? tabuTag(entry) : html`<span class="tag">${OBSTACLES[closed.reason]}</span>`}</span>
    <span class="act"></span>`;
}

export function highlightOfCandidate(candidate: Candidate): HighlightTarget {
  return {
    customers: [candidate.customer],
    routes: [candidate.to, ...candidate.from.map((share) => share.route)],
    candidate,
  };
}

function customerMenu(view: View, { setup, snapshot }: ViewModel): unknown {
  // The handler may hold the snapshot of an earlier iteration. Any from the tabu search will do.
  return guard([setup, view.selected], () => {
    const served = setup.places.flatMap(({ demand }, place): Choice[] =>
      demand > 0 ? [[String(place), longName(setup, place, true)]] : [],
    );
    const choose = (value: string): void => view.select(value ? Number(value) : null, snapshot);
    return dropdown(
      "Whose moves",
      [["", "All customers"], ...served],
      String(view.selected ?? ""),
      choose,
      "small",
    );
  });
}

/** Why this move: what the last iteration chose from, cheapest first. */
export function candidatesPanel(
  props: InterventionProps,
  { candidates, closed, total }: Explanation,
): TemplateResult {
  const { model, view, colours } = props;
  const { pointed, selected } = view;
  const items: (Candidate | ClosedRoute)[] = [...candidates, ...closed];
  const count =
    candidates.length < total
      ? `The cheapest ${candidates.length} of ${plural(total, "move")}`
      : plural(total, "move");
  return html`<div class="panel candidates">
    <div class="panel-bar">
      ${pointed?.candidate ? html`<p>${renderProse(colours, reasonFor(model.setup, pointed.candidate))}</p>` : html`<p>${count}</p>${customerMenu(view, model)}`}
    </div>
    <div class="row headings" aria-hidden="true">
      <span class="what">move</span><span class="figure">insert</span><span class="figure">save</span>
      <span class="figure">change</span><span class="verdict"></span><span class="act"></span>
    </div>
    ${virtualList(view, {
      label: "Candidate moves",
      items,
      about: (item) =>
        "reason" in item
          ? { customers: selected === null ? [] : [selected], routes: [item.route] }
          : highlightOfCandidate(item),
      cells: (item) =>
        "reason" in item ? closedCells(colours, item) : candidateCells(props, item),
      isCurrent: (item) => "chosen" in item && item.chosen,
    })}
  </div>`;
}
