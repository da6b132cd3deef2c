import { html, type TemplateResult } from "lit";
import type { SplitCustomer } from "splitabu";
import { amount, longName, plural } from "../../kit/format";
import type { Ui } from "../player";
import { chip, empty, rows } from "./virtual-list";
import type { Shown } from "../state/view-model";

const MOST_SHARES = 12;

export function splitsPanel(ui: Ui, { setup, snapshot }: Shown): TemplateResult {
  const items = snapshot.splitCustomers;
  if (items.length === 0) return empty("No customer is served by more than one route.");
  const cells = ({ customer, shares }: SplitCustomer): TemplateResult => {
    const shown = shares.slice(0, MOST_SHARES);
    return html`<button type="button" class="what" @click=${() => ui.view.select(customer, snapshot)}>
        <b>${longName(setup, customer, true)}</b>&ensp;${shown.map(({ route, quantity }) => html`${chip(ui, route)} ${amount(quantity)}&ensp;`)}
      </button>
      <span class="bar">${shown.map(({ route, quantity }) => html`<i style="flex: ${quantity * 1e6}; background: ${ui.colours.swatch(route).fill}"></i>`)}</span>`;
  };
  return html`<div class="panel-bar"><p>${plural(items.length, "split customer")}, and what each route brings</p></div>
    ${rows(ui, { label: "Split customers", items, cells, about: ({ customer, shares }) => ({ customers: [customer], routes: shares.map(({ route }) => route) }) })}`;
}
