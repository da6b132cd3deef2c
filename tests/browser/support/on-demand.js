import { expect } from "./app.js";

/** Opens every part of the site that loads on demand, starting from the default example. */
export async function useEveryOnDemandPart(app) {
  const { page } = app;
  const closeDialog = async (title) => {
    await expect(app.dialog.getByRole("heading", { name: title })).toBeVisible();
    await app.press("Close");
  };
  await app.press("In stages");
  await expect(app.button("In stages")).toHaveAttribute("aria-pressed", "true");
  await app.press("Export");
  for (const end of ["From step", "to step"]) await app.dialog.getByLabel(end).fill("1");
  await app.press("Quick");
  for (const format of ["GIF", "Video"]) await app.download(format);
  await app.press("Print an exercise sheet");
  await closeDialog("Exercise sheet");
  await app.finish();
  await app.press("Prove");
  await expect(app.button("Download the proof")).toBeVisible();
  await app.press("Watch the proof");
  await app.press("Back to the run");
  await app.press("Export");
  const solution = await app.download("Solution as JSON");
  await app.press("Print the drivers' sheets");
  await closeDialog("Drivers' sheets");
  await app.open(["solution.json", solution]);
  await closeDialog("This solution is feasible");
  await app.open(["table.csv", "name,x,y,demand\ndepot,0,0,0\nshop,3,4,5\n"]);
  await closeDialog("Open table.csv");
  await app.press("Open");
  await app.press("Generate one…");
  await closeDialog("Generate an instance");
  await app.press("Settings");
  await closeDialog("Settings");
  await app.press("Share");
  await closeDialog("Share this moment");
  await app.press("Solve");
  await app.press("Done");
  await app.press("Present");
  await app.press("Leave");

  await page.getByRole("link", { name: "Compare" }).click();
  await expect(app.narration).toHaveCount(2);
  await page.getByRole("link", { name: "Experiment" }).click();
  await expect(app.button("Run")).toBeVisible();
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(page.getByRole("group", { name: "Answers" })).toBeVisible();
}
