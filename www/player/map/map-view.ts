import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { Route, Setup } from "splitabu";
import { themeOf } from "../../kit/theme";
import type { Session } from "../state/session";
import type { View } from "../state/view";
import type { RouteColours } from "./colours";
import { labelsOf, NO_LABELS } from "./labels";
import { linesOf, routeAt } from "./lines";
import type { PaintContext, Picture } from "./paint-context";
import { paintLabels } from "./paint-labels";
import { paintLines } from "./paint-lines";
import { paintPlaces } from "./paint-places";
import { type Bounds, boundsOf, type Point, Projection } from "./projection";
import { EMPTY_SCENE, plainScene, sceneOf } from "./scene";
import { sketchStyleOf } from "./sketch-style";

const PAN_KEYS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const PAN_PIXELS = 60;
/** One press of a zoom button or key scales the map by this much. */
export const ZOOM_STEP = 1.5;

/** Remembers a value for as long as what it was made from stays the same. */
function memo<T>(): (inputs: unknown[], make: () => T) => T {
  let last: { inputs: unknown[]; value: T } | undefined;
  return (inputs, make) => {
    if (!last || inputs.some((input, index) => input !== last?.inputs[index]))
      last = { inputs, value: make() };
    return last.value;
  };
}

/** The canvas: pan, zoom, pointing, and painting whatever the session holds. */
export class MapView {
  readonly canvas = document.createElement("canvas");
  picture: Picture | undefined;
  /** While set, the map shows these places without routes and leaves presses on them to the editor. */
  draft: Setup | null = null;
  /** While set, the map shows these routes in place of the run's. */
  routesOverride: Route[] | null = null;
  /** Presses on places are left to whoever drags them. */
  placesAreDraggable = false;
  /** Within a longer page, the wheel and one finger scroll that page. */
  yieldsToScrolling = false;
  onZoom = (_: ZoomTransform): void => {};
  readonly #zoom = zoom<HTMLCanvasElement, unknown>().scaleExtent([0.5, 200]);
  readonly #projection = memo<Projection>();
  readonly #picture = memo<Picture>();
  #transform = zoomIdentity;
  #bounds: Bounds | undefined;
  #size = { width: 0, height: 0 };
  #painted: { picture?: Picture; look?: string } = {};

