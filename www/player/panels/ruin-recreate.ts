import { html, nothing, type TemplateResult } from "lit";
import type { Rebuild, Snapshot, Transfer, Visit } from "splitabu";
import { amount, cost, signed } from "../../kit/format";
import { shortName } from "../narration/names";
import type { HighlightTarget } from "../state/view";
import { highlightButton, routeChip } from "./elements";
import type { PanelProps } from "./panel-props";

export function thermometer({ temperature, cooled }: Snapshot): unknown {
  if (temperature === null) return nothing;
  return html`<div class="panel-bar thermometer">
    <p>Temperature <b>${cost(temperature)}</b></p>
    <span>still to run</span>
    <span class="bar"><i style="width: ${100 * (1 - (cooled ?? 0))}%"></i></span>
  </div>`;
}

/** One iteration of ruin and recreate taken apart: who came out, where they went, and the verdict. */
export function ruinRecreatePanel(
  { model, view, colours }: PanelProps,
  { kicked, removed, placed, shifted, change, threshold, accepted, closing }: Rebuild,
): TemplateResult {
  const stop = (about: HighlightTarget, name: number, quantity: number): TemplateResult =>
    highlightButton(
      view,
      about,
      html`${shortName(model.setup, name)} <span class="muted">(${amount(quantity)})</span>`,
    );
  const byRoute = (visits: Visit[]): TemplateResult[] =>
    [...new Set(visits.map(({ route }) => route))].map(
      (id) =>
        html`<span class="group">${routeChip(colours, id)} ${visits.filter(({ route }) => route === id).map(({ customer, quantity }) => stop({ customers: [customer], routes: [id] }, customer, quantity))}</span> `,
    );
  const byPair = (name: string, transfers: Transfer[]): unknown => {
    const firsts = transfers.filter(
      ({ from, to }, index) =>
        from !== transfers[index - 1]?.from || to !== transfers[index - 1]?.to,
    );
    const entry = (transfer: Transfer): TemplateResult => {
      const { customer, quantity, from, to } = transfer;
      const heading = html`${routeChip(colours, from)}${from === to ? " reversed" : html`→${routeChip(colours, to)}`}`;
      return html`${firsts.includes(transfer) ? heading : nothing} ${stop({ customers: [customer], routes: [from, to] }, customer, quantity)}`;
    };
    return transfers.length > 0
      ? html`<span>${name}</span><p>${transfers.map(entry)}</p>`
      : nothing;
  };
  return html`<div class="tour-move">
    ${byPair("Kicked", kicked)}
    <span>Torn out</span><p>${byRoute(removed)}</p>
    <span>Put back</span><p>${byRoute(placed)}${change === null ? html`<span class="muted">then given up</span>` : nothing}</p>
    ${byPair("Made room", shifted)}
    <span>Change</span>
    <p><b>${change === null ? "too large" : signed(change)}</b>, ${closing ? "for closing a route" : `with ${signed(threshold)} allowed`} <span class="tag ${accepted ? "good" : "bad"}">${accepted ? "kept" : "undone"}</span></p>
  </div>`;
}
