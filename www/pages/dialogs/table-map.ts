// A small map of a table's positions, on which the user can click to place the depot.
// Lengths are in the units of the SVG's view box.

import { html, nothing, svg, type TemplateResult } from "lit";
import type { TablePreview } from "splitabu";
import { plural } from "../../kit/format";
import { clamp, medianOf } from "../../kit/numbers";
import { distance, type Point } from "../../player/map/projection";
import { FONT_WEIGHT, textWidth } from "../../player/map/text";
import { FittedView } from "../fitted-view";

const SIZE = { width: 300, height: 220 };
/** Leaves room for a depot that lies outside the sites. */
const MARGIN = 44;
const DOT_RADIUS = { min: 1.2, max: 4, timesRootOfCount: 30 };
const DEPOT_SIDE = 11;
const NAME = { fontSize: 11, gap: 11, maxSites: 15, maxWidth: 2 * MARGIN };
/** A table may have more rows than an instance can, and more dots than this would show no more. */
const MAX_DOTS = 5000;
const MAX_DECIMALS = 8;
/** A site is left off the map if it is this many times as far from the middle as the next nearer one. */
const FAR_RATIO = 10;

interface Site extends Point {
  label: string;
}

export interface TableMapProps {
  preview: TablePreview;
  /** In the table's coordinates, where x is the longitude. Undefined if it is not known yet. */
  depot: Point | undefined;
  /** Undefined where the depot must be a row of the table. */
  placeDepot: ((position: Point) => void) | undefined;
}

/** The rows that have a position. */
export function sitesOf({ positions, labels }: TablePreview): Site[] {
  return positions
    .flatMap((position, row) =>
      position ? [{ x: position[0], y: position[1], label: labels[row] ?? "" }] : [],
    )
    .slice(0, MAX_DOTS);
}

/** The sites without those far from the rest, which would shrink the rest to a dot. */
function bulkOf(sites: Point[], isGeographic: boolean): Point[] {
  // Geocoders give 0, 0 for an address that they cannot find, and that may be most of them.
  const found = sites.filter(({ x, y }) => x !== 0 || y !== 0);
  const candidates = isGeographic && found.length > 0 ? found : sites;
  const middle = {
    x: medianOf(candidates.map(({ x }) => x)),
    y: medianOf(candidates.map(({ y }) => y)),
  };
  const radii = candidates.map((site) => distance(site, middle)).sort((a, b) => a - b);
  let reach = medianOf(radii);
  for (const radius of radii) {
    if (reach > 0 && radius > FAR_RATIO * reach) break;
    reach = Math.max(reach, radius);
  }
  return candidates.filter((site) => distance(site, middle) <= reach);
}

function describeOutside(count: number): unknown {
  if (count === 0) return nothing;
  return html`<b>${plural(count, "site")} ${count === 1 ? "lies" : "lie"} outside this map.</b>`;
}

/** A degree of longitude is shorter than one of latitude by this factor, where the sites lie. */
function longitudeScale(sites: Point[]): number {
  const meanLatitude = sites.reduce((sum, { y }) => sum + y, 0) / sites.length;
  return Math.cos((meanLatitude * Math.PI) / 180);
}

/** Names the sites of a short table, as far as the names fit and keep clear of the rest. */
function names(dots: Site[]): TemplateResult[] {
  if (dots.length > NAME.maxSites) return [];
  const placed: (Site & { width: number })[] = [];
  for (const dot of dots) {
    const width = textWidth(dot.label, NAME.fontSize, FONT_WEIGHT.plain);
    const name = { ...dot, y: dot.y + NAME.gap + DOT_RADIUS.max, width };
    const otherDots = dots
      .filter((other) => other !== dot)
      .map((other) => ({ ...other, width: 2 * DOT_RADIUS.max }));
    const isTaken = [...placed, ...otherDots].some(
      (other) =>
        Math.abs(other.x - name.x) < (other.width + width) / 2 &&
        Math.abs(other.y - name.y) < NAME.fontSize,
    );
    if (!isTaken && width <= NAME.maxWidth) placed.push(name);
  }
  return placed.map(
    ({ x, y, label }) => svg`<text x=${x} y=${y} font-size=${NAME.fontSize}>${label}</text>`,
  );
}

function depotSquare({ x, y }: Point): TemplateResult {
  return svg`<rect x=${x - DEPOT_SIDE / 2} y=${y - DEPOT_SIDE / 2}
    width=${DEPOT_SIDE} height=${DEPOT_SIDE} rx="2.5" />`;
}

/** Renders nothing for a table without positions. */
export function tableMap({ preview, depot, placeDepot }: TableMapProps): unknown {
  const sites = sitesOf(preview);
  if (sites.length === 0) return nothing;
  const bulk = bulkOf(sites, preview.geographic);
  const xScale = preview.geographic ? longitudeScale(bulk) : 1;
  const inProportion = ({ x, y }: Point): Point => ({ x: x * xScale, y });
  const points = bulk.map(inProportion);
  const depotPoint = depot && inProportion(depot);

  // The map holds still under a click, and widens only for a position that was typed.
  let view = new FittedView(points, SIZE, MARGIN);
  const isDepotTyped = preview.depot === null;
  if (depotPoint && isDepotTyped && !view.contains(depotPoint)) {
    view = new FittedView([...points, depotPoint], SIZE, MARGIN);
  }

  const onClick = (event: MouseEvent): void => {
    const box = (event.currentTarget as SVGElement).getBoundingClientRect();
    const { x, y } = view.fromPixel({
      x: ((event.clientX - box.left) / box.width) * SIZE.width,
      y: ((event.clientY - box.top) / box.height) * SIZE.height,
    });
    // More decimals than a pixel can tell apart would only be noise.
    const decimals = clamp(Math.ceil(Math.log10(view.scale)), 0, MAX_DECIMALS);
    const rounded = (value: number): number => Number(value.toFixed(decimals));
    placeDepot?.({ x: rounded(x / xScale), y: rounded(y) });
  };

  const inView = sites.filter((site) => view.contains(inProportion(site)));
  const dots = inView.map((site) => ({ ...site, ...view.toPixel(inProportion(site)) }));
  const { min, max, timesRootOfCount } = DOT_RADIUS;
  const radius = clamp(timesRootOfCount / Math.sqrt(dots.length), min, max);
  return html`<figure class="table-map">
    <svg viewBox="0 0 ${SIZE.width} ${SIZE.height}" role="img" aria-label="The table's positions"
      class=${placeDepot ? "clickable" : ""} @click=${onClick}>
      ${names(dots)}
      ${dots.map(({ x, y, label }) => svg`<circle cx=${x} cy=${y} r=${radius}><title>${label}</title></circle>`)}
      ${depotPoint ? depotSquare(view.toPixel(depotPoint)) : nothing}
    </svg>
    <figcaption>
      ${describeOutside(sites.length - inView.length)}
      The square is the depot.${placeDepot ? " If it is not in the table, click where it lies." : ""}
    </figcaption>
  </figure>`;
}
