// The map, with its caption, tools, tooltip and notices laid over it.

import { html, nothing, type TemplateResult } from "lit";
import type { Setup } from "splitabu";
import { iconButton, segments } from "../../kit/controls";
import { amount, capitalised, plural } from "../../kit/format";
import { icon } from "../../kit/icons";
import { type Notices, noticeList } from "../../kit/notices";
import type { RouteColours } from "../map/colours";
import { type MapView, ZOOM_STEP } from "../map/map-view";
import { quantityIn } from "../narration/measures";
import { longName } from "../narration/names";
import { phrasesOfRun } from "../narration/rules";
import type { View } from "../state/view";
import type { ViewModel } from "../state/view-model";
import { tag } from "./elements";
import { legend } from "./legend";
import { tooltip } from "./tooltip";

const MAX_RULES_IN_BAR = 2;

export interface MapPanelProps {
  /** Undefined until a run is loaded. */
  model: ViewModel | undefined;
  map: MapView;
  view: View;
  colours: RouteColours;
  notices: Notices;
  /** Whether to show the legend, the zoom buttons and the choice between current and best. */
  showsTools: boolean;
  /** Where this is given, the caption names the distance convention and offers to switch it. */
  setDistance?: (distance: Setup["distance"]) => void;
}

function customerCount(setup: Setup): string {
  return plural(setup.places.length - 1, "customer");
}

function caption(setup: Setup, { view, setDistance }: MapPanelProps): TemplateResult {
  if (view.pointed?.candidate) {
    return html`<p>${tag("Preview", "accent")} on the routes before this iteration</p>`;
  }
  const capacity = `capacity ${quantityIn(setup, setup.capacity)}`;
  if (!setDistance) return html`<p>${customerCount(setup)} · ${capacity}</p>`;

  const otherConvention = setup.distance === "rounded" ? "exact" : "rounded";
  const approximateNote = setup.approximate
    ? html`· <span class="tag" title="The file gives distances but no coordinates">approximate positions</span>`
    : nothing;
  return html`<p>
    <span class="if-wide">${customerCount(setup)} · </span>${capacity} ·
    <button type="button" title="Switch to ${otherConvention} distances"
      @click=${() => setDistance(otherConvention)}>${setup.distance} distances</button>
    ${approximateNote}
  </p>`;
}

/** The rules that the run keeps to. Where the bar has no room for them, a press opens their list. */
function ruleList({ setup }: ViewModel, { view }: MapPanelProps): unknown {
  const phrases = phrasesOfRun(setup);
  if (phrases.length === 0 || view.pointed?.candidate) return nothing;
  const named = phrases.length <= MAX_RULES_IN_BAR ? `: ${phrases.join("; ")}` : "";
  return html`<details class="rules">
    <summary>${plural(phrases.length, "rule")}<span class="if-wide">${named}</span></summary>
    <ul>${phrases.map((phrase) => html`<li>${capitalised(phrase)}</li>`)}</ul>
  </details>`;
}

/** The choice between the current solution and the best, while the map shows the run's own routes. */
function solutionSwitch({ map, view, showsTools }: MapPanelProps): unknown {
  if (!showsTools || map.draft || map.routesOverride) return nothing;
  const onSwitch = (showBest: boolean): void => view.set({ showBest });
  return segments("Solution shown", ["Current", "Best"], view.showBest, onSwitch);
}

/** The user's own pan or zoom switches the camera off, and this switches it on again. */
function cameraSwitch(map: MapView): unknown {
  if (!map.canFollowMoves) return nothing;
  return html`<button type="button" class="button small follow" aria-label="Follow moves" aria-pressed=${map.followsMoves}
    title="Zooms in on each move that is shown long enough to be read"
    @click=${() => map.followMoves(!map.followsMoves)}>${icon("follow")}<span>Follow moves</span></button>`;
}

export function zoomButtons(map: MapView): TemplateResult {
  return html`<div class="zoom">
    ${cameraSwitch(map)}
    ${iconButton("minus", "Zoom out", () => map.zoomBy(1 / ZOOM_STEP), { small: true })}
    ${iconButton("plus", "Zoom in", () => map.zoomBy(ZOOM_STEP), { small: true })}
    ${iconButton("fit", "Fit the map", () => map.fit(), { small: true })}
  </div>`;
}

/** Explains the crosses on the map. Null while it has none. */
function missingRoadsNote(setup: Setup, map: MapView): TemplateResult | null {
  const [first, ...others] = map.picture?.missingRoads ?? [];
  if (!first) return null;
  const [from, to] = first;
  const fact =
    others.length === 0
      ? `There is no road from ${longName(setup, from)} to ${longName(setup, to)}. The cost includes a penalty.`
      : `${amount(others.length + 1)} legs have no road. The cost includes a penalty for each.`;
  return html`<p class="missing-roads">${icon("close")}<span>${fact}</span></p>`;
}

function overlays(model: ViewModel, props: MapPanelProps): TemplateResult {
  const { map, view, colours, showsTools } = props;
  // The note takes the legend's place, so that it covers none of the map.
  const note = missingRoadsNote(model.setup, map);
  return html`<div class="map-bar">
      ${caption(model.setup, props)}
      ${ruleList(model, props)}
      ${solutionSwitch(props)}
    </div>
    <div class="map-bar bottom" ?hidden=${!showsTools && !note}>
      ${note ?? legend(map, colours, model.snapshot)}
      ${showsTools ? zoomButtons(map) : nothing}
    </div>
    ${tooltip({ model, map, view, colours })}`;
}

function accessibleName({ model, map }: MapPanelProps): string {
  if (!model) return "Map";
  const routes = map.routesOverride ?? model.snapshot.routes;
  return `Map of ${customerCount(model.setup)} and ${plural(routes.length, "route")}`;
}

export function mapPanel(props: MapPanelProps): TemplateResult {
  const { model, map, notices } = props;
  const name = accessibleName(props);
  // A frame that the worker has drawn comes without its routes, so the name stays as it was.
  if (!model?.sketch && map.canvas.ariaLabel !== name) map.canvas.ariaLabel = name;
  return html`<div class="map">
    ${map.canvas}${model ? overlays(model, props) : nothing}${noticeList(notices)}
  </div>`;
}
