import { html, type TemplateResult } from "lit";
import type { Setup, TabuEntry } from "splitabu";
import { segments } from "../../kit/controls";
import { amount } from "../../kit/format";
import { longName, routeLetter } from "../narration/names";
import { type Prose, route, say } from "../narration/prose";
import type { ViewModel } from "../state/view-model";
import { emptyMessage, renderProse } from "./elements";
import type { InterventionProps } from "./panel-props";
import { tabuGrid } from "./tabu-grid";
import { virtualList } from "./virtual-list";

export function whatItForbids(setup: Setup, entry: TabuEntry): Prose {
  const rule = entry.forbids === "removal" ? "may not leave" : "may not re-enter";
  return say`${longName(setup, entry.customer, true)} ${rule} ${route(entry.route)}`;
}

function whyEmpty({ setup, snapshot }: ViewModel): string {
  if (setup.algorithm === "dt")
    return "Dror and Trudeau's method never takes a worse move, so it needs no tabu list.";
  if (setup.algorithm === "ruin-recreate")
    return "Ruin and recreate escapes by chance, not by memory, so it needs no tabu list.";
  if (snapshot.phase === "tabuSearch") return "Nothing is tabu now.";
  return "During the tabu search, each move is listed here for a while so that it cannot be undone at once.";
}

export function tabuPanel({ model, view, colours, intervene }: InterventionProps): TemplateResult {
  const { setup, snapshot } = model;
  const entries = snapshot.tabuList.toReversed();
  if (entries.length === 0) return emptyMessage(whyEmpty(model));
  const longest = Math.max(...entries.map(({ tenure }) => tenure));
  const cells = (entry: TabuEntry): TemplateResult => {
    const { customer, remaining } = entry;
    const lift = (): void =>
      intervene(snapshot.step + 1, { kind: "lift", customer, route: entry.route });
    return html`<span class="what">${renderProse(colours, whatItForbids(setup, entry))}</span>
      <span class="bar"><i style="width: ${(100 * remaining) / longest}%"></i></span>
      <span class="count">${remaining}<span class="unseen"> iterations left</span></span>
      <button type="button" class="button small" title="What if this were allowed?"
        aria-label="Lift the entry for ${longName(setup, customer)} and route ${routeLetter(entry.route)}" @click=${lift}>Lift</button>`;
  };
  const pointedEntry = entries.find(
    ({ customer, route }) =>
      view.pointed?.customers[0] === customer && view.pointed.routes[0] === route,
  );
  const caption =
    view.tabuAsGrid && pointedEntry
      ? html`${renderProse(colours, whatItForbids(setup, pointedEntry))} for ${pointedEntry.remaining} more`
      : `${amount(entries.length)} ${entries.length === 1 ? "entry" : "entries"}${view.tabuAsGrid ? "" : ", with iterations left"}`;
  return html`<div class="panel-bar">
      <p>${caption}</p>
      ${segments("Tabu list view", ["List", "Grid"], view.tabuAsGrid, (tabuAsGrid) => view.set({ tabuAsGrid }))}
    </div>
    ${view.tabuAsGrid ? tabuGrid(view, model) : virtualList(view, { label: "Tabu entries", items: entries, cells, about: (entry) => ({ customers: [entry.customer], routes: [entry.route] }) })}`;
}
