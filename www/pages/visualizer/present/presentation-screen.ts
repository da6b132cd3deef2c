// What the audience sees: the phases, the map, a large narration and a few quiet controls.

import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import { ref } from "lit/directives/ref.js";
import { icon } from "../../../kit/icons";
import type { KeyBindings } from "../../../kit/keys";
import { originOf } from "../../../kit/pointer-focus";
import { adoptedStyles } from "../../../kit/style-directives";
import { takeFocus } from "../../../kit/take-focus";
import { mapPanel } from "../../../player/panels/map-panel";
import { phaseBar } from "../../../player/panels/phase-bar";
import { runFigures } from "../../../player/panels/run-figures";
import { stepButtons } from "../../../player/panels/transport";
import type { Player } from "../../../player/player";
import type { ViewModel } from "../../../player/state/view-model";
import { Clicker } from "./clicker";
import styles from "./presentation-screen.css?inline";

const STYLES = unsafeCSS(styles);

/** The keys that move the caret in a text field. */
const CARET_KEYS = ["ArrowLeft", "ArrowRight"];
/** The keys that choose from a menu. */
const MENU_KEYS = ["ArrowUp", "ArrowDown"];

/** Whether a text field or a menu needs the key for itself. */
function isNeededByControl(event: KeyboardEvent): boolean {
  const origin = originOf(event);
  if (origin instanceof HTMLSelectElement) return MENU_KEYS.includes(event.key);
  const isInTextField = origin instanceof HTMLInputElement && origin.type === "text";
  return isInTextField && CARET_KEYS.includes(event.key);
}

export class PresentationScreen {
  readonly #keys: KeyBindings;
  /** It applies only while presenting, since the page has no switch that would explain it. */
  #waitsAtPhases = false;

  constructor(
    private readonly player: Player,
    private readonly changed: () => void,
    private readonly leave: () => void,
  ) {
    this.#keys = { ...new Clicker(player.playback, player.stages).keys, Escape: leave };
  }

  show(): void {
    this.player.playback.waitsAtPhases = this.#waitsAtPhases;
    this.player.stages.advancesByItself = false;
  }

  hide(): void {
    this.player.playback.waitsAtPhases = false;
    this.player.stages.advancesByItself = true;
  }

  /** Unlike the page's shortcuts, these work whichever control has the focus. */
  handleKey(event: KeyboardEvent): void {
    const action = this.#keys[event.key];
    const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
    if (!action || hasModifier || event.defaultPrevented || isNeededByControl(event)) return;
    event.preventDefault();
    action();
  }

  /** `result` is the group "Result" at the end of the run, and null before it. */
  render(model: ViewModel, narration: unknown, result: unknown): TemplateResult {
    const { session, workspace, playback, map, view, colours, notices } = this.player;
    return html`<main class="presentation" tabindex="-1" ${adoptedStyles(STYLES)} ${ref(takeFocus)}>
        <h1 class="visually-hidden">Splitabu</h1>
        ${phaseBar({ options: workspace.options, snapshot: model.snapshot, playback })}
        ${mapPanel({ model, map, view, colours, notices, showsTools: true })}
        <div class="story">${narration}${result}</div>
        ${runFigures({ model, curve: session.chart?.run, view, transport: playback, notices })}
        ${this.#renderControls()}
      </main>`;
  }

  #renderControls(): TemplateResult {
    const { playback } = this.player;
    const onSwitch = (event: Event): void => {
      this.#waitsAtPhases = (event.target as HTMLInputElement).checked;
      playback.waitsAtPhases = this.#waitsAtPhases;
      this.changed();
    };
    const waiting = playback.isWaitingAtPhase ? "A new phase. Page Down plays on." : nothing;
    return html`<div class="controls">
        ${stepButtons(playback)}
        <label>
          <input type="checkbox" .checked=${this.#waitsAtPhases} @change=${onSwitch} />
          Wait at each phase
        </label>
      </div>
      <p class="waiting" role="status">${waiting}</p>
      <button type="button" class="button leave" title="Back to the page (Esc)"
        @click=${this.leave}>${icon("close")}Leave</button>`;
  }
}
