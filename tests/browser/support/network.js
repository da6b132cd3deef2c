// Ways to make the site's own requests, to its host or to storage, slow or fail.

/**
 * Holds back the requests that match `pattern`. `requested` resolves once one has been made, and
 * `release` lets them go on.
 */
export async function holdBack(context, pattern) {
  let release;
  let noteRequest;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const requested = new Promise((resolve) => {
    noteRequest = resolve;
  });
  await context.route(pattern, async (route) => {
    noteRequest();
    await released;
    await route.fallback();
  });
  return { requested, release };
}

/** Keeps the wasm module from arriving, as `holdBack` does. */
export function holdBackWasm(context) {
  return holdBack(context, "**/*.wasm");
}

/** Keeps IndexedDB from answering until `release` is called, so that the site opens no instance. */
export async function holdBackStorage(page) {
  await page.addInitScript(() => {
    const released = new Promise((resolve) => {
      window.releaseStorage = resolve;
    });
    const open = indexedDB.open.bind(indexedDB);
    indexedDB.open = (...parameters) => {
      const request = open(...parameters);
      const postpone = (event) => {
        event.stopImmediatePropagation();
        released.then(() => request.dispatchEvent(new Event("success")));
      };
      request.addEventListener("success", postpone, { once: true });
      return request;
    };
  });
  return { release: () => page.evaluate(() => window.releaseStorage()) };
}

/** Makes the requests that match `pattern` fail, until the function that it returns is called. */
export async function cutOff(app, pattern) {
  const context = app.page.context();
  app.expectedErrors.push(/net::ERR_INTERNET_DISCONNECTED/);
  await context.route(pattern, (route) => route.abort("internetdisconnected"));
  return () => context.unroute(pattern);
}
