// What the map says about a move: its card, its labels, the tabu list and the camera.

import { generate } from "splitabu";
import { expect, test } from "./support/app.js";
import { runAt } from "./support/oracle.js";

const inPage = (app, script, argument) =>
  app.page.locator("splitabu-app").evaluate(script, argument);

/** Waits until the run, the camera and the animation are at rest. It runs in the page. */
async function comeToRest(element) {
  const { session, map } = element.player;
  await session.read(async () => {});
  do {
    element.requestUpdate();
    await element.updateComplete;
  } while (!map.isStill);
}

const rest = (app) => inPage(app, comeToRest);

/** Every text that the canvas is given while it paints a step. */
async function wordsAt(app, step) {
  await app.goTo(step);
  await rest(app);
  return inPage(app, async (element) => {
    const context = element.player.map.canvas.getContext("2d");
    const words = [];
    context.fillText = (text) => words.push(text);
    document.fonts.dispatchEvent(new Event("loadingdone"));
    await element.updateComplete;
    delete context.fillText;
    return words;
  });
}

const zoomOf = (app) => inPage(app, ({ player }) => player.map.picture.projection.zoom);

async function openExample(app, id, customers) {
  await app.visit();
  await app.choose("Example", id);
  await expect(app.narration).toContainText(`${customers} customers`);
}

const letter = (route) => String.fromCharCode(65 + route);

test("a move shows its loads, its cost, its quantity and its reason", async ({ app }) => {
  const solver = await runAt({ mark: "aspiration" });
  const { lastEvent: move, routes, step } = solver.snapshot();
  const before = solver.explain().routes;
  const load = (list, route) => list.find(({ id }) => id === route)?.load ?? 0;
  const [{ route: source }] = move.from;
  await app.visit();
  const words = await wordsAt(app, step);
  expect(words).toEqual(
    expect.arrayContaining([
      `${move.quantity} units of customer ${move.customer}`,
      `cost −${-move.change}`,
      `load ${load(before, source)} → ${load(routes, source)} of 100`,
      `load ${load(before, move.to)} → ${load(routes, move.to)} of 100`,
    ]),
  );
  expect(words.join(" ")).toMatch(
    new RegExp(`${letter(source)} from load .* ${letter(move.to)} to load`),
  );
  expect(words.join(" ")).toContain("tabu, but allowed because it gives a new best");
  const quantities = await inPage(app, ({ player }) =>
    player.map.picture.labels.quantities.map(({ text }) => text),
  );
  const { demand } = solver.setup().places[move.customer];
  expect(quantities).toEqual([`${move.quantity} of ${demand} units`]);
});

test("a small instance shows every demand with its unit", async ({ app }) => {
  const { places } = (await runAt({ mark: "newBest" })).setup();
  await app.visit();
  const demands = (await wordsAt(app, 0)).filter((text) => text.endsWith(" units"));
  expect(demands).toEqual(places.slice(1).map(({ demand }) => `${demand} units`));
});

test("the final routes of a small instance all have their letters", async ({ app, page }) => {
  await page.setViewportSize({ width: 1600, height: 900 });
  await app.visit();
  await app.finish();
  await rest(app);
  const { lettered, routes } = await inPage(app, ({ player }) => ({
    lettered: player.map.picture.labels.routes.size,
    routes: player.session.frame.snapshot.routes.length,
  }));
  expect(lettered).toBe(routes);
});

test("the tabu list shows as padlocks, and as a ghost only when it decided the move", async ({
  app,
}) => {
  const solver = await runAt({ event: "tabuMove" });
  await app.visit();
  const seen = new Set();
  for (let count = 0; count < 16; count++, solver.iterate(1)) {
    const { step, tabuList } = solver.snapshot();
    const { cheaperTabu, candidates } = solver.explain();
    const ghosts = (await wordsAt(app, step)).filter((text) => /^tabu: /i.test(text));
    const [{ customer, to }] = candidates;
    const ghost = expect.stringMatching(`: customer ${customer} from .+ to ${letter(to)}`);
    expect(ghosts).toEqual(cheaperTabu > 0 ? [ghost] : []);
    seen.add(cheaperTabu > 0);
    const named = await inPage(app, ({ player }) => [...player.map.picture.labels.places.keys()]);
    expect(named).toContain(customer);

    const locks = await inPage(app, ({ player }) => [...player.map.picture.labels.locks.keys()]);
    const held = tabuList.map((entry) => entry.customer);
    expect(held).toEqual(expect.arrayContaining(locks));
    if (locks.length > 0) seen.add("locks");
  }
  expect(seen).toEqual(new Set([true, false, "locks"]));
});

