// The Solve panel, which finds the best solution that it can within a time budget. The solution
// that it shows in the end becomes the start of the run on the page, from where it can be exported,
// shared or improved.

import { html, nothing, type TemplateResult } from "lit";
import type { Algorithm, InstanceData, Options, Route } from "splitabu";
import { needsRuinRecreate } from "../../../engine/limits";
import { RemoteProof } from "../../../engine/remote-proof";
import { CORES } from "../../../engine/worker-pool";
import { type Choice, dropdown, segments, textButton } from "../../../kit/controls";
import { messageOf } from "../../../kit/errors";
import { errorMessage } from "../../../kit/form";
import { amount, capitalised, plural } from "../../../kit/format";
import type { MapView } from "../../../player/map/map-view";
import { ALGORITHMS } from "../../../player/narration/names";
import { timeLimitWarnings } from "../../../player/state/warnings";
import type { Workspace, WorkspaceRun } from "../../../player/state/workspace";
import { noAnswerMessage } from "../../no-answer-message";
import { ownActions, proofSummary } from "../proof/proof-summary";
import { runFromSolution, START_LOADED_STEP } from "../run-from-solution";
import { ParallelSolve, SOLVE_ALGORITHM } from "./parallel-solve";
import { BUILDING, describeSaving, resultCards } from "./solve-results";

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
/** A proof gets as long as the search had, but no longer than this. */
const LONGEST_PROOF_SECONDS = 10;

/** The routes as a run that starts from them has them: A, B, C… in the order of the exported files. */
function letteredInOrder(routes: Route[]): Route[] {
  return routes.map((route, id) => ({ ...route, id }));
}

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
  /** True from Start until the solution found has been given to the run on the page. */
  #isRunning = false;
  /** True from Start until the workers have ended. */
  #isSearching = false;
  /** Whether the map shows the best solution without splits, in place of the best of all. */
  #showsUnsplit = false;
  /** The start solution that the panel last gave to the run on the page. */
  #keptStart: Options["start"];
  /** The lower bound for the latest search, once that has ended. */
  #proof: RemoteProof | undefined;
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
    this.#proof?.discard();
    this.#stopListening();
    this.props.map.routesOverride = null;
    this.props.onClosed();
    this.props.changed();
  }

  /** The solution that is on the map, once the search has found one. */
  get shownReport(): ParallelSolve["best"] | undefined {
    const { best, bestUnsplit } = this.#search ?? {};
    return this.#showsUnsplit && bestUnsplit ? bestUnsplit : best;
  }

  get isRunning(): boolean {
    return this.#isRunning;
  }

  /** Gives the solution on the map back to the run, if Undo or a change of options has taken it away. */
  async restoreShownSolution(): Promise<void> {
    const { options, present } = this.props.workspace;
    const isInRun = options.start === this.#keptStart && present?.step === START_LOADED_STEP;
    if (!isInRun && !this.#isRunning && this.shownReport) await this.#keepShownSolution();
  }

  async #keepShownSolution({ unrecorded = false } = {}): Promise<void> {
    await this.props.workspace.open(() => this.#runFromShown(), { sameMap: true, unrecorded });
  }

  #showSolution(): void {
    if (this.#isClosed) return;
    const routes = this.shownReport?.routes ?? null;
    // During the search, routes keep their own letters, so that their colours hold still.
    this.props.map.routesOverride = routes && !this.#isRunning ? letteredInOrder(routes) : routes;
    this.props.changed();
  }

  #startOrStop(): void {
    if (this.#isRunning) this.#search?.stopWhenBuilt();
    else void this.#solve();
  }

  async #solve(): Promise<void> {
    const { workspace, instance } = this.props;
    const onProgress = (): void => this.#showSolution();
    const search = new ParallelSolve(instance, workspace.options, this.#budgetSeconds, onProgress);
    this.#search = search;
    this.#proof?.discard();
    this.#proof = undefined;
    this.#isRunning = true;
    this.#isSearching = true;
    this.#failure = "";
    this.#showSolution();
    try {
      await search.finished;
    } catch (error) {
      this.#failure = capitalised(messageOf(error));
    }
    this.#isSearching = false;
    await this.#keepShownSolution();
    this.#isRunning = false;
    this.#startProof(search);
    this.#showSolution();
  }

  /** Undefined if no solution was found, or if the user has opened another instance meanwhile. */
  #runFromShown(): WorkspaceRun | undefined {
    const { workspace, instance } = this.props;
    const solution = this.shownReport;
    if (!solution || workspace.instance !== instance) return undefined;
    this.#keptStart = solution.routes.map((route) => route.stops);
    // The solution may have splits, even if the run on the page forbade them.
    return runFromSolution(workspace, instance, { start: this.#keptStart, noSplits: undefined });
  }

  /** Bounds the best solution. It waits for the search's end, so as to take no core from that. */
  #startProof({ best }: ParallelSolve): void {
    const { instance, changed } = this.props;
    if (!best || this.#isClosed || needsRuinRecreate(instance)) return;
    const rules = { ...best.rules, passThrough: best.options.passThrough };
    const subject = { instance, rules, routes: best.routes, cost: best.cost };
    const timeLimit = Math.min(this.#budgetSeconds, LONGEST_PROOF_SECONDS);
    this.#proof = new RemoteProof(subject, timeLimit, changed);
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
      if (showsUnsplit === this.#showsUnsplit) return;
      this.#showsUnsplit = showsUnsplit;
      this.#showSolution();
      // A search that is still running keeps its solution when it ends.
      if (!this.#isSearching) void this.#keepShownSolution({ unrecorded: true });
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
    const { distanceUnit } = this.props;
    const isBuilding = this.#isSearching && search.isBuilding;
    const isKept = search.best !== undefined && !this.#isRunning;
    const kept = this.shownReport === search.best ? "best solution" : "solution without splits";
    const keptNote = html`<p class="muted">
      The ${kept} is kept, ready for Export or Share. To let ${ALGORITHMS[this.#chosenAlgorithm]} try
      to improve it, press Done and then Play.
    </p>`;
    return html`<progress aria-label="Time used" .value=${search.progress}></progress>
      <p class="muted">
        ${amount(search.iterations)} iterations in ${plural(search.workers, "worker")}
      </p>
      ${resultCards(search, distanceUnit)}
      <p class="saving" role="status" aria-busy=${this.#isRunning}>${isBuilding ? BUILDING : describeSaving(search, distanceUnit)}</p>
      ${timeLimitWarnings(this.shownReport?.warnings).map(errorMessage)}
      ${search.bestUnsplit ? this.#renderMapSwitch() : nothing}
      ${this.#proof ? proofSummary(this.#proof, ownActions(this.#proof), "The best solution") : nothing}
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
