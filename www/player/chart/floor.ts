// A lower bound, drawn as a floor under a run's costs. It rises smoothly to each new bound, and is
// never drawn higher than the bound is.

import { interpolateRgb } from "d3-interpolate";
import uPlot from "uplot";
import type { Theme } from "../../kit/theme";
import { reducedMotion } from "../state/session";
import type { KeyEntry } from "./plot";

export const FLOOR_KEY: KeyEntry = { name: "lower bound", sample: "floor" };

/** The chart reaches this share of its height below the lowest cost, for the floor to rise in. */
const ROOM_BELOW_COSTS = 0.25;
/** It always reaches this share below the bound, so that the floor is an area and not just a line. */
const ROOM_BELOW_BOUND = 0.12;
const RISE_MILLISECONDS = 900;
/** The share of the floor's colour in its fill. */
const TINT = 0.2;
/** In CSS pixels. */
const LINE_WIDTH = 2;

export function floorFill(theme: Theme): string {
  return interpolateRgb(theme.surface, theme.good)(TINT);
}

export class Floor {
  #bound = 0;
  /** Where the latest rise began, and when. It begins at 0 if it comes from below the chart. */
  #rise = { from: 0, startedAt: 0 };
  #drawnAt = 0;

  /** A bound of 0 takes the floor away. */
  setBound(bound: number): void {
    if (bound === this.#bound) return;
    this.#rise = { from: bound > this.#bound ? this.#drawnAt : 0, startedAt: performance.now() };
    this.#drawnAt = this.#rise.from;
    this.#bound = bound;
  }

  get bound(): number {
    return this.#bound;
  }

  get isShown(): boolean {
    return this.#bound > 0;
  }

  /** How far the latest rise has got, from 0 to 1. */
  get progress(): number {
    if (!this.isShown || reducedMotion.matches) return 1;
    return Math.min((performance.now() - this.#rise.startedAt) / RISE_MILLISECONDS, 1);
  }

  /** Changes whenever the floor must be drawn again. */
  get appearance(): string {
    return `${this.#bound} ${this.progress}`;
  }

  /** Where the axis must begin, in a chart whose costs run from `lowest` to `highest`. */
  axisStart(lowest: number, highest: number): number {
    if (!this.isShown) return lowest;
    const belowCosts = lowest - ROOM_BELOW_COSTS * (highest - lowest);
    const belowBound = this.#bound - ROOM_BELOW_BOUND * (highest - this.#bound || this.#bound);
    return Math.max(0, Math.min(belowCosts, belowBound));
  }

  paint(plot: uPlot, theme: Theme): void {
    if (!this.isShown) return;
    const { ctx: context, bbox } = plot;
    const from = Math.max(this.#rise.from, plot.scales.y?.min ?? 0);
    const slowingDown = 1 - (1 - this.progress) ** 2;
    this.#drawnAt = from + slowingDown * (this.#bound - from);
    const top = plot.valToPos(this.#drawnAt, "y", true);
    context.save();
    context.fillStyle = floorFill(theme);
    context.fillRect(bbox.left, top, bbox.width, bbox.top + bbox.height - top);
    context.fillStyle = theme.good;
    context.fillRect(bbox.left, top, bbox.width, LINE_WIDTH * uPlot.pxRatio);
    context.restore();
  }
}
