// The bar at the top of every page.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { EXAMPLES } from "../../examples";
import { type Choice, type ChoiceGroup, dropdown, iconButton } from "../../kit/controls";
import { type IconName, icon } from "../../kit/icons";
import type { Notices } from "../../kit/notices";
import type { Workspace } from "../../player/state/workspace";
import { algorithmMenu, menuDependencies } from "../algorithm-menu";
import { addressOf, type Page } from "../routes";
import logo from "./logo.svg";

/** The buttons that only the visualizer has. */
export interface VisualizerTools {
  readonly isEditing: boolean;
  /** Whether the Solve panel is open, be it searching or not. */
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

/** The examples under their headings, in the order in which the headings first occur. */
function groupExamples(): ChoiceGroup[] {
  const headings = new Set(EXAMPLES.map((example) => example.group));
  return [...headings].map((heading) => {
    const members = EXAMPLES.filter((example) => example.group === heading);
    return { label: heading, choices: members.map(({ id, name }): Choice => [id, name]) };
  });
}

const EXAMPLE_GROUPS = groupExamples();

/** A button with an icon and a name. Only one that opens and closes a panel has `isPressed`. */
function toolButton(
  symbol: IconName,
  name: string,
  press: () => void,
  isPressed?: boolean,
): TemplateResult {
  return html`<button type="button" class="button" title=${name}
    aria-pressed=${isPressed ?? nothing} @click=${press}>${icon(symbol)}<span>${name}</span></button>`;
}

function pageLink(
  symbol: IconName,
  name: string,
  target: Page,
  isCurrent: boolean,
): TemplateResult {
  return html`<a class="button" href=${addressOf(target)} title=${name}
    aria-current=${isCurrent ? "page" : nothing}>${icon(symbol)}<span>${name}</span></a>`;
}

/** The Example menu. While the open instance is no example, the menu shows that instance's name. */
function exampleMenu(workspace: Workspace): TemplateResult {
  const { example, instance } = workspace;
  const choices: (Choice | ChoiceGroup)[] = [...EXAMPLE_GROUPS];
  if (example === null) choices.unshift(["", instance?.name || "Your instance"]);
  const choose = (id: string): void => {
    const chosen = EXAMPLES.find((candidate) => candidate.id === id);
    if (chosen) void workspace.openExample(chosen);
  };
  return dropdown("Example", choices, example ?? "", choose, "example");
}

/** The ways to choose an instance. */
function instanceTools({ workspace, notices, showOpen }: MastheadProps): TemplateResult {
  const menu = guard(menuDependencies(workspace, notices), () => exampleMenu(workspace));
  return html`${menu}${toolButton("open", "Open", showOpen)}`;
}

/** The ways to change the run. */
function runTools({ workspace, notices, tools }: MastheadProps): TemplateResult {
  return html`${toolButton("edit", "Edit", () => tools.toggleEditor(), tools.isEditing)}
    ${algorithmMenu(workspace, notices)}
    ${toolButton("settings", "Settings", () => tools.showSettings())}`;
}

/** The ways to get a result and take it away. */
function resultTools(tools: VisualizerTools): TemplateResult {
  return html`${toolButton("solve", "Solve", () => tools.toggleSolve(), tools.isSolving)}
    ${toolButton("download", "Export", () => tools.showExport())}
    ${toolButton("share", "Share", () => tools.showShare())}`;
}

function pageLinks(page: Page): TemplateResult {
  return html`<nav aria-label="Pages">
    ${page === "run" ? nothing : pageLink("run", "Visualizer", "run", false)}
    ${pageLink("learn", "Learn", "learn", page === "learn")}
    ${pageLink("compare", "Compare", "compare", page === "compare" || page === "experiment")}
  </nav>`;
}

export function masthead(props: MastheadProps): TemplateResult {
  const { page, tools, showHelp } = props;
  const isVisualizer = page === "run";
  const usesOpenInstance = page !== "learn";
  return html`<header class="masthead">
    <h1><a href="#"><img src=${logo} alt="" width="22" height="22" />Splitabu</a></h1>
    <div class="tools">
      ${usesOpenInstance ? instanceTools(props) : nothing}
      ${isVisualizer ? runTools(props) : nothing}
    </div>
    ${isVisualizer ? resultTools(tools) : nothing}
    ${pageLinks(page)}
    ${iconButton("help", "Help", showHelp)}
  </header>`;
}
