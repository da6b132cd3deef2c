// The Splits tab: the customers that several routes serve, and what each route brings.

import { html, type TemplateResult } from "lit";
import type { Share, SplitCustomer } from "splitabu";
import { amount, plural } from "../../kit/format";
import { inlineStyle } from "../../kit/style-directives";
import { withTerms } from "../glossary/terms";
import { openingName } from "../narration/names";
import type { HighlightTarget } from "../state/view";
import { emptyMessage, routeChip } from "./elements";
import type { PanelProps } from "./panel-props";
import { virtualList } from "./virtual-list";

const MAX_SHARES_PER_ROW = 12;
/** Flex factors that sum to less than 1 would not fill the bar, so quantities are scaled up. */
const FLEX_PER_UNIT = 1e6;

function splitCells({ model, view, colours }: PanelProps, split: SplitCustomer): TemplateResult {
  const { customer } = split;
  const shares = split.shares.slice(0, MAX_SHARES_PER_ROW);
  const shareText = ({ route, quantity }: Share): TemplateResult =>
    html`${routeChip(colours, route)} ${amount(quantity)}&ensp;`;
  const barSegment = ({ route, quantity }: Share): TemplateResult => {
    const style = { flex: quantity * FLEX_PER_UNIT, background: colours.swatch(route).fill };
    return html`<i ${inlineStyle(style)}></i>`;
  };
  return html`<button type="button" class="what" @click=${() => view.select(customer, model.snapshot)}>
      <b>${openingName(model.setup, customer)}</b>&ensp;${shares.map(shareText)}
    </button>
    <span class="bar">${shares.map(barSegment)}</span>`;
}

function targetOf({ customer, shares }: SplitCustomer): HighlightTarget {
  return { customers: [customer], routes: shares.map(({ route }) => route) };
}

export function splitsPanel(props: PanelProps): TemplateResult {
  const splits = props.model.snapshot.splitCustomers;
  if (splits.length === 0) return emptyMessage("No customer is served by more than one route.");
  const list = virtualList(props.view, {
    label: "Split customers",
    items: splits,
    cells: (split) => splitCells(props, split),
    about: targetOf,
  });
  return html`<div class="panel-bar">
      <p>${withTerms(plural(splits.length, "split customer"))}, and what each route brings</p>
    </div>
    ${list}`;
}
