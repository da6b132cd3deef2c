import type { Input, Options, Snapshot } from "./types.js";

/** `<splitabu-player>`. Each property but `snapshot` is also an attribute. */
export interface SplitabuPlayer extends HTMLElement {
  /** An instance or a saved run: a file's text or bytes, or an object. */
  instance: Input | undefined;
  /** The address of such a file. */
  src: string | undefined;
  /** The id of a built-in example. */
  example: string | undefined;
  /** The solver's options, or their JSON. */
  options: Options | string | undefined;
  /** The first step that can be shown. */
  from: number | undefined;
  /** The last step that can be shown. */
  to: number | undefined;
  /** The names of the panels to show, separated by spaces. */
  panels: string | undefined;
  autoplay: boolean;
  loop: boolean;
  /** The step on show. */
  readonly snapshot: Snapshot | undefined;
  play(): void;
  pause(): void;
  seek(step: number): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "splitabu-player": SplitabuPlayer;
  }
}
