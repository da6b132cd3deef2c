// A map that shows one scene and holds still. Unlike a live figure, it needs no worker of its own.

import { zoomIdentity } from "d3-zoom";
import { css, html, type TemplateResult } from "lit";
import type { Route, Setup, Snapshot } from "splitabu";
import { AnimatedElement } from "../../../kit/animated-element";
import { themeOf } from "../../../kit/theme";
import { matchScreenResolution } from "../../../player/map/canvas";
import { RouteColours } from "../../../player/map/colours";
import type { MapLayer } from "../../../player/map/paint-context";
import { layOut, paintPicture } from "../../../player/map/picture";
import { boundsOf, type Point, Projection } from "../../../player/map/projection";
import { plainScene, type Scene, sceneOfStep } from "../../../player/map/scene";

/** No route is ever assigned a colour here, so each has the same one in all of a lesson's maps. */
export const STILL_COLOURS = new RouteColours();

/** In pixels. The map leaves this room for bars, which a still map does not have. */
const UNUSED_MARGIN = { top: 24, bottom: 22 };

export interface StillMapContent {
  setup: Setup;
  scene: Scene;
  layer?: MapLayer;
}

export class StillMap extends AnimatedElement {
  static override properties = { content: { attribute: false } };
  static override styles = css`
    :host {
      display: block;
      height: var(--splitabu-map-height, 280px);
      overflow: hidden;
      border: 1px solid var(--line);
      border-radius: 12px;
      background: var(--surface);
    }
    canvas {
      display: block;
      width: 100%;
      height: calc(100% + ${UNUSED_MARGIN.top + UNUSED_MARGIN.bottom}px);
      margin-top: -${UNUSED_MARGIN.top}px;
    }
  `;

  /** While this is undefined, the map is blank. */
  declare content: StillMapContent | undefined;
  /** Where the places were last drawn. */
  projection: Projection | undefined;
  readonly #canvas = document.createElement("canvas");

  protected start(removed: AbortSignal): void {
    document.fonts.addEventListener("loadingdone", this.changed, { signal: removed });
    const observer = new ResizeObserver(this.changed);
    observer.observe(this);
    removed.addEventListener("abort", () => observer.disconnect());
  }

  /** Where a pointer is, in the pixels of `projection`. */
  locate({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.#canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  protected override render(): HTMLCanvasElement {
    return this.#canvas;
  }

  protected override updated(): void {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const context = this.#canvas.getContext("2d");
    if (!this.content || !context || width === 0) return;
    const { setup, scene, layer } = this.content;
    this.projection = new Projection(
      setup.places,
      boundsOf(setup.places),
      width,
      height,
      zoomIdentity,
    );
    const view = { selected: null, isCloseUp: false, missingRoads: [], hasLabels: true };
    const picture = layOut(setup, scene, this.projection, view);
    matchScreenResolution(context, width, height);
    const appearance = { theme: themeOf(this), colours: STILL_COLOURS, progress: 1 };
    paintPicture(context, picture, appearance, layer);
  }
}

customElements.define("splitabu-still-map", StillMap);

/** The same routes, lettered from A without gaps. A gap would puzzle where no earlier step is shown. */
export function relettered({
  routes,
}: {
  routes: Route[];
}): Pick<Snapshot, "routes" | "giantTour"> {
  return { routes: routes.map((route, id) => ({ ...route, id })), giantTour: [] };
}

/** The routes and the giant tour of a snapshot, with a ring around each of `ringed`. */
export function stateOnMap(
  setup: Setup | undefined,
  snapshot: Pick<Snapshot, "routes" | "giantTour"> | undefined,
  ringed: number[] = [],
): StillMapContent | undefined {
  if (!setup || !snapshot) return undefined;
  return {
    setup,
    scene: { ...plainScene(setup, snapshot.routes, snapshot.giantTour), subjects: ringed },
  };
}

/** The same with the last step's dropped and added legs. The lesson's text replaces the map's card. */
export function stepOnMap(
  setup: Setup | undefined,
  snapshot: Snapshot | undefined,
): StillMapContent | undefined {
  if (!setup || !snapshot) return undefined;
  const scene = sceneOfStep(setup, { snapshot, explanation: null, cheapestMove: null });
  return { setup, scene: { ...scene, summary: null, held: [], considered: [] } };
}

/** A still map above its caption. */
export function mapFigure(content: StillMapContent | undefined, caption: unknown): TemplateResult {
  return html`<figure>
    <splitabu-still-map role="img" aria-label="Map" .content=${content}></splitabu-still-map>
    <figcaption>${caption}</figcaption>
  </figure>`;
}
