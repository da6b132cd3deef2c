// Makes a clip of some steps of a run. Each frame is painted by the map's own code at a fixed time,
// so the result depends neither on the window nor on the speed of the machine.

import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import type { Setup } from "splitabu";
import type { Frame, FrameRequest } from "../../engine/frame";
import { amount } from "../../kit/format";
import { easedProgress } from "../../player/map/animation";
import { flightPath } from "../../player/map/camera";
import { framingOf } from "../../player/map/framing";
import type { Picture } from "../../player/map/paint-context";
import { layOut } from "../../player/map/picture";
import { boundsOf, Projection } from "../../player/map/projection";
import { sceneOfStep } from "../../player/map/scene";
import { narrateFrame } from "../../player/narration/narration";
import { readingSeconds } from "../../player/state/reading-time";
import type { Session } from "../../player/state/session";
import { type ClipStyle, FILE_SIZE, MAP_SIZE, paintFrame, wordsOfStep } from "./clip-frame";
import type { ClipEncoder, CreateEncoder, FrameCanvas } from "./encoder";

/** A GIF counts time in hundredths of a second, and this is a whole number of them. */
const FRAME_SECONDS = 0.04;
const GLIDE_FRAMES = 12;
/** How many frames a step's animation has, and for how many seconds at least the step is seen. */
const PACES = {
  reading: { frames: 25, leastSeconds: 3 },
  quick: { frames: 15, leastSeconds: 1 },
};
/** The last picture stays this much longer, so that one sees where a loop starts again. */
const FINAL_PAUSE_SECONDS = 1;

/** The narration uses the explanation's totals, and the map its cheapest move. */
const REQUEST: FrameRequest = {
  bestRoutes: false,
  log: false,
  chart: false,
  explanation: { limit: 1 },
};

export interface ClipPlan extends ClipStyle {
  setup: Setup;
  first: number;
  /** The clip ends sooner if the run does. */
  last: number;
  pace: keyof typeof PACES;
  /** The part of the map to show: all of it, that around each move, or a fixed part. */
  area: "whole" | "moves" | Projection;
}

export interface Clip {
  data: BlobPart;
  ending: string;
  /** The last step that it shows. */
  last: number;
}

/** Lets the page draw and take a press of Cancel. A timer would crawl while the tab is hidden. */
function yieldToPage(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Paints steps one after another, and hands each frame to the encoder. */
class ClipPainter {
  readonly #whole: Projection;
  /** The camera's pan and zoom. Undefined before the first step. */
  #view: ZoomTransform | undefined;

  constructor(
    private readonly plan: ClipPlan,
    private readonly canvas: FrameCanvas,
    private readonly encoder: ClipEncoder,
    private readonly cancelled: AbortSignal,
  ) {
    this.#whole = this.#project(zoomIdentity);
  }

  #project(view: ZoomTransform): Projection {
    const { places } = this.plan.setup;
    return new Projection(places, boundsOf(places), MAP_SIZE.width, MAP_SIZE.height, view);
  }

  async addStep(frame: Frame, isLast: boolean): Promise<void> {
    const { setup, theme, colours, area, pace } = this.plan;
    const { snapshot } = frame;
    colours.assign(setup, snapshot.routes);
    const scene = sceneOfStep(setup, frame);
    const narration = narrateFrame(setup, frame, false);
    const words = wordsOfStep(setup, snapshot, narration);
    const pictureIn = (projection: Projection, hasLabels: boolean): Picture =>
      layOut(setup, scene, projection, {
        selected: null,
        isCloseUp: area === "moves" && projection.zoom > 1,
        missingRoads: snapshot.missingRoads ?? [],
        hasLabels,
      });
    const addFrame = async (picture: Picture, progress: number, seconds: number): Promise<void> => {
      this.cancelled.throwIfAborted();
      paintFrame(this.canvas, picture, words, { theme, colours, progress });
      await this.encoder.addFrame(seconds);
      await yieldToPage();
    };

    const from = this.#view;
    const to =
      area === "moves" ? framingOf(scene, this.#whole, from ?? zoomIdentity) : zoomIdentity;
    this.#view = to;
    if (from && from !== to && this.encoder.allowsGlides) {
      const viewAt = flightPath(from, to, MAP_SIZE);
      for (let index = 0; index < GLIDE_FRAMES; index++) {
        const view = viewAt(easedProgress(index, { start: 0, end: GLIDE_FRAMES }));
        // Labels would jump from place to place as the map slides beneath them.
        await addFrame(pictureIn(this.#project(view), false), 0, FRAME_SECONDS);
      }
    }

    const picture = pictureIn(area instanceof Projection ? area : this.#project(to), true);
    const { frames, leastSeconds } = PACES[pace];
    for (let index = 0; index < frames; index++) {
      await addFrame(picture, index / frames, FRAME_SECONDS);
    }
    const seconds = Math.max(leastSeconds, pace === "reading" ? readingSeconds(narration) : 0);
    const rest = seconds - frames * FRAME_SECONDS + (isLast ? FINAL_PAUSE_SECONDS : 0);
    await addFrame(picture, 1, rest);
  }
}

/**
 * The run on the screen stays at its step. `onStep` is told of each step as it begins to be drawn.
 * This throws once `cancelled` is aborted.
 */
export async function makeClip(
  run: Session["run"],
  plan: ClipPlan,
  createEncoder: CreateEncoder,
  onStep: (step: number) => void,
  cancelled: AbortSignal,
): Promise<Clip> {
  const { width, height } = FILE_SIZE;
  const canvas = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!canvas) throw new Error("this browser cannot draw the clip");
  const encoder = await createEncoder(canvas, plan.theme.surface);
  const painter = new ClipPainter(plan, canvas, encoder, cancelled);
  try {
    for (let step = plan.first; ; step++) {
      const frame = await run.frameAt(step, REQUEST, cancelled);
      if (!frame || cancelled.aborted) throw cancelled.reason;
      const { step: reached, done } = frame.snapshot;
      if (reached < step) {
        throw new Error(`the run ends at step ${amount(reached)}, so the clip must start by then`);
      }
      onStep(step);
      const isLast = done || step === plan.last;
      await painter.addStep(frame, isLast);
      if (isLast) return { data: await encoder.finish(), ending: encoder.ending, last: step };
    }
  } catch (error) {
    await encoder.cancel();
    throw error;
  }
}
