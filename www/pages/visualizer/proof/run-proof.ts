// The proof of the run's result: starting it, its floor on the chart, and the screen that shows it.

import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Setup } from "splitabu";
import { RemoteProof, type Subject } from "../../../engine/remote-proof";
import { loadOnDemand } from "../../../kit/on-demand";
import { takeFocus } from "../../../kit/take-focus";
import type { Player } from "../../../player/player";
import type { FinishedRun } from "../result/finished-run";
import { runFromSolution } from "../run-from-solution";
import { ownActions, type ProofAction, proofSummary } from "./proof-summary";
import type { ProofScreen } from "./screen/proof-screen";

/** In seconds. */
const FIRST_TIME_LIMIT = 10;
/** "Try for longer" multiplies the time limit by this. */
const LONGER = 6;

export class RunProof {
  /** While set, it takes the place of the run on the page. */
  screen: ProofScreen | undefined;
  #proof: RemoteProof | undefined;
  /** The run that the proof belongs to. */
  #setup: Setup | undefined;
  /** Whether the summary is to get the focus when it is next shown. */
  #returnsFocus = false;

  constructor(
    private readonly player: Player,
    private readonly changed: () => void,
  ) {}

  /** Drops the proof if the run is another one, or if a what-if has given it another result. */
  keepUpWithRun(): void {
    if (!this.#proof) return;
    const { setup, frame } = this.player.session;
    const hasOtherResult = frame?.snapshot.done && frame.snapshot.cost !== this.#proof.subject.cost;
    if (setup !== this.#setup || hasOtherResult) this.#replaceProof(undefined);
  }

  /** Goes back to the run. */
  closeScreen(): void {
    this.screen?.close();
    this.screen = undefined;
    this.changed();
  }

  render(run: FinishedRun): TemplateResult {
    return html`<div tabindex="-1" ${ref(this.#onShown)}>${this.#renderSummary(run)}</div>`;
  }

  readonly #onShown = (summary: Element | undefined): void => {
    if (!summary || !this.#returnsFocus) return;
    this.#returnsFocus = false;
    takeFocus(summary);
  };

  #renderSummary(run: FinishedRun): TemplateResult {
    const proof = this.#proof;
    const start = (timeLimit: number) => (): void => this.#start(run, timeLimit);
    // A proof that was cancelled before its first step has nothing to say.
    if (!proof || (proof.status === "ended" && proof.steps.length === 0)) {
      return proofSummary(proof?.failure ? proof : undefined, [["Prove", start(FIRST_TIME_LIMIT)]]);
    }
    const watch: ProofAction = ["Watch the proof", () => void this.#openScreen(proof, run.setup)];
    if (proof.status !== "ended") {
      return proofSummary(proof, [
        ...ownActions(proof),
        ...(proof.steps.length > 0 ? [watch] : []),
      ]);
    }
    const actions = [watch, ...ownActions(proof)];
    const reason = proof.endReason ?? "stopped";
    if (reason === "timeLimit") actions.push(["Try for longer", start(LONGER * proof.timeLimit)]);
    if (reason === "stopped") actions.push(["Try again", start(proof.timeLimit)]);
    if (proof.bestCost < proof.subject.cost) {
      actions.push(["Use the cheaper solution", () => this.#useCheaperSolution(proof)]);
    }
    return proofSummary(proof, actions);
  }

  #start({ instance, options, setup, snapshot }: FinishedRun, timeLimit: number): void {
    const rules = { ...setup.rules, passThrough: setup.passThrough, noSplits: options.noSplits };
    const subject: Subject = { instance, rules, routes: snapshot.routes, cost: snapshot.cost };
    this.#setup = setup;
    this.#replaceProof(new RemoteProof(subject, timeLimit, () => this.#showProgress()));
  }

  #replaceProof(proof: RemoteProof | undefined): void {
    this.closeScreen();
    const replaced = this.#proof;
    this.#proof = proof;
    replaced?.discard();
    this.#showProgress();
  }

  #showProgress(): void {
    this.player.chart.floor.setBound(this.#proof?.bound ?? 0);
    this.changed();
  }

  async #openScreen(proof: RemoteProof, setup: Setup): Promise<void> {
    const { ProofScreen } = await loadOnDemand(
      "the proof's steps",
      () => import("./screen/proof-screen"),
      this.player.notices,
    );
    const { map, view, colours, notices, session } = this.player;
    // While it loaded, the user may have started something else that needs the map.
    const isMapInUse = session.activity !== "idle" || map.draft || map.routesOverride;
    if (proof !== this.#proof || isMapInUse) return;
    const onClose = (): void => {
      this.#returnsFocus = true;
      this.closeScreen();
    };
    const parts = { map, view, colours, notices, changed: this.changed };
    this.screen = new ProofScreen({ proof, setup, ...parts, onClose });
    this.changed();
  }

  #useCheaperSolution(proof: RemoteProof): void {
    const { workspace } = this.player;
    const { instance, rules } = proof.subject;
    const start = proof.routesAt(proof.steps.length).map((route) => route.stops);
    const run = runFromSolution(workspace, instance, { start, noSplits: rules.noSplits });
    void workspace.open(() => (workspace.instance === instance ? run : undefined), {
      sameMap: true,
    });
  }
}
