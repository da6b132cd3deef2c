// The map's canvas. A step reaches it in three stages:
//
// 1. scene.ts says what to draw, in terms of places and routes.
// 2. projection.ts, lines.ts and labels.ts lay that out in pixels, as a picture.
// 3. The paint-*.ts files draw the picture, once for each frame of the step's animation.

import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { Route, Setup } from "splitabu";
import { DEPOT } from "../../engine/depot";
import type { Frame } from "../../engine/frame";
import { type Theme, themeOf } from "../../kit/theme";
import type { Session } from "../state/session";
import type { HighlightTarget, View } from "../state/view";
import type { RouteColours } from "./colours";
import { labelsOf, NO_LABELS } from "./labels";
import { linesOf, routeAt } from "./lines";
import { CROWDED_SPACING, type PaintContext, type Picture } from "./paint-context";
import { paintLabels } from "./paint-labels";
import { paintLines } from "./paint-lines";
import { paintPlaces } from "./paint-places";
import { type Bounds, boundsOf, type Point, Projection } from "./projection";
import { EMPTY_SCENE, plainScene, type Scene, sceneOf } from "./scene";
import { sketchStyleOf } from "./sketch-style";

/** Which way the drawing moves for each arrow key, pressed with Shift. */
const PAN_DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
const PAN_PIXELS = 60;
/** One press of a zoom button or key scales the map by this much. */
export const ZOOM_STEP = 1.5;
/** The limits of the zoom, at which 1 fits the whole instance. */
const MIN_ZOOM = 0.5;
const MAX_ZOOM = 200;
/** How near the pointer must come to a place or a route, in pixels. */
const PLACE_REACH = { mouse: 4, touch: 14 };
const ROUTE_REACH = { mouse: 5, touch: 12 };
/** The value of `MouseEvent.button` for the main button, usually the left. */
export const MAIN_BUTTON = 0;

/** Keeps a value for as long as the inputs that it was computed from stay the same. */
class Memo<Value> {
  #last: { inputs: unknown[]; value: Value } | undefined;

  get(inputs: unknown[], compute: () => Value): Value {
    const last = this.#last;
    if (last && inputs.every((input, index) => input === last.inputs[index])) return last.value;
    const value = compute();
    this.#last = { inputs, value };
    return value;
  }
}

function isTouch(event: MouseEvent): boolean {
  return event instanceof PointerEvent && event.pointerType === "touch";
}

/** A value that changes with what is pointed at, but not as the pointer moves within one thing. */
function highlightKey(pointed: HighlightTarget | null): unknown {
  if (pointed?.candidate) return pointed.candidate;
  const isOnMap = Boolean(pointed?.at);
  return `${pointed?.customers}|${pointed?.routes}|${isOnMap}`;
}

/** Paints whatever the session holds, and lets the user pan, zoom, point and select. */
export class MapView {
  readonly canvas = document.createElement("canvas");
  /** The latest layout. Undefined until a run is loaded and the canvas has a size. */
  picture: Picture | undefined;
  /** While set, the map shows these places without routes and leaves presses on them to the editor. */
  draft: Setup | null = null;
  /** While set, the map shows these routes in place of the run's. */
  routesOverride: Route[] | null = null;
  /** While set, a press on a place neither pans nor selects, so that the place can be dragged. */
  placesAreDraggable = false;
  /** Set for a map within a longer page, so that the wheel and one finger scroll that page. */
  yieldsToScrolling = false;
  /** Called whenever the map is panned or zoomed. */
  onZoom = (_transform: ZoomTransform): void => {};

  readonly #zoom = zoom<HTMLCanvasElement, unknown>().scaleExtent([MIN_ZOOM, MAX_ZOOM]);
  readonly #projectionMemo = new Memo<Projection>();
  readonly #pictureMemo = new Memo<Picture>();
  #transform = zoomIdentity;
  /** The part of the instance that fills the map before any pan or zoom. */
  #bounds: Bounds | undefined;
  /** In CSS pixels. */
  #size = { width: 0, height: 0 };
  /** What the canvas shows, so that an unchanged frame is not painted again. */
  #painted: { picture: Picture; appearance: string } | undefined;

  /** `changed` asks the element that shows the map to render again. */
  constructor(
    private readonly session: Session,
    private readonly view: View,
    private readonly colours: RouteColours,
    private readonly changed: () => void,
  ) {
    this.canvas.tabIndex = 0;
    this.canvas.setAttribute("role", "img");
    session.sketchStyle = () => {
      // An embedded player promises whole snapshots to its page, so it never sketches.
      if (!this.picture || !this.canvas.isConnected || this.yieldsToScrolling) return undefined;
      return sketchStyleOf(this.picture.projection, colours, themeOf(this.canvas));
    };
    this.#listenForZoom();
    this.#listenForPointing();
    this.#watchSizeAndFonts();
  }

