import { html, type TemplateResult } from "lit";
import type { Snapshot } from "splitabu";
import { amount } from "../../kit/format";
import type { CostChart } from "../chart/cost-chart";
import type { Axis } from "../chart/step-axis";
import { PHASES } from "../narration/names";
import type { TransportControls } from "../state/playback";

/** Page Up and Page Down move by this share of the chart's width. */
const PAGE = 0.05;

/** The cost chart, which is also the slider over the steps. */
export function costTimeline(
  chart: CostChart,
  transport: TransportControls,
  snapshot: Snapshot | undefined,
): TemplateResult {
  const step = snapshot?.step ?? 0;
  const phase = PHASES[snapshot?.phase ?? "directTrips"];
  return timeline(chart, transport, step, `step ${amount(step)}, ${phase}`);
}

export function timeline(
  chart: { element: Element; axis: Axis | undefined },
  transport: TransportControls,
  step: number,
  spoken: string,
): TemplateResult {
  const { axis } = chart;
  const position = axis?.position(step) ?? 0;
  const scrub = (event: PointerEvent): void => {
    const track = event.currentTarget as HTMLElement;
    if (event.type === "pointerdown" && event.button === 0)
      track.setPointerCapture(event.pointerId);
    if (!axis || !track.hasPointerCapture(event.pointerId)) return;
    const { left, width } = track.getBoundingClientRect();
    transport.goTo(axis.step((event.clientX - left) / width));
  };
  const page = (event: KeyboardEvent): void => {
    const direction = { PageUp: 1, PageDown: -1 }[event.key];
    if (!direction || !axis) return;
    event.preventDefault();
    const target = axis.step(position + direction * PAGE);
    transport.goTo(target === step ? Math.max(0, step + direction) : target);
  };
  return html`<div class="chart">
    ${chart.element}
    <div class="scrubber" role="slider" tabindex="0" aria-label="Timeline" aria-valuemin="0"
      aria-valuemax=${Math.max(axis?.last ?? 0, step)} aria-valuenow=${step}
      aria-valuetext=${spoken}
      @pointerdown=${scrub} @pointermove=${scrub} @keydown=${page}>
      <div class="future" style="transform: scaleX(${1 - position})"></div>
      <div class="playhead" style="transform: translateX(${100 * position}%)"></div>
    </div>
  </div>`;
}
