import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { shown } from "./oracle.js";
import { host } from "./server.js";

/** The page, as a user finds things on it. */
export class App {
  constructor(page, address) {
    Object.assign(this, { page, address });
    this.narration = page.getByRole("group", { name: "Narration" });
    this.litLine = page.getByRole("list", { name: "Pseudocode" }).locator("[aria-current]");
    this.step = page.getByLabel("Go to step", { exact: true });
    this.cost = page.locator(".figures .cost b");
    this.best = page.locator(".figures .best b");
    this.map = page.getByRole("img", { name: /^Map/ });
    this.dialog = page.getByRole("dialog");
    this.alert = page.getByRole("alert");
    /** Patterns of the console errors that a test provokes on purpose. */
    this.expectedErrors = [];
  }

  async visit(fragment = "") {
    await this.page.goto(this.address + fragment);
    if (!fragment) await expect(this.narration).toContainText("Ready");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" });
  }

  press(name) {
    return this.button(name).click();
  }

  choose(menu, value) {
    return this.page.getByRole("combobox", { name: menu, exact: true }).selectOption(value);
  }

  async isAt(step) {
    await expect(this.step).toHaveValue(shown(step));
  }

  async goTo(step) {
    await this.step.fill(String(step));
    await this.step.press("Enter");
    await this.step.blur();
    // The field shows what was typed, so only the player can say that it has arrived. Its queue is
    // not waited for, because a test may have stalled the worker.
    await this.step.evaluate(async (field, target) => {
      const [{ session }] = field.getRootNode().host.paintables;
      const nextFrame = () => new Promise(requestAnimationFrame);
      while (session.step !== target || session.fastForward) await nextFrame();
      // The map is painted in the frame that follows.
      await nextFrame();
    }, step);
    await this.isAt(step);
  }

  async finish() {
    await this.press("Skip to end");
    await expect(this.narration).toContainText("Finished");
  }

  async rows(tab, list) {
    await this.page.getByRole("tab", { name: tab }).click();
    return this.page.getByRole("list", { name: list }).getByRole("listitem");
  }

  /** Each file is `[name, content]`. */
  async open(...files) {
    await this.press("Open");
    await this.dialog.locator("input[type=file]").setInputFiles(
      files.map(([name, content]) => ({
        name,
        mimeType: "text/plain",
        buffer: Buffer.from(content),
      })),
    );
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(button)]);
    return readFileSync(await download.path());
  }

  /** Where a place is drawn. Only this and `scene` look inside the page, since a canvas has no elements. */
  placeOn(place, map = this.map) {
    return map.evaluate((canvas, index) => {
      const { x, y } = canvas
        .getRootNode()
        .host.paintables.find((player) => player.map.canvas === canvas)
        .map.picture.projection.disc(index);
      const { left, top } = canvas.getBoundingClientRect();
      return { x: left + x, y: top + y };
    }, place);
  }

  scene(map = this.map) {
    return map.evaluate((canvas) => {
      const { routes, subjects, considered, flows, strokes } = canvas
        .getRootNode()
        .host.paintables.find((player) => player.map.canvas === canvas).map.picture.scene;
      return {
        routes,
        subjects,
        considered,
        flows,
        changes: strokes.filter(({ change }) => change),
      };
    });
  }

  async drag(from, by) {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(from.x + by.x, from.y + by.y, { steps: 4 });
    await mouse.up();
  }
}

/** Every test also fails on a console error, and on a request that leaves the site's own folder. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await host();
      await use(site.address);
      site.close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, context, site }, use) => {
    const app = new App(page, site);
    const faults = [];
    context.on("console", (message) => {
      const isExpected = app.expectedErrors.some((pattern) => pattern.test(message.text()));
      if (message.type() === "error" && !isExpected) faults.push(message.text());
    });
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on("request", (request) => {
      const isOwn = [app.address, "data:", "blob:", "file:"].some((start) =>
        request.url().startsWith(start),
      );
      if (!isOwn) faults.push(`request to ${request.url()}`);
    });
    await use(app);
    expect(faults).toEqual([]);
  },
});

export { expect };
