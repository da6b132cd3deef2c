// The page at `#compare`: two runs of the visualizer's instance, stepped side by side.

import { html, type TemplateResult, unsafeCSS } from "lit";
import type { InstanceData } from "splitabu";
import { hasRules } from "../../engine/rules";
import { AnimatedElement } from "../../kit/animated-element";
import { textButton } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { amount } from "../../kit/format";
import { handleKey } from "../../kit/keys";
import { mapKeys, transportKeys } from "../../player/keys";
import { timeline } from "../../player/panels/timeline";
import { speedSlider, transportButtons } from "../../player/panels/transport";
import type { Player } from "../../player/player";
import type { Workspace } from "../../player/state/workspace";
import { PLAYER_STYLES } from "../../player/styles";
import { settingsDialog } from "../dialogs/settings";
import { waitForSettledInstance } from "../first-instance";
import { showVisualizer } from "../routes";
import styles from "./compare.css?inline";
import { compareNav } from "./compare-nav";
import { comparedRun } from "./compared-run";
import { PairChart, RUN_NAMES } from "./pair-chart";
import { RunPair } from "./run-pair";

export class ComparePage extends AnimatedElement {
  static override styles = [PLAYER_STYLES, unsafeCSS(styles)];

  readonly #pair = new RunPair(this.changed);
  readonly #chart = new PairChart(this.changed);
  /** The instance that the two runs were last given. */
  #instance: InstanceData | undefined;
  /** The dialog that this page last showed, which must not stay open once the page is left. */
  #settingsDialog: Dialog | undefined;

  /** `workspace` is the visualizer's. Each of the two runs has a workspace of its own. */
  constructor(
    private readonly workspace: Workspace,
    private readonly dialogs: DialogHost,
  ) {
    super();
  }

  protected override get paintables(): Player[] {
    return this.#pair.players;
  }

  protected start(signal: AbortSignal): void {
    const { dialogs } = this;
    // The maps are linked, so keys that move the left one move both.
    const { map, view, playback } = this.#pair.left;
    const keys = { ...mapKeys(map, view, playback), ...transportKeys(this.#pair) };
    const onKey = (event: KeyboardEvent): void => {
      if (!dialogs.current) handleKey(keys, event);
    };
    window.addEventListener("keydown", onKey, { signal });
    signal.addEventListener("abort", () => {
      void this.#pair.pause();
      if (dialogs.current === this.#settingsDialog) dialogs.close();
    });
  }

  protected override willUpdate(): void {
    this.#followVisualizer();
    super.willUpdate();
    this.#chart.prepare(this.#pair.players.flatMap(({ session }) => session.chart?.run ?? []));
  }

  protected override updated(): void {
    super.updated();
    this.#chart.paint();
  }

  /** Restarts both runs if the visualizer has opened another instance. */
  #followVisualizer(): void {
    const { instance, options } = this.workspace;
    if (!instance || instance === this.#instance) return;
    // At first, the visualizer's run is compared with another algorithm, or with itself without its rules.
    const algorithm = options.algorithm === "splitabu" ? "splitabu-dt" : "splitabu";
    const difference = hasRules(instance.rules)
      ? { ignoreFileRules: true }
      : ({ algorithm } as const);
    void this.#pair.open(instance, options, { ...options, ...difference });
    this.#instance = instance;
  }

  async #showSettings({ workspace, session, notices }: Player): Promise<void> {
    await waitForSettledInstance(workspace);
    const { dialogs } = this;
    const { setup } = session;
    // The user may have left the page while the run loaded.
    if (!setup || !this.isConnected) return;
    this.#settingsDialog = settingsDialog({ dialogs, notices, workspace, setup });
    dialogs.show(this.#settingsDialog);
  }

  #openInVisualizer(player: Player): void {
    void this.workspace.open(() => player.workspace.present, {
      announce: "Opened the compared run.",
    });
    showVisualizer();
  }

  #renderRun(player: Player, name: string): TemplateResult {
    return comparedRun({
      name,
      player,
      showSettings: () => this.#showSettings(player),
      openInVisualizer: () => this.#openInVisualizer(player),
    });
  }

  protected override render(): TemplateResult {
    const pair = this.#pair;
    const setSpeed = (index: number): void => {
      pair.speedIndex = index;
      this.changed();
    };
    return html`${compareNav()}
      <div class="compared-runs">
        ${this.#renderRun(pair.left, RUN_NAMES[0])}${this.#renderRun(pair.right, RUN_NAMES[1])}
      </div>
      ${timeline(this.#chart, pair, pair.step, `step ${amount(pair.step)}`)}
      <div class="transport">
        ${transportButtons(pair)}
        <div class="speed">${speedSlider(pair.speedIndex, setSpeed)}</div>
        ${textButton("Go to the first difference", () => pair.goToFirstDifference())}
        <div class="figures"><span>step <b>${amount(pair.step)}</b></span></div>
      </div>`;
  }
}

customElements.define("splitabu-compare", ComparePage);
