// The bar at the top of every page.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { EXAMPLES } from "../../examples";
import { type Choice, type ChoiceGroup, dropdown, iconButton } from "../../kit/controls";
import { type IconName, icon } from "../../kit/icons";
import type { Notices } from "../../kit/notices";
import type { Workspace } from "../../player/state/workspace";
import { algorithmMenu, menuDependencies } from "../algorithm-menu";
import type { Page } from "../routes";
import logo from "./logo.svg";

/** The buttons that only the visualizer has. */
export interface VisualizerTools {
  readonly isEditing: boolean;
  readonly isSolving: boolean;
  toggleEditor(): void;
  toggleSolve(): void;
  showSettings(): void;
  showExport(): void;
  showShare(): void;
}

export interface MastheadProps {
  page: Page;
  workspace: Workspace;
  notices: Notices;
  tools: VisualizerTools;
  showOpen(): void;
  showHelp(): void;
}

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

function exampleMenu(workspace: Workspace): TemplateResult {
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

function instanceTools({ workspace, notices, showOpen }: MastheadProps): TemplateResult {
  const menu = guard(menuDependencies(workspace, notices), () => exampleMenu(workspace));
  return html`${menu}${action("open", "Open", showOpen)}`;
}

function runTools({ workspace, notices, tools }: MastheadProps): TemplateResult {
  return html`${action("edit", "Edit", () => tools.toggleEditor(), tools.isEditing)}
    ${algorithmMenu(workspace, notices)}
    ${action("settings", "Settings", () => tools.showSettings())}`;
}

function resultTools(tools: VisualizerTools): TemplateResult {
  return html`${action("solve", "Solve", () => tools.toggleSolve(), tools.isSolving)}
    ${action("download", "Export", () => tools.showExport())}${action("share", "Share", () => tools.showShare())}`;
}

export function masthead(props: MastheadProps): TemplateResult {
  const { page, tools, showHelp } = props;
  const isRun = page === "run";
  return html`<header class="masthead">
    <h1><a href="#"><img src=${logo} alt="" width="22" height="22" />Splitabu</a></h1>
    <div class="tools">${page === "learn" ? nothing : instanceTools(props)}${isRun ? runTools(props) : nothing}</div>
    ${isRun ? resultTools(tools) : nothing}
    <nav aria-label="Pages">
      ${isRun ? nothing : pageLink("run", "Visualizer", "run", false)}
      ${pageLink("learn", "Learn", "learn", page === "learn")}
      ${pageLink("compare", "Compare", "compare", page === "compare" || page === "experiment")}
    </nav>
    ${iconButton("help", "Help", showHelp)}
  </header>`;
}
