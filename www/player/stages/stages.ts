// Plays the step on the screen stage by stage, while the user has asked for that.

import { hasStages } from "../../engine/frame";
import type { Notices } from "../../kit/notices";
import { loadOnDemand } from "../../kit/on-demand";
import type { MapView } from "../map/map-view";
import { narrateFrame } from "../narration/narration";
import type { Narration } from "../narration/narrator";
import { type Playback, sleep } from "../state/playback";
import { readingSeconds } from "../state/reading-time";
import { type Animation, reducedMotion, type Session } from "../state/session";
import type { View } from "../state/view";
import type { Stage } from "./stage";
import type { stagesOf } from "./stages-of-step";

const ANIMATION_SECONDS = 1.2;
/** A stage stays this long for a look at the map, besides the time that its sentences take to read. */
const SECONDS_TO_LOOK = 0.5;
/** Playing asks this often whether the stages have ended. */
const SECONDS_BETWEEN_CHECKS = 0.05;

export interface StagesParts {
  session: Session;
  playback: Playback;
  map: MapView;
  view: View;
  notices: Notices;
}

export class Stages {
  /** The stages of the step on the screen. Empty while it is shown whole. */
  all: Stage[] = [];
  /** The position in `all` of the stage on the screen. */
  index = 0;
  /** While set, steps are shown whole, because the user is making the moves. */
  isSuspended = false;
  #isOn = false;
  #advancesByItself = true;
  /** Undefined until it has been loaded. */
  #stagesOf: typeof stagesOf | undefined;
  /** Identifies the step that `all` belongs to. The session starts an animation each time it shows one. */
  #stepAnimation: Animation | undefined;
  /** The step that was last shown, in stages or whole. */
  #step = 0;
  /** Whether the user has paused on this stage, or picked it. */
  #isPaused = false;
  #wasPlaying = false;
  /** Whether the last stage has had its time. */
  #hasEnded = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly parts: StagesParts,
    private readonly changed: () => void,
  ) {}

  get isOn(): boolean {
    return this.#isOn;
  }

  /** Switch this off to leave the stages to `next` and `previous`. Playing advances them regardless. */
  get advancesByItself(): boolean {
    return this.#advancesByItself;
  }

  set advancesByItself(advances: boolean) {
    this.#advancesByItself = advances;
    this.#restartTimer();
  }

  /** The name of the stage on the screen, if there is one. */
  get name(): string | undefined {
    return this.all[this.index]?.name;
  }

  /** What to say in place of the step's own narration, while a stage is on the screen. */
  get narration(): Narration | undefined {
    const { setup, frame } = this.parts.session;
    const stage = this.all[this.index];
    if (!stage || !setup || !frame) return undefined;
    const { title } = narrateFrame(setup, frame, false);
    return { title: [title, stage.part, stage.name].filter(Boolean).join(" · "), text: stage.text };
  }

  /** How long the stage on the screen stays before the next one follows. Null if it waits. */
  get secondsOnStage(): number | null {
    const stage = this.all[this.index];
    if (!stage || this.#isPaused || !(this.#advancesByItself || this.#wasPlaying)) return null;
    return SECONDS_TO_LOOK + readingSeconds({ title: stage.name, text: stage.text });
  }

  /** Switching on plays the step that is on the screen. */
  async toggle(): Promise<void> {
    const { session, notices } = this.parts;
    const load = (): Promise<{ stagesOf: typeof stagesOf }> => import("./stages-of-step");
    this.#stagesOf ??= (await loadOnDemand("the stages", load, notices)).stagesOf;
    this.#isOn = !this.#isOn;
    session.wantsReplay = this.#isOn;
    if (this.#isOn) session.refresh();
    this.changed();
  }

  /** Goes to the next stage that happened. False if there is none. */
  next(): boolean {
    this.update();
    return this.#goTo(this.#nextIndex());
  }

  /** Goes to the previous stage that happened. False if there is none. */
  previous(): boolean {
    this.update();
    return this.#goTo(this.#lastIndexBefore(this.index));
  }

  /** Goes to a stage and stays there, which pauses the run. */
  hold(index: number): void {
    const { playback } = this.parts;
    if (playback.activity === "playing") void playback.pause();
    this.#isPaused = true;
    this.#goTo(index);
  }

  /** Resolves once the step's stages have been played, or at once if it has none. */
  async played(interrupted: AbortSignal): Promise<void> {
    while (!interrupted.aborted && this.#isWanted) {
      // A hidden page does not render, and so would never get here otherwise.
      this.update();
      if (this.#hasEnded) return;
      await sleep(SECONDS_BETWEEN_CHECKS, interrupted);
    }
  }

  /** Keeps up with the session. Call it before the map is laid out. */
  update(): void {
    const { session } = this.parts;
    this.#notePlayOrPause();
    if (this.#stepAnimation && (this.#stepAnimation !== session.animation || !this.#isWanted))
      this.#forget();
    if (!this.#stepAnimation && this.#isWanted) this.#begin();
    if (!this.#isWanted) this.#step = session.step;
  }

  /** Whether the step on the screen should be shown in stages. */
  get #isWanted(): boolean {
    const { session, view } = this.parts;
    if (!this.#isOn || this.isSuspended) return false;
    if (!session.frame || session.fastForward || view.showBest) return false;
    return hasStages(session.frame.snapshot);
  }

  #notePlayOrPause(): void {
    const isPlaying = this.parts.session.activity === "playing";
    if (isPlaying === this.#wasPlaying) return;
    this.#wasPlaying = isPlaying;
    this.#isPaused = !isPlaying;
    this.#restartTimer();
  }

  #forget(): void {
    this.all = [];
    this.#stepAnimation = undefined;
    this.#hasEnded = false;
    this.parts.map.sceneOverride = null;
    this.#restartTimer();
  }

  /** Does nothing until the frame has come with its replay. */
  #begin(): void {
    const { setup, frame, animation, step } = this.parts.session;
    if (!setup || !frame?.replay || !this.#stagesOf) return;
    this.all = this.#stagesOf({ ...frame.replay, setup, after: frame.snapshot });
    this.#stepAnimation = animation;
    this.#isPaused = false;
    this.index = -1;
    // Someone who is clicking backwards through the stages expects the last one.
    const isBackingUp = !this.#advancesByItself && step === this.#step - 1;
    this.#step = step;
    const first = isBackingUp ? this.#lastIndexBefore(this.all.length) : this.#nextIndex();
    this.#hasEnded = !this.#goTo(first);
  }

  #nextIndex(): number {
    return this.all.findIndex(({ isSkipped }, index) => index > this.index && !isSkipped);
  }

  #lastIndexBefore(end: number): number {
    return this.all.findLastIndex(({ isSkipped }, index) => index < end && !isSkipped);
  }

  #goTo(index: number): boolean {
    const stage = this.all[index];
    if (!stage) return false;
    this.index = index;
    this.#hasEnded = false;
    const seconds = reducedMotion.matches ? 0 : ANIMATION_SECONDS;
    this.parts.map.sceneOverride = { scene: stage.scene, startedAt: performance.now(), seconds };
    this.#restartTimer();
    this.changed();
    return true;
  }

  #restartTimer(): void {
    clearTimeout(this.#timer);
    const seconds = this.secondsOnStage;
    if (seconds === null) return;
    this.#timer = setTimeout(() => {
      this.#hasEnded = !this.#goTo(this.#nextIndex());
    }, 1000 * seconds);
  }
}
