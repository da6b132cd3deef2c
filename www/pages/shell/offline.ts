import type { Notices } from "../../kit/notices";

/** Registers the service worker that caches the site, and offers each new release once it is in. */
export function keepAvailableOffline(notices: Notices): void {
  if (import.meta.env.MODE !== "production" || !("serviceWorker" in navigator)) return;
  const { serviceWorker } = navigator;
  const offerNewRelease = (): void =>
    notices.post({
      tone: "warning",
      text: "A new release of Splitabu is ready.",
      action: { label: "Reload", run: () => location.reload() },
    });
  if (serviceWorker.controller) serviceWorker.addEventListener("controllerchange", offerNewRelease);
  // Late, so that caching the rest does not slow the first screen. Where it fails, the page works online.
  window.addEventListener("load", () => serviceWorker.register("./sw.js").catch(() => {}));
}
