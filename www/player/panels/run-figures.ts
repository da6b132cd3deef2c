// The step, the cost and the best cost, beside the transport. The step can be typed over.

import { html, noChange, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Curve } from "splitabu";
import { typedText } from "../../kit/controls";
import { amount, cost, TINY_COST } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import { inlineStyle } from "../../kit/style-directives";
import type { TransportControls } from "../state/playback";
import type { View } from "../state/view";
import type { ViewModel } from "../state/view-model";

const TWO_DECIMALS = new Intl.NumberFormat("en", {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});

/** Until the run has a cost, the figures leave room for this one. */
const PLACEHOLDER_COST = 10000;
const NO_COST = "–";
/** The width of a comma or a decimal point, as a share of a digit's. */
const SEPARATOR_WIDTH = 0.5;
/** Costs wider than this many digits are set smaller, so that the row holds them. */
const MAX_FULL_SIZE_WIDTH = 8;

export interface RunFiguresProps {
  /** Undefined until a run is loaded. */
  model: ViewModel | undefined;
  /** The costs over the whole run, which say how wide a figure can get. */
  curve: Curve | undefined;
  view: View;
  transport: TransportControls;
  notices: Notices;
}

/** Shows the current step. Typing another and pressing Enter goes there. */
export function stepField(
  step: number,
  { view, transport, notices }: Pick<RunFiguresProps, "view" | "transport" | "notices">,
): TemplateResult {
  const goOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== "Enter") return;
    const digits = typedText(event).replace(/[\s,]/g, "");
    view.typingStep = false;
    if (/^\d+$/.test(digits)) transport.goTo(Number(digits));
    else notices.post({ tone: "info", text: "A step is a whole number, such as 120." });
  };
  const selectAll = (event: Event): void => (event.target as HTMLInputElement).select();
  const value = view.typingStep ? noChange : live(amount(step));
  return html`<input class="field" inputmode="numeric" aria-label="Go to step" .value=${value}
    @focus=${selectAll} @keydown=${goOnEnter}
    @input=${() => view.setTypingStep(true)} @blur=${() => view.setTypingStep(false)} />`;
}

function widthInDigits(figure: string): number {
  const digits = figure.replace(/\D/g, "").length;
  return digits + SEPARATOR_WIDTH * (figure.length - digits);
}

export function runFigures(props: RunFiguresProps): TemplateResult {
  const { model, curve } = props;
  const snapshot = model?.snapshot;
  // With exact distances, trailing zeros are kept, so that the digits do not jump while playing.
  const keepsDecimals = model?.setup.distance === "exact";
  const format = (value: number | null): string => {
    if (value === null) return NO_COST;
    return keepsDecimals && value >= TINY_COST ? TWO_DECIMALS.format(value) : cost(value);
  };
  const currentCost = snapshot?.feasible ? snapshot.cost : null;
  const bestCost = model?.whyNoAnswer ? null : (snapshot?.best.cost ?? null);
  // The first solution sets the figures' width, so that the row does not shift as the cost falls.
  const firstCost = curve?.cost.find((value) => value !== null) ?? PLACEHOLDER_COST;
  const width = widthInDigits(format(firstCost));
  const size = width > MAX_FULL_SIZE_WIDTH ? "long" : "";
  return html`<div class="figures ${size}" ${inlineStyle({ "--digits": `${width}ch` })}>
    <label>step ${stepField(snapshot?.step ?? 0, props)}</label>
    <span class="cost">cost <b>${format(currentCost)}</b></span>
    <span class="best">best <b>${format(bestCost)}</b></span>
  </div>`;
}
