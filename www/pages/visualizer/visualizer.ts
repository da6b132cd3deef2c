// The main page: the player, with the editor, Solve and the dialogs that act on its run.

import { html, nothing, type TemplateResult } from "lit";
import type { Setup } from "splitabu";
import type { DialogHost } from "../../kit/dialog";
import { handleKey, isTyping, type KeyBindings } from "../../kit/keys";
import { loadOnDemand } from "../../kit/on-demand";
import { mapKeys, transportKeys } from "../../player/keys";
import { mapPanel } from "../../player/panels/map-panel";
import { narrationPanel } from "../../player/panels/narration";
import { phaseBar } from "../../player/panels/phase-bar";
import { runFigures } from "../../player/panels/run-figures";
import { runTo } from "../../player/panels/run-to";
import { costTimeline } from "../../player/panels/timeline";
import { speedControls, transportButtons } from "../../player/panels/transport";
import { whatIfBar } from "../../player/panels/what-if-bar";
import type { Player } from "../../player/player";
import { stageControls } from "../../player/stages/stage-controls";
import type { ViewModel } from "../../player/state/view-model";
import { helpDialog } from "../dialogs/help";
import { waitForSettledInstance } from "../first-instance";
import { currentPage } from "../routes";
import { Editor } from "./editor/editor";
import { editorPanel } from "./editor/editor-panel";
import { dismissHintIfPlaying, firstVisitHint } from "./hint";
import { Presenter } from "./present/presenter";
import { RunResult } from "./result/run-result";
import { runColumn } from "./run-column";
import type { SolvePanel } from "./solve/solve-panel";
import { listenForCustomerDrags } from "./your-move/customer-drag";
import { YourMove } from "./your-move/your-move";
import { yourMoveButton, yourMovePanel } from "./your-move/your-move-panel";

/** Beside the map it shows the run, or else the editor, the Solve panel or "Your move". */
export class Visualizer {
  readonly presenter: Presenter;
  readonly #editor: Editor;
  readonly #result: RunResult;
  readonly #yourMove: YourMove;
  /** Null while the panel is closed. */
  #solvePanel: SolvePanel | null = null;

