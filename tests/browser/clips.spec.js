// Clips: a range of steps as a GIF or a video, with the narration as captions.

import { readFileSync } from "node:fs";
import { expect, test } from "./support/app.js";
import { defaultRun, runAt, shown } from "./support/oracle.js";

async function chooseRange(app, first, last) {
  await app.dialog.getByLabel("From step").fill(String(first));
  await app.dialog.getByLabel("to step").fill(String(last));
}

/** Records every text that is written on a canvas outside the page, which is where a clip is drawn. */
function recordClipTexts(page) {
  return page.addInitScript(() => {
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { fillText } = prototype;
    window.clipTexts = [];
    prototype.fillText = function (text, ...position) {
      window.clipTexts.push(text);
      fillText.call(this, text, ...position);
    };
  });
}

/** The GIF's size and length, and how many pixels of the map differ between some of its frames. */
function decodeGif(page, bytes) {
  return page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const { frameCount } = decoder.tracks.selectedTrack;
    const context = new OffscreenCanvas(1280, 720).getContext("2d", { willReadFrequently: true });
    const pictures = new Set();
    let seconds = 0;
    let size;
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, 1280, 590).data.buffer);
      pictures.add(pixels.reduce((hash, pixel) => (Math.imul(hash, 31) + pixel) | 0, 0));
      seconds += image.duration / 1e6;
      size = [image.displayWidth, image.displayHeight];
      image.close();
    }
    return {
      size,
      seconds,
      pictures: pictures.size,
      corner: [...context.getImageData(0, 0, 1, 1).data],
    };
  }, bytes.toString("base64"));
}

test("a GIF animates its steps under their narration, whatever the window is like", async ({
  app,
  page,
}) => {
  await recordClipTexts(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await app.visit();
  const { step } = await runAt({ mark: "aspiration" });
  await app.goTo(step + 1);
  const laterNarration = await app.narration.locator("p").innerText();
  await app.goTo(step);
  await app.press("Export");
  await expect(app.dialog.getByLabel("From step")).toHaveValue(shown(step));
  await expect(app.dialog.getByLabel("to step")).toHaveValue(shown(step + 4));
  await chooseRange(app, step, step + 1);
  await app.press("Quick");
  const gif = await app.download("GIF");

  const { size, seconds, pictures, corner } = await decodeGif(page, gif);
  expect(size).toEqual([1280, 720]);
  // Each step has a second, and the last stays for one more.
  expect(seconds).toBeCloseTo(3, 1);
  expect(pictures).toBeGreaterThan(12);
  expect(corner).toEqual([255, 255, 255, 255]);
  const written = await page.evaluate(() => window.clipTexts.join(""));
  expect(written).toContain(laterNarration.replace(/\s/g, ""));
  expect(written).toContain("soaspirationallowsit.");

  await page.setViewportSize({ width: 700, height: 900 });
  expect((await app.download("GIF")).equals(gif)).toBe(true);
  await app.press("Close");
  await app.isAt(step);
  await app.press("Step forward");
  await expect(app.narration.locator("p")).toHaveText(laterNarration);
});

test("a video plays for long enough to be read, and ends with the run", async ({ app, page }) => {
  await app.visit();
  await app.finish();
  const solver = await defaultRun();
  solver.iterate(Number.POSITIVE_INFINITY);
  await app.press("Export");
  await expect(app.dialog.getByLabel("to step")).toHaveValue(shown(solver.step));
  await chooseRange(app, solver.step - 1, solver.step + 9);
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Video")]);
  expect(download.suggestedFilename()).toMatch(
    new RegExp(`steps-${solver.step - 1}-${solver.step}\\.(mp4|webm)$`),
  );
  await expect(app.dialog).toContainText(`The run ends at step ${shown(solver.step)}`);

  const video = await page.evaluate(
    async (base64) => {
      const element = document.createElement("video");
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      element.src = URL.createObjectURL(new Blob([bytes]));
      await new Promise((onloadeddata, onerror) =>
        Object.assign(element, { onloadeddata, onerror }),
      );
      return { width: element.videoWidth, seconds: element.duration };
    },
    readFileSync(await download.path(), "base64"),
  );
  expect(video.width).toBe(1280);
  expect(video.seconds).toBeGreaterThan(8);
  expect(video.seconds).toBeLessThan(14);
});

test("a clip can be cancelled, and one that cannot be made says why", async ({ app, page }) => {
  await page.addInitScript(() => delete window.VideoEncoder);
  await page.setViewportSize({ width: 853, height: 400 });
  const downloads = [];
  page.on("download", (download) => downloads.push(download.suggestedFilename()));
  await app.visit();
  await app.press("Export");
  for (const [first, last, button, message] of [
    ["ten", 12, "GIF", "first step is “ten”"],
    ["", 12, "GIF", "Give the first and the last step"],
    [12, 10, "GIF", "must not come before its first"],
    [1, 201, "GIF", "up to 200 steps, and this range has 201"],
    [900_000, 900_001, "GIF", "The run ends at step"],
    [1, 2, "Video", "cannot make a video"],
  ]) {
    await chooseRange(app, first, last);
    await app.press(button);
    await expect(app.alert).toContainText(message);
    await expect(app.alert).toBeInViewport();
  }

  await chooseRange(app, 1, 200);
  await app.press("GIF");
  await expect(app.dialog.getByRole("progressbar")).not.toHaveAttribute("value", "0");
  await app.press("Cancel");
  await expect(app.dialog.getByLabel("to step")).toHaveValue("200");
  await expect(app.alert).toBeHidden();

  // Closing the dialog cancels too. Otherwise this first clip would be saved before the second.
  await chooseRange(app, 1, 2);
  await app.press("Quick");
  await app.button("GIF").evaluate((button) => {
    button.click();
    button.closest("dialog").close();
  });
  await app.press("Export");
  await chooseRange(app, 3, 4);
  await app.download("GIF");
  expect(downloads).toEqual(["The-whole-story.steps-3-4.gif"]);
});