  /** Zooms about the middle of the map. A factor above 1 zooms in. */
  zoomBy(factor: number): void {
    this.#zoom.scaleBy(select(this.canvas), factor);
  }

  /** Takes on another map's pan and zoom. */
  zoomTo(transform: ZoomTransform): void {
    if (transform !== this.#transform) this.#zoom.transform(select(this.canvas), transform);
  }

  /** Fits all places into view. Nothing else does, so that editing a place does not shift the map. */
  fit(): void {
    this.#bounds = undefined;
    this.#zoom.transform(select(this.canvas), zoomIdentity);
  }

  /** Where a pointer or a touch is, in pixels from the canvas's top left corner. */
  locate({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** The place at or near a point of the canvas. A finger may be further off than a mouse. */
  placeAt(point: Point, byTouch: boolean): number | null {
    const reach = byTouch ? PLACE_REACH.touch : PLACE_REACH.mouse;
    return this.picture?.projection.placeAt(point, reach) ?? null;
  }

  /** Has the canvas painted again, even if the picture is the same. */
  repaint(): void {
    this.#painted = undefined;
    this.changed();
  }

  /** Lays the current step out, if anything that it depends on has changed. */
  prepare(): void {
    const { frame, fastForward } = this.session;
    const setup = this.draft ?? this.session.setup;
    if (!setup || !frame || this.#size.width === 0) return;

    const projection = this.#project(setup);
    const { pointed, selected, showBest } = this.view;
    const inputs = [
      projection,
      frame,
      fastForward,
      highlightKey(pointed),
      selected,
      showBest,
      this.routesOverride,
    ];
    this.picture = this.#pictureMemo.get(inputs, () => {
      const scene = this.#sceneOf(frame);
      const lines = linesOf(scene, projection);
      const labels = frame.sketch ? NO_LABELS : labelsOf(setup, scene, lines, projection, selected);
      return { setup, scene, projection, lines, labels, selected };
    });
  }

  /** Paints the prepared picture, unless the canvas already shows it. */
  paint(): void {
    const { canvas, picture } = this;
    const context = canvas.getContext("2d", { alpha: false });
    if (!picture || !context || !canvas.isConnected) return;

    const theme = themeOf(canvas);
    // The preview of a candidate move is not animated.
    const progress = this.view.pointed?.candidate ? 1 : this.session.progress;
    const appearance = `${progress} ${theme.dark} ${devicePixelRatio}`;
    if (this.#painted?.picture === picture && this.#painted.appearance === appearance) return;
    this.#painted = { picture, appearance };

    const { width, height } = picture.projection;
    matchScreenResolution(context, width, height);
    const sketch = this.session.frame?.sketch;
    if (sketch) context.drawImage(sketch, 0, 0, width, height);
    else this.#paintInFull(context, picture, theme, progress);
  }

  #project(setup: Setup): Projection {
    this.#bounds ??= boundsOf(setup.places);
    const bounds = this.#bounds;
    const transform = this.#transform;
    const { width, height } = this.#size;
    return this.#projectionMemo.get(
      [setup, bounds, width, height, transform],
      () => new Projection(setup.places, bounds, width, height, transform),
    );
  }

  #sceneOf(frame: Frame): Scene {
    if (this.draft) return { ...EMPTY_SCENE, subjects: this.view.pointed?.customers ?? [] };
    if (this.routesOverride) return plainScene(this.routesOverride, []);
    return sceneOf(frame, this.view, this.session.fastForward);
  }

