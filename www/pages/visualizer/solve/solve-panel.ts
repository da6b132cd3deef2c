// The Solve panel, which finds the best solution that it can within a time budget. That solution
// becomes the start of the run on the page, from where it can be exported, shared or improved.

import { html, nothing, type TemplateResult } from "lit";
import type { Algorithm, InstanceData, Options, Report } from "splitabu";
import { CORES } from "../../../engine/worker-pool";
import { type Choice, dropdown, segments, textButton } from "../../../kit/controls";
import { messageOf } from "../../../kit/errors";
import { errorMessage } from "../../../kit/form";
import { amount, capitalised, plural } from "../../../kit/format";
import type { MapView } from "../../../player/map/map-view";
import { ALGORITHMS } from "../../../player/narration/names";
import { optionsForNewInstance } from "../../../player/state/options";
import { newRun, type Workspace, type WorkspaceRun } from "../../../player/state/workspace";
import { noAnswerMessage } from "../../no-answer-message";
import { ParallelSolve, SOLVE_ALGORITHM } from "./parallel-solve";
import { describeSaving, resultCards } from "./solve-results";

/** The values are in seconds. */
const BUDGET_CHOICES: Choice[] = [
  ["3", "3 seconds"],
  ["10", "10 seconds"],
  ["30", "30 seconds"],
  ["60", "1 minute"],
  ["300", "5 minutes"],
  ["1800", "30 minutes"],
];
const DEFAULT_BUDGET_SECONDS = 10;

export interface SolveProps {
  instance: InstanceData;
  /** The unit of its costs, if that is known. */
  distanceUnit: string | undefined;
  workspace: Workspace;
  /** Shows the best solution found while the panel is open. */
  map: MapView;
  changed(): void;
  /** Called once, when the user closes the panel or opens another instance. */
  onClosed(): void;
}

/** A panel serves one instance, and cannot be opened again once it is closed. */
export class SolvePanel {
  #budgetSeconds = DEFAULT_BUDGET_SECONDS;
  /** The latest search, whether it is running or has ended. */
  #search: ParallelSolve | undefined;
  #isRunning = false;
  /** Whether the map shows the best solution without splits, in place of the best of all. */
  #showsUnsplit = false;
  #failure = "";
  #isClosed = false;
  readonly #stopListening: () => void;

  constructor(private readonly props: SolveProps) {
    const { workspace, instance } = props;
    this.#stopListening = workspace.onOpened(() => {
      if (workspace.instance !== instance) this.close();
    });
  }

  /** Stops the search, and gives the map back to the run. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#search?.stop();
    this.#stopListening();
    this.props.map.routesOverride = null;
    this.props.onClosed();
    this.props.changed();
  }

  /** The solution that is on the map, once the search has found one. */
  get shownReport(): ParallelSolve["best"] | undefined {
    return this.#showsUnsplit ? this.#search?.bestUnsplit : this.#search?.best;
  }

  #showSolution(): void {
    if (this.#isClosed) return;
    this.props.map.routesOverride = this.shownReport?.routes ?? null;
    this.props.changed();
  }

  #startOrStop(): void {
    if (this.#isRunning) this.#search?.stop();
    else void this.#solve();
  }

  async #solve(): Promise<void> {
    const { workspace, instance } = this.props;
    const onProgress = (): void => this.#showSolution();
    const search = new ParallelSolve(instance, workspace.options, this.#budgetSeconds, onProgress);
    this.#search = search;
    this.#isRunning = true;
    this.#failure = "";
    this.#showSolution();
    try {
      await search.finished;
    } catch (error) {
      this.#failure = capitalised(messageOf(error));
    }
    await workspace.open(() => this.#runStartingFrom(search.best), { sameMap: true });
    this.#isRunning = false;
    this.#showSolution();
  }

  /** Undefined if no solution was found, or if the user has opened another instance meanwhile. */
  #runStartingFrom(solution: Report | undefined): WorkspaceRun | undefined {
    const { workspace, instance } = this.props;
    if (!solution || workspace.instance !== instance) return undefined;
    const options: Options = {
      ...optionsForNewInstance(workspace.options),
      // The solution may have splits, even if the run on the page forbade them.
      noSplits: undefined,
      start: solution.routes.map((route) => route.stops),
    };
    // The first step of such a run puts the given solution on the map.
    return { ...newRun(instance, options, workspace.example), step: 1 };
  }

  /** The algorithm in the masthead's menu. */
  get #chosenAlgorithm(): Algorithm {
    return this.props.workspace.options.algorithm ?? "splitabu";
  }

  /** Names the algorithm that searches, since the masthead may name another. */
  #renderAlgorithm(): TemplateResult {
    const chosen = this.#chosenAlgorithm;
    const contrast =
      chosen === SOLVE_ALGORITHM ? "" : `, not ${ALGORITHMS[chosen]}, the algorithm chosen above`;
    return html`<p>Solve always runs <b>${ALGORITHMS[SOLVE_ALGORITHM]}</b>${contrast}.</p>`;
  }

  /** The switch between the two solutions that the map can show. */
  #renderMapSwitch(): TemplateResult {
    const choose = (showsUnsplit: boolean): void => {
      this.#showsUnsplit = showsUnsplit;
      this.#showSolution();
    };
    const names: [string, string] = ["Best solution", "Without splits"];
    return html`<div>${segments("Solution on the map", names, this.#showsUnsplit, choose)}</div>`;
  }

  async #solveWithPassThrough(): Promise<void> {
    const failure = await this.props.workspace.setOptions({ passThrough: true });
    if (!failure && !this.#isRunning && !this.#isClosed) await this.#solve();
  }

  #renderSearch(search: ParallelSolve): TemplateResult {
    if (!this.#isRunning && !search.best && search.whyNoAnswer) {
      return noAnswerMessage(search.whyNoAnswer, () => this.#solveWithPassThrough());
    }
    const isKept = search.best !== undefined && !this.#isRunning;
    const keptNote = html`<p class="muted">
      The best solution is kept. Export or share it, or press Done to go on from it with
      ${ALGORITHMS[this.#chosenAlgorithm]}.
    </p>`;
    return html`<progress aria-label="Time used" .value=${search.progress}></progress>
      <p class="muted">
        ${amount(search.iterations)} iterations in ${plural(search.workers, "worker")}
      </p>
      ${resultCards(search, this.props.distanceUnit)}
      <p class="saving" role="status" aria-busy=${this.#isRunning}>${describeSaving(search)}</p>
      ${search.bestUnsplit ? this.#renderMapSwitch() : nothing}
      ${isKept ? keptNote : nothing}`;
  }

  render(): TemplateResult {
    const chooseBudget = (seconds: string): void => {
      this.#budgetSeconds = Number(seconds);
    };
    return html`<section class="solve" aria-label="Solve" data-acts-once>
      <header><h2>Solve</h2>${textButton("Done", () => this.close())}</header>
      ${this.#renderAlgorithm()}
      <p class="muted">
        It searches on your ${plural(CORES, "core")} for the cheapest solution. Stop
        whenever you like: the best so far is kept.
      </p>
      <div class="actions">
        ${dropdown("Time budget", BUDGET_CHOICES, String(this.#budgetSeconds), chooseBudget)}
        ${textButton(this.#isRunning ? "Stop" : "Start", () => this.#startOrStop(), "primary")}
      </div>
      ${this.#search ? this.#renderSearch(this.#search) : nothing}
      ${errorMessage(this.#failure)}
    </section>`;
  }
}
