// The entry of the site: the whole app, or a bare player where the address asks for one.

import { adoptStyles, render } from "lit";
import { EMBED_PREFIX } from "./engine/records/link";
import { Notices, noticeList } from "./kit/notices";
import { loadOnDemand } from "./kit/on-demand";
import { SplitabuApp } from "./pages/shell/app";
import { keepAvailableOffline } from "./pages/shell/offline";
import { PLAYER_STYLES } from "./player/styles";

function showApp(): void {
  const app = new SplitabuApp();
  document.body.append(app);
  keepAvailableOffline(app.player.notices);
}

/** Shows only the run that the address holds, for an iframe on someone else's page. */
async function showEmbeddedRun(): Promise<void> {
  // The styles of a notice are written for a shadow root.
  const noticeHost = document.createElement("div");
  const noticeRoot = noticeHost.attachShadow({ mode: "open" });
  adoptStyles(noticeRoot, PLAYER_STYLES);
  document.body.append(noticeHost);
  const notices: Notices = new Notices(() => render(noticeList(notices), noticeRoot));
  const { embeddedRun } = await loadOnDemand(
    "the player",
    () => import("./pages/embed/iframe-page"),
    notices,
  );
  noticeHost.replaceWith(embeddedRun(location.hash));
  // The address is read only once, so a new one needs a fresh page.
  window.addEventListener("hashchange", () => location.reload());
}

if (location.hash.startsWith(EMBED_PREFIX)) {
  void showEmbeddedRun();
} else {
  showApp();
}
