// The page at `#experiment`, which runs the visualizer's instance many times: with many seeds, and
// with each algorithm or each value of one parameter or rule.

import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import type { InstanceData } from "splitabu";
import { ignoredRules, needRuinRecreate, ruleNamesIn } from "../../engine/rules";
import { CORES, type RunProgress, runBatch } from "../../engine/worker-pool";
import { AnimatedElement } from "../../kit/animated-element";
import { textButton } from "../../kit/controls";
import { messageOf } from "../../kit/errors";
import { errorMessage, form } from "../../kit/form";
import { amount, capitalised, plural } from "../../kit/format";
import { ALGORITHMS } from "../../player/narration/names";
import { optionsForNewInstance, withoutIgnoredOptions } from "../../player/state/options";
import { newRun, type Workspace } from "../../player/state/workspace";
import { PLAYER_STYLES } from "../../player/styles";
import { compareNav } from "../compare/compare-nav";
import { download } from "../files/download";
import { waitForSettledInstance } from "../first-instance";
import { noAnswerMessage } from "../no-answer-message";
import { showVisualizer } from "../routes";
import { costSpreadTable } from "./cost-spread";
import { chooseFactor, type Design, type Trial, trialsOf } from "./design";
import { designFields } from "./design-form";
import styles from "./experiment.css?inline";
import { PARAMETERS } from "./parameters";
import { csvOf, type Refusal, type Result } from "./results";

/** How the solver's message begins when it can tell that the rules are impossible. */
const NO_SOLUTION = "there is no solution";

/** An experiment that is running or has ended. */
interface Experiment {
  /** The visualizer may have opened another since. */
  instance: InstanceData;
  trials: Trial[];
  /** One for each trial, undefined until that has finished with an answer. */
  results: (Result | undefined)[];
  /** One for each trial that could not start, or has finished without an answer. */
  refusals: Refusal[];
}

export class ExperimentPage extends AnimatedElement {
  static override styles = [PLAYER_STYLES, unsafeCSS(styles)];

  readonly #design: Design;
  #experiment: Experiment | undefined;
  /** Set while an experiment runs or waits for its instance. Aborting it stops the experiment. */
  #running: AbortController | undefined;
  #failure = "";
  /** The instance that was open when the form was last shown. */
  #suggestedFor: InstanceData | undefined;

