import { html, type TemplateResult } from "lit";
import type { SplitCustomer } from "splitabu";
import { amount, plural } from "../../kit/format";
import { longName } from "../narration/names";
import { emptyMessage, routeChip } from "./elements";
import type { PanelProps } from "./panel-props";
import { virtualList } from "./virtual-list";

const MOST_SHARES = 12;

export function splitsPanel({ model, view, colours }: PanelProps): TemplateResult {
  const { setup, snapshot } = model;
  const items = snapshot.splitCustomers;
  if (items.length === 0) return emptyMessage("No customer is served by more than one route.");
  const cells = ({ customer, shares }: SplitCustomer): TemplateResult => {
    const shown = shares.slice(0, MOST_SHARES);
    return html`<button type="button" class="what" @click=${() => view.select(customer, snapshot)}>
        <b>${longName(setup, customer, true)}</b>&ensp;${shown.map(({ route, quantity }) => html`${routeChip(colours, route)} ${amount(quantity)}&ensp;`)}
      </button>
      <span class="bar">${shown.map(({ route, quantity }) => html`<i style="flex: ${quantity * 1e6}; background: ${colours.swatch(route).fill}"></i>`)}</span>`;
  };
  return html`<div class="panel-bar"><p>${plural(items.length, "split customer")}, and what each route brings</p></div>
    ${virtualList(view, { label: "Split customers", items, cells, about: ({ customer, shares }) => ({ customers: [customer], routes: shares.map(({ route }) => route) }) })}`;
}
