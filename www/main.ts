// The entry of the site: the whole app, or a bare player where the address asks for one.

import { EMBED_PREFIX } from "./engine/records/link";
import { checkBrowser, startFailureReason, withErrorQuoted } from "./kit/start-failure";
import { SplitabuApp } from "./pages/shell/app";
import { keepAvailableOffline } from "./pages/shell/offline";
import { showStartFailure, withdrawStartFailure } from "./pages/shell/start-message";

async function showApp(): Promise<void> {
  const app = new SplitabuApp();
  app.player.session.onStartFailure = showStartFailure;
  document.body.append(app);
  keepAvailableOffline(app.player.notices);
  // This rejects if the first render fails.
  await app.updateComplete;
}

/** Shows only the run that the address holds, for an iframe on someone else's page. */
async function showEmbeddedRun(): Promise<void> {
  // The address is read only once, so a new one needs a fresh page.
  window.addEventListener("hashchange", () => location.reload());
  const iframePage = await import("./pages/embed/iframe-page").catch((error: unknown) => {
    showStartFailure(withErrorQuoted("Cannot load the player. Check your connection.", error));
  });
  if (iframePage) document.body.append(iframePage.embeddedRun(location.hash));
}

async function start(): Promise<void> {
  withdrawStartFailure();
  checkBrowser();
  if (location.hash.startsWith(EMBED_PREFIX)) await showEmbeddedRun();
  else await showApp();
}

start().catch((error: unknown) => {
  showStartFailure(startFailureReason(error));
});
