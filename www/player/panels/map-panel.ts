import { html, nothing, svg, type TemplateResult } from "lit";
import type { Notice } from "../../kit/notices";
import { amount, plural } from "../../kit/format";
import type { Ui } from "../player";
import { iconButton, segments, textButton } from "../../kit/controls";
import type { Shown } from "../state/view-model";
import { tooltip } from "./tooltip";

function legend({ colours, map }: Ui, { snapshot }: Shown): TemplateResult {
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
    ${entries.slice(0, map.draft ? 2 : map.plan ? 3 : undefined).map(([name, mark]) => html`<li><svg viewBox="0 0 18 14" aria-hidden="true">${mark}</svg>${name}</li>`)}
  </ul>`;
}

function caption({ workspace, view, map }: Ui, { setup }: Shown): TemplateResult {
  if (view.pointed?.candidate)
    return html`<p><span class="tag accent">Preview</span> on the routes before this iteration</p>`;
  if (map.yieldsToScrolling)
    return html`<p>${plural(setup.places.length - 1, "customer")} · capacity ${amount(setup.capacity)}</p>`;
  const other = setup.distance === "rounded" ? "exact" : "rounded";
  return html`<p>
    <span class="if-wide">${plural(setup.places.length - 1, "customer")} · </span>capacity ${amount(setup.capacity)} ·
    <button type="button" title="Switch to ${other} distances" @click=${() => workspace.setDistance(other)}>${setup.distance} distances</button>
    ${setup.approximate ? html`· <span class="tag" title="The file gives distances but no coordinates">approximate positions</span>` : nothing}
  </p>`;
}

function notice(ui: Ui, shown: Notice): TemplateResult {
  const { tone, text, action } = shown;
  const act = (): void => {
    ui.notices.dismiss(shown);
    action?.run();
  };
  return html`<div class="notice ${tone}" role=${tone === "error" ? "alert" : "status"}>
    <span>${text}</span>${action ? textButton(action.label, act, "small outlined") : nothing}
    ${iconButton("close", "Dismiss", () => ui.notices.dismiss(shown), { small: true })}
  </div>`;
}

function overlays(ui: Ui, shown: Shown, showsTools: boolean): TemplateResult {
  const { map, view } = ui;
  const small = { small: true };
  return html`<div class="map-bar">
      ${caption(ui, shown)}
      ${map.draft || map.plan || !showsTools ? nothing : segments("Solution shown", ["Current", "Best"], view.showBest, (showBest) => view.set({ showBest }))}
    </div>
    <div class="map-bar bottom" ?hidden=${!showsTools}>
      ${legend(ui, shown)}
      <div class="zoom">
        ${iconButton("minus", "Zoom out", () => map.zoomBy(1 / 1.5), small)}
        ${iconButton("plus", "Zoom in", () => map.zoomBy(1.5), small)}
        ${iconButton("fit", "Fit the map", () => map.fit(), small)}
      </div>
    </div>
    ${tooltip(ui, shown)}`;
}

export function noticeList(ui: Ui): TemplateResult {
  return html`<div class="notices">${ui.notices.list.map((posted) => notice(ui, posted))}</div>`;
}

export function mapPanel(ui: Ui, showsTools = true): TemplateResult {
  const { shown } = ui;
  const { canvas } = ui.map;
  const contents = shown
    ? ` of ${plural(shown.setup.places.length - 1, "customer")} and ${plural((ui.map.plan ?? shown.snapshot.routes).length, "route")}`
    : "";
  if (!shown?.sketch && canvas.ariaLabel !== `Map${contents}`) canvas.ariaLabel = `Map${contents}`;
  return html`<div class="map">
    ${canvas}${shown ? overlays(ui, shown, showsTools) : nothing}${noticeList(ui)}
  </div>`;
}