  constructor(
    private readonly player: Player,
    private readonly dialogs: DialogHost,
    private readonly changed: () => void,
  ) {
    const { map, view, session, workspace } = player;
    this.#editor = new Editor({ map, view, session, workspace, changed });
    this.#result = new RunResult(player, changed);
    this.presenter = new Presenter(player, changed);
    this.#yourMove = new YourMove(player, changed);
    listenForCustomerDrags(this.#yourMove, map, view);
    map.mayMoveCustomer = (place, byTouch) =>
      !this.isSolving && !this.#result.proof?.screen && this.#yourMove.mayPickUp(place, byTouch);
  }

  get isEditing(): boolean {
    return this.#editor.isOpen;
  }

  get isSolving(): boolean {
    return this.#solvePanel !== null;
  }

  toggleEditor(): void {
    this.#result.proof?.closeScreen();
    this.#solvePanel?.close();
    this.#editor.toggle();
  }

  async toggleSolve(): Promise<void> {
    const { workspace, session, map, notices } = this.player;
    const { SolvePanel } = await loadOnDemand(
      "the Solve panel",
      () => import("./solve/solve-panel"),
      notices,
    );
    await waitForSettledInstance(workspace);
    this.#whenPaused(() => {
      if (this.#editor.isOpen) this.#editor.toggle();
      if (this.#solvePanel) {
        this.#solvePanel.close();
      } else if (workspace.instance) {
        this.#solvePanel = new SolvePanel({
          instance: workspace.instance,
          distanceUnit: session.setup?.units?.distance,
          workspace,
          map,
          changed: this.changed,
          onClosed: () => {
            this.#solvePanel = null;
          },
        });
      }
      this.changed();
    });
  }

  async showSettings(): Promise<void> {
    const { dialogs } = this;
    const { notices, workspace, session } = this.player;
    const { settingsDialog } = await loadOnDemand(
      "the Settings dialog",
      () => import("../dialogs/settings"),
      notices,
    );
    await waitForSettledInstance(workspace);
    const { setup } = session;
    // The user may have left the page while the run loaded.
    if (!setup || currentPage() !== "run") return;
    dialogs.show(settingsDialog({ dialogs, notices, workspace, setup }));
  }

  async showGenerator(): Promise<void> {
    const { dialogs } = this;
    const { notices, workspace, session } = this.player;
    const { generatorDialog } = await loadOnDemand(
      "the generator",
      () => import("../dialogs/generator"),
      notices,
    );
    dialogs.show(generatorDialog({ dialogs, notices, workspace, worker: session }));
  }

  async showExport(): Promise<void> {
    const { dialogs } = this;
    const { notices, workspace, session, colours, map, view } = this.player;
    const { ExportDialog } = await loadOnDemand(
      "the Export dialog",
      () => import("../dialogs/export"),
      notices,
    );
    await waitForSettledInstance(workspace);
    await this.#solvePanel?.restoreShownSolution();
    if (currentPage() !== "run") return;
    this.#whenPaused(async () => {
      const best = await session.read((engine) => engine.report());
      const solveCost = (): number | undefined => this.#solvePanel?.shownReport?.cost;
      const isSolveRunning = this.#solvePanel?.isRunning ?? false;
      const onScreen = { map, view, colours, solveCost, isSolveRunning };
      dialogs.show(new ExportDialog({ dialogs, notices, session, workspace, best, ...onScreen }));
    });
  }

  async showShare(): Promise<void> {
    const { notices, workspace } = this.player;
    const { shareDialog } = await loadOnDemand(
      "the Share dialog",
      () => import("../dialogs/share"),
      notices,
    );
    await waitForSettledInstance(workspace);
    await this.#solvePanel?.restoreShownSolution();
    if (currentPage() !== "run") return;
    this.#whenPaused(async () => {
      const record = await workspace.record();
      if (record) this.dialogs.show(await shareDialog(this.dialogs, record));
    });
  }

  /**
   * Shows and pauses the run before `act`, so that what is saved or shared is what is on the screen.
   * Reading from the run waits for any task, so `act` must not wait for anything else before it reads.
   */
  #whenPaused(act: () => void | Promise<void>): void {
    this.#result.proof?.closeScreen();
    const { playback, session, stages } = this.player;
    const pauseAndAct = async (): Promise<void> => {
      // Pausing can take a moment, in which the user may press Play again.
      do {
        await playback.pause();
      } while (playback.activity !== "idle");
      if (stages.all.length > 0) stages.hold(stages.index);
      await act();
    };
    pauseAndAct().catch((error: unknown) => session.report(error));
  }

  handleKey(event: KeyboardEvent): void {
    const { map, view, playback } = this.player;
    if (this.presenter.isOpen) this.presenter.handleKey(event);
    else this.#handleUndoKeys(event);
    const showHelp = (): void => this.dialogs.show(helpDialog());
    handleKey({ ...mapKeys(map, view, playback), ...this.#modeKeys(), "?": showHelp }, event);
  }

  /** Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes. In a text field they act on its text. */
  #handleUndoKeys(event: KeyboardEvent): void {
    const hasModifier = event.ctrlKey || event.metaKey;
    if (!hasModifier || isTyping(event)) return;
    const key = event.key.toLowerCase();
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.player.workspace.redo();
    else this.player.workspace.undo();
  }

  /** The keys that depend on whether the user is editing, solving, or watching a proof or the run. */
  #modeKeys(): KeyBindings {
    if (this.isEditing) {
      const remove = (): void => this.#editor.removeCustomer(this.player.view.selected);
      return { Delete: remove, Backspace: remove };
    }
    if (this.isSolving) return {};
    if (this.#result.proof?.screen) return this.#result.proof.screen.keys;
    const keys = transportKeys(this.player.playback);
    return this.#yourMove.turn ? { ...keys, Escape: () => this.#yourMove.close() } : keys;
  }

  render(): unknown {
    const { session, workspace, map, view, colours, notices } = this.player;
    const model = session.viewModel;
    dismissHintIfPlaying(session);
    this.#yourMove.keepUpWithRun();
    const { proof } = this.#result;
    proof?.keepUpWithRun();
    if (proof?.screen && model) {
      this.presenter.close();
      return proof.screen.render(model);
    }
    if (this.presenter.isOpen && model) {
      const story = this.#renderYourMove() ?? this.#renderNarration(model);
      return this.presenter.render(model, story, this.#result.render(model));
    }
    // The map then shows something other than the run, so the run's controls are disabled.
    const isRunHidden = (this.isEditing && workspace.instance !== undefined) || this.isSolving;
    const setDistance = (distance: Setup["distance"]): void => void workspace.setDistance(distance);
    return html`<main>
      <div class="above-map" ?inert=${isRunHidden}>${this.#renderAboveMap(model)}</div>
      <div class="stage">
        ${mapPanel({ model, map, view, colours, notices, showsTools: true, setDistance })}
        <div class="side">${this.#renderSide(model)}</div>
      </div>
      <div class="below-map" ?inert=${isRunHidden}>${this.#renderBelowMap(model)}</div>
    </main>`;
  }

  /** The phases, the user's changes to the run or else the hint, and Present. */
  #renderAboveMap(model: ViewModel | undefined): TemplateResult {
    const { session, workspace, playback } = this.player;
    const hasInterventions = Boolean(session.chart?.interventions.length);
    return html`${phaseBar({ options: workspace.options, snapshot: model?.snapshot, playback })}
      ${whatIfBar(session.chart, playback)}
      ${hasInterventions ? nothing : firstVisitHint(this.changed)}
      ${this.presenter.renderButton()}`;
  }

  /** The chart and the controls that move through the run. */
  #renderBelowMap(model: ViewModel | undefined): TemplateResult {
    const { session, playback, chart, view, notices } = this.player;
    return html`${costTimeline(chart, playback, model?.snapshot)}
      <div class="transport">
        ${transportButtons(playback)}
        ${speedControls(playback)}
        ${runTo({ setup: model?.setup, view, playback, notices })}
        ${runFigures({ model, curve: session.chart?.run, view, transport: playback, notices })}
      </div>`;
  }

  /** What stands beside the map. */
  #renderSide(model: ViewModel | undefined): unknown {
    const { workspace, playback, view, colours } = this.player;
    if (this.isEditing && workspace.instance) {
      const showGenerator = (): void => void this.showGenerator();
      return editorPanel(
        { editor: this.#editor, workspace, view, setup: model?.setup, showGenerator },
        workspace.instance,
      );
    }
    if (this.#solvePanel) return this.#solvePanel.render();
    if (!model) return nothing;
    if (this.#yourMove.turn) return this.#renderYourMove();
    const narration = this.#renderNarration(model);
    const result = this.#result.render(model);
    const stage = this.player.stages.name;
    return runColumn({ model, view, colours, playback, narration, result, stage });
  }

  /** Null while it is closed. */
  #renderYourMove(): TemplateResult | null {
    const { turn } = this.#yourMove;
    return turn && yourMovePanel(this.#yourMove, turn, this.player.colours);
  }

  #renderNarration(model: ViewModel): TemplateResult {
    const { colours, playback, stages } = this.player;
    return narrationPanel({
      model,
      colours,
      activity: playback.activity,
      narration: stages.narration,
      tools: stageControls(stages, yourMoveButton(this.#yourMove)),
    });
  }
}
