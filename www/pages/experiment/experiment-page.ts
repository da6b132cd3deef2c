import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import type { InstanceData } from "splitabu";
import { CORES, type RunProgress, runBatch } from "../../engine/worker-pool";
import { AnimatedElement } from "../../kit/animated-element";
import { type Choice, dropdown, textButton } from "../../kit/controls";
import { messageOf } from "../../kit/errors";
import { errorMessage, form, setting, textSetting } from "../../kit/form";
import { amount, capitalised, plural } from "../../kit/format";
import { ALGORITHMS } from "../../player/narration/names";
import { withoutIgnoredOptions } from "../../player/state/options";
import { newRun, optionsForNewInstance, type Workspace } from "../../player/state/workspace";
import { PLAYER_STYLES } from "../../player/styles";
import { compareNav } from "../compare/compare-nav";
import { download } from "../files/download";
import { showVisualizer } from "../routes";
import { costSpreadTable } from "./cost-spread";
import { type Arm, armsOf, type Design, type Factor, isSwept, PARAMETERS } from "./design";
import styles from "./experiment.css?inline";
import { csvOf, type Result } from "./results";

const FACTORS: Choice[] = [
  ["seed", "only the seed"],
  ["algorithm", "the algorithm"],
  ...Object.entries(PARAMETERS).map(([id, { name }]): Choice => [id, `the ${name}`]),
];

interface Experiment {
  instance: InstanceData;
  arms: Arm[];
  /** In the order of the arms' runs, with gaps until each has finished. */
  results: (Result | undefined)[];
}

/** Many seeds, or a sweep of one parameter, on the visualizer's instance. */
export class ExperimentPage extends AnimatedElement {
  static override styles = [PLAYER_STYLES, unsafeCSS(styles)];

  readonly #design: Design;
  #experiment: Experiment | undefined;
  #running: AbortController | undefined;
  #failure = "";

  /** `workspace` is the visualizer's. */
  constructor(private readonly workspace: Workspace) {
    super();
    this.#design = {
      factor: "tenure",
      algorithm: workspace.options.algorithm ?? "splitabu",
      values: PARAMETERS.tenure.values,
      seeds: "10",
    };
  }

  /** An experiment goes on while one of its runs is looked at in the visualizer. */
  protected start(): void {}

  async #run(): Promise<void> {
    this.#failure = "";
    this.#running = new AbortController();
    const stopped = this.#running.signal;
    this.changed();
    try {
      const instance = await this.#instanceOnceOpen(stopped);
      if (instance) await this.#runOn(instance, stopped);
    } catch (error) {
      this.#failure = capitalised(messageOf(error));
    }
    this.#running = undefined;
    this.changed();
  }

  /** The page can be used before the first instance has loaded. Undefined if stopped before then. */
  async #instanceOnceOpen(stopped: AbortSignal): Promise<InstanceData | undefined> {
    const { workspace } = this;
    if (workspace.instance) return workspace.instance;
    return new Promise((resolve) => {
      const finish = (): void => {
        stopListening();
        resolve(workspace.instance);
      };
      const stopListening = workspace.onOpened(finish);
      stopped.addEventListener("abort", finish);
    });
  }

  async #runOn(instance: InstanceData, stopped: AbortSignal): Promise<void> {
    const { options } = this.workspace;
    const arms = armsOf(this.#design, optionsForNewInstance(options));
    const jobs = arms.flatMap(({ name, runs }) => runs.map((run) => ({ arm: name, options: run })));
    const results: Experiment["results"] = jobs.map(() => undefined);
    const onProgress = (index: number, { done, step, report, seconds }: RunProgress): void => {
      const job = jobs[index];
      if (!done || !report || !job) return;
      const { cost, routes, iterations, cutoffs } = report;
      results[index] = {
        ...job,
        options: { ...job.options, cutoffs },
        cost,
        routes: routes.length,
        iterations,
        steps: step,
        seconds,
      };
      this.changed();
    };
    this.#experiment = { instance, arms, results };
    this.changed();
    await runBatch({
      instance,
      runs: jobs.map((job) => withoutIgnoredOptions(job.options)),
      workers: CORES,
      stopped,
      onProgress,
    });
  }

  #form(): TemplateResult {
    const design = this.#design;
    const chooseFactor = (value: string): void => {
      design.factor = value as Factor;
      if (isSwept(design.factor)) design.values = PARAMETERS[design.factor].values;
      this.changed();
    };
    const algorithms = dropdown(
      "Algorithm",
      Object.entries(ALGORITHMS),
      design.algorithm,
      (algorithm) => Object.assign(design, { algorithm }),
    );
    return form(
      () => (this.#running ? this.#running.abort() : void this.#run()),
      html`${setting("Vary", "", dropdown("Vary", FACTORS, design.factor, chooseFactor))}
        ${isSwept(design.factor) ? textSetting(design, "values", "Values") : nothing}
        ${design.factor === "algorithm" ? nothing : setting("Algorithm", "", algorithms)}
        ${textSetting(design, "seeds", "Seeds")}
        <button type="submit" class="button primary">${this.#running ? "Stop" : "Run"}</button>`,
    );
  }

  #results({ instance, arms, results }: Experiment): TemplateResult {
    const finished = results.filter((result) => result !== undefined);
    const open = ({ options, steps, arm }: Result): void => {
      void this.workspace.open(() => ({ ...newRun(instance, options), step: steps }), {
        announce: `Opened the run of ${arm}, seed ${options.seed}.`,
      });
      showVisualizer();
    };
    return html`<div class="summary">
        <p role="status" aria-busy=${this.#running !== undefined}><b>${instance.name || "Your instance"}</b>: ${amount(finished.length)} of ${plural(results.length, "run")} finished.</p>
        <span class="muted">Click a dot to open its run.</span>
        ${textButton("Export CSV", () => download(instance, ".experiment.csv", csvOf(finished)))}
      </div>
      ${costSpreadTable(arms, finished, open)}`;
  }

  /** What stands below the form. */
  #outcome(): TemplateResult {
    if (this.#experiment) return this.#results(this.#experiment);
    if (this.#running && !this.workspace.instance)
      return html`<p class="empty" role="status">Waiting for the instance to load…</p>`;
    return html`<p class="empty">
      One run proves little. This repeats the open instance with many seeds, on ${plural(CORES, "core")}, and shows how the costs spread.
      Other settings are the visualizer's.
    </p>`;
  }

  protected override render(): TemplateResult {
    return html`${compareNav()}
      <div class="sheet">${this.#form()}${errorMessage(this.#failure)}${this.#outcome()}</div>`;
  }
}

customElements.define("splitabu-experiment", ExperimentPage);
