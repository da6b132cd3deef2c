import { SplitabuApp } from "./pages/shell/app";
import { keepAvailableOffline } from "./pages/shell/offline";
import { EMBED_PREFIX } from "./engine/records/link";

async function showEmbedded(): Promise<void> {
  const { embeddedRun } = await import("./pages/embed/iframe-page");
  document.body.append(embeddedRun(location.hash));
  window.addEventListener("hashchange", () => location.reload());
}

if (location.hash.startsWith(EMBED_PREFIX)) {
  void showEmbedded();
} else {
  const app = new SplitabuApp();
  document.body.append(app);
  keepAvailableOffline(app.ui.notices);
}
