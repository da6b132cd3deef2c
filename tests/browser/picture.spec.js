// The exported pictures: that the page's show its map, and that the command's look like the page's.

import { init } from "splitabu";
import { linesOf } from "../../www/player/map/lines.ts";
import { expect, test } from "./support/app.js";
import { defaultRun, letter, runAt, shown } from "./support/oracle.js";

const inPage = (app, script) => app.page.locator("splitabu-app").evaluate(script);

/** Saves the SVG from the open dialog, and gives its markup and the texts that a reader sees. */
async function savedSvg(app) {
  const markup = String(await app.download("Picture as SVG"));
  const texts = await app.page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    return [...svg.querySelectorAll("text:not([aria-hidden])")].map((node) => node.textContent);
  }, markup);
  return { markup, texts };
}

/** Compares a PNG with an SVG at the same size. It runs in the page. */
async function comparePictures({ png, svg }) {
  const pixelsOf = async (address) => {
    const image = new Image();
    image.src = address;
    await image.decode();
    const context = new OffscreenCanvas(1200, 960).getContext("2d");
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, 1200, (1200 * image.height) / image.width);
    return context.getImageData(0, 0, 1200, 960).data;
  };
  const ofPng = await pixelsOf(`data:image/png;base64,${png}`);
  const ofSvg = await pixelsOf(URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })));
  const differing = ofPng.filter((level, index) => Math.abs(level - ofSvg[index]) > 100);
  return { corner: [...ofPng.slice(0, 3)], differingShare: differing.length / ofPng.length };
}

test("the picture shows the move and its fanned legs, at any size of window", async ({
  app,
  page,
}) => {
  const { lastEvent: move, step, cost, routes } = (await runAt({ mark: "aspiration" })).snapshot();
  await app.visit();
  await app.goTo(step);
  await expect(app.narration).toContainText("aspiration allows it");
  await expect
    .poll(() => inPage(app, ({ player }) => !!player.session.frame.explanation))
    .toBe(true);
  await app.press("Export");
  const { markup, texts } = await savedSvg(app);
  expect(texts).toEqual(
    expect.arrayContaining([
      `The solution at step ${step} of SPLITABU has ${routes.length} routes and costs ${shown(cost)}.`,
      `${move.quantity} units of customer ${move.customer}`,
      `cost ${shown(move.change)}`,
    ]),
  );
  const key = texts.slice(texts.indexOf("Loads") + 1).slice(0, 2 * routes.length);
  expect(key).toEqual(routes.flatMap(({ id, load }) => [letter(id), String(load)]));

  const bowedOnScreen = await inPage(
    app,
    ({ player }) => player.map.picture.lines.filter(({ control }) => control).length,
  );
  expect(bowedOnScreen).toBeGreaterThan(0);
  expect(markup.match(/Q[\d.]+,/g)).toHaveLength(bowedOnScreen);
  expect(markup).not.toContain("<image");

  await page.setViewportSize({ width: 390, height: 844 });
  expect((await savedSvg(app)).markup).toBe(markup);
});

test("the picture follows Best, and shows the giant tour", async ({ app }) => {
  const { step, best, cost } = (
    await runAt({ mark: "worsening" }, ({ cost, best }) => cost > best.cost)
  ).snapshot();
  await app.visit();
  await app.goTo(step);
  await app.press("Best");
  await expect.poll(async () => (await app.scene()).changes).toEqual([]);
  await app.press("Export");
  const words = (await savedSvg(app)).texts.join("\n");
  expect(words).toMatch(`best solution by step ${step} of SPLITABU`);
  expect(words).toMatch(`costs ${shown(best.cost)}.`);
  expect(words).not.toMatch(shown(cost));
  expect(words).not.toMatch("→");
  await app.press("Close");

  const insertion = await runAt({ event: "geniInsertion" });
  await app.goTo(insertion.snapshot().step);
  await app.press("Export");
  expect((await savedSvg(app)).texts.join("\n")).toMatch(/tour length \+.*The giant tour at step/s);
});

test("the picture shows the solution that Solve has put on the map", async ({ app }) => {
  await app.visit();
  await app.choose("Example", "splitting-pays");
  await expect(app.narration).toContainText("3 customers");
  await app.press("Solve");
  await app.press("Start");
  await expect(app.map).toHaveAccessibleName(/2 routes/);
  await app.press("Export");
  // Two vehicles that share the middle customer cost 222 each.
  await expect
    .poll(async () => (await savedSvg(app)).texts)
    .toContain("The solution found by Solve has 2 routes and costs 444.");
});

test("a map that is zoomed in exports the part in view, or the whole", async ({ app }) => {
  const names = async () => {
    const { texts } = await savedSvg(app);
    return texts.filter((text) => /^\d+$/.test(text)).map(Number);
  };
  await app.visit();
  await app.press("Export");
  await expect(app.button("Picture as SVG")).toBeVisible();
  await expect(app.button("Whole map")).toHaveCount(0);
  await app.press("Close");
  await app.press("Zoom in");
  await app.press("Zoom in");
  await app.press("Export");
  const inView = await names();
  const namedOnScreen = await inPage(app, ({ player }) => [
    ...player.map.picture.labels.places.keys(),
  ]);
  expect(namedOnScreen.length).toBeGreaterThan(0);
  expect(inView).toEqual(expect.arrayContaining(namedOnScreen));
  expect(inView.length).toBeLessThan(15);
  await app.press("Whole map");
  expect(await names()).toHaveLength(15);
});

