// A run of ruin and recreate whose temperature the reader sets while it goes on.
//
// A run's options cannot change, so this is a series of short runs. Each starts from the routes that
// the one before it ended with, at the temperature that the slider then has.

import { html, type TemplateResult } from "lit";
import type { Options, Route, Setup } from "splitabu";
import { Connection, WorkerDied } from "../../../engine/connection";
import { AnimatedElement } from "../../../kit/animated-element";
import { textButton } from "../../../kit/controls";
import { eventsOfKind } from "../events";
import { liveValue, sideBySide, slider, tally } from "../lesson-parts";
import { recordRun } from "../lesson-runner";
import { costPlot } from "./cost-plot";
import { mapFigure, relettered, stateOnMap } from "./still-map";

/** The positions of the slider. */
const TEMPERATURES = [0, 1, 2, 3, 5, 8, 12, 20, 30, 45, 60];
const ITERATIONS_PER_RUN = 25;
/** The short runs follow each other at this interval, which the eye can just follow. */
const MILLISECONDS_PER_RUN = 100;
const PLOTTED_ITERATIONS = 3000;
/** The ends of the cost axis, as shares of the first solution's cost. */
const AXIS = { lowest: 0.94, highest: 1.16 };
/** More than it takes to build the first solution. */
const STEPS_OF_CONSTRUCTION = 100;

export interface AnnealingProps {
  instance: string;
  reportError(error: unknown): void;
}

export class AnnealingByHand extends AnimatedElement {
  #connection: Connection | undefined;
  #temperatureIndex = TEMPERATURES.length - 1;
  /** Aborted by Stop or Reset. Undefined while the search is not running. */
  #running: AbortController | undefined;
  /** Settles when the latest job for the worker has ended. */
  #job: Promise<void> = Promise.resolve();
  #setup: Setup | undefined;
  #routes: Route[] = [];
  #firstCost = 0;
  /** The cost after each of the latest iterations. */
  #costs: number[] = [];
  #iterations = 0;
  #bestCost: number | undefined;
  /** Each short run has a seed of its own, so that no two tries are alike. */
  #runCount = 0;

  constructor(private readonly props: AnnealingProps) {
    super();
  }

  /** Without a shadow root of its own, it shares the lesson's styles. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected start(removed: AbortSignal): void {
    const connection = new Connection();
    this.#connection = connection;
    removed.addEventListener("abort", () => {
      this.#stop();
      connection.close();
    });
    this.#restart();
  }

  #enqueue(job: (connection: Connection) => Promise<void>): void {
    this.#job = this.#job.then(async () => {
      try {
        if (this.#connection) await job(this.#connection);
      } catch (error) {
        this.#stop();
        if (!(error instanceof WorkerDied)) this.props.reportError(error);
      }
      this.changed();
    });
  }

  /** Goes back to the first solution. */
  #restart(): void {
    this.#stop();
    this.#enqueue(async (connection) => {
      const options: Options = { algorithm: "ruin-recreate", seed: 1, maxIterations: 0 };
      const run = await recordRun(connection, this.props.instance, options, STEPS_OF_CONSTRUCTION);
      this.#setup = run.setup;
      const first = eventsOfKind(run, "savingsFinished")[0]?.stateAfter;
      if (!first) return;
      this.#routes = relettered(first).routes;
      this.#firstCost = first.cost;
      this.#bestCost = first.cost;
      this.#costs = [first.cost];
      this.#iterations = 0;
    });
  }

  async #makeShortRun(connection: Connection): Promise<void> {
    const options: Options = {
      algorithm: "ruin-recreate",
      seed: ++this.#runCount,
      temperature: TEMPERATURES[this.#temperatureIndex],
      start: this.#routes.map(({ stops }) => stops),
    };
    // The first step only loads the routes.
    const run = await recordRun(connection, this.props.instance, options, 1 + ITERATIONS_PER_RUN);
    const states = eventsOfKind(run, "ruinRecreate").map(({ stateAfter }) => stateAfter);
    const costs = states.map(({ cost }) => cost);
    this.#routes = states.at(-1)?.routes ?? this.#routes;
    this.#costs = [...this.#costs, ...costs].slice(-PLOTTED_ITERATIONS - 1);
    this.#iterations += costs.length;
    this.#bestCost = Math.min(this.#bestCost ?? Number.POSITIVE_INFINITY, ...costs);
  }

  #stop(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.changed();
  }

  #run(): void {
    this.#running = new AbortController();
    const { signal } = this.#running;
    this.changed();
    this.#enqueue(async (connection) => {
      while (!signal.aborted) {
        const interval = new Promise((resolve) => setTimeout(resolve, MILLISECONDS_PER_RUN));
        await this.#makeShortRun(connection);
        this.changed();
        await interval;
      }
    });
  }

  /** The axis holds still, so that experiments can be compared, unless a cost lies beyond it. */
  #costRange(): [number, number] {
    const usual = (share: number): number => Math.round((share * this.#firstCost) / 10) * 10;
    return [
      Math.min(usual(AXIS.lowest), ...this.#costs),
      Math.max(usual(AXIS.highest), ...this.#costs),
    ];
  }

  protected override render(): TemplateResult {
    const firstIteration = Math.max(0, this.#iterations - PLOTTED_ITERATIONS);
    const plot = costPlot({
      description: "The cost at each of the latest iterations.",
      costs: this.#costs,
      range: this.#costRange(),
      firstIteration,
      lastIteration: firstIteration + PLOTTED_ITERATIONS,
    });
    const temperatureSlider = slider({
      label: "Temperature",
      min: 0,
      max: TEMPERATURES.length - 1,
      value: this.#temperatureIndex,
      valueText: String(TEMPERATURES[this.#temperatureIndex]),
      set: (index) => {
        this.#temperatureIndex = index;
        this.changed();
      },
    });
    const runButton = this.#running
      ? textButton("Stop", () => this.#stop(), "primary run")
      : textButton("Run", () => this.#run(), "primary run");
    return html`${sideBySide(
      html`<figure>${plot}<figcaption>The cost of the current solution, at each iteration.</figcaption></figure>`,
      mapFigure(
        stateOnMap(this.#setup, { routes: this.#routes, giantTour: [] }),
        html`The current solution costs ${liveValue(this.#costs.at(-1))}.`,
      ),
    )}
      <div class="lesson-controls">
        ${runButton}
        ${textButton("Reset", () => this.#restart())}
        ${temperatureSlider}
        ${tally([["best cost so far", this.#bestCost]])}
      </div>`;
  }
}

customElements.define("splitabu-annealing-by-hand", AnnealingByHand);
