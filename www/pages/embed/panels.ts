// The element's `panels` attribute: the names that it takes, and the layout of the panels chosen.

import { html, nothing, type TemplateResult } from "lit";
import { mapPanel } from "../../player/panels/map-panel";
import { narrationPanel } from "../../player/panels/narration";
import { phaseBar } from "../../player/panels/phase-bar";
import { pseudocodePanel } from "../../player/panels/pseudocode";
import { runFigures } from "../../player/panels/run-figures";
import { tabs } from "../../player/panels/tabs";
import { costTimeline } from "../../player/panels/timeline";
import { transportButtons } from "../../player/panels/transport";
import { whatIfBar } from "../../player/panels/what-if-bar";
import type { Player } from "../../player/player";
import { TABS } from "../../player/state/view";

export const PANEL_NAMES = [
  "phases",
  "legend",
  "narration",
  "pseudocode",
  ...TABS,
  "chart",
  "controls",
];
const DEFAULT_PANELS = "legend narration controls";

/** The names in the attribute, where spaces or commas separate them. */
export function parsePanels(attribute: string | undefined): string[] {
  return (attribute ?? DEFAULT_PANELS).split(/[\s,]+/).filter((name) => name !== "");
}

/** Throws if a name is not that of a panel. */
export function checkPanels(panels: string[]): void {
  const unknown = panels.find((name) => !PANEL_NAMES.includes(name));
  if (unknown) {
    throw new Error(`there is no panel “${unknown}”; there are ${PANEL_NAMES.join(", ")}`);
  }
}

/** The panels that stand beside the map or, in a narrow box, below it. */
function sidePanels({ session, view, colours, playback }: Player, panels: string[]): unknown {
  const model = session.viewModel;
  if (!model) return nothing;
  const { activity } = playback;
  return [
    panels.includes("narration") ? narrationPanel({ model, colours, activity }) : nothing,
    view.tabs.length > 0 ? tabs({ model, view, colours, playback }) : nothing,
    panels.includes("pseudocode") ? pseudocodePanel(view, model) : nothing,
  ];
}

function controls({ session, view, playback, notices }: Player): TemplateResult {
  const model = session.viewModel;
  return html`<div class="transport">
    ${transportButtons(playback)}
    ${runFigures({ model, curve: session.chart?.run, view, transport: playback, notices })}
  </div>`;
}

/** The map, with the named panels around it. */
export function renderPanels(player: Player, panels: string[]): TemplateResult {
  const { session, workspace, playback, map, chart, view, colours, notices } = player;
  const { options } = workspace;
  // Without the map's tools, a reader could not switch the camera off or on again.
  map.hasCamera = panels.includes("legend");
  const model = session.viewModel;
  const snapshot = model?.snapshot;
  // The narration alone fits below the map. Tabs and pseudocode are tall, and go beside it.
  const hasTallPanels = view.tabs.length > 0 || panels.includes("pseudocode");
  return html`<div class="player ${hasTallPanels ? "beside" : ""}">
    ${panels.includes("phases") ? phaseBar({ options, snapshot, playback }) : nothing}
    <div class="stage">
      ${mapPanel({ model, map, view, colours, notices, showsTools: panels.includes("legend") })}
      <div class="side">${sidePanels(player, panels)}</div>
    </div>
    ${whatIfBar(session.chart, playback)}
    ${panels.includes("chart") ? costTimeline(chart, playback, snapshot) : nothing}
    ${panels.includes("controls") ? controls(player) : nothing}
  </div>`;
}
