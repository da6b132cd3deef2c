// The Tabu list tab: what is forbidden and for how long, newest first, as a list or as a grid.

import { html, type TemplateResult } from "lit";
import type { Setup, TabuEntry } from "splitabu";
import { segments } from "../../kit/controls";
import { amount } from "../../kit/format";
import { longName, openingName, routeLetter } from "../narration/names";
import { type Prose, route, say } from "../narration/prose";
import type { ViewModel } from "../state/view-model";
import { emptyMessage, forScreenReaders, renderProse } from "./elements";
import type { InterventionProps, PanelProps } from "./panel-props";
import { tabuGrid } from "./tabu-grid";
import { virtualList } from "./virtual-list";

/** An entry in words: "Customer 7 may not leave C". */
export function whatItForbids(setup: Setup, entry: TabuEntry): Prose {
  const rule = entry.forbids === "removal" ? "may not leave" : "may not re-enter";
  return say`${openingName(setup, entry.customer)} ${rule} ${route(entry.route)}`;
}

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
    html`<span class="what">${renderProse(colours, whatItForbids(model.setup, entry))}</span>
      <span class="bar"><i style="width: ${(100 * entry.remaining) / longestTenure}%"></i></span>
      <span class="count">${entry.remaining}${forScreenReaders(" iterations left")}</span>
      ${liftButton(props, entry)}`;
  return virtualList(view, {
    label: "Tabu entries",
    items: entries,
    cells,
    about: (entry) => ({ customers: [entry.customer], routes: [entry.route] }),
  });
}

/** The number of entries. The grid's cells have no words, so it describes the one pointed at. */
function caption({ model, view, colours }: PanelProps, entries: TabuEntry[]): unknown {
  const count = `${amount(entries.length)} ${entries.length === 1 ? "entry" : "entries"}`;
  if (!view.tabuAsGrid) return `${count}, with iterations left`;
  const { pointed } = view;
  const entry = entries.find(
    ({ customer, route }) => pointed?.customers[0] === customer && pointed.routes[0] === route,
  );
  if (!entry) return count;
  return renderProse(
    colours,
    say`${whatItForbids(model.setup, entry)} for ${entry.remaining} more`,
  );
}

export function tabuPanel(props: InterventionProps): TemplateResult {
  const { model, view } = props;
  const entries = model.snapshot.tabuList.toReversed();
  if (entries.length === 0) return emptyMessage(whyEmpty(model));
  const onSwitch = (tabuAsGrid: boolean): void => view.set({ tabuAsGrid });
  return html`<div class="panel-bar">
      <p>${caption(props, entries)}</p>
      ${segments("Tabu list view", ["List", "Grid"], view.tabuAsGrid, onSwitch)}
    </div>
    ${view.tabuAsGrid ? tabuGrid(view, model) : entryList(props, entries)}`;
}
