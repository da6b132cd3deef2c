// A slider over a run's steps, laid over a chart. Dragging along it goes to the step beneath.

import { html, type TemplateResult } from "lit";
import type { Snapshot } from "splitabu";
import { amount } from "../../kit/format";
import type { CostChart } from "../chart/cost-chart";
import type { Axis } from "../chart/step-axis";
import { MAIN_BUTTON } from "../map/map-view";
import { PHASES } from "../narration/names";
import type { TransportControls } from "../state/playback";

/** Page Up and Page Down move by this share of the chart's width. */
const PAGE_SHARE = 0.05;
const PAGE_DIRECTIONS: Record<string, number> = { PageUp: 1, PageDown: -1 };

/** The timeline of one run, over its cost chart. */
export function costTimeline(
  chart: CostChart,
  transport: TransportControls,
  snapshot: Snapshot | undefined,
): TemplateResult {
  const step = snapshot?.step ?? 0;
  const phase = PHASES[snapshot?.phase ?? "directTrips"];
  return timeline(chart, transport, step, `step ${amount(step)}, ${phase}`);
}

/** A timeline over any chart. Screen readers announce `spokenValue` as the slider's value. */
export function timeline(
  chart: { element: Element; axis: Axis | undefined },
  transport: TransportControls,
  step: number,
  spokenValue: string,
): TemplateResult {
  const { axis } = chart;
  const position = axis?.position(step) ?? 0;

  const followPointer = (event: PointerEvent): void => {
    const track = event.currentTarget as HTMLElement;
    const isDragging = track.hasPointerCapture(event.pointerId);
    if (!axis || !isDragging) return;
    const { left, width } = track.getBoundingClientRect();
    transport.goTo(axis.step((event.clientX - left) / width));
  };
  const startDrag = (event: PointerEvent): void => {
    const track = event.currentTarget as HTMLElement;
    if (event.button === MAIN_BUTTON) track.setPointerCapture(event.pointerId);
    followPointer(event);
  };
  const moveByPage = (event: KeyboardEvent): void => {
    const direction = PAGE_DIRECTIONS[event.key];
    if (!direction || !axis) return;
    event.preventDefault();
    const target = axis.step(position + direction * PAGE_SHARE);
    // Where a page is narrower than a step, the key still moves by one.
    transport.goTo(target === step ? Math.max(0, step + direction) : target);
  };

  return html`<div class="chart">
    ${chart.element}
    <div class="scrubber" role="slider" tabindex="0" aria-label="Timeline"
      aria-valuemin="0" aria-valuemax=${Math.max(axis?.last ?? 0, step)}
      aria-valuenow=${step} aria-valuetext=${spokenValue}
      @pointerdown=${startDrag} @pointermove=${followPointer} @keydown=${moveByPage}>
      <div class="future" style="transform: scaleX(${1 - position})"></div>
      <div class="playhead" style="transform: translateX(${100 * position}%)"></div>
    </div>
  </div>`;
}
