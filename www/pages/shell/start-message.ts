// Controls the message in index.html that says the site could not start, from the moment that the
// site's script runs. Until then start-watchdog.js does.

const message = document.getElementById("start-failure");
const reasonLine = document.getElementById("start-failure-reason");

/** Takes the message out of the page, which tells the watchdog that the script has run. */
export function withdrawStartFailure(): void {
  message?.remove();
}

/** Replaces all that the page shows with the message. `reason` is one or more sentences. */
export function showStartFailure(reason: string): void {
  if (!message || !reasonLine) return;
  reasonLine.textContent = reason;
  message.hidden = false;
  document.body.replaceChildren(message);
}