test("PNG and SVG agree, and are white in the dark scheme unless asked", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.visit();
  await app.finish();
  await app.press("Export");
  const { markup } = await savedSvg(app);
  const png = (await app.download("Picture as PNG")).toString("base64");
  const { corner, differingShare } = await page.evaluate(comparePictures, { png, svg: markup });
  expect(corner).toEqual([255, 255, 255]);
  expect(differingShare).toBeLessThan(0.002);

  await app.press("On dark");
  const [, background] = (await savedSvg(app)).markup.match(/<path [^>]*fill="(#\w+)"/);
  expect(background).toBe(
    await inPage(app, (element) => getComputedStyle(element).getPropertyValue("--surface")),
  );

  await app.press("On white");
  await page.emulateMedia({ colorScheme: "light" });
  expect((await savedSvg(app)).markup).toBe(markup);
});

test("the command's picture has the page's colours", async ({ app }) => {
  await app.visit();
  const { swatches, theme } = await inPage(app, (element) => {
    const colours = new element.player.colours.constructor();
    const { palette } = colours.table(false);
    const style = getComputedStyle(element);
    return {
      swatches: palette.map((_, route) => colours.swatch(route, false)),
      theme: ["surface", "ink", "muted", "line-strong"].map((name) =>
        style.getPropertyValue(`--${name}`),
      ),
    };
  });
  const inFull = (colour) => colour.replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
  const fills = swatches.map(({ fill }) => fill);

  // One more route than there are colours, and one customer who gets nothing.
  const customers = Array.from({ length: fills.length + 2 }, (_, index) => ({
    x: Math.round(100 * Math.cos(index / 2)),
    y: Math.round(100 * Math.sin(index / 2)),
    demand: index === 0 ? 0 : 10,
  }));
  const solver = await init({ capacity: 10, depot: { x: 0, y: 0 }, customers });
  solver.iterate(Number.POSITIVE_INFINITY);
  const svg = solver.write("svg");
  const badges = [...svg.matchAll(/<rect x=.* fill='(#\w+)'\/>\n<text .* fill='(#\w+)'>/g)];
  expect(badges.slice(0, fills.length).map(([, fill, text]) => [fill, inFull(text)])).toEqual(
    swatches.map(({ fill, text }) => [fill, text]),
  );
  const used = [...svg.matchAll(/'(#\w+)'/g)].map(([, colour]) => inFull(colour));
  const onPage = [...theme.map(inFull), ...swatches.flatMap(({ fill, text }) => [fill, text])];
  expect(new Set(used)).toEqual(new Set(onPage));
});

/** The legs of routes that the page would bow, if its places lay where the SVG's do. */
function bowedLinesOfPage(svg, routes) {
  const depot = svg.match(/<path d='M([\d.]+) ([\d.]+)m/);
  const circles = svg.matchAll(/<circle cx='([\d.]+)' cy='([\d.]+)'/g);
  const places = [depot, ...circles].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));
  const strokes = routes.flatMap(({ id, stops }) => {
    const visited = [0, ...stops.map(({ customer }) => customer), 0];
    return visited.slice(1).map((to, index) => ({ route: id, from: visited[index], to }));
  });
  const scene = { strokes, routes: [], shownRoutes: routes };
  const lines = linesOf(scene, { discs: places, disc: (place) => places[place], spacing: 1 });
  return lines.filter(({ control }) => control);
}

test("the command's picture fans legs out as the page does", async () => {
  const solved = async (starting) => {
    const solver = await starting;
    solver.iterate(Number.POSITIVE_INFINITY);
    return solver;
  };
  // Two routes visit the same two customers, in opposite directions.
  const halfLoadTo = (customer) => ({ customer, quantity: 5 });
  const start = [[1, 2].map(halfLoadTo), [2, 1].map(halfLoadTo)];
  const crossing = await init("2 10  10 10  0 0  90 10  50 60", { start });
  crossing.iterate(1);
  // A far customer has a wide fan, and a near one a short fan.
  const withRoutes = (count) => init(`2 10  ${10 * (count - 2)} 20  0 0  100 0  3 5`);
  const solvers = [
    await solved(defaultRun()),
    crossing,
    await solved(withRoutes(60)),
    await solved(withRoutes(61)),
  ];

  const curveCounts = [];
  for (const solver of solvers) {
    const svg = solver.picture();
    const expected = bowedLinesOfPage(svg, solver.snapshot().routes);
    const curves = [...svg.matchAll(/Q([-\d.]+) ([-\d.]+) ([\d.]+) ([\d.]+)/g)];
    const drawn = curves.map((match) => match.slice(1).map(Number));
    const isDrawn = ({ control, end }) =>
      drawn.some(
        ([x, y, endX, endY]) =>
          Math.hypot(x - control.x, y - control.y) < 0.25 && endX === end.x && endY === end.y,
      );
    expect(expected.filter((line) => !isDrawn(line))).toEqual([]);
    expect(drawn).toHaveLength(expected.length);
    curveCounts.push(drawn.length);
  }
  expect(curveCounts[0]).toBeGreaterThan(0);
  expect(curveCounts.slice(1)).toEqual([6, 120, 0]);
});
