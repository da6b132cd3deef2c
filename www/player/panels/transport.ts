import { html, noChange, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Player, SPEEDS } from "../state/playback";
import type { Activity } from "../state/session";
import { amount, cost } from "../../kit/format";
import type { Ui } from "../player";
import { iconButton, typedText } from "../../kit/controls";
import { icon } from "../../kit/icons";
import { runTo } from "./run-to";

const MAIN_BUTTON = {
  idle: ["play", "Play"],
  playing: ["pause", "Pause"],
  searching: ["close", "Cancel"],
} as const;

/** What the buttons drive: one run's player, or two runs in step. */
export type Transport = Pick<
  Player,
  "isAtStart" | "isAtEnd" | "goTo" | "stepBack" | "stepForward" | "skipToEnd" | "toggle"
>;

export function transportButtons(player: Transport, activity: Activity): TemplateResult {
  const [symbol, name] = MAIN_BUTTON[activity];
  const [started, unfinished] = [{ available: !player.isAtStart }, { available: !player.isAtEnd }];
  return html`<div class="buttons">
    ${iconButton("restart", "Restart", () => player.goTo(0))}
    ${iconButton("back", "Step back", () => player.stepBack(), started)}
    <button type="button" class="button primary play" @click=${() => player.toggle()}>${icon(symbol)}${name}</button>
    ${iconButton("forward", "Step forward", () => player.stepForward(), unfinished)}
    ${iconButton("end", "Skip to end", () => player.skipToEnd(), unfinished)}
  </div>`;
}

/** `isIdle` while the automatic pace overrules it. */
export function speedSlider(
  index: number,
  set: (index: number) => void,
  isIdle = false,
): TemplateResult {
  const rate = SPEEDS[index] ?? 1;
  const name =
    rate === 0.5 ? "1 per 2 s" : Number.isFinite(rate) ? `${amount(rate)}/s` : "flat out";
  return html`<input type="range" class=${isIdle ? "idle" : ""} aria-label="Speed" aria-valuetext=${name} min="0" max=${SPEEDS.length - 1}
      .value=${String(index)} @input=${(event: Event) => set(Number(typedText(event)))} />
    <span class="rate">${isIdle ? "" : name}</span>`;
}

function speed(ui: Ui): TemplateResult {
  const { player } = ui;
  const set = (chosen: number | "automatic"): void => {
    player.setSpeed(chosen);
    ui.changed();
  };
  return html`<div class="speed">
    <button type="button" class="button" aria-pressed=${player.automatic} title="Slow for what is new, fast through plateaus"
      @click=${() => set(player.automatic ? player.speedIndex : "automatic")}>Auto pace</button>
    ${speedSlider(player.speedIndex, set, player.automatic)}
  </div>`;
}

export function figures(ui: Ui): TemplateResult {
  const { session, player, notices, view } = ui;
  const snapshot = session.frame?.snapshot;
  const best = snapshot?.best.cost ?? null;
  const decimals = session.setup?.distance === "exact" ? 2 : 0;
  const format = (value: number): string =>
    decimals && value >= 0.1 ? fixed.format(value) : cost(value);
  // Sized by the run's first complete solution, so that the row does not shift as digits come and go.
  const widest = format(session.chart?.run.cost.find((value) => value !== null) ?? 10000).length;
  const submit = (event: KeyboardEvent): void => {
    if (event.key !== "Enter") return;
    const text = typedText(event).replace(/[\s,]/g, "");
    view.typingStep = false;
    if (/^\d+$/.test(text)) player.goTo(Number(text));
    else notices.post({ tone: "info", text: "A step is a whole number, such as 120." });
  };
  const typing = (typingStep: boolean) => (): void => {
    view.typingStep = typingStep;
    ui.changed();
  };
  return html`<div class="figures" style="--digits: ${widest}ch">
    <label>step <input class="field" inputmode="numeric" aria-label="Go to step" .value=${view.typingStep ? noChange : live(amount(session.step))}
      @focus=${(event: Event) => (event.target as HTMLInputElement).select()} @input=${typing(true)} @blur=${typing(false)} @keydown=${submit} /></label>
    <span class="cost">cost <b>${snapshot?.feasible ? format(snapshot.cost) : "–"}</b></span>
    <span class="best">best <b>${best === null ? "–" : format(best)}</b></span>
  </div>`;
}

const fixed = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function transport(ui: Ui): TemplateResult {
  return html`<div class="transport">${transportButtons(ui.player, ui.session.activity)}${speed(ui)}${runTo(ui)}${figures(ui)}</div>`;
}
