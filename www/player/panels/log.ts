// The Log tab: the latest steps, newest first. Clicking one goes back to it.

import { html, type TemplateResult } from "lit";
import type { Setup, StepRecord } from "splitabu";
import { amount, cost } from "../../kit/format";
import { emphasisOf, GIANT_TOUR } from "../map/emphasis";
import { shortName } from "../narration/names";
import { narrate } from "../narration/narration";
import { listed, type Prose, route, say } from "../narration/prose";
import type { HighlightTarget } from "../state/view";
import { emptyMessage, forScreenReaders, markTags, renderProse } from "./elements";
import type { PanelProps } from "./panel-props";
import { virtualList } from "./virtual-list";

const MAX_TAGS_PER_ROW = 1;

export interface LogProps extends PanelProps {
  goTo(step: number): void;
}

/** The customers and routes that a step was about, as far as its event alone tells. */
function targetOf({ event }: StepRecord): HighlightTarget {
  const { subjects, routes } = emphasisOf(event, { dropped: [], added: [] });
  return { customers: subjects, routes: routes.filter((id) => id !== GIANT_TOUR) };
}

/** A step in a few words: its title, with its one route or else its customers. */
function headline(setup: Setup, record: StepRecord): Prose {
  const { event, marks } = record;
  if (event.kind === "tabuMove") {
    const sources = listed(event.from.map((share) => route(share.route)));
    return say`${shortName(setup, event.customer)} moves ${amount(event.quantity)} from ${sources} to ${route(event.to)}`;
  }
  const { title } = narrate(event, { setup, marks, explanation: null });
  const { customers, routes } = targetOf(record);
  if (routes.length === 1) return say`${title}: ${listed(routes.map(route))}`;
  if (customers.length === 0) return [title];
  const names = listed(customers.map((customer) => shortName(setup, customer)));
  // An iteration's title ends in its number, which a word must part from the customers' numbers.
  return event.kind === "ruinRecreate" ? say`${title} at ${names}` : say`${title}: ${names}`;
}

function stepCells({ model, colours, goTo }: LogProps, record: StepRecord): TemplateResult {
  const text = renderProse(colours, headline(model.setup, record));
  return html`<span class="figure muted">${amount(record.step)}</span>
    <button type="button" class="what" @click=${() => goTo(record.step)}>
      ${forScreenReaders(`Go to step ${record.step}: `)}${text}
    </button>
    ${markTags(record.marks, MAX_TAGS_PER_ROW)}
    <b class="figure">${record.cost === null ? "" : cost(record.cost)}</b>`;
}

export function logPanel(props: LogProps): TemplateResult {
  const { snapshot, log } = props.model;
  if (log.length === 0) {
    return emptyMessage("The latest steps are listed here. Click one to go back to it.");
  }
  return virtualList(props.view, {
    label: "Latest steps",
    items: log.toReversed(),
    cells: (record) => stepCells(props, record),
    about: targetOf,
    isCurrent: ({ step }) => step === snapshot.step,
  });
}
