// Takes the place of `<splitabu-player>` if splitabu-player.js stops before it has defined that
// element. This module runs before the rest of the script, and uses none of its libraries.

import { missingFeatureReason, startFailureReason } from "../../kit/start-failure";
import { failureBox } from "./failure-box";

const TAG = "splitabu-player";

/** The error that stopped the script, as far as the browser tells it. */
let scriptError: unknown = "Script error";

function noteError(event: ErrorEvent): void {
  scriptError = event.message;
}

function showFailure(element: HTMLElement): void {
  const box = failureBox(missingFeatureReason() ?? startFailureReason(scriptError));
  box.style.padding = "1em";
  box.style.border = "1px solid";
  element.textContent = "";
  element.appendChild(box);
  element.dispatchEvent(new CustomEvent("failure", { detail: box.textContent }));
}

function standInIfNeeded(): void {
  if (!window.customElements) {
    for (const element of Array.from(document.querySelectorAll(TAG))) showFailure(element);
    return;
  }
  if (customElements.get(TAG)) return;
  class StandIn extends HTMLElement {
    connectedCallback(): void {
      // A script that has just added the element may be about to listen to it.
      setTimeout(() => showFailure(this));
    }
    // The page's own script should not fail for calling the player's methods.
    play(): void {}
    pause(): void {}
    seek(): void {}
  }
  customElements.define(TAG, StandIn);
}

window.addEventListener("error", noteError, { once: true });
// By the next task the rest of the script has either run or thrown.
setTimeout(() => {
  window.removeEventListener("error", noteError);
  if (document.readyState !== "loading") standInIfNeeded();
  else document.addEventListener("DOMContentLoaded", standInIfNeeded);
});
