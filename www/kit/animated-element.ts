import { LitElement } from "lit";
import { darkScheme } from "./theme";
import type { Ui } from "../player/player";

/** An element that renders at most once a frame, whatever changed, and paints its runs with it. */
export abstract class FrameElement extends LitElement {
  readonly changed = (): void => this.requestUpdate();
  #connected = new AbortController();

  protected abstract get runs(): Ui[];

  /** Starts what must stop again when the element leaves the page. */
  protected abstract start(removed: AbortSignal): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connected = new AbortController();
    const { signal } = this.#connected;
    window.addEventListener("resize", this.changed, { signal });
    darkScheme.addEventListener("change", this.changed, { signal });
    this.start(signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connected.abort();
  }

  protected override async scheduleUpdate(): Promise<void> {
    await new Promise(requestAnimationFrame);
    super.scheduleUpdate();
  }

  protected override willUpdate(): void {
    for (const run of this.runs) run.prepare();
  }

  protected override updated(): void {
    for (const run of this.runs) run.paint();
  }
}
