// Finds and words the reasons why the site or a player cannot start. This module must load in any
// browser, so it does nothing on import and imports nothing that does.

import { messageOf } from "./errors";

/** A failure to start that was foreseen. Its message gives the reason in plain sentences. */
export class StartFailure extends Error {}

/**
 * What the code cannot do without, by the name that the user is told. A browser that only lacks
 * some newer CSS is let in, since it merely lays the page out less well.
 */
const REQUIRED_FEATURES: Record<string, () => unknown> = {
  WebAssembly: () => WebAssembly.instantiate,
  "web workers": () => Worker,
  "custom elements": () => customElements.define,
  "adopted style sheets": () => document.adoptedStyleSheets,
  "compression streams": () => DecompressionStream,
  "the dialog element": () => HTMLDialogElement.prototype.showModal,
  "resize observers": () => ResizeObserver,
  "offscreen canvases": () => OffscreenCanvas,
  "rounded rectangles on a canvas": () => CanvasRenderingContext2D.prototype.roundRect,
  "the array methods of 2023": () => Array.prototype.toSorted,
};

function isPresent(feature: () => unknown): boolean {
  try {
    return Boolean(feature());
  } catch {
    return false;
  }
}

/** A sentence that names the first feature that this browser lacks, if it lacks any. */
export function missingFeatureReason(): string | undefined {
  for (const [name, feature] of Object.entries(REQUIRED_FEATURES)) {
    if (!isPresent(feature))
      return `This browser lacks a feature, or has it switched off: ${name}.`;
  }
  return undefined;
}

/** Throws a `StartFailure` if this browser lacks a feature. */
export function checkBrowser(): void {
  const reason = missingFeatureReason();
  if (reason) throw new StartFailure(reason);
}

/** Quotes an error after a reason in plain words, for whoever is asked to help. */
export function withErrorQuoted(reason: string, error: unknown): string {
  return `${reason} The browser says: “${messageOf(error)}”`;
}

/** The reason to give for whatever was thrown during the start. */
export function startFailureReason(error: unknown): string {
  if (error instanceof StartFailure) return error.message;
  return withErrorQuoted("An error stopped its script.", error);
}
