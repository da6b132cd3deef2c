import { html, type TemplateResult } from "lit";
import type { Snapshot, Event as StepEvent } from "splitabu";
import { typedText } from "../../kit/controls";
import { cost } from "../../kit/format";
import type { LessonRunner } from "./lesson-runner";

/** Makes a lesson's state, and returns what renders it. */
export type Lesson = (changed: () => void, runner: LessonRunner) => () => TemplateResult;

/** A number that the solver has just worked out. */
export function live(value: number | string | null | undefined): TemplateResult {
  return html`<b class="live">${typeof value === "number" ? cost(value) : (value ?? "…")}</b>`;
}

export interface Slider {
  name: string;
  least: number;
  most: number;
  value: number;
  /** Where the value stands for something else. */
  shown?: string;
  set(value: number): void;
}

export function slider({
  name,
  least,
  most,
  value,
  shown = cost(value),
  set,
}: Slider): TemplateResult {
  return html`<label class="slider">
    ${name}<input type="range" aria-label=${name} min=${least} max=${most} .value=${String(value)} aria-valuetext=${shown}
      @input=${(event: Event) => set(Number(typedText(event)))} /><b>${shown}</b>
  </label>`;
}

export type EventOf<Kind extends StepEvent["kind"]> = Extract<StepEvent, { kind: Kind }>;

/** The events of one kind in a survey, each with its step. */
export function eventsOf<Kind extends StepEvent["kind"]>(
  survey: Snapshot[] | undefined,
  kind: Kind,
): (EventOf<Kind> & { step: number })[] {
  return (survey ?? []).flatMap(({ lastEvent, step }) =>
    lastEvent?.kind === kind ? [{ ...(lastEvent as EventOf<Kind>), step }] : [],
  );
}

export type Site = [x: number, y: number, demand: number];

/** A DIMACS file. The depot comes first, and its demand is ignored. */
export function instanceOf(capacity: number, sites: Site[]): string {
  const demands = sites.slice(1).map(([, , demand]) => demand);
  return [
    `${demands.length} ${capacity}`,
    demands.join(" "),
    ...sites.map(([x, y]) => `${x} ${y}`),
  ].join("\n");
}
