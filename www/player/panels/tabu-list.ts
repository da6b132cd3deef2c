// The Tabu list tab: what is forbidden and for how long, newest first, as a list or as a grid.
// It shows the list as the step left it, whereas Moves shows what the iteration began with.

import { html, type TemplateResult } from "lit";
import type { TabuEntry } from "splitabu";
import { segments } from "../../kit/controls";
import { amount, plural } from "../../kit/format";
import { inlineStyle } from "../../kit/style-directives";
import { term, withTerms } from "../glossary/terms";
import { longName, routeLetter } from "../narration/names";
import { say } from "../narration/prose";
import type { ViewModel } from "../state/view-model";
import { emptyMessage, forScreenReaders, renderProse } from "./elements";
import { describeEntry } from "./move-reasons";
import type { InterventionProps, PanelProps } from "./panel-props";
import { tabuGrid } from "./tabu-grid";
import { virtualList } from "./virtual-list";

/** Screen readers skip it, because each cell names itself for them. */
const ITERATIONS_HEADING = html`<span class="iterations-heading" aria-hidden="true">iterations left</span>`;

function whyEmpty({ setup, snapshot }: ViewModel): string {
  if (setup.algorithm === "dt") {
    return "Dror and Trudeau's method never accepts a worse solution, so it needs no tabu list.";
  }
  if (setup.algorithm === "ruin-recreate") {
    return "Ruin and recreate escapes local optima by random changes, so it needs no tabu list.";
  }
  if (snapshot.phase === "tabuSearch") return "Nothing is tabu now.";
  return "During the tabu search, each move is listed here for a while so that it cannot be undone at once.";
}

/** Lifting an entry is a step of its own, which follows the current one. */
function liftButton({ model, intervene }: InterventionProps, entry: TabuEntry): TemplateResult {
  const { customer, route } = entry;
  const lift = (): void => intervene(model.snapshot.step + 1, { kind: "lift", customer, route });
  const label = `Lift the entry for ${longName(model.setup, customer)} and route ${routeLetter(route)}`;
  return html`<button type="button" class="button small" title="What if this were allowed?"
    aria-label=${label} @click=${lift}>Lift</button>`;
}

function entryList(props: InterventionProps, entries: TabuEntry[]): TemplateResult {
  const { model, view, colours } = props;
  const longestTenure = Math.max(...entries.map(({ tenure }) => tenure));
  const cells = (entry: TabuEntry): TemplateResult =>
    html`<span class="what">${renderProse(colours, describeEntry(model.setup, entry))}</span>
      <span class="bar"><i ${inlineStyle({ width: `${(100 * entry.remaining) / longestTenure}%` })}></i></span>
      <span class="count">${entry.remaining}${forScreenReaders(" iterations left")}</span>
      ${liftButton(props, entry)}`;
  return virtualList(view, {
    label: "Tabu entries",
    items: entries,
    cells,
    about: (entry) => ({ customers: [entry.customer], routes: [entry.route] }),
  });
}

/** Says which state of the list is shown. */
function moment({ snapshot }: ViewModel): TemplateResult {
  const isMove = snapshot.lastEvent?.kind === "tabuMove";
  return html`<b>After the ${isMove ? "move" : "step"}</b>`;
}

function entryCount({ length }: TabuEntry[]): TemplateResult {
  return html`${amount(length)} ${term(length === 1 ? "tabu entry" : "tabu entries")}`;
}

/** The number of entries. The grid's cells have no words, so it describes the one pointed at. */
function caption({ model, view, colours }: PanelProps, entries: TabuEntry[]): TemplateResult {
  const { pointed } = view;
  const entry = entries.find(
    ({ customer, route }) => pointed?.customers[0] === customer && pointed.routes[0] === route,
  );
  if (!entry || !view.tabuAsGrid) return html`${moment(model)}: ${entryCount(entries)}`;
  const rule = say`${describeEntry(model.setup, entry)}: ${plural(entry.remaining, "iteration")} left`;
  return html`${renderProse(colours, rule)}`;
}

export function tabuPanel(props: InterventionProps): TemplateResult {
  const { model, view } = props;
  const entries = model.snapshot.tabuList.toReversed();
  if (entries.length === 0) return emptyMessage(withTerms(whyEmpty(model)));
  const onSwitch = (tabuAsGrid: boolean): void => view.set({ tabuAsGrid });
  const headings = html`<div class="row headings" aria-hidden="true">
    <span class="what">customer, and its tabu route</span>${ITERATIONS_HEADING}
  </div>`;
  return html`<div class="panel-bar">
      <p>${caption(props, entries)}</p>
      ${segments("Tabu list view", ["List", "Grid"], view.tabuAsGrid, onSwitch)}
    </div>
    ${view.tabuAsGrid ? tabuGrid(view, model) : [headings, entryList(props, entries)]}`;
}

/** The list under a single line, for the lower part of the Moves tab. */
export function tabuListBeneathMoves(props: InterventionProps): TemplateResult {
  const entries = props.model.snapshot.tabuList.toReversed();
  return html`<div class="tabu-beneath">
    <div class="caption"><p>${moment(props.model)}: ${entryCount(entries)}</p>${ITERATIONS_HEADING}</div>
    ${entryList(props, entries)}
  </div>`;
}