test("the ghost is the cheapest of all, even while one customer's moves are listed", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.goTo(43);
  await rest(app);
  const { ghosts } = await inPage(app, ({ player }) => player.map.picture.scene);
  expect(ghosts).toHaveLength(1);
  await inPage(app, ({ player }) => player.view.select(1, player.session.frame.snapshot));
  await expect(page.getByRole("combobox", { name: "Whose moves" })).toHaveValue("1");
  await expect
    .poll(() => inPage(app, ({ player }) => player.session.frame.explanation.closed.length))
    .toBeGreaterThan(0);
  await rest(app);
  expect(await inPage(app, ({ player }) => player.map.picture.scene.ghosts)).toEqual(ghosts);
});

/** Finds what is wrong with the picture on the screen, by sampling. It runs in the page. */
function faultsOfPicture({ player }) {
  const { labels, lines, scene, projection } = player.map.picture;
  const boxes = [
    ...labels.places.values(),
    ...labels.routes.values(),
    ...labels.ghosts.values(),
    ...labels.quantities,
    ...(labels.card ? [labels.card] : []),
  ];
  const isNear = (a, b, gap) =>
    Math.abs(a.x - b.x) < (a.width + (b.width ?? 0)) / 2 + gap &&
    Math.abs(a.y - b.y) < (a.height + (b.height ?? 0)) / 2;
  const pointsOfMove = scene.subjects.map((place) => projection.disc(place));
  for (const { start, control, end } of lines.filter(({ stroke }) => stroke.change)) {
    const via = control ?? { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
    for (let t = 0; t <= 1; t += 0.002) {
      const at = (axis) =>
        (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * via[axis] + t * t * end[axis];
      pointsOfMove.push({ x: at("x"), y: at("y") });
    }
  }

  const faults = [];
  boxes.forEach((box, index) => {
    const name = box.text ?? "the card";
    if (pointsOfMove.some((point) => isNear(box, point, 0))) faults.push(`${name} covers the move`);
    if (boxes.slice(index + 1).some((other) => isNear(box, other, 5)))
      faults.push(`${name} touches`);
  });
  const [customer] = scene.subjects;
  const { x, y } = projection.disc(customer);
  if (x < 0 || y < 0 || x > projection.width || y > projection.height) faults.push("out of view");
  if (!labels.places.has(customer)) faults.push("no name");
  if (!labels.card?.title || labels.card.notes.length === 0) faults.push("no whole card");
  if (projection.spacing < 50) faults.push("too small");
  return faults;
}

for (const [width, height] of [
  [1280, 720],
  [853, 480],
  [390, 844],
]) {
  test(`at ${width}×${height}, labels cover neither the move nor each other`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const [id, customers] of [
      ["village-round", 15],
      ["50-0.1-0.5", 50],
      ["200-0.1-0.3", 200],
    ]) {
      if (customers === 15) await app.visit();
      else await app.choose("Example", id);
      await expect(app.narration).toContainText(`${customers} customers`);
      for (let step = 1500; step < 1600; step += 17) {
        await inPage(app, ({ player }, target) => player.playback.goTo(target), step);
        await rest(app);
        expect(await inPage(app, faultsOfPicture), `${id}, step ${step}`).toEqual([]);
      }
    }
  });
}

