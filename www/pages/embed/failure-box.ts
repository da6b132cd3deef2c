// What a player shows when it cannot start. It is built without Lit, which may be what has failed.

import { BROWSER_ADVICE } from "../../kit/oldest-browsers";

/** The box's text has three lines. It is also the `detail` of the player's `failure` event. */
export function failureBox(reason: string): HTMLElement {
  const box = document.createElement("p");
  box.className = "start-failure";
  box.setAttribute("role", "alert");
  box.style.whiteSpace = "pre-line";
  box.textContent = `The player could not start.\n${reason}\n${BROWSER_ADVICE}`;
  return box;
}
