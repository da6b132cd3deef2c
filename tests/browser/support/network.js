// Ways to make the site's own requests slow or fail.

/**
 * Keeps the wasm module from arriving. `requested` resolves once it has been asked for, and
 * `release` lets it through.
 */
export async function holdBackWasm(context) {
  let release;
  let noteRequest;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const requested = new Promise((resolve) => {
    noteRequest = resolve;
  });
  await context.route("**/*.wasm", async (route) => {
    noteRequest();
    await released;
    await route.continue();
  });
  return { requested, release };
}

/** Makes the requests that match `pattern` fail, until the function that it returns is called. */
export async function cutOff(app, pattern) {
  const context = app.page.context();
  app.expectedErrors.push(/net::ERR_INTERNET_DISCONNECTED/);
  await context.route(pattern, (route) => route.abort("internetdisconnected"));
  return () => context.unroute(pattern);
}
