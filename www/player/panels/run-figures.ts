// The step, the cost and the best cost, beside the transport. The step can be typed over.

import { html, noChange, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Curve } from "splitabu";
import { typedText } from "../../kit/controls";
import { amount, cost } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import type { TransportControls } from "../state/playback";
import type { View } from "../state/view";
import type { ViewModel } from "../state/view-model";

const fixed = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export interface RunFiguresProps {
  model: ViewModel | undefined;
  /** The costs over the whole run, which say how wide a figure can get. */
  curve: Curve | undefined;
  view: View;
  transport: TransportControls;
  notices: Notices;
}

export function runFigures({
  model,
  curve,
  view,
  transport,
  notices,
}: RunFiguresProps): TemplateResult {
  const snapshot = model?.snapshot;
  const best = snapshot?.best.cost ?? null;
  const decimals = model?.setup.distance === "exact" ? 2 : 0;
  const format = (value: number): string =>
    decimals && value >= 0.1 ? fixed.format(value) : cost(value);
  // Sized by the run's first complete solution, so that the row does not shift as digits come and go.
  const widest = format(curve?.cost.find((value) => value !== null) ?? 10000).length;
  const submit = (event: KeyboardEvent): void => {
    if (event.key !== "Enter") return;
    const text = typedText(event).replace(/[\s,]/g, "");
    view.typingStep = false;
    if (/^\d+$/.test(text)) transport.goTo(Number(text));
    else notices.post({ tone: "info", text: "A step is a whole number, such as 120." });
  };
  const typing = (typingStep: boolean) => (): void => view.setTypingStep(typingStep);
  return html`<div class="figures" style="--digits: ${widest}ch">
    <label>step <input class="field" inputmode="numeric" aria-label="Go to step" .value=${view.typingStep ? noChange : live(amount(snapshot?.step ?? 0))}
      @focus=${(event: Event) => (event.target as HTMLInputElement).select()} @input=${typing(true)} @blur=${typing(false)} @keydown=${submit} /></label>
    <span class="cost">cost <b>${snapshot?.feasible ? format(snapshot.cost) : "–"}</b></span>
    <span class="best">best <b>${best === null ? "–" : format(best)}</b></span>
  </div>`;
}
