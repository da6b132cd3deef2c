// A map of a fractional solution, on which the reader chooses a set of customers: by drawing a loop
// around them, by pressing each on the map, or with a button for each.

import { html, type TemplateResult } from "lit";
import type { FractionalLeg, Setup } from "splitabu";
import { DEPOT } from "../../../engine/depot";
import type { MapLayer, PaintContext } from "../../../player/map/paint-context";
import { MIN_DRAG_PIXELS } from "../../../player/map/pan-zoom";
import { MAIN_BUTTON, PLACE_REACH } from "../../../player/map/pointing";
import { distance, type Point } from "../../../player/map/projection";
import { EMPTY_SCENE } from "../../../player/map/scene";
import { legLayer } from "../../visualizer/proof/screen/leg-layer";
import type { StillMap, StillMapContent } from "./still-map";

const LOOP = { width: 2, dashes: [2, 5] };

function paintLoop({ context, theme }: PaintContext, loop: Point[]): void {
  context.beginPath();
  for (const { x, y } of loop) context.lineTo(x, y);
  context.strokeStyle = theme.accent;
  context.lineWidth = LOOP.width;
  context.setLineDash(LOOP.dashes);
  context.stroke();
  context.setLineDash([]);
}

/** Legs, with a border around the `circled` customers, and the `loop` that is being drawn. */
export function legsOnMap(
  setup: Setup,
  legs: FractionalLeg[],
  circled = new Set<number>(),
  loop: Point[] = [],
): StillMapContent {
  const shownLegs = legs.map((leg) => ({ ...leg, presence: 1 }));
  const { paintBelow, paintAbove } = legLayer({ legs, shownLegs, circled, stress: "ink" });
  const layer: MapLayer = {
    paintBelow,
    paintAbove(paint) {
      paintAbove(paint);
      paintLoop(paint, loop);
    },
  };
  return { setup, scene: EMPTY_SCENE, layer };
}

/** The numbers of the places that lie within the loop. */
function placesWithin(loop: Point[], places: Point[]): number[] {
  const outline = new Path2D();
  for (const { x, y } of loop) outline.lineTo(x, y);
  const context = document.createElement("canvas").getContext("2d");
  return places.flatMap(({ x, y }, place) =>
    context?.isPointInPath(outline, x, y) ? [place] : [],
  );
}

export class CirclingMap {
  /** The customers that the reader has chosen. The depot is never among them. */
  circled = new Set<number>();
  /** The pointer's way since it was pressed. Empty while it is not. */
  #loop: Point[] = [];

  constructor(private readonly changed: () => void) {}

  circle(places: number[]): void {
    this.circled = new Set(places.filter((place) => place !== DEPOT));
    this.changed();
  }

  #toggle(place: number): void {
    const others = [...this.circled].filter((other) => other !== place);
    this.circle(this.circled.has(place) ? others : [...others, place]);
  }

  #press(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== MAIN_BUTTON) return;
    const map = event.currentTarget as StillMap;
    map.setPointerCapture(event.pointerId);
    this.#loop = [map.locate(event)];
  }

  #drag(event: PointerEvent): void {
    if (this.#loop.length === 0 || !event.isPrimary) return;
    this.#loop.push((event.currentTarget as StillMap).locate(event));
    this.changed();
  }

  #release(event: PointerEvent): void {
    const loop = this.#loop;
    const [start] = loop;
    const { projection } = event.currentTarget as StillMap;
    this.#abandon();
    if (!start || !projection) return;
    if (loop.some((point) => distance(point, start) > 2 * MIN_DRAG_PIXELS)) {
      this.circle(placesWithin(loop, projection.discs));
      return;
    }
    const place = projection.placeAt(start, PLACE_REACH.touch);
    if (place !== null) this.#toggle(place);
  }

  #abandon(): void {
    this.#loop = [];
    this.changed();
  }

  renderMap(setup: Setup, legs: FractionalLeg[]): TemplateResult {
    return html`<splitabu-still-map class="circling" role="img" aria-label="Map of the legs"
      .content=${legsOnMap(setup, legs, this.circled, this.#loop)}
      @pointerdown=${(event: PointerEvent) => this.#press(event)}
      @pointermove=${(event: PointerEvent) => this.#drag(event)}
      @pointerup=${(event: PointerEvent) => this.#release(event)}
      @pointercancel=${() => this.#abandon()}></splitabu-still-map>`;
  }

  renderButtons({ places }: Setup): TemplateResult {
    const buttons = places.slice(1).map((_, index) => {
      const customer = index + 1;
      return html`<button type="button" class="button square outlined" aria-label="Customer ${customer}"
        aria-pressed=${this.circled.has(customer)} @click=${() => this.#toggle(customer)}>${customer}</button>`;
    });
    return html`<div class="lesson-controls" role="group" aria-label="Circled customers">Circled: ${buttons}</div>`;
  }
}
