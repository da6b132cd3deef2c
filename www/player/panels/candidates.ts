import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Candidate, ClosedRoute, Explanation, Setup, TabuEntry } from "splitabu";
import type { Pointed } from "../state/view";
import { amount, cost, longName, plural, routeLetter, shortName, signed } from "../../kit/format";
import { type Prose, route, say } from "../narration/prose";
import type { Ui } from "../player";
import { type Choice, dropdown } from "../../kit/controls";
import { chip, prose, rows } from "./virtual-list";
import type { Shown } from "../state/view-model";
import { whatItForbids } from "./tabu-list";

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

function candidateCells(ui: Ui, { setup, snapshot }: Shown, candidate: Candidate): TemplateResult {
  const { customer, to, change, from } = candidate;
  const breaksTabu = candidate.blockedBy.length > 0;
  const force = (): void =>
    ui.player.intervene(snapshot.step, { kind: "force", customer, to, breaksTabu });
  const sources = from.slice(0, 2).map((share) => chip(ui, share.route));
  const note = candidate.move === "partial" ? "part" : candidate.newRoute ? "new" : "";
  return html`<button type="button" class="what" @click=${() => ui.view.point(aboutCandidate(candidate))}>
      <b>${shortName(setup, customer)}</b> ${sources}${from.length > 2 ? "…" : ""}→${chip(ui, to)}
      <span class="muted">${note}</span><span class="unseen">${prose(ui, reasonFor(setup, candidate))}</span>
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

function closedCells(ui: Ui, closed: ClosedRoute): TemplateResult {
  const entry = lastToExpire(closed.blockedBy);
  const state = closed.newRoute
    ? "a new route"
    : closed.room === 0
      ? "is full"
      : `has room for ${amount(closed.room)}`;
  return html`<span class="what muted" tabindex="0">${prose(ui, closed.newRoute ? say`Into ${state}` : say`${route(closed.route)} ${state}`)}</span>
    <span class="verdict">${entry ? tabuTag(entry) : html`<span class="tag">${OBSTACLES[closed.reason]}</span>`}</span>
    <span class="act"></span>`;
}

export function aboutCandidate(candidate: Candidate): Pointed {
  return {
    customers: [candidate.customer],
    routes: [candidate.to, ...candidate.from.map((share) => share.route)],
    candidate,
  };
}

function customerMenu(ui: Ui, { setup }: Shown): unknown {
  const { view, session } = ui;
  return guard([setup, view.selected], () => {
    const served = setup.places.flatMap(({ demand }, place): Choice[] =>
      demand > 0 ? [[String(place), longName(setup, place, true)]] : [],
    );
    const choose = (value: string): void =>
      view.select(value ? Number(value) : null, session.frame?.snapshot);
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
  ui: Ui,
  shown: Shown,
  { candidates, closed, total }: Explanation,
): TemplateResult {
  const { pointed, selected } = ui.view;
  const items: (Candidate | ClosedRoute)[] = [...candidates, ...closed];
  const count =
    candidates.length < total
      ? `The cheapest ${candidates.length} of ${plural(total, "move")}`
      : plural(total, "move");
  return html`<div class="panel candidates">
    <div class="panel-bar">
      ${pointed?.candidate ? html`<p>${prose(ui, reasonFor(shown.setup, pointed.candidate))}</p>` : html`<p>${count}</p>${customerMenu(ui, shown)}`}
    </div>
    <div class="row headings" aria-hidden="true">
      <span class="what">move</span><span class="figure">insert</span><span class="figure">save</span>
      <span class="figure">change</span><span class="verdict"></span><span class="act"></span>
    </div>
    ${rows(ui, {
      label: "Candidate moves",
      items,
      about: (item) =>
        "reason" in item
          ? { customers: selected === null ? [] : [selected], routes: [item.route] }
          : aboutCandidate(item),
      cells: (item) => ("reason" in item ? closedCells(ui, item) : candidateCells(ui, shown, item)),
      isCurrent: (item) => "chosen" in item && item.chosen,
    })}
  </div>`;
}
