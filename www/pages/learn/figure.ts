import { html, type TemplateResult } from "lit";
import type { Options, Snapshot } from "splitabu";
import { type PlayerElement, RUN } from "../embed/player-element";
import "../embed/player-element";
import type { Prose } from "../../player/narration/prose";
import type { Ui } from "../../player/player";
import { prose } from "../../player/panels/virtual-list";

/** Far past the end of any lesson's run, so that a figure from here shows the result. */
export const THE_END = 1e9;

export interface Showing {
  instance: string | undefined;
  options: Options;
  panels?: string;
  from?: number;
  to?: number;
}

/** A `<splitabu-player>` that a lesson reads from and steers. */
export class Figure {
  ui: Ui | undefined;
  snapshot: Snapshot | undefined;

  /** `onRun` is called once for each run that the player starts: it makes one whenever it is put on the page. */
  constructor(
    private readonly changed: () => void,
    private readonly onRun: (ui: Ui) => void = () => {},
  ) {}

  /** With the routes in the colours that they have on this map. */
  say(parts: Prose): unknown {
    return this.ui && prose(this.ui, parts);
  }

  render({ instance, options, panels = "", from, to }: Showing): TemplateResult {
    const stepped = ({ target, detail }: CustomEvent<Snapshot>): void => {
      const ui = (target as PlayerElement)[RUN];
      this.snapshot = detail;
      if (ui && ui !== this.ui) {
        this.ui = ui;
        this.onRun(ui);
      }
      this.changed();
    };
    if (instance === undefined) return html`<div class="pending"></div>`;
    return html`<splitabu-player panels=${panels} .instance=${instance} options=${JSON.stringify({ algorithm: "splitabu", seed: 1, ...options })}
      .from=${from} .to=${to} @step=${stepped}></splitabu-player>`;
  }
}
