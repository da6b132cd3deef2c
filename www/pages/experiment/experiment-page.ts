import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import type { InstanceData } from "splitabu";
import { compareHeading } from "../compare/compare-nav";
import { CORES, runBatch } from "../../engine/worker-pool";
import type { Outcome } from "../../engine/worker";
import { download } from "../files/download";
import { showVisualizer } from "../routes";
import { messageOf } from "../../kit/notices";
import { carriedOver, freshWork } from "../../player/state/workspace";
import styles from "./experiment.css?inline";
import { SHARED_STYLES } from "../../player/styles";
import { amount, capitalised, plural } from "../../kit/format";
import { ALGORITHMS } from "../../player/narration/names";
import type { Ui } from "../../player/player";
import { type Choice, dropdown, textButton } from "../../kit/controls";
import { errorMessage, setting } from "../../kit/dialog";
import { form, textSetting } from "../../kit/form";
import { FrameElement } from "../../kit/animated-element";
import { type Arm, armsOf, type Design, type Factor, isSwept, PARAMETERS } from "./design";
import { csvOf, type Result } from "./results";
import { spread } from "./cost-spread";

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
export class ExperimentPage extends FrameElement {
  static override styles = [SHARED_STYLES, unsafeCSS(styles)];

  protected readonly runs = [];
  readonly #design: Design;
  #experiment: Experiment | undefined;
  #running: AbortController | undefined;
  #failure = "";

  constructor(private readonly app: Ui) {
    super();
    this.#design = {
      factor: "tenure",
      algorithm: app.workspace.options.algorithm ?? "splitabu",
      values: PARAMETERS.tenure.values,
      seeds: "10",
    };
  }

  /** An experiment goes on while one of its runs is looked at in the visualizer. */
  protected start(): void {}

  async #run(): Promise<void> {
    const { instance, options } = this.app.workspace;
    if (!instance) return;
    this.#failure = "";
    try {
      const arms = armsOf(this.#design, carriedOver(options));
      const jobs = arms.flatMap(({ name, runs }) =>
        runs.map((run) => ({ arm: name, options: run })),
      );
      const results: Experiment["results"] = jobs.map(() => undefined);
      const onOutcome = (index: number, { done, step, report }: Outcome, seconds: number): void => {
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
      this.#running = new AbortController();
      this.changed();
      await runBatch({
        instance,
        runs: jobs.map((job) => job.options),
        workers: CORES,
        stopped: this.#running.signal,
        onOutcome,
      });
    } catch (error) {
      this.#failure = capitalised(messageOf(error));
    }
    this.#running = undefined;
    this.changed();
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
      void this.app.workspace.open(() => ({ ...freshWork(instance, options), step: steps }), {
        announce: `Opened the run of ${arm}, seed ${options.seed}.`,
      });
      showVisualizer();
    };
    return html`<div class="summary">
        <p role="status" aria-busy=${this.#running !== undefined}><b>${instance.name || "Your instance"}</b>: ${amount(finished.length)} of ${plural(results.length, "run")} finished.</p>
        <span class="muted">Click a dot to open its run.</span>
        ${textButton("Export CSV", () => download(instance, ".experiment.csv", csvOf(finished)))}
      </div>
      ${spread(arms, finished, open)}`;
  }

  protected override render(): TemplateResult {
    const introduction = html`<p class="empty">
      One run proves little. This repeats the open instance with many seeds, on ${plural(CORES, "core")}, and shows how the costs spread.
      Other settings are the visualizer's.
    </p>`;
    return html`${compareHeading()}
      <div class="sheet">${this.#form()}${errorMessage(this.#failure)}${this.#experiment ? this.#results(this.#experiment) : introduction}</div>`;
  }
}

customElements.define("splitabu-experiment", ExperimentPage);
