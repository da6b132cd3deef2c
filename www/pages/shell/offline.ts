// Makes the site work without a network, by means of the service worker that the build writes.

import type { Notices } from "../../kit/notices";

/** Registers the service worker that caches the site, and offers each new release once cached. */
export function keepAvailableOffline(notices: Notices): void {
  // The single page splitabu.html and the development server have no service worker.
  const isSite = import.meta.env.MODE === "production";
  if (!isSite || !("serviceWorker" in navigator)) return;
  const { serviceWorker } = navigator;

  const offerNewRelease = (): void => {
    notices.post({
      tone: "warning",
      text: "A new release of Splitabu is ready.",
      action: { label: "Reload", run: () => location.reload() },
      // A release can arrive while the first run is still opening.
      isAboutSite: true,
    });
  };
  // On a first visit the controller changes too, from none, but that is no new release.
  if (serviceWorker.controller) serviceWorker.addEventListener("controllerchange", offerNewRelease);

  // Registering waits for the page to load, so that caching does not slow the first screen.
  window.addEventListener("load", () => {
    serviceWorker.register("./sw.js").catch(() => {
      // The site still works online, so the user need not be told.
    });
  });
}
