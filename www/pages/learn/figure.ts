import { html, type TemplateResult } from "lit";
import type { Options, Snapshot } from "splitabu";
import { PLAYER, type PlayerElement } from "../embed/player-element";
import "../embed/player-element";
import type { Prose } from "../../player/narration/prose";
import { renderProse } from "../../player/panels/elements";
import type { Player } from "../../player/player";

/** Far past the end of any lesson's run, so that a figure from here shows the result. */
export const FINAL_STEP = 1e9;

export interface FigureOptions {
  instance: string | undefined;
  options: Options;
  panels?: string;
  from?: number;
  to?: number;
}

/** A `<splitabu-player>` that a lesson reads from and steers. */
export class Figure {
  player: Player | undefined;
  snapshot: Snapshot | undefined;

  /** `onRun` is called once for each player that the element starts: it makes one whenever it is put on the page. */
  constructor(
    private readonly changed: () => void,
    private readonly onRun: (player: Player) => void = () => {},
  ) {}

  /** With the routes in the colours that they have on this map. */
  say(parts: Prose): unknown {
    return this.player && renderProse(this.player.colours, parts);
  }

  render({ instance, options, panels = "", from, to }: FigureOptions): TemplateResult {
    const stepped = ({ target, detail }: CustomEvent<Snapshot>): void => {
      const player = (target as PlayerElement)[PLAYER];
      this.snapshot = detail;
      if (player && player !== this.player) {
        this.player = player;
        this.onRun(player);
      }
      this.changed();
    };
    if (instance === undefined) return html`<div class="pending"></div>`;
    return html`<splitabu-player panels=${panels} .instance=${instance} options=${JSON.stringify({ algorithm: "splitabu", seed: 1, ...options })}
      .from=${from} .to=${to} @step=${stepped}></splitabu-player>`;
  }
}