  #paintInFull(
    context: CanvasRenderingContext2D,
    picture: Picture,
    theme: Theme,
    progress: number,
  ): void {
    const { width, height, spacing } = picture.projection;
    context.fillStyle = theme.surface;
    context.fillRect(0, 0, width, height);
    context.lineCap = spacing > CROWDED_SPACING ? "round" : "butt";

    const emphasised = new Set(picture.scene.routes);
    const paint: PaintContext = {
      ...picture,
      context,
      theme,
      colours: this.colours,
      progress,
      isFaded: (route) => emphasised.size > 0 && !emphasised.has(route),
    };
    paintLines(paint);
    paintPlaces(paint);
    paintLabels(paint);
  }

  #listenForZoom(): void {
    this.#zoom
      .filter((event: MouseEvent | TouchEvent) => this.#mayPanOrZoom(event))
      .on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
        this.#transform = transform;
        this.view.point(null);
        this.onZoom(transform);
        this.changed();
      });
    // A double click does not zoom, because a click selects a customer or, in the editor, adds one.
    select(this.canvas).call(this.#zoom).on("dblclick.zoom", null);
    this.canvas.addEventListener("keydown", (event) => this.#panByKey(event));
  }

  #listenForPointing(): void {
    this.canvas.addEventListener("pointermove", (event) => {
      const isHovering = event.buttons === 0;
      if (isHovering) this.#highlightUnderPointer(event);
    });
    this.canvas.addEventListener("pointerleave", (event) => {
      // A finger leaves as soon as it lifts, and what it tapped should stay highlighted.
      if (!isTouch(event)) this.view.point(null);
    });
    this.canvas.addEventListener("click", (event) => this.#selectUnderPointer(event));
  }

  #watchSizeAndFonts(): void {
    const observer = new ResizeObserver(() => {
      this.#size = { width: this.canvas.clientWidth, height: this.canvas.clientHeight };
      this.changed();
    });
    observer.observe(this.canvas);
    // Text on a canvas does not change by itself when its font arrives.
    void document.fonts.ready.then(() => this.repaint());
    document.fonts.addEventListener("loadingdone", () => this.repaint());
  }

  /** Whether a turn of the wheel, a press or a touch starts to pan or zoom the map. */
  #mayPanOrZoom(event: MouseEvent | TouchEvent): boolean {
    if (event.type === "wheel") return !this.yieldsToScrolling || event.ctrlKey || event.metaKey;
    if ("touches" in event) return this.#mayPanByTouch(event);
    return event.button === MAIN_BUTTON && !this.#isOnDraggablePlace(this.locate(event), false);
  }

  #mayPanByTouch(event: TouchEvent): boolean {
    const touch = event.touches[0];
    if (!touch) return false;
    const isPinch = event.touches.length > 1;
    if (isPinch) return true;
    if (this.#isOnDraggablePlace(this.locate(touch), true)) {
      // The page must not scroll while the place is dragged.
      if (this.yieldsToScrolling) event.preventDefault();
      return false;
    }
    return !this.yieldsToScrolling;
  }

  get #allowsDragging(): boolean {
    return this.draft !== null || this.placesAreDraggable;
  }

  #isOnDraggablePlace(point: Point, byTouch: boolean): boolean {
    return this.#allowsDragging && this.placeAt(point, byTouch) !== null;
  }

  /** Highlights the place under the pointer or, failing that, the route. */
  #highlightUnderPointer(event: MouseEvent): void {
    const at = this.locate(event);
    const place = this.placeAt(at, isTouch(event));
    this.canvas.classList.toggle("over-something", place !== null);
    if (place !== null) {
      this.view.point({ customers: [place], routes: [], at });
      return;
    }
    const reach = isTouch(event) ? ROUTE_REACH.touch : ROUTE_REACH.mouse;
    const route = routeAt(this.picture?.lines ?? [], at, reach);
    this.view.point(route === null ? null : { customers: [], routes: [route], at });
  }

  /** A click on a customer selects it. A second click, or one anywhere else, clears the selection. */
  #selectUnderPointer(event: MouseEvent): void {
    if (this.#allowsDragging) return;
    const place = this.placeAt(this.locate(event), isTouch(event));
    const clearsSelection = place === DEPOT || place === this.view.selected;
    this.view.select(clearsSelection ? null : place, this.session.frame?.snapshot);
    this.#highlightUnderPointer(event);
  }

  #panByKey(event: KeyboardEvent): void {
    const direction = PAN_DIRECTIONS[event.key];
    if (!direction || !event.shiftKey) return;
    event.preventDefault();
    // d3 multiplies a translation by the zoom, k.
    const distance = PAN_PIXELS / this.#transform.k;
    this.#zoom.translateBy(select(this.canvas), direction.x * distance, direction.y * distance);
  }
}

/** Gives the canvas a pixel for each of the screen's, and scales it to be drawn on in CSS pixels. */
function matchScreenResolution(
  context: CanvasRenderingContext2D,
  width: number,
  height: number,
): void {
  const { canvas } = context;
  const deviceWidth = Math.round(width * devicePixelRatio);
  const deviceHeight = Math.round(height * devicePixelRatio);
  if (canvas.width !== deviceWidth || canvas.height !== deviceHeight) {
    canvas.width = deviceWidth;
    canvas.height = deviceHeight;
  }
  context.setTransform(deviceWidth / width, 0, 0, deviceHeight / height, 0, 0);
}
