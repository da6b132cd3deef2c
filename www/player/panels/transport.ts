import { html, type TemplateResult } from "lit";
import { iconButton, typedText } from "../../kit/controls";
import { amount } from "../../kit/format";
import { icon } from "../../kit/icons";
import { type Playback, SPEEDS, type TransportControls } from "../state/playback";

const MAIN_BUTTON = {
  idle: ["play", "Play"],
  playing: ["pause", "Pause"],
  searching: ["close", "Cancel"],
} as const;

export function transportButtons(transport: TransportControls): TemplateResult {
  const [symbol, name] = MAIN_BUTTON[transport.activity];
  const [started, unfinished] = [
    { available: !transport.isAtStart },
    { available: !transport.isAtEnd },
  ];
  return html`<div class="buttons">
    ${iconButton("restart", "Restart", () => transport.goTo(0))}
    ${iconButton("back", "Step back", () => transport.stepBack(), started)}
    <button type="button" class="button primary play" @click=${() => transport.toggle()}>${icon(symbol)}${name}</button>
    ${iconButton("forward", "Step forward", () => transport.stepForward(), unfinished)}
    ${iconButton("end", "Skip to end", () => transport.skipToEnd(), unfinished)}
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

/** The speed slider, and the switch for the automatic pace. */
export function speedControls(playback: Playback): TemplateResult {
  const set = (speed: number | "automatic"): void => playback.setSpeed(speed);
  return html`<div class="speed">
    <button type="button" class="button" aria-pressed=${playback.automatic} title="Slow for what is new, fast through plateaus"
      @click=${() => set(playback.automatic ? playback.speedIndex : "automatic")}>Auto pace</button>
    ${speedSlider(playback.speedIndex, set, playback.automatic)}
  </div>`;
}
