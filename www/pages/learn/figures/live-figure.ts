// A lesson's live figure: a `<splitabu-player>` that the lesson reads from and steers.

import { html, type TemplateResult } from "lit";
import type { Options, Snapshot } from "splitabu";
import type { Prose } from "../../../player/narration/prose";
import { renderProse } from "../../../player/panels/elements";
import type { Player } from "../../../player/player";
import { PLAYER, type PlayerElement } from "../../embed/player-element";
import "../../embed/player-element";

/** Far past the end of any lesson's run, so that a figure that starts here shows the result. */
export const FINAL_STEP = 1e9;

/** The options of every run in the lessons, unless a lesson says otherwise. */
export const LESSON_OPTIONS: Options = { algorithm: "splitabu", seed: 1 };

/** What a figure shows. `panels`, `from` and `to` are the element's attributes of those names. */
export interface FigureOptions {
  /** The text of an instance file. While it is undefined, a blank box keeps the figure's place. */
  instance: string | undefined;
  /** Where these differ from `LESSON_OPTIONS`. */
  options?: Options;
  /** Without any, the figure is only a map. */
  panels?: string;
  from?: number;
  to?: number;
}

export class LiveFigure {
  /** The element's player. Undefined until the figure has shown its first step. */
  player: Player | undefined;
  /** The step on show. */
  snapshot: Snapshot | undefined;

  /**
   * The element makes a new player whenever it is put on the page. `onNewPlayer` is called once for
   * each, when its run has loaded.
   */
  constructor(
    private readonly changed: () => void,
    private readonly onNewPlayer?: (player: Player) => void,
  ) {}

  /** Renders text with the routes in the colours that they have on this figure's map. */
  renderProse(prose: Prose): unknown {
    return this.player && renderProse(this.player.colours, prose);
  }

  #onStep(event: CustomEvent<Snapshot>): void {
    this.snapshot = event.detail;
    const player = (event.target as PlayerElement)[PLAYER];
    if (player && player !== this.player) {
      this.player = player;
      player.map.hasCard = false;
      (event.target as PlayerElement).changed();
      this.onNewPlayer?.(player);
    }
    this.changed();
  }

  render({ instance, options, panels = "", from, to }: FigureOptions): TemplateResult {
    if (instance === undefined) return html`<div class="pending"></div>`;
    // As text, equal options do not count as a change, which would restart the run.
    const optionsJson = JSON.stringify({ ...LESSON_OPTIONS, ...options });
    return html`<splitabu-player
      panels=${panels}
      .instance=${instance}
      options=${optionsJson}
      .from=${from}
      .to=${to}
      @step=${(event: CustomEvent<Snapshot>) => this.#onStep(event)}
    ></splitabu-player>`;
  }
}
