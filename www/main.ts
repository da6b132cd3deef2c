import { SplitabuApp } from "./app";
import { keepAvailableOffline } from "./offline";
import { EMBED_PREFIX } from "./records/link";

async function showEmbedded(): Promise<void> {
  const { embeddedRun } = await import("./embed/frame");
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
