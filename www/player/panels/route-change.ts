// The Moves tab for the savings algorithm and the descent: which routes a step took from, which it
// gave to, and what that did to the cost.

import { html, type TemplateResult } from "lit";
import type { Setup, Share } from "splitabu";
import { amount, signed } from "../../kit/format";
import { quantityLabel } from "../narration/measures";
import { longName, openingName } from "../narration/names";
import type { EventOf } from "../narration/narrator";
import { listed, type Prose, route, say } from "../narration/prose";
import { detailRow, renderProse } from "./elements";
import type { PanelProps } from "./panel-props";

type RouteChange = EventOf<
  "savingsMerge" | "nodeMove" | "nodeSwap" | "twoOpt" | "kSplit" | "routeAddition"
>;

type Detail = [name: string, value: Prose];

function shareList(setup: Setup, shares: Share[]): Prose {
  return listed(
    shares.map((share) => say`${route(share.route)} (${quantityLabel(setup, share.quantity)})`),
  );
}

/** The rows that describe a step. They speak only of the deliveries that it moved. */
export function detailsOf(setup: Setup, event: RouteChange): Detail[] {
  const name = (customer: number): string => longName(setup, customer);
  const transfer = (customer: number, quantity: number, from: number, to: number): Detail => [
    openingName(setup, customer),
    say`from ${route(from)} to ${route(to)} with ${quantityLabel(setup, quantity)}`,
  ];
  switch (event.kind) {
    case "savingsMerge":
      return [
        ["Joined", say`${route(event.absorbed)} into ${route(event.route)}`],
        ["Load", say`${amount(event.load)} of ${amount(setup.capacity)}`],
      ];
    case "nodeMove":
      return [transfer(event.customer, event.quantity, event.from, event.to)];
    case "nodeSwap": {
      const { first, second } = event;
      return [
        transfer(first.customer, first.quantity, first.route, second.route),
        transfer(second.customer, second.quantity, second.route, first.route),
      ];
    }
    case "twoOpt":
      return [
        ["Reversed", say`${name(event.first)} to ${name(event.last)} on ${route(event.route)}`],
      ];
    case "kSplit":
      return [
        ["Delivery to", [name(event.customer)]],
        ["Taken from", shareList(setup, event.from)],
        ["Given to", shareList(setup, event.to)],
      ];
    case "routeAddition":
      return [
        ["Regrouped", say`${listed(event.routes.map(route))}, cut at ${name(event.customer)}`],
        ["New route", say`${route(event.newRoute)}, with both their deliveries there`],
      ];
  }
}

export function routeChangePanel(props: PanelProps, event: RouteChange): TemplateResult {
  const change = event.kind === "savingsMerge" ? -event.saving : event.change;
  const rows = detailsOf(props.model.setup, event).map(([name, value]) =>
    detailRow(name, renderProse(props.colours, value)),
  );
  return html`<div class="move-details">
    ${rows}${detailRow("Change in cost", html`<b>${signed(change)}</b>`)}
  </div>`;
}
