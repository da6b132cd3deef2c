// A step in stages. The pictures and sentences are checked in Node over many runs, by support/stages,
// and the controls in the page. For a longer sweep, set SPLITABU_STAGED_RUNS to the number of runs.

import { expect, test } from "./support/app.js";
import { randomRun } from "./support/narration/runs.js";
import { runsWithRules } from "./support/narration/runs-with-rules.js";
import { StagesAudit } from "./support/stages/audit.js";

const RANDOM_RUNS = Number(process.env.SPLITABU_STAGED_RUNS ?? 180);
const MAX_FAULTS_SHOWN = 10;
const MILLISECONDS_ALLOWED_PER_RUN = 1000;
/** In the default run, the one move that is cheaper than this step's is tabu. */
const TABU_STEP = 43;
/** Longer than any stage stays. */
const A_LONG_WHILE = 10_000;

test("every stage's picture and sentences are true, and fit the panel", async () => {
  test.setTimeout(RANDOM_RUNS * MILLISECONDS_ALLOWED_PER_RUN);
  const audit = new StagesAudit();
  for (let seed = 1; seed <= RANDOM_RUNS; seed++) await audit.run(await randomRun(seed));
  for await (const run of runsWithRules(RANDOM_RUNS)) {
    // The checks of the pictures take every route for a round trip.
    if (!run.options.openRoutes) await audit.run(run);
  }
  const { instance } = await randomRun(1);
  const options = { algorithm: "splitabu", seed: 1, tenure: 1, maxIterations: 5 };
  await audit.run({ name: "the shortest tenure", instance, options });
  expect(audit.faults.slice(0, MAX_FAULTS_SHOWN)).toEqual([]);
  expect(audit.unreached).toEqual([]);
});

test("the audit of the stages notices a false picture", async () => {
  const withoutTurning = ({ scene, ...stage }) => {
    const strokes = scene.strokes.map((stroke) =>
      stroke.change === "turned" ? { ...stroke, change: undefined } : stroke,
    );
    return { ...stage, scene: { ...scene, strokes } };
  };
  const audit = new StagesAudit(withoutTurning);
  for (let seed = 1; seed <= 6; seed++) await audit.run(await randomRun(seed));
  expect(audit.faults).toContainEqual(expect.stringContaining("the picture of Turn is false"));
});

const stageButtons = (app) => app.page.getByRole("group", { name: "Stages" }).getByRole("button");
const litStage = (app) => stageButtons(app).and(app.page.locator("[aria-current]"));
const inPage = (app, act) => app.page.locator("splitabu-app").evaluate(act);

/** Switches the stages on at a tabu iteration, and leaves them at the first. */
async function showStages(app) {
  await app.page.clock.install();
  await app.visit();
  await app.goTo(TABU_STEP);
  await inPage(app, ({ player }) => {
    player.stages.advancesByItself = false;
  });
  await app.press("In stages");
  await expect(litStage(app)).toHaveText("Candidates");
}

/** Lets the present stage run out of time. */
const wait = (app) => app.page.clock.fastForward(A_LONG_WHILE);

test("the stages follow each other, hold on request, and leave the step's number alone", async ({
  app,
}) => {
  await app.page.emulateMedia({ reducedMotion: "reduce" });
  await showStages(app);
  await expect(stageButtons(app)).toHaveText(["Candidates", "Tabu", "Choice", "List"]);
  await inPage(app, ({ player }) => {
    player.stages.advancesByItself = true;
  });
  await expect(async () => {
    await wait(app);
    await expect(litStage(app)).toHaveText("List", { timeout: 200 });
  }).toPass();
  await app.isAt(TABU_STEP);

  await stageButtons(app).nth(1).click();
  await wait(app);
  await expect(app.narration).toContainText("The list strikes out one of these moves");
  await expect(app.litLine).toContainText("skip tabu moves");
  const barred = ({ player }) => player.map.picture.scene.ghosts.map((ghost) => ghost.isTabu);
  expect(await inPage(app, barred)).toEqual([true, false, false, false]);

  await app.press("Step forward");
  await app.isAt(TABU_STEP + 1);
  await app.press("In stages");
  await expect(stageButtons(app)).toHaveCount(0);
  expect(await inPage(app, ({ player }) => player.map.sceneOverride)).toBeNull();
});

test("a clicker goes through the stages, and is told when there are no more", async ({ app }) => {
  await showStages(app);
  const outcomes = await inPage(app, ({ player: { stages } }) =>
    ["previous", "next", "next", "next", "next", "previous"].map((press) => stages[press]()),
  );
  expect(outcomes).toEqual([false, true, true, true, false, true]);
  await wait(app);
  await expect(litStage(app)).toHaveText("Choice");
  await app.press("Step back");
  await app.isAt(TABU_STEP - 1);
  await expect(litStage(app)).toHaveText("List");
});

test("Play waits for the stages, and Pause holds one", async ({ app }) => {
  await showStages(app);
  const state = ({ player: { session, stages } }) => [session.step, stages.index];
  await inPage(app, ({ player }) => {
    player.stages.advancesByItself = true;
    player.playback.play();
    player.stages.update();
    player.playback.pause();
    player.stages.update();
  });
  await wait(app);
  expect(await inPage(app, state)).toEqual([TABU_STEP, 0]);

  await inPage(app, ({ player }) => {
    const { session, stages, playback } = player;
    const linger = playback.lingerOnStep;
    playback.lingerOnStep = async (interrupted) => {
      await linger(interrupted);
      window.leftAt ??= [session.step, stages.index];
    };
  });
  await app.press("Play");
  await expect(async () => {
    await wait(app);
    await expect(app.step).not.toHaveValue(String(TABU_STEP), { timeout: 200 });
  }).toPass();
  expect(await app.page.evaluate(() => window.leftAt)).toEqual([TABU_STEP, 3]);
});

for (const [width, height] of [
  [853, 480],
  [390, 844],
]) {
  test(`nothing shifts when the stages appear at ${width}×${height}`, async ({ app }) => {
    await app.page.setViewportSize({ width, height });
    await app.visit();
    await app.goTo(TABU_STEP);
    const parts = [app.map, app.narration, app.button("In stages"), app.page.getByRole("tablist")];
    const boxes = () => Promise.all(parts.map((part) => part.boundingBox()));
    await app.button("In stages").scrollIntoViewIfNeeded();
    const before = await boxes();
    await app.press("In stages");
    await expect(stageButtons(app).last()).toBeInViewport({ ratio: 1 });
    expect(await boxes()).toEqual(before);
  });
}
