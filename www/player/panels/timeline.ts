// A slider over a run's steps, laid over a chart. Dragging along it goes to the step beneath,
// and pointing at it reads out the costs there.

import { html, nothing, type TemplateResult } from "lit";
import type { Snapshot } from "splitabu";
import { amount } from "../../kit/format";
import { clamp } from "../../kit/numbers";
import { inlineStyle } from "../../kit/style-directives";
import { chartCaptions, readout } from "../chart/captions";
import type { CostChart } from "../chart/cost-chart";
import type { Plot } from "../chart/plot";
import type { Reading } from "../chart/readings";
import type { Axis } from "../chart/step-axis";
import { MAIN_BUTTON } from "../map/pointing";
import { PHASES } from "../narration/names";
import type { TransportControls } from "../state/playback";

/** Page Up and Page Down move by this share of the chart's width. */
const PAGE_SHARE = 0.05;
const PAGE_DIRECTIONS: Record<string, number> = { PageUp: 1, PageDown: -1 };
/** After one of these keys, the costs are read out at the playhead. */
const SCRUBBING_KEYS = ["ArrowLeft", "ArrowRight", "PageUp", "PageDown", "Home", "End"];

/** The timeline of one run, over its cost chart. */
export function costTimeline(
  chart: CostChart,
  transport: TransportControls,
  snapshot: Snapshot | undefined,
): TemplateResult {
  const step = snapshot?.step ?? 0;
  const phase = PHASES[snapshot?.phase ?? "directTrips"];
  const reading = snapshot && { step, current: snapshot.cost, best: snapshot.best.cost };
  return timeline(chart, transport, step, `step ${amount(step)}, ${phase}`, reading);
}

/** The costs under the pointer or, while the keys move it, at the playhead. */
function pointedCosts(chart: Plot<Axis>, currentStep: number, currentReading?: Reading): unknown {
  const { axis, pointed } = chart;
  if (!axis || pointed === null) return nothing;
  const step = pointed === "playhead" ? currentStep : chart.stepAt(pointed);
  const readings = chart.readingsAt(step);
  if (step === currentReading?.step) readings[0] = { ...readings[0], ...currentReading };
  return readout(readings, axis.position(step));
}

/** Where a pointer is along the slider that it acts on, from 0 to 1. */
function positionOf(event: PointerEvent): number {
  const { left, width } = (event.currentTarget as HTMLElement).getBoundingClientRect();
  return clamp((event.clientX - left) / width, 0, 1);
}

/**
 * A timeline over any chart. Screen readers announce `spokenValue` as the slider's value. `reading`
 * gives the first run's costs at `step`, which the chart itself may not have recorded.
 */
export function timeline(
  chart: Plot<Axis>,
  transport: TransportControls,
  step: number,
  spokenValue: string,
  reading?: Reading,
): TemplateResult {
  const { axis } = chart;
  const position = axis?.position(step) ?? 0;

  const followPointer = (event: PointerEvent): void => {
    const track = event.currentTarget as HTMLElement;
    const isDragging = track.hasPointerCapture(event.pointerId);
    chart.point(positionOf(event));
    if (axis && isDragging) transport.goTo(chart.stepAt(positionOf(event)));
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
  const onKey = (event: KeyboardEvent): void => {
    chart.point(SCRUBBING_KEYS.includes(event.key) ? "playhead" : null);
    moveByPage(event);
  };
  const stopPointing = (): void => chart.point(null);

  return html`<div class="chart ${chart.isEnlarged ? "enlarged" : ""}">
    ${chart.element}
    <div class="scrubber" role="slider" tabindex="0" aria-label="Timeline"
      aria-valuemin="0" aria-valuemax=${Math.max(axis?.last ?? 0, step)}
      aria-valuenow=${step} aria-valuetext=${spokenValue}
      @pointerdown=${startDrag} @pointermove=${followPointer} @pointerleave=${stopPointing}
      @keydown=${onKey} @blur=${stopPointing}>
      <div class="future" ${inlineStyle({ transform: `scaleX(${1 - position})` })}></div>
      <div class="playhead" ${inlineStyle({ transform: `translateX(${100 * position}%)` })}></div>
      ${pointedCosts(chart, step, reading)}
    </div>
    ${chartCaptions(chart)}
  </div>`;
}
