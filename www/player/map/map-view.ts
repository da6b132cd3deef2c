// The map's canvas. A step reaches it in three passes:
//
// 1. scene.ts says what to draw, in terms of places and routes.
// 2. projection.ts, lines.ts and labels.ts lay that out in pixels, as a picture. The camera, or
//    the user, chooses the part that is in view.
// 3. The paint-*.ts files draw the picture, once for each frame of the step's animation.

import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import type { Edge, InstanceData, Route, Setup } from "splitabu";
import type { Frame } from "../../engine/frame";
import { Memo } from "../../kit/memo";
import { clamp } from "../../kit/numbers";
import { themeOf } from "../../kit/theme";
import type { Animation, Session } from "../state/session";
import type { HighlightTarget, View } from "../state/view";
import { Camera, type SceneLifetime } from "./camera";
import { matchScreenResolution } from "./canvas";
import type { RouteColours } from "./colours";
import { isHugeMap, isSmallInstance } from "./instance-size";
import { legsWithoutRoad } from "./missing-roads";
import type { MapLayer, Picture } from "./paint-context";
import { paintTether, type Tether } from "./paint-tether";
import { PanZoom } from "./pan-zoom";
import { layOut, paintPicture } from "./picture";
import { listenForPointing, mayPanOrZoom, PLACE_REACH } from "./pointing";
import { type Bounds, boundsOf, diagonalOf, type Point, Projection } from "./projection";
import { EMPTY_SCENE, plainScene, type Scene, sceneOf, showsIncumbent } from "./scene";
import { sketchStyleOf } from "./sketch-style";
import { ZoomPreview } from "./zoom-preview";

/** A step that is played with a shorter animation than this is gone before the camera could arrive. */
const MIN_SECONDS_TO_FOLLOW = 0.7;
/** Edits that change the places' extent by more than this factor leave the old view of little use. */
const EXTENT_RATIO_TO_REFIT = 3;
/** Places that span less than this share of the map cannot be told apart. */
const DOT_SHARE_OF_MAP = 0.02;
/** After a flight of the camera, the step's animation still gets this long. */
const MIN_ANIMATION_MILLISECONDS = 300;
/** With more lines in view, one painting takes as long as several frames. */
const MAX_LINES_IF_QUICK = 6000;
/** One press of a zoom button or key scales the map by this much. */
export const ZOOM_STEP = 1.5;

/** A value that changes with what is pointed at, but not as the pointer moves within one thing. */
function highlightKey(pointed: HighlightTarget | null): unknown {
  return pointed?.candidate ?? `${pointed?.customers}|${pointed?.routes}`;
}

/** A scene that stands in for the step's own, with its own animation. */
export interface SceneOverride extends Animation {
  scene: Scene;
}

/** Paints whatever the session holds, and lets the user pan, zoom, point and select. */
export class MapView {
  readonly canvas = document.createElement("canvas");
  /** The latest layout. Undefined until a run is loaded and the canvas has a size. */
  picture: Picture | undefined;
  /** The instance's distances, if it has a matrix. They tell which legs have no road. */
  matrix: InstanceData["matrix"];
  /** While set, the map shows these places without routes and leaves presses on them to the editor. */
  draft: Setup | null = null;
  /** While set, the map shows these routes in place of the run's. */
  routesOverride: Route[] | null = null;
  /** While set, the map shows this in place of the step, unless the user points at a panel's row. */
  sceneOverride: SceneOverride | null = null;
  /** While set, the map shows this move that the user is trying, in place of all the above. */
  trialScene: Scene | null = null;
  /** Whether a press on this customer starts to drag it to another route, and so does not pan. */
  mayMoveCustomer = (_customer: number, _byTouch: boolean): boolean => false;
  /** Whether the camera may move this map. It is off for maps that are moved together. */
  hasCamera = true;
  /** Whether a card beside the move sums it up. A lesson's small map has text beside it instead. */
  hasCard = true;
  /** While set, a press on a place neither pans nor selects, so that the place can be dragged. */
  placesAreDraggable = false;
  /** Set for a map within a longer page, so that the wheel and one finger scroll that page. */
  yieldsToScrolling = false;
  /** Called whenever the user pans or zooms the map. */
  onZoom = (_transform: ZoomTransform): void => {};

