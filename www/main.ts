// The entry of the site: the whole app, or a bare player where the address asks for one.

import { render } from "lit";
import { EMBED_PREFIX } from "./engine/records/link";
import { Notices, noticeList } from "./kit/notices";
import { loadOnDemand } from "./kit/on-demand";
import { SplitabuApp } from "./pages/shell/app";
import { keepAvailableOffline } from "./pages/shell/offline";

function showApp(): void {
  const app = new SplitabuApp();
  document.body.append(app);
  keepAvailableOffline(app.player.notices);
}

/** Shows only the run that the address holds, for an iframe on someone else's page. */
async function showEmbeddedRun(): Promise<void> {
  const notices: Notices = new Notices(() => render(noticeList(notices), document.body));
  const { embeddedRun } = await loadOnDemand(
    "the player",
    () => import("./pages/embed/iframe-page"),
    notices,
  );
  document.body.append(embeddedRun(location.hash));
  // The address is read only once, so a new one needs a fresh page.
  window.addEventListener("hashchange", () => location.reload());
}

if (location.hash.startsWith(EMBED_PREFIX)) {
  void showEmbeddedRun();
} else {
  showApp();
}
