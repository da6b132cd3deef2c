import { html, type TemplateResult } from "lit";
import type { Setup, StepRecord } from "splitabu";
import { amount, cost } from "../../kit/format";
import { emphasisOf } from "../map/emphasis";
import { shortName } from "../narration/names";
import { narrate } from "../narration/narration";
import { listed, type Prose, route, say } from "../narration/prose";
import type { HighlightTarget } from "../state/view";
import { emptyMessage, renderProse } from "./elements";
import { markTags } from "./narration";
import type { PanelProps } from "./panel-props";
import { virtualList } from "./virtual-list";

function about({ event }: StepRecord): HighlightTarget {
  const { subjects, routes } = emphasisOf(event, { dropped: [], added: [] });
  return { customers: subjects, routes: routes.filter((id) => id >= 0) };
}

function headline(setup: Setup, record: StepRecord): Prose {
  const { event, marks } = record;
  if (event.kind === "tabuMove") {
    return say`${shortName(setup, event.customer)}: ${amount(event.quantity)} from ${listed(event.from.map((share) => route(share.route)))} to ${route(event.to)}`;
  }
  const { customers, routes } = about(record);
  const subject =
    routes.length === 1
      ? routes.map(route)
      : customers.map((customer) => shortName(setup, customer));
  const { title } = narrate(event, { setup, marks, explanation: null });
  return subject.length > 0 ? say`${title}: ${listed(subject)}` : [title];
}

export interface LogProps extends PanelProps {
  goTo(step: number): void;
}

export function logPanel({ model, view, colours, goTo }: LogProps): TemplateResult {
  const { setup, snapshot, log } = model;
  if (log.length === 0)
    return emptyMessage("The latest steps are listed here. Click one to go back to it.");
  const cells = (record: StepRecord): TemplateResult =>
    html`<span class="figure muted">${amount(record.step)}</span>
      <button type="button" class="what" @click=${() => goTo(record.step)}>
        <span class="unseen">Go to step ${record.step}: </span>${renderProse(colours, headline(setup, record))}
      </button>
      ${markTags(record.marks, 1)}
      <b class="figure">${record.cost === null ? "" : cost(record.cost)}</b>`;
  return virtualList(view, {
    label: "Latest steps",
    items: log.toReversed(),
    cells,
    about,
    isCurrent: ({ step }) => step === snapshot.step,
  });
}
