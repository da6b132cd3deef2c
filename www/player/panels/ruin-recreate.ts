// The Moves tab for ruin and recreate: the temperature, and the details of one iteration.

import { html, nothing, type TemplateResult } from "lit";
import type { RouteStop, RuinRecreateIteration, Setup, Snapshot, Stop, Transfer } from "splitabu";
import { limitsInsertions } from "../../engine/rules";
import { amount, cost, signed } from "../../kit/format";
import { inlineStyle } from "../../kit/style-directives";
import { term, withTerms } from "../glossary/terms";
import type { RouteColours } from "../map/colours";
import { shortName } from "../narration/names";
import { detailRow, highlightButton, routeChip, tag } from "./elements";
import type { PanelProps } from "./panel-props";

/** The temperature, and a gauge of how much annealing is left. Outside the annealing, nothing. */
export function thermometer({ temperature, cooled }: Snapshot): unknown {
  if (temperature === null) return nothing;
  const percentLeft = 100 * (1 - (cooled ?? 0));
  return html`<div class="panel-bar thermometer">
    <p>${term("Temperature")} <b>${cost(temperature)}</b></p>
    <span>${term("Annealing")} still to go</span>
    <span class="bar"><i ${inlineStyle({ width: `${percentLeft}%` })}></i></span>
  </div>`;
}

/** A customer with its quantity in brackets. Pointing at it also highlights `routes`. */
function stopButton(
  { model, view }: PanelProps,
  { customer, quantity }: Stop,
  routes: number[],
): TemplateResult {
  const content = html`${shortName(model.setup, customer)} <span class="muted">(${amount(quantity)})</span>`;
  return highlightButton(view, { customers: [customer], routes }, content);
}

/** The stops, grouped behind the chips of their routes. */
function stopsByRoute(props: PanelProps, stops: RouteStop[]): TemplateResult[] {
  const routes = new Set(stops.map((stop) => stop.route));
  return [...routes].map((route) => {
    const buttons = stops
      .filter((stop) => stop.route === route)
      .map((stop) => stopButton(props, stop, [route]));
    return html`<span class="group">${routeChip(props.colours, route)} ${buttons}</span> `;
  });
}

/** "A→B", or "A reversed" for a kick within one route. */
function transferHeading(colours: RouteColours, { from, to }: Transfer): TemplateResult {
  if (from === to) return html`${routeChip(colours, from)} reversed`;
  return html`${routeChip(colours, from)}→${routeChip(colours, to)}`;
}

/** A row of transfers, if there are any. Neighbours between the same two routes share a heading. */
function transfersRow(props: PanelProps, name: string, transfers: Transfer[]): unknown {
  if (transfers.length === 0) return nothing;
  const entries = transfers.map((transfer, index) => {
    const { from, to } = transfer;
    const previous = transfers[index - 1];
    const hasSameRoutes = previous?.from === from && previous.to === to;
    const heading = hasSameRoutes ? nothing : transferHeading(props.colours, transfer);
    return html`${heading} ${stopButton(props, transfer, [from, to])}`;
  });
  return detailRow(withTerms(name), entries);
}

/** What decided whether the result was kept. */
function criterionOf({ closing, elimination, threshold }: RuinRecreateIteration): string {
  if (elimination) return "for route elimination";
  return closing ? "for fleet minimisation" : `threshold ${signed(threshold)}`;
}

function changeRow(iteration: RuinRecreateIteration): TemplateResult {
  const { change, accepted } = iteration;
  const size = change === null ? "no result" : signed(change);
  const verdict = accepted ? tag("kept", "good") : tag("undone", "bad");
  return detailRow("Change", html`<b>${size}</b>, ${withTerms(criterionOf(iteration))} ${verdict}`);
}

/**
 * Fleet minimisation and route elimination never stop at a threshold. Any other repair can also lack
 * room or break a rule, and the event does not say which of these stopped it.
 */
function whyAbandoned({ closing, elimination }: RuinRecreateIteration, setup: Setup): string {
  if (elimination) return "no way found within the rules";
  if (closing) return "no room found on the other routes";
  return limitsInsertions(setup.rules)
    ? "no way found within the rules and the threshold"
    : "no room found, or none within the threshold";
}

function leftOverRow(props: PanelProps, { elimination, change }: RuinRecreateIteration): unknown {
  if (!elimination || change === null) return nothing;
  const stops = elimination.leftOver.map((stop) => html`${stopButton(props, stop, [])} `);
  return detailRow("Left over", stops.length > 0 ? stops : "nothing");
}

/** Which stops an iteration removed, where it inserted them, and whether the result was kept. */
export function ruinRecreatePanel(
  props: PanelProps,
  iteration: RuinRecreateIteration,
): TemplateResult {
  const { kicked, removed, placed, shifted, change } = iteration;
  const abandonedNote =
    change === null
      ? html`<span class="muted">stopped early: ${whyAbandoned(iteration, props.model.setup)}</span>`
      : nothing;
  return html`<div class="move-details">
    ${transfersRow(props, "Kicked", kicked)}
    ${detailRow("Removed", stopsByRoute(props, removed))}
    ${detailRow("Inserted", html`${stopsByRoute(props, placed)}${abandonedNote}`)}
    ${transfersRow(props, "Made room", shifted)}
    ${leftOverRow(props, iteration)}
    ${changeRow(iteration)}
  </div>`;
}
