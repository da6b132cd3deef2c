// Whether the page stays responsive with 30,000 customers: the longest wait between two frames.

import { generate } from "splitabu";

const CUSTOMERS = 30_000;
/** A longer wait than this feels like a frozen page. */
const TARGET_MILLISECONDS = 500;
const SETTLING_MILLISECONDS = 1000;

/** Runs in the page. */
function watchFrames() {
  let previous = performance.now();
  const note = () => {
    const now = performance.now();
    globalThis.longestWait = Math.max(globalThis.longestWait ?? 0, now - previous);
    previous = now;
    requestAnimationFrame(note);
  };
  note();
}

export async function* large(page) {
  const text = await generate({ customers: CUSTOMERS, alpha: 0.01, gamma: 0.03 });
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const actions = {
    async opening() {
      await press("Open");
      const file = { name: "large.sd", mimeType: "text/plain", buffer: Buffer.from(text) };
      await page.locator("input[type=file]").first().setInputFiles(file);
      await page.getByText("Only ruin and recreate").first().waitFor();
    },
    async "running ahead"() {
      await press("Skip to end");
      await page.waitForTimeout(5000);
      await press("Cancel");
    },
    async solving() {
      await press("Solve");
      await press("Start");
      await page.getByText("The best solution is kept").waitFor();
    },
    async zooming() {
      await page.mouse.move(450, 330);
      for (let turn = 0; turn < 10; turn++) await page.mouse.wheel(0, -100);
    },
    async panning() {
      await page.mouse.down();
      await page.mouse.move(250, 230, { steps: 30 });
      await page.mouse.up();
    },
  };

  await page.getByRole("group", { name: "Narration" }).getByText("Ready").first().waitFor();
  await page.evaluate(watchFrames);
  for (const [name, act] of Object.entries(actions)) {
    await page.evaluate("globalThis.longestWait = 0");
    await act();
    await page.waitForTimeout(SETTLING_MILLISECONDS);
    yield {
      figure: `30,000 customers, ${name}: longest wait for a frame`,
      value: await page.evaluate("globalThis.longestWait"),
      unit: "ms",
      under: TARGET_MILLISECONDS,
    };
  }
}
