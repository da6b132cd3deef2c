// A diagram of a few places and legs that shows one idea. It belongs to no run.
// Lengths are in the units of its view box.

import { html, nothing, svg, type TemplateResult } from "lit";
import { distance, midpoint, type Point } from "../../../player/map/projection";

export interface SchematicPlace extends Point {
  /** One or two characters, written inside it. The depot is a square without any. */
  label?: string;
  look?: "depot" | "stressed";
}

export interface SchematicLeg {
  from: SchematicPlace;
  to: SchematicPlace;
  /** A leg without a look stays as it is. A `stretch` stands for several legs. */
  look?: "added" | "dropped" | "stretch" | "fractional";
  /** Written beside its middle, on the left as one drives along it. */
  label?: string;
  /** If set, the leg is an arc of a circle with this radius, and runs clockwise. */
  radius?: number;
}

export interface Schematic {
  /** What a screen reader says in its place. */
  description: string;
  height: number;
  places: SchematicPlace[];
  legs: SchematicLeg[];
  /** Drawn beneath the legs. */
  backdrop?: TemplateResult;
}

export const SCHEMATIC_WIDTH = 290;
const PLACE_RADIUS = 11;
const DEPOT_SIDE = 17;
const LABEL_OFFSET = 13;

function drawLeg({ from, to, look, label, radius }: SchematicLeg): TemplateResult {
  const course = radius ? `A${radius} ${radius} 0 0 1` : "L";
  const middle = midpoint(from, to);
  const sideways = LABEL_OFFSET / distance(from, to);
  const [x, y] = [middle.x + sideways * (to.y - from.y), middle.y - sideways * (to.x - from.x)];
  return svg`<g class="leg ${look ?? ""}">
    <path d="M${from.x} ${from.y} ${course} ${to.x} ${to.y}" />
    ${label ? svg`<text x=${x} y=${y}>${label}</text>` : nothing}
  </g>`;
}

function drawPlace({ x, y, label, look }: SchematicPlace): TemplateResult {
  if (look === "depot") {
    return svg`<rect class="depot" x=${x - DEPOT_SIDE / 2} y=${y - DEPOT_SIDE / 2}
      width=${DEPOT_SIDE} height=${DEPOT_SIDE} rx="3" />`;
  }
  return svg`<g class="place ${look ?? ""}">
    <circle cx=${x} cy=${y} r=${PLACE_RADIUS} /><text x=${x} y=${y}>${label}</text>
  </g>`;
}

/** Legs that join `places` in turn. */
export function legsThrough(places: SchematicPlace[], look?: SchematicLeg["look"]): SchematicLeg[] {
  return places.flatMap((to, index) => {
    const from = places[index - 1];
    return from ? [{ from, to, look }] : [];
  });
}

/** A schematic above its caption. */
export function schematicFigure(schematic: Schematic, caption: unknown): TemplateResult {
  const { description, height, places, legs, backdrop } = schematic;
  return html`<figure>
    <div class="schematic">
      <svg viewBox="0 0 ${SCHEMATIC_WIDTH} ${height}" role="img" aria-label=${description}>
        ${backdrop}${legs.map(drawLeg)}${places.map(drawPlace)}
      </svg>
    </div>
    <figcaption>${caption}</figcaption>
  </figure>`;
}