  /** `workspace` is the visualizer's. */
  constructor(private readonly workspace: Workspace) {
    super();
    this.#design = {
      factor: "tenure",
      algorithm: workspace.options.algorithm ?? "splitabu",
      values: PARAMETERS.tenure.suggest(workspace.instance),
      seeds: "10",
    };
  }

  /** Leaving the page stops nothing, so that the user can look at one run while the rest go on. */
  protected start(): void {}

  /** An instance with rules first offers to vary one of them. */
  protected override willUpdate(): void {
    const { instance, options } = this.workspace;
    const [rule] = ruleNamesIn(instance?.rules);
    if (rule && instance !== this.#suggestedFor && !this.#experiment) {
      this.#design.algorithm = options.algorithm ?? this.#design.algorithm;
      chooseFactor(this.#design, rule, instance);
    }
    this.#suggestedFor = instance;
    super.willUpdate();
  }

  #runOrStop(): void {
    if (this.#running) this.#running.abort();
    else void this.#run();
  }

  async #run(): Promise<void> {
    this.#failure = "";
    this.#running = new AbortController();
    const stopped = this.#running.signal;
    this.changed();
    try {
      await waitForSettledInstance(this.workspace, stopped);
      const { instance } = this.workspace;
      if (instance) await this.#runTrials(instance, stopped);
    } catch (error) {
      this.#failure = capitalised(messageOf(error));
    }
    this.#running = undefined;
    this.changed();
  }

  async #runTrials(instance: InstanceData, stopped: AbortSignal): Promise<void> {
    const trials = trialsOf(
      this.#design,
      optionsForNewInstance(this.workspace.options),
      instance.rules,
    );
    const results: Experiment["results"] = trials.map(() => undefined);
    const refusals: Refusal[] = [];
    this.#experiment = { instance, trials, results, refusals };
    this.changed();

    const refuse = (index: number, reason: string): void => {
      refusals.push({ setting: trials[index]?.setting ?? "", reason });
      this.changed();
    };
    const onProgress = (index: number, progress: RunProgress): void => {
      const { done, step, report, whyNoAnswer, seconds } = progress;
      const trial = trials[index];
      if (done && whyNoAnswer) refuse(index, whyNoAnswer);
      if (!done || !report || !trial) return;
      results[index] = {
        setting: trial.setting,
        // If a time limit ended the run, its cutoffs say where, so that it can be repeated.
        options: { ...trial.options, cutoffs: report.cutoffs },
        rules: report.rules,
        cost: report.cost,
        routes: report.routes.length,
        iterations: report.iterations,
        steps: step,
        seconds,
      };
      this.changed();
    };
    const runs = trials.map((trial) => withoutIgnoredOptions(trial.options));
    // A rule that leaves no solution is a result in itself. Any other refusal is a fault in the form.
    const onRefused = (index: number, error: unknown): void => {
      if (!messageOf(error).startsWith(NO_SOLUTION)) throw error;
      refuse(index, messageOf(error));
    };
    await runBatch({ instance, runs, workers: CORES, stopped, onProgress, onRefused });
  }

  #openInVisualizer(instance: InstanceData, { setting, options, steps }: Result): void {
    void this.workspace.open(() => ({ ...newRun(instance, options), step: steps }), {
      announce: `Opened the run of ${setting}, seed ${options.seed}.`,
    });
    showVisualizer();
  }

  #renderForm(): TemplateResult {
    return form(
      () => this.#runOrStop(),
      html`${designFields(this.#design, this.workspace, this.changed)}
        <button type="submit" class="button primary">${this.#running ? "Stop" : "Run"}</button>`,
    );
  }

  async #runWithPassThrough(): Promise<void> {
    this.#running?.abort();
    const failure = await this.workspace.setOptions({ passThrough: true });
    if (!failure && !this.#running) await this.#run();
  }

  /** A setting that is impossible has its reason in its own row. */
  #renderRefusals(refusals: Refusal[]): unknown {
    const failures = refusals.filter(({ reason }) => !reason.startsWith(NO_SOLUTION));
    const [first] = failures;
    if (!first) return nothing;
    const reason = `the results leave out ${plural(failures.length, "run")}, since ${first.reason}`;
    return noAnswerMessage(reason, () => this.#runWithPassThrough());
  }

  #renderIgnoredRules(instance: InstanceData, results: Result[]): unknown {
    const ignoring = results.filter(({ rules }) => needRuinRecreate(ignoredRules(instance, rules)));
    const algorithms = new Set(ignoring.flatMap(({ options }) => options.algorithm ?? []));
    if (algorithms.size === 0) return nothing;
    const names = [...algorithms].map((algorithm) => ALGORITHMS[algorithm]).sort();
    return html`<p class="message">
      The runs of ${new Intl.ListFormat("en-GB").format(names)} ignore some of the fleet's rules. Only
      ruin and recreate keeps to them all.
    </p>`;
  }

  #renderResults({ instance, trials, results, refusals }: Experiment): TemplateResult {
    const unsolved = refusals.map(({ setting, reason }) => ({
      setting,
      reason: reason.startsWith(NO_SOLUTION) ? reason : "no run has found a solution",
    }));
    const settings = [...new Set(trials.map((trial) => trial.setting))];
    const finished = results.filter((result) => result !== undefined);
    const progress = `${amount(finished.length + refusals.length)} of ${plural(trials.length, "run")} finished`;
    const exportCsv = (): void => download(instance, ".experiment.csv", csvOf(finished));
    return html`<div class="summary">
        <p role="status" aria-busy=${this.#running !== undefined}>
          <b>${instance.name || "Your instance"}</b>: ${progress}.
        </p>
        <span class="muted">Click a dot to open its run.</span>
        ${textButton("Export CSV", exportCsv)}
      </div>
      ${this.#renderRefusals(refusals)}
      ${this.#renderIgnoredRules(instance, finished)}
      ${costSpreadTable(settings, finished, unsolved, (result) => this.#openInVisualizer(instance, result))}`;
  }

  /** What stands below the form. */
  #renderOutcome(): TemplateResult {
    if (this.#experiment) return this.#renderResults(this.#experiment);
    if (this.#running && !this.workspace.instance) {
      return html`<p class="empty" role="status">Waiting for the instance to load…</p>`;
    }
    return html`<p class="empty">
      One run proves little. An experiment solves the open instance with many seeds, on
      ${plural(CORES, "core")}, and shows how the costs spread. It takes its other settings from the
      visualizer.
    </p>`;
  }

  protected override render(): TemplateResult {
    return html`${compareNav()}
      <div class="sheet">
        ${this.#renderForm()}${errorMessage(this.#failure)}${this.#renderOutcome()}
      </div>`;
  }
}

customElements.define("splitabu-experiment", ExperimentPage);
