// The camera, which takes the map to each move that stays on the screen long enough to be read.
// Times are in milliseconds, on the clock of `performance.now()`.

import { interpolateZoom, type ZoomView } from "d3-interpolate";
import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import { reducedMotion } from "../state/session";
import { easedProgress } from "./animation";
import type { Size } from "./boxes";
import { framingOf } from "./framing";
import type { Projection } from "./projection";
import type { Scene } from "./scene";

/**
 * How long a scene will stay, as far as is known.
 * - `lasting`: it is being played slowly.
 * - `fleeting`: steps are flying by.
 * - `pointedAt`: it shows a row of a panel, which the pointer may only be passing over.
 * - `unknown`: the user has stepped or scrubbed, and may do so again at once.
 */
export type SceneLifetime = "lasting" | "fleeting" | "pointedAt" | "unknown";

const FLIGHT_TIME = 450;
/** Scenes that follow each other faster than this come from scrubbing, or from a key held down. */
const SETTLING_TIME = 250;
/** After this many such scenes in a row, steps count as flying by. */
const HURRIED_SCENES_BEFORE_WHOLE_MAP = 3;

interface Flight {
  startedAt: number;
  destination: ZoomTransform;
  /** The view at each point of the way, from 0 to 1. */
  path: (share: number) => ZoomTransform;
}

function isSameView(a: ZoomTransform, b: ZoomTransform): boolean {
  return a.k === b.k && a.x === b.x && a.y === b.y;
}

/** d3 describes a view by its centre and its width, on the map before any pan or zoom. */
function viewOf(transform: ZoomTransform, { width, height }: Size): ZoomView {
  return [...transform.invert([width / 2, height / 2]), width / transform.k];
}

function transformOf([x, y, viewWidth]: ZoomView, { width, height }: Size): ZoomTransform {
  return zoomIdentity
    .translate(width / 2, height / 2)
    .scale(width / viewWidth)
    .translate(-x, -y);
}

/** The view at each point of a flight from one view to another, from 0 to 1. */
export function flightPath(from: ZoomTransform, to: ZoomTransform, size: Size): Flight["path"] {
  const path = interpolateZoom(viewOf(from, size), viewOf(to, size));
  return (share) => transformOf(path(share), size);
}

export class Camera {
  /** When the latest flight ended or will end. The step's own animation waits for that. */
  arrivesAt = 0;
  #flight: Flight | null = null;
  /** The scene on the map, the map that it was framed for, and when it appeared. */
  #shown: { scene: Scene; whole: Projection; since: number } | null = null;
  #isFramed = true;
  #hurriedScenes = 0;

  get isFlying(): boolean {
    return this.#flight !== null;
  }

  /** Whether it needs further frames, to fly or to see whether the scene stays. */
  get isBusy(): boolean {
    return this.isFlying || !this.#isFramed;
  }

  /** Stops where it is. When it is next updated, it frames the scene afresh. */
  stop(): void {
    this.#flight = null;
    this.#shown = null;
    this.#isFramed = true;
    this.arrivesAt = 0;
  }

  /** The view for this frame. `whole` is the map without pan or zoom. */
  update(
    scene: Scene,
    lifetime: SceneLifetime,
    whole: Projection,
    present: ZoomTransform,
  ): ZoomTransform {
    const now = performance.now();
    if (scene !== this.#shown?.scene || whole !== this.#shown.whole) {
      const isSoon = this.#shown !== null && now - this.#shown.since < SETTLING_TIME;
      const isHurried = isSoon && lifetime !== "pointedAt";
      this.#hurriedScenes = isHurried ? this.#hurriedScenes + 1 : 0;
      this.#shown = { scene, whole, since: now };
      this.#isFramed = false;
    }

    const followsAPause = this.#hurriedScenes === 0 && lifetime !== "pointedAt";
    const hasSettled = followsAPause || now - this.#shown.since >= SETTLING_TIME;
    const aim = this.#flight?.destination ?? present;
    if (lifetime === "fleeting") {
      this.#flyTo(zoomIdentity, present, whole, now);
      // If the run is paused here, the scene is framed after all.
      this.#shown = null;
      this.#isFramed = true;
    } else if (!this.#isFramed && (lifetime === "lasting" || hasSettled)) {
      this.#flyTo(framingOf(scene, whole, aim), present, whole, now);
      this.#isFramed = true;
    } else if (!this.#isFramed && this.#hurriedScenes >= HURRIED_SCENES_BEFORE_WHOLE_MAP) {
      this.#flyTo(zoomIdentity, present, whole, now);
    }
    return this.#viewAt(now) ?? present;
  }

  #flyTo(destination: ZoomTransform, present: ZoomTransform, size: Size, now: number): void {
    if (isSameView(destination, this.#flight?.destination ?? present)) return;
    this.#flight = { startedAt: now, destination, path: flightPath(present, destination, size) };
    this.arrivesAt = reducedMotion.matches ? now : now + FLIGHT_TIME;
  }

  #viewAt(now: number): ZoomTransform | undefined {
    const flight = this.#flight;
    if (!flight) return undefined;
    if (now >= this.arrivesAt) {
      this.#flight = null;
      return flight.destination;
    }
    const share = easedProgress(now, { start: flight.startedAt, end: this.arrivesAt });
    return flight.path(share);
  }
}
