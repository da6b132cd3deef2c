import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Algorithm } from "splitabu";
import { exportDialog } from "../dialogs/export";
import { helpDialog } from "../dialogs/help";
import { openDialog } from "../dialogs/open";
import { settingsDialog } from "../dialogs/settings";
import { shareDialog } from "../dialogs/share";
import { EXAMPLES } from "../examples";
import logo from "../logo.svg";
import { ALGORITHMS } from "../text/names";
import type { Ui } from "../ui/context";
import { type Choice, type ChoiceGroup, dropdown, iconButton } from "../ui/controls";
import { type IconName, icon } from "../ui/icons";

const EXAMPLE_GROUPS: ChoiceGroup[] = [...new Set(EXAMPLES.map(({ group }) => group))].map((label) => ({
  label,
  choices: EXAMPLES.filter(({ group }) => group === label).map(({ id, name }): Choice => [id, name]),
}));

function action(symbol: IconName, name: string, press: () => void, pressed?: boolean): TemplateResult {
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

export function masthead(ui: Ui): TemplateResult {
  const { workspace, editor, player, session, notices } = ui;
  const chooseAlgorithm = (value: string): void => void workspace.setOptions({ ...workspace.options, algorithm: value as Algorithm });
  /** What is saved or shared should be what is on the screen, so the run stops first. */
  const whenStill = (show: () => void | Promise<void>) => (): void => void player.pause().then(show).catch((error) => session.report(error));
  const share = async (): Promise<void> => ui.show(await shareDialog(ui));
  // A refused change posts a notice, and the menus must then fall back to what is in force.
  const inForce = [workspace.instance, workspace.options, notices.list];
  return html`<header class="masthead">
    <h1><img src=${logo} alt="" width="22" height="22" />Splitabu</h1>
    ${guard(inForce, () => exampleMenu(ui))}
    ${action("open", "Open", () => ui.show(openDialog(ui)))}
    ${action("edit", "Edit", () => editor.toggle(), editor.isOpen)}
    ${guard(inForce, () => dropdown("Algorithm", Object.entries(ALGORITHMS), workspace.options.algorithm ?? "splitabu", chooseAlgorithm, "algorithm"))}
    ${action("settings", "Settings", () => ui.show(settingsDialog(ui)))}
    <span class="gap"></span>
    ${action("download", "Export", whenStill(() => ui.show(exportDialog(ui))))}
    ${action("share", "Share", whenStill(share))}
    ${iconButton("help", "Help", () => ui.show(helpDialog()))}
  </header>`;
}
