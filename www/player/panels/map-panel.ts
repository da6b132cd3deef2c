import { html, nothing, svg, type TemplateResult } from "lit";
import type { Setup, Snapshot } from "splitabu";
import { iconButton, segments } from "../../kit/controls";
import { amount, plural } from "../../kit/format";
import { type Notices, noticeList } from "../../kit/notices";
import type { RouteColours } from "../map/colours";
import { type MapView, ZOOM_STEP } from "../map/map-view";
import type { View } from "../state/view";
import type { ViewModel } from "../state/view-model";
import { tooltip } from "./tooltip";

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

function legend(map: MapView, colours: RouteColours, snapshot: Snapshot): TemplateResult {
  const [first, second] = [colours.swatch(0).fill, colours.swatch(1).fill];
  const onTour = snapshot.phase === "giantTour";
  const entries: [string, TemplateResult][] = [
    ["depot", svg`<rect x="4" y="2" width="10" height="10" rx="2" fill="var(--ink)" />`],
    [
      "area = demand",
      svg`<g fill="none" stroke="currentColor"><circle cx="3" cy="9" r="2.5" /><circle cx="12.5" cy="7" r="5" /></g>`,
    ],
    onTour
      ? [
          "neighbour",
          svg`<circle cx="9" cy="7" r="6" fill="none" stroke="var(--accent)" stroke-width="1.6" stroke-dasharray="1.5 2.5" />`,
        ]
      : [
          "split",
          svg`<circle cx="9" cy="7" r="6" fill=${first} /><path d="M9 7V1a6 6 0 0 1 5.2 9z" fill=${second} stroke="var(--surface)" />`,
        ],
    [
      "added",
      svg`<path d="M2 7h14" stroke=${onTour ? "var(--accent)" : "currentColor"} stroke-width="3.5" stroke-linecap="round" />`,
    ],
    [
      "dropped",
      svg`<path d="M1 7h16" stroke=${onTour ? "var(--bad)" : "currentColor"} stroke-width="1.6" stroke-dasharray="4 2" />`,
    ],
  ];
  return html`<ul class="legend" aria-label="Legend">
    ${entries.slice(0, map.draft ? 2 : map.routesOverride ? 3 : undefined).map(([name, mark]) => html`<li><svg viewBox="0 0 18 14" aria-hidden="true">${mark}</svg>${name}</li>`)}
  </ul>`;
}

function caption(
  view: View,
  setup: Setup,
  setDistance: MapPanelProps["setDistance"],
): TemplateResult {
  if (view.pointed?.candidate)
    return html`<p><span class="tag accent">Preview</span> on the routes before this iteration</p>`;
  if (!setDistance)
    return html`<p>${plural(setup.places.length - 1, "customer")} · capacity ${amount(setup.capacity)}</p>`;
  const other = setup.distance === "rounded" ? "exact" : "rounded";
  return html`<p>
    <span class="if-wide">${plural(setup.places.length - 1, "customer")} · </span>capacity ${amount(setup.capacity)} ·
    <button type="button" title="Switch to ${other} distances" @click=${() => setDistance(other)}>${setup.distance} distances</button>
    ${setup.approximate ? html`· <span class="tag" title="The file gives distances but no coordinates">approximate positions</span>` : nothing}
  </p>`;
}

function overlays(
  model: ViewModel,
  { map, view, colours, showsTools, setDistance }: MapPanelProps,
): TemplateResult {
  const small = { small: true };
  return html`<div class="map-bar">
      ${caption(view, model.setup, setDistance)}
      ${map.draft || map.routesOverride || !showsTools ? nothing : segments("Solution shown", ["Current", "Best"], view.showBest, (showBest) => view.set({ showBest }))}
    </div>
    <div class="map-bar bottom" ?hidden=${!showsTools}>
      ${legend(map, colours, model.snapshot)}
      <div class="zoom">
        ${iconButton("minus", "Zoom out", () => map.zoomBy(1 / ZOOM_STEP), small)}
        ${iconButton("plus", "Zoom in", () => map.zoomBy(ZOOM_STEP), small)}
        ${iconButton("fit", "Fit the map", () => map.fit(), small)}
      </div>
    </div>
    ${tooltip({ model, map, view, colours })}`;
}

/** The map, with its caption, tools, tooltip and notices laid over it. */
export function mapPanel(props: MapPanelProps): TemplateResult {
  const { model, map, notices } = props;
  const { canvas } = map;
  const contents = model
    ? ` of ${plural(model.setup.places.length - 1, "customer")} and ${plural((map.routesOverride ?? model.snapshot.routes).length, "route")}`
    : "";
  if (!model?.sketch && canvas.ariaLabel !== `Map${contents}`) canvas.ariaLabel = `Map${contents}`;
  return html`<div class="map">
    ${canvas}${model ? overlays(model, props) : nothing}${noticeList(notices)}
  </div>`;
}