test("the camera eases to a move, and yields to the user until it is asked again", async ({
  app,
}) => {
  await openExample(app, "200-0.1-0.3", 200);
  await rest(app);
  expect(await zoomOf(app)).toBe(1);
  // The page's clock is moved by hand, so that a slow machine cannot skip the flight.
  const zooms = await inPage(app, async (element) => {
    const realNow = performance.now.bind(performance);
    let now = realNow();
    performance.now = () => now;
    const { playback, session, map } = element.player;
    playback.goTo(1500);
    await session.read(async () => {});
    const seen = new Set();
    do {
      now += 50;
      element.requestUpdate();
      await element.updateComplete;
      seen.add(map.picture.projection.zoom);
    } while (!map.isStill);
    const lead = now - realNow();
    performance.now = () => realNow() + lead;
    return [...seen];
  });
  expect(zooms.length).toBeGreaterThan(5);
  expect(zooms.at(-1)).toBeGreaterThan(1.8);

  const box = await app.map.boundingBox();
  await app.page.mouse.move(box.x + 20, box.y + 100);
  await app.page.mouse.move(box.x + box.width - 20, box.y + 300, { steps: 15 });
  await rest(app);
  expect(await zoomOf(app)).toBe(zooms.at(-1));

  await expect(app.button("Follow moves")).toHaveAttribute("aria-pressed", "true");
  await app.page.mouse.wheel(0, -100);
  await expect(app.button("Follow moves")).toHaveAttribute("aria-pressed", "false");
  const depot = await app.placeOn(0);
  await app.goTo(1700);
  await rest(app);
  expect(await app.placeOn(0)).toEqual(depot);

  await app.press("Follow moves");
  await rest(app);
  expect(await app.placeOn(0)).not.toEqual(depot);
  expect(await inPage(app, faultsOfPicture)).toEqual([]);
});

test("with reduced motion the camera cuts, and while steps fly by it holds the whole map", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await openExample(app, "200-0.1-0.3", 200);
  await rest(app);
  await inPage(app, (element) => {
    window.views = new Set();
    const hostUpdated = () => {
      const { x, y } = element.player.map.picture.projection.disc(1);
      window.views.add(`${x} ${y}`);
    };
    element.addController({ hostUpdated });
    hostUpdated();
  });
  const viewCount = () => page.evaluate(() => window.views.size);
  await app.goTo(1500);
  await rest(app);
  expect(await viewCount()).toBe(2);

  await inPage(app, ({ player }) => player.playback.setSpeed(5));
  await app.press("Play");
  await expect.poll(() => inPage(app, ({ player }) => player.session.step)).toBeGreaterThan(1530);
  expect(await zoomOf(app)).toBe(1);
  expect(await viewCount()).toBe(2);
});

test("a move on a large instance gets its ghost once the run is at rest", async ({ app }) => {
  await app.visit();
  await app.open(["large.sd", await generate({ customers: 400 })]);
  await expect(app.narration).toContainText("400 customers");
  await app.page.getByRole("tab", { name: "Routes" }).click();
  await app.goTo(2500);
  await expect
    .poll(() => inPage(app, ({ player }) => player.session.frame.explanation?.total))
    .toBeGreaterThan(0);
});

for (const colorScheme of ["light", "dark"]) {
  test(`faded routes keep a contrast of 2 to 1 in the ${colorScheme} scheme`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await app.visit();
    await app.goTo(603);
    await rest(app);
    const strokes = await inPage(app, async (element) => {
      const { canvas } = element.player.map;
      const context = canvas.getContext("2d");
      const background = [...context.getImageData(2, canvas.height / 2, 1, 1).data];
      const thin = [];
      context.stroke = () => {
        const isFadedLeg =
          context.lineWidth > 1 && context.lineWidth < 2 && context.globalAlpha === 1;
        if (isFadedLeg) thin.push(context.strokeStyle);
      };
      document.fonts.dispatchEvent(new Event("loadingdone"));
      await element.updateComplete;
      delete context.stroke;
      return { background, faded: thin.slice(0, 4) };
    });
    const luminance = (channels) =>
      [0.2126, 0.7152, 0.0722].reduce(
        (sum, weight, index) => sum + weight * ((channels[index] / 255 + 0.055) / 1.055) ** 2.4,
        0.05,
      );
    expect(new Set(strokes.faded).size).toBe(4);
    for (const colour of strokes.faded) {
      const channels = colour.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16));
      const pair = [luminance(channels), luminance(strokes.background)];
      expect(Math.max(...pair) / Math.min(...pair)).toBeGreaterThan(2);
    }
  });
}
