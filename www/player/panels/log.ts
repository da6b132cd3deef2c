// The Log tab: the latest steps, newest first, under their phases. Clicking one goes back to it.

import { html, type TemplateResult } from "lit";
import type { Phase, Setup, StepRecord } from "splitabu";
import { amount, cost } from "../../kit/format";
import { emphasisOf, GIANT_TOUR } from "../map/emphasis";
import { quantityLabel } from "../narration/measures";
import { openingName, PHASES, shortName } from "../narration/names";
import { narrate } from "../narration/narration";
import { listed, type Prose, route, say } from "../narration/prose";
import type { HighlightTarget } from "../state/view";
import { emptyMessage, forScreenReaders, markTags, renderProse } from "./elements";
import type { PanelProps } from "./panel-props";
import { firstRowInView, virtualList } from "./virtual-list";

const MAX_TAGS_PER_ROW = 1;
const LIST_LABEL = "Latest steps";

/** A step, or the heading above the steps of an earlier phase. */
type Row = StepRecord | { heading: Phase };

/** Screen readers skip the headings, because each cell names itself for them. */
const COLUMN_HEADINGS = html`<div class="row headings" aria-hidden="true">
  <span class="figure">step</span><span class="what">what happened, newest first</span>
  <span class="figure">cost</span>
</div>`;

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
    return say`${openingName(setup, event.customer)} from ${sources} to ${route(event.to)}, ${quantityLabel(setup, event.quantity)}`;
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
  return html`<span class="figure muted" aria-hidden="true">${amount(record.step)}</span>
    <button type="button" class="what" @click=${() => goTo(record.step)}>
      ${forScreenReaders(`Go to step ${record.step}: `)}${text}
    </button>
    ${markTags(record.marks, MAX_TAGS_PER_ROW)}
    <b class="figure">${record.cost === null ? "" : [forScreenReaders("cost "), cost(record.cost)]}</b>`;
}

function phaseHeading(phase: Phase): TemplateResult {
  return html`<b class="phase-heading">${PHASES[phase]}</b>`;
}

/** The steps, newest first, with a heading wherever the phase differs from the row above. */
function rowsOf(log: StepRecord[]): Row[] {
  return log.toReversed().flatMap((record, index, records): Row[] => {
    const above = records[index - 1];
    return above && above.phase !== record.phase ? [{ heading: record.phase }, record] : [record];
  });
}

export function logPanel(props: LogProps): TemplateResult {
  const { snapshot, log } = props.model;
  if (log.length === 0) {
    return emptyMessage("The latest steps are listed here. Click one to go back to it.");
  }
  const rows = rowsOf(log);
  const list = virtualList(props.view, {
    label: LIST_LABEL,
    items: rows,
    cells: (row) => ("heading" in row ? phaseHeading(row.heading) : stepCells(props, row)),
    about: (row) => ("heading" in row ? { customers: [], routes: [] } : targetOf(row)),
    isCurrent: (row) => "step" in row && row.step === snapshot.step,
  });
  // The first heading stays above the list, and names the phase of the steps scrolled up to it.
  const passed = rows.slice(0, firstRowInView(props.view, LIST_LABEL));
  const topPhase = passed.findLast((row) => "heading" in row)?.heading ?? log.at(-1)?.phase;
  return html`<div class="panel log">
    ${COLUMN_HEADINGS}
    <div class="row">${phaseHeading(topPhase ?? snapshot.phase)}</div>
    ${list}
  </div>`;
}
