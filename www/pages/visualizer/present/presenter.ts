// The Present button, and the way into and out of a presentation. What the audience sees is in
// presentation-screen.ts, which loads on demand.

import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { icon } from "../../../kit/icons";
import { loadOnDemand } from "../../../kit/on-demand";
import type { Player } from "../../../player/player";
import type { ViewModel } from "../../../player/state/view-model";
import type { PresentationScreen } from "./presentation-screen";

/** Where full screen is missing or refused, the presentation merely fills the window. */
function enterFullScreen(): void {
  document.documentElement.requestFullscreen?.().catch(() => {});
}

function isPageFullScreen(): boolean {
  return document.fullscreenElement === document.documentElement;
}

function leaveFullScreen(): void {
  if (isPageFullScreen()) document.exitFullscreen().catch(() => {});
}

export class Presenter {
  #screen: PresentationScreen | undefined;
  /** True from the press of the button, when the screen may still be loading. */
  #isRequested = false;
  /** Whether the button is to get the focus when it is next shown. */
  #returnsFocus = false;

  constructor(
    private readonly player: Player,
    private readonly changed: () => void,
  ) {
    document.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement) this.close();
      // Full screen takes a moment to come, in which the presentation may have ended.
      else if (!this.#isRequested && isPageFullScreen()) leaveFullScreen();
    });
  }

  get isOpen(): boolean {
    return this.#isRequested && this.#screen !== undefined;
  }

  /** The run stays where it is, and goes on playing if it was. */
  close(): void {
    if (!this.#isRequested) return;
    this.#isRequested = false;
    this.#screen?.hide();
    leaveFullScreen();
    this.changed();
  }

  handleKey(event: KeyboardEvent): void {
    this.#screen?.handleKey(event);
  }

  render(model: ViewModel, narration: unknown, result: unknown): TemplateResult {
    return html`${this.#screen?.render(model, narration, result)}`;
  }

  renderButton(): TemplateResult {
    return html`<button type="button" class="button present"
      title="Show the map and a large narration on the whole screen"
      ${ref(this.#onButtonShown)} @click=${this.#open}>${icon("present")}<span>Present</span></button>`;
  }

  readonly #open = async (click: MouseEvent): Promise<void> => {
    // The browser grants full screen only straight after the press, so this cannot wait for the load.
    enterFullScreen();
    this.#isRequested = true;
    // After a click the focus is left on the page, so that Space plays and does not present again.
    this.#returnsFocus = click.detail === 0;
    const { PresentationScreen } = await loadOnDemand(
      "the presentation",
      () => import("./presentation-screen"),
      this.player.notices,
    );
    this.#screen ??= new PresentationScreen(this.player, this.changed, () => this.close());
    if (this.#isRequested) this.#screen.show();
    this.changed();
  };

  /** Lit calls this just before the button enters the page. */
  readonly #onButtonShown = (button: Element | undefined): void => {
    if (!(button instanceof HTMLElement) || !this.#returnsFocus) return;
    this.#returnsFocus = false;
    queueMicrotask(() => button.focus());
  };
}
