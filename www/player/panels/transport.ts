// The transport, as on a media player: the buttons that play and step a run, and its speed.

import { html, type TemplateResult } from "lit";
import { iconButton, typedText } from "../../kit/controls";
import { amount } from "../../kit/format";
import { type IconName, icon } from "../../kit/icons";
import { type Playback, SPEEDS, type TransportControls } from "../state/playback";
import type { Activity } from "../state/session";

/** What the main button offers during each activity. */
const MAIN_BUTTON: Record<Activity, { iconName: IconName; label: string }> = {
  idle: { iconName: "play", label: "Play" },
  playing: { iconName: "pause", label: "Pause" },
  searching: { iconName: "close", label: "Cancel" },
};

/** Step back, the main button and Step forward. */
export function stepButtons(transport: TransportControls): TemplateResult {
  const { iconName, label } = MAIN_BUTTON[transport.activity];
  const unlessAtStart = { available: !transport.isAtStart };
  const unlessAtEnd = { available: !transport.isAtEnd };
  return html`${iconButton("back", "Step back", () => transport.stepBack(), unlessAtStart)}
    <button type="button" class="button primary play" @click=${() => transport.toggle()}>${icon(iconName)}${label}</button>
    ${iconButton("forward", "Step forward", () => transport.stepForward(), unlessAtEnd)}`;
}

/** The step buttons, between Restart and Skip to end. */
export function transportButtons(transport: TransportControls): TemplateResult {
  const unlessAtEnd = { available: !transport.isAtEnd };
  return html`<div class="buttons">
    ${iconButton("restart", "Restart", () => transport.goTo(0))}
    ${stepButtons(transport)}
    ${iconButton("end", "Skip to end", () => transport.skipToEnd(), unlessAtEnd)}
  </div>`;
}

function speedName(stepsPerSecond: number): string {
  if (!Number.isFinite(stepsPerSecond)) return "flat out";
  if (stepsPerSecond < 1) return `1 per ${amount(1 / stepsPerSecond)} s`;
  return `${amount(stepsPerSecond)}/s`;
}

/**
 * A slider over the indices of `SPEEDS`, with the speed's name beside it.
 * While the automatic pace overrules it, it is greyed and names no speed.
 */
export function speedSlider(
  speedIndex: number,
  onChange: (speedIndex: number) => void,
  isOverruled = false,
): TemplateResult {
  const name = speedName(SPEEDS[speedIndex] ?? 1);
  const onInput = (event: Event): void => onChange(Number(typedText(event)));
  return html`<input type="range" class=${isOverruled ? "idle" : ""} aria-label="Speed" aria-valuetext=${name}
      min="0" max=${SPEEDS.length - 1} .value=${String(speedIndex)} @input=${onInput} />
    <span class="rate">${isOverruled ? "" : name}</span>`;
}

/** What the controls of the speed act on. */
export type SpeedSetting = Pick<Playback, "automatic" | "speedIndex" | "setSpeed">;

/** The speed slider, and the switch for the automatic pace. */
export function speedControls(playback: SpeedSetting): TemplateResult {
  const toggleAutomatic = (): void =>
    playback.setSpeed(playback.automatic ? playback.speedIndex : "automatic");
  const setSpeed = (speedIndex: number): void => playback.setSpeed(speedIndex);
  return html`<div class="speed">
    <button type="button" class="button" aria-pressed=${playback.automatic}
      title="Stays on notable steps long enough to read them, and speeds through the rest"
      @click=${toggleAutomatic}>Auto pace</button>
    ${speedSlider(playback.speedIndex, setSpeed, playback.automatic)}
  </div>`;
}
