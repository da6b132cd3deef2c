import { html, nothing, type TemplateResult } from "lit";
import type { Axis } from "../chart/step-axis";
import { amount, plural } from "../../kit/format";
import { PHASES } from "../narration/names";
import type { Ui } from "../player";
import { textButton } from "../../kit/controls";
import type { Transport } from "./transport";

/** Page Up and Page Down move by this share of the chart's width. */
const PAGE = 0.05;

/** The cost chart, which is also the slider over the steps. */
export function scrubber({ chart, session, player }: Ui): TemplateResult {
  const phase = PHASES[session.frame?.snapshot.phase ?? "directTrips"];
  return timeline(chart, player, session.step, `step ${amount(session.step)}, ${phase}`);
}

export function timeline(
  chart: { element: Element; axis: Axis | undefined },
  player: Transport,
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
    player.goTo(axis.step((event.clientX - left) / width));
  };
  const page = (event: KeyboardEvent): void => {
    const direction = { PageUp: 1, PageDown: -1 }[event.key];
    if (!direction || !axis) return;
    event.preventDefault();
    const target = axis.step(position + direction * PAGE);
    player.goTo(target === step ? Math.max(0, step + direction) : target);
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

/** Shown while the run differs from the original. */
export function whatIfBar({ session, player }: Ui): unknown {
  const changes =
    session.chart?.interventions.filter(({ action }) => action.kind !== "cutShort") ?? [];
  const last = changes.at(-1);
  if (!last) return nothing;
  return html`<div class="what-if">
    <span><b>What if</b> · ${plural(changes.length, "change")}, the last at step ${amount(last.step)} · <i></i>original run</span>
    ${textButton("Undo change", () => player.undoIntervention(), "small outlined")}
  </div>`;
}
