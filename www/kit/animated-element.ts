// The base class of the site's custom elements.

import { LitElement } from "lit";
import { guardAgainstDoubleClicks } from "./double-click";
import { trackPointerFocus } from "./pointer-focus";
import { darkScheme } from "./theme";

/** Something that draws on canvases, in step with the element that shows it. */
export interface Paintable {
  /** Called before the element renders. */
  prepare(): void;
  /** Called after the element has rendered. */
  paint(): void;
}

/** An element that renders at most once a frame, whatever changed, and paints its canvases with it. */
export abstract class AnimatedElement extends LitElement {
  /** Asks for a render. It is bound to the element, so it can be passed as a callback. */
  readonly changed = (): void => this.requestUpdate();
  /** Aborted when the element leaves the page. */
  #connected = new AbortController();

  /** Whatever draws on this element's canvases. */
  protected get paintables(): Paintable[] {
    return [];
  }

  /** Starts what must stop again when the element leaves the page. */
  protected abstract start(removed: AbortSignal): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connected = new AbortController();
    const { signal } = this.#connected;
    window.addEventListener("resize", this.changed, { signal });
    darkScheme.addEventListener("change", this.changed, { signal });
    trackPointerFocus(this.renderRoot, signal);
    guardAgainstDoubleClicks(this.renderRoot, signal);
    this.start(signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connected.abort();
  }

  /** Lit would render in a microtask. Waiting for the next frame merges many changes into one render. */
  protected override async scheduleUpdate(): Promise<void> {
    await new Promise(requestAnimationFrame);
    super.scheduleUpdate();
  }

  protected override willUpdate(): void {
    for (const paintable of this.paintables) paintable.prepare();
  }

  protected override updated(): void {
    for (const paintable of this.paintables) paintable.paint();
  }
}
