import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { helpDialog } from "../dialogs/help";
import { EXAMPLES } from "../../examples";
import logo from "./logo.svg";
import type { Page } from "../routes";
import type { Ui } from "../../player/player";
import { type Choice, type ChoiceGroup, dropdown, iconButton } from "../../kit/controls";
import { type IconName, icon } from "../../kit/icons";
import { algorithmMenu, inForce } from "../algorithm-menu";

const EXAMPLE_GROUPS: ChoiceGroup[] = [...new Set(EXAMPLES.map(({ group }) => group))].map(
  (label) => ({
    label,
    choices: EXAMPLES.filter(({ group }) => group === label).map(
      ({ id, name }): Choice => [id, name],
    ),
  }),
);

function action(
  symbol: IconName,
  name: string,
  press: () => void,
  pressed?: boolean,
): TemplateResult {
  return html`<button type="button" class="button" title=${name} aria-pressed=${pressed ?? nothing} @click=${press}>${icon(symbol)}<span>${name}</span></button>`;
}

function exampleMenu({ workspace }: Ui): TemplateResult {
  const { example, instance } = workspace;
  const own: Choice[] = example === null ? [["", instance?.name || "Your instance"]] : [];
  const choose = (id: string): void => {
    const chosen = EXAMPLES.find((candidate) => candidate.id === id);
    if (chosen) void workspace.openExample(chosen);
  };
  return dropdown("Example", [...own, ...EXAMPLE_GROUPS], example ?? "", choose, "example");
}

function pageLink(
  symbol: IconName,
  name: string,
  target: Page,
  isCurrent: boolean,
): TemplateResult {
  return html`<a class="button" href="#${target === "run" ? "" : target}" title=${name} aria-current=${isCurrent ? "page" : nothing}>${icon(symbol)}<span>${name}</span></a>`;
}

function instanceTools(ui: Ui): TemplateResult {
  const open = async (): Promise<void> => ui.show((await import("../dialogs/open")).openDialog(ui));
  return html`${guard(inForce(ui), () => exampleMenu(ui))}${action("open", "Open", open)}`;
}

function runTools(ui: Ui): TemplateResult {
  const { editor } = ui;
  const settings = async (): Promise<void> =>
    ui.show((await import("../dialogs/settings")).settingsDialog(ui));
  return html`${action("edit", "Edit", () => editor.toggle(), editor.isOpen)}
    ${algorithmMenu(ui)}
    ${action("settings", "Settings", settings)}`;
}

function results(ui: Ui): TemplateResult {
  /** What is saved or shared should be what is on the screen, so the run stops first. */
  const whenStill = (act: () => Promise<void>) => (): void =>
    void ui.player
      .pause()
      .then(act)
      .catch((error) => ui.session.report(error));
  const solve = async (): Promise<void> => (await import("../visualizer/solve/solve-panel")).toggleSolving(ui);
  const exportFiles = async (): Promise<void> =>
    ui.show((await import("../dialogs/export")).exportDialog(ui));
  const share = async (): Promise<void> =>
    ui.show(await (await import("../dialogs/share")).shareDialog(ui));
  return html`${action("solve", "Solve", whenStill(solve), ui.solving !== null)}
    ${action("download", "Export", whenStill(exportFiles))}${action("share", "Share", whenStill(share))}`;
}

export function masthead(ui: Ui, page: Page): TemplateResult {
  const isRun = page === "run";
  return html`<header class="masthead">
    <h1><a href="#"><img src=${logo} alt="" width="22" height="22" />Splitabu</a></h1>
    <div class="tools">${page === "learn" ? nothing : instanceTools(ui)}${isRun ? runTools(ui) : nothing}</div>
    ${isRun ? results(ui) : nothing}
    <nav aria-label="Pages">
      ${isRun ? nothing : pageLink("run", "Visualizer", "run", false)}
      ${pageLink("learn", "Learn", "learn", page === "learn")}
      ${pageLink("compare", "Compare", "compare", page === "compare" || page === "experiment")}
    </nav>
    ${iconButton("help", "Help", () => ui.show(helpDialog()))}
  </header>`;
}
