import { html, type TemplateResult } from "lit";
import type { Setup, StepRecord } from "splitabu";
import { emphasisOf } from "../map/emphasis";
import type { Pointed } from "../state/view";
import { amount, cost, shortName } from "../../kit/format";
import { narrate } from "../narration/narration";
import { listed, type Prose, route, say } from "../narration/prose";
import type { Ui } from "../player";
import { empty, prose, rows } from "./virtual-list";
import type { Shown } from "../state/view-model";
import { markTags } from "./narration";

function about({ event }: StepRecord): Pointed {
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

export function logPanel(ui: Ui, { setup, snapshot, log }: Shown): TemplateResult {
  if (log.length === 0)
    return empty("The latest steps are listed here. Click one to go back to it.");
  const cells = (record: StepRecord): TemplateResult =>
    html`<span class="figure muted">${amount(record.step)}</span>
      <button type="button" class="what" @click=${() => ui.player.goTo(record.step)}>
        <span class="unseen">Go to step ${record.step}: </span>${prose(ui, headline(setup, record))}
      </button>
      ${markTags(record.marks, 1)}
      <b class="figure">${record.cost === null ? "" : cost(record.cost)}</b>`;
  return rows(ui, {
    label: "Latest steps",
    items: log.toReversed(),
    cells,
    about,
    isCurrent: ({ step }) => step === snapshot.step,
  });
}