  constructor(
    private readonly session: Session,
    private readonly view: View,
    private readonly colours: RouteColours,
    private readonly changed: () => void,
  ) {
    const { canvas } = this;
    // An embedded player promises whole snapshots to its page, so it never sketches.
    session.sketchStyle = () =>
      this.picture && canvas.isConnected && !this.yieldsToScrolling
        ? sketchStyleOf(this.picture.projection, colours, themeOf(canvas))
        : undefined;
    canvas.tabIndex = 0;
    canvas.setAttribute("role", "img");
    this.#zoom
      .filter((event: MouseEvent | TouchEvent) => this.#mayPan(event))
      .on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
        this.#transform = transform;
        view.point(null);
        this.onZoom(transform);
        changed();
      });
    select(canvas).call(this.#zoom).on("dblclick.zoom", null);
    new ResizeObserver(() => {
      this.#size = { width: canvas.clientWidth, height: canvas.clientHeight };
      changed();
    }).observe(canvas);
    void document.fonts.ready.then(() => this.repaint());
    document.fonts.addEventListener("loadingdone", () => this.repaint());
    canvas.addEventListener("pointermove", (event) => event.buttons === 0 && this.#point(event));
    canvas.addEventListener(
      "pointerleave",
      (event) => event.pointerType !== "touch" && view.point(null),
    );
    canvas.addEventListener("click", (event) => this.#click(event));
    canvas.addEventListener("keydown", (event) => this.#panByKey(event));
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(select(this.canvas), factor);
  }

  zoomTo(transform: ZoomTransform): void {
    if (transform !== this.#transform) this.#zoom.transform(select(this.canvas), transform);
  }

  /** Frames the places afresh. Until then the frame holds, so that editing does not shift the map. */
  fit(): void {
    this.#bounds = undefined;
    this.#zoom.transform(select(this.canvas), zoomIdentity);
  }

  locate({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  placeAt(point: Point, byTouch: boolean): number | null {
    return this.picture?.projection.placeAt(point, byTouch ? 14 : 4) ?? null;
  }

  repaint(): void {
    this.#painted = {};
    this.changed();
  }

  /** Lays the present step out, if anything that it depends on has changed. */
  prepare(): void {
    const { frame, fastForward } = this.session;
    const { view, draft, routesOverride } = this;
    const setup = draft ?? this.session.setup;
    if (!setup || !frame || this.#size.width === 0) return;
    this.#bounds ??= boundsOf(setup.places);
    const [bounds, { width, height }, transform] = [this.#bounds, this.#size, this.#transform];
    const projection = this.#projection(
      [setup, bounds, width, height, transform],
      () => new Projection(setup.places, bounds, width, height, transform),
    );
    const { pointed, selected } = view;
    const pointedKey =
      pointed?.candidate ?? `${pointed?.customers}|${pointed?.routes}|${!pointed?.at}`;
    this.picture = this.#picture(
      [projection, frame, fastForward, pointedKey, selected, view.showBest, routesOverride],
      () => {
        const still = draft
          ? { ...EMPTY_SCENE, subjects: pointed?.customers ?? [] }
          : routesOverride && plainScene(routesOverride, []);
        const scene = still ?? sceneOf(frame, view, fastForward);
        const lines = linesOf(scene, projection);
        if (frame.sketch) return { setup, scene, projection, lines, selected, labels: NO_LABELS };
        return {
          setup,
          scene,
          projection,
          lines,
          selected,
          labels: labelsOf(setup, scene, lines, projection, selected),
        };
      },
    );
  }

  paint(): void {
    const { canvas, picture } = this;
    const context = canvas.getContext("2d", { alpha: false });
    if (!picture || !context || !canvas.isConnected) return;
    const theme = themeOf(canvas);
    const progress = this.view.pointed?.candidate ? 1 : this.session.progress;
    const look = `${progress} ${theme.dark} ${devicePixelRatio}`;
    if (this.#painted.picture === picture && this.#painted.look === look) return;
    this.#painted = { picture, look };

    const { width, height } = picture.projection;
    const [across, down] = [
      Math.round(width * devicePixelRatio),
      Math.round(height * devicePixelRatio),
    ];
    if (canvas.width !== across || canvas.height !== down)
      Object.assign(canvas, { width: across, height: down });
    context.setTransform(across / width, 0, 0, down / height, 0, 0);
    const sketch = this.session.frame?.sketch;
    if (sketch) {
      context.drawImage(sketch, 0, 0, width, height);
      return;
    }
    context.fillStyle = theme.surface;
    context.fillRect(0, 0, width, height);
    context.lineCap = picture.projection.spacing > 24 ? "round" : "butt";
    const vivid = new Set(picture.scene.routes);
    const isFaded = (route: number): boolean => vivid.size > 0 && !vivid.has(route);
    const brush: PaintContext = {
      ...picture,
      context,
      theme,
      colours: this.colours,
      progress,
      isFaded,
    };
    paintLines(brush);
    paintPlaces(brush);
    paintLabels(brush);
  }

  #mayPan(event: MouseEvent | TouchEvent): boolean {
    if (event.type === "wheel") return !this.yieldsToScrolling || event.ctrlKey || event.metaKey;
    const touches = "touches" in event ? event.touches : null;
    const press = touches ? touches[0] : (event as MouseEvent);
    if (!press || ("button" in press && press.button !== 0)) return false;
    if (touches && touches.length > 1) return true;
    const grabsPlace =
      (this.draft || this.placesAreDraggable) &&
      this.placeAt(this.locate(press), touches !== null) !== null;
    if (grabsPlace && touches && this.yieldsToScrolling) event.preventDefault();
    return !grabsPlace && !(touches && this.yieldsToScrolling);
  }

  #point(event: MouseEvent): number | null {
    const at = this.locate(event);
    const byTouch = event instanceof PointerEvent && event.pointerType === "touch";
    const place = this.placeAt(at, byTouch);
    const route = place === null ? routeAt(this.picture?.lines ?? [], at, byTouch ? 12 : 5) : null;
    this.canvas.classList.toggle("over-something", place !== null);
    if (place !== null) this.view.point({ customers: [place], routes: [], at });
    else this.view.point(route === null ? null : { customers: [], routes: [route], at });
    return place;
  }

  #click(event: MouseEvent): void {
    if (this.draft || this.placesAreDraggable) return;
    const place = this.placeAt(
      this.locate(event),
      event instanceof PointerEvent && event.pointerType === "touch",
    );
    this.view.select(
      place === 0 || place === this.view.selected ? null : place,
      this.session.frame?.snapshot,
    );
    this.#point(event);
  }

  #panByKey(event: KeyboardEvent): void {
    const direction = PAN_KEYS[event.key];
    if (!direction || !event.shiftKey) return;
    event.preventDefault();
    const distance = PAN_PIXELS / this.#transform.k;
    this.#zoom.translateBy(select(this.canvas), direction[0] * distance, direction[1] * distance);
  }
}