  readonly #panZoom: PanZoom;
  readonly #camera = new Camera();
  readonly #zoomPreview = new ZoomPreview(this.canvas, () => this.changed());
  /** False once the user has chosen a view of their own. */
  #followsMoves = true;
  readonly #sceneMemo = new Memo<Scene>();
  readonly #hoveredSceneMemo = new Memo<Scene>();
  readonly #wholeMapMemo = new Memo<Projection>();
  readonly #projectionMemo = new Memo<Projection>();
  readonly #pictureMemo = new Memo<Picture>();
  /** Counts the fonts that have arrived, since each changes the size of the labels. */
  #fontChanges = 0;
  #tether: Tether | null = null;
  #layer: MapLayer | null = null;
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
      return sketchStyleOf(this.picture, colours, themeOf(this.canvas));
    };
    this.#panZoom = new PanZoom(this.canvas, {
      mayStart: (event) => mayPanOrZoom(this, event),
      changed: (isDeliberate) => this.#noteUsersView(isDeliberate),
    });
    listenForPointing(this, view, session);
    this.#watchSizeAndFonts();
  }

  /** Whether the instance is large enough for the camera to be of use. */
  get canFollowMoves(): boolean {
    const { setup } = this.session;
    const showsRun = !this.draft && !this.routesOverride;
    return this.hasCamera && showsRun && setup !== undefined && !isSmallInstance(setup);
  }

  get followsMoves(): boolean {
    return this.#followsMoves;
  }

  /** Whether the camera and the animation have come to rest. */
  get isStill(): boolean {
    return !this.#camera.isBusy && !this.#zoomPreview.isShown && this.#progress() === 1;
  }

  /** Hands the view to the camera, or takes it back and leaves it where it is. */
  followMoves(follows: boolean): void {
    this.#followsMoves = follows;
    this.#camera.stop();
    this.changed();
  }

  /** Zooms about the middle of the map. A factor above 1 zooms in. */
  zoomBy(factor: number): void {
    this.#panZoom.zoomBy(factor);
  }

  /** Takes on another map's pan and zoom. */
  zoomTo(transform: ZoomTransform): void {
    this.#panZoom.set(transform);
    this.view.point(null);
    this.changed();
  }

  /** Fits all places into view, as the user's own choice of view. */
  fit(): void {
    this.#bounds = undefined;
    this.#panZoom.set(zoomIdentity);
    this.#noteUsersView(true);
  }

  /** Shows a new instance whole, and lets the camera follow its moves. */
  reset(): void {
    this.fit();
    this.followMoves(true);
  }

  /** Shows the instance whole if edits have left it far larger or smaller than the area last fitted. */
  refitAfterEdits(): void {
    const { setup } = this.session;
    if (!setup || !this.#bounds) return;
    const extents = [this.#bounds, boundsOf(setup.places)].map(diagonalOf);
    if (Math.max(...extents) > EXTENT_RATIO_TO_REFIT * Math.min(...extents)) this.reset();
  }

  /** The same while editing, when the map holds still unless its places have shrunk to a dot. */
  refitIfShrunkToDot(): void {
    const { setup } = this.session;
    if (!setup || !this.#bounds) return;
    const extent = diagonalOf(boundsOf(setup.places));
    if (extent > 0 && extent < DOT_SHARE_OF_MAP * diagonalOf(this.#bounds)) this.reset();
  }

  /** Draws a line from a customer to the pointer that drags it, or ends that. */
  setTether(tether: Tether | null): void {
    this.#tether = tether;
    this.#painted = undefined;
    this.changed();
  }

  /** Adds a layer to whatever the map shows from its next painting on, or takes it away. */
  setLayer(layer: MapLayer | null): void {
    if (layer !== this.#layer) this.#painted = undefined;
    this.#layer = layer;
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

  /** Lays the current step out, if anything that it depends on has changed. */
  prepare(): void {
    const { frame, fastForward } = this.session;
    const setup = this.draft ?? this.session.setup;
    if (!setup || !frame || this.#size.width === 0) {
      this.#camera.stop();
      return;
    }

    const { pointed, pinned, selected, showBest } = this.view;
    const sceneFor = (memo: Memo<Scene>, highlight: HighlightTarget | null): Scene => {
      const inputs = [
        setup,
        frame,
        fastForward,
        highlightKey(highlight),
        showBest,
        this.routesOverride,
        this.hasCard,
      ];
      return (
        this.#activeOverride?.scene ??
        memo.get(inputs, () => this.#sceneOf(setup, frame, highlight))
      );
    };
    // The camera takes no notice of a pointer on the map, which it would otherwise chase.
    const steadyScene = sceneFor(this.#sceneMemo, pointed?.at ? pinned : pointed);
    const scene =
      pointed?.at && !this.#isSlowToPaint ? sceneFor(this.#hoveredSceneMemo, pointed) : steadyScene;
    this.#moveCamera(setup, steadyScene);
    this.#zoomPreview.follow(this.#panZoom.transform);
    if (this.#zoomPreview.isShown) return;

    const projection = this.#project(this.#projectionMemo, setup, this.#panZoom.transform);
    // Labels would jump from place to place as the map slides beneath them.
    const hasLabels = !frame.sketch && !this.#camera.isFlying;
    const isCloseUp = this.hasCamera && this.#followsMoves && projection.zoom > 1;
    const inputs = [projection, scene, selected, hasLabels, isCloseUp, this.#fontChanges];
    this.picture = this.#pictureMemo.get(inputs, () => {
      const missingRoads = this.#missingRoads(setup, frame);
      return layOut(setup, scene, projection, { selected, hasLabels, isCloseUp, missingRoads });
    });
  }

  /** Paints the prepared picture, unless the canvas already shows it. */
  paint(): void {
    const { canvas, picture } = this;
    const context = canvas.getContext("2d", { alpha: false });
    if (!picture || !context || !canvas.isConnected) return;

    const theme = themeOf(canvas);
    const progress = this.#progress();
    if (progress < 1 || this.#camera.isBusy) queueMicrotask(this.changed);
    if (this.#zoomPreview.isShown) {
      this.#zoomPreview.paint(context, picture.projection, theme.surface);
      this.#painted = undefined;
      return;
    }
    const appearance = `${progress} ${theme.dark} ${devicePixelRatio}`;
    if (this.#painted?.picture === picture && this.#painted.appearance === appearance) return;
    this.#painted = { picture, appearance };

    const { width, height } = picture.projection;
    matchScreenResolution(context, width, height);
    const sketch = this.session.frame?.sketch;
    if (sketch) context.drawImage(sketch, 0, 0, width, height);
    else paintPicture(context, picture, { theme, colours: this.colours, progress }, this.#layer);
    if (this.#tether) paintTether(context, this.#tether, picture.projection, theme);
    const isHuge = isHugeMap(picture.projection);
    this.#zoomPreview.notePainting(isHuge ? this.#panZoom.transform : undefined);
  }

  /** Such a map is not animated, and what is under the pointer gets only a tooltip. */
  get #isSlowToPaint(): boolean {
    return (this.picture?.lines.length ?? 0) > MAX_LINES_IF_QUICK;
  }

  get #activeOverride(): SceneOverride | null {
    if (this.trialScene) return { scene: this.trialScene, startedAt: 0, seconds: 0 };
    const { pointed } = this.view;
    const isPointingAtPanel = pointed !== null && !pointed.at;
    return isPointingAtPanel || this.draft || this.routesOverride ? null : this.sceneOverride;
  }

  /** How far the animation has got, from 0 to 1. It starts once the camera has arrived. */
  #progress(): number {
    const { startedAt, seconds } = this.#activeOverride ?? this.session.animation;
    // The preview of a candidate move is not animated.
    if (seconds === 0 || this.view.pointed?.candidate || this.#isSlowToPaint) return 1;
    const plannedEnd = startedAt + 1000 * seconds;
    const { arrivesAt } = this.#camera;
    const waitsForCamera = arrivesAt > startedAt && arrivesAt < plannedEnd;
    const start = waitsForCamera ? arrivesAt : startedAt;
    const end = waitsForCamera
      ? Math.max(plannedEnd, start + MIN_ANIMATION_MILLISECONDS)
      : plannedEnd;
    return clamp((performance.now() - start) / (end - start), 0, 1);
  }

  #project(memo: Memo<Projection>, setup: Setup, transform: ZoomTransform): Projection {
    this.#bounds ??= boundsOf(setup.places);
    const bounds = this.#bounds;
    const { width, height } = this.#size;
    return memo.get(
      [setup, bounds, width, height, transform],
      () => new Projection(setup.places, bounds, width, height, transform),
    );
  }

  #sceneOf(setup: Setup, frame: Frame, pointed: HighlightTarget | null): Scene {
    if (this.draft) return { ...EMPTY_SCENE, subjects: pointed?.customers ?? [] };
    if (this.routesOverride) return plainScene(setup, this.routesOverride, []);
    const { fastForward } = this.session;
    const scene = sceneOf(setup, frame, { pointed, showBest: this.view.showBest, fastForward });
    return this.hasCard ? scene : { ...scene, summary: null };
  }

  #missingRoads(setup: Setup, { snapshot }: Frame): Edge[] {
    if (this.draft || this.routesOverride) return [];
    if (!showsIncumbent(this.view, snapshot)) return snapshot.missingRoads ?? [];
    return legsWithoutRoad(this.matrix, plainScene(setup, snapshot.best.routes, []).strokes);
  }

  #moveCamera(setup: Setup, scene: Scene): void {
    // The map must not slide away from a pointer that drags a place.
    const isDragging = this.#tether !== null || this.placesAreDraggable;
    if (!this.hasCamera || !this.#followsMoves || isDragging) {
      this.#camera.stop();
      return;
    }
    const whole = this.#project(this.#wholeMapMemo, setup, zoomIdentity);
    this.#panZoom.set(
      this.#camera.update(scene, this.#sceneLifetime(), whole, this.#panZoom.transform),
    );
  }

  #sceneLifetime(): SceneLifetime {
    const { fastForward, activity, presentation } = this.session;
    // A small instance, the editor and Solve get the whole map, as steps that fly by do.
    if (fastForward || !this.canFollowMoves) return "fleeting";
    const { pointed } = this.view;
    if (pointed && !pointed.at) return "pointedAt";
    if (activity !== "playing") return "unknown";
    const seconds = this.#activeOverride?.seconds || presentation.seconds;
    return seconds >= MIN_SECONDS_TO_FOLLOW ? "lasting" : "fleeting";
  }

  #noteUsersView(isDeliberate: boolean): void {
    if (isDeliberate) this.followMoves(false);
    this.view.point(null);
    this.onZoom(this.#panZoom.transform);
    this.changed();
  }

  #watchSizeAndFonts(): void {
    const observer = new ResizeObserver(() => {
      this.#size = { width: this.canvas.clientWidth, height: this.canvas.clientHeight };
      this.changed();
    });
    observer.observe(this.canvas);
    // Text on a canvas does not change by itself when its font arrives.
    const noteFont = (): void => {
      this.#fontChanges++;
      this.changed();
    };
    void document.fonts.ready.then(noteFont);
    document.fonts.addEventListener("loadingdone", noteFont);
  }
}
