import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import type { InstanceData, Options, Setup } from "splitabu";
import { AnimatedElement } from "../../kit/animated-element";
import { iconButton, textButton } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { amount, cost } from "../../kit/format";
import { handleKey } from "../../kit/keys";
import { mapKeys, transportKeys } from "../../player/keys";
import { mapPanel } from "../../player/panels/map-panel";
import { narrationPanel } from "../../player/panels/narration";
import { timeline } from "../../player/panels/timeline";
import { speedSlider, transportButtons } from "../../player/panels/transport";
import type { Player } from "../../player/player";
import { optionsForNewInstance, type Workspace } from "../../player/state/workspace";
import { PLAYER_STYLES } from "../../player/styles";
import { algorithmMenu } from "../algorithm-menu";
import { settingsDialog } from "../dialogs/settings";
import { showVisualizer } from "../routes";
import styles from "./compare.css?inline";
import { compareNav } from "./compare-nav";
import { PairChart } from "./pair-chart";
import { RunPair } from "./run-pair";

/** Two runs of the visualizer's instance, side by side. */
export class ComparePage extends AnimatedElement {
  static override styles = [PLAYER_STYLES, unsafeCSS(styles)];

  readonly pair = new RunPair(this.changed);
  readonly #chart = new PairChart();
  #instance: InstanceData | undefined;
  #settings: Dialog | undefined;

  /** `workspace` is the visualizer's. */
  constructor(
    private readonly workspace: Workspace,
    private readonly dialogs: DialogHost,
  ) {
    super();
  }

  protected override get paintables(): Player[] {
    return this.pair.players;
  }

  protected start(signal: AbortSignal): void {
    const { pair, dialogs } = this;
    const { map, view, playback } = pair.players[0];
    const keys = { ...mapKeys(map, view, playback), ...transportKeys(pair) };
    const onKey = (event: KeyboardEvent): void => {
      if (!dialogs.current) handleKey(keys, event);
    };
    window.addEventListener("keydown", onKey, { signal });
    signal.addEventListener("abort", () => {
      void pair.pause();
      if (dialogs.current === this.#settings) dialogs.close();
    });
  }

  protected override willUpdate(): void {
    const { instance, options } = this.workspace;
    if (instance && instance !== this.#instance) {
      const [left, right] = this.pair.players;
      const own = optionsForNewInstance(options);
      const rival: Options = {
        ...own,
        algorithm: options.algorithm === "splitabu" ? "splitabu-dt" : "splitabu",
      };
      void this.pair.open(
        instance,
        this.#instance
          ? [
              optionsForNewInstance(left.workspace.options),
              optionsForNewInstance(right.workspace.options),
            ]
          : [own, rival],
      );
      this.#instance = instance;
    }
    super.willUpdate();
    this.#chart.prepare(this.pair.players.flatMap(({ session }) => session.chart?.run ?? []));
  }

  protected override updated(): void {
    super.updated();
    this.#chart.paint();
  }

  #side(player: Player, name: string): TemplateResult {
    const { dialogs } = this;
    const { session, workspace, map, view, colours, notices } = player;
    const model = session.viewModel;
    const setDistance = (distance: Setup["distance"]): void => void workspace.setDistance(distance);
    const showSettings = (): void => {
      this.#settings = settingsDialog({ dialogs, notices, workspace, setup: session.setup });
      dialogs.show(this.#settings);
    };
    const best = model?.snapshot.best.cost ?? null;
    const debug = (): void => {
      void this.workspace.open(() => workspace.present, {
        announce: "Opened the compared run.",
      });
      showVisualizer();
    };
    return html`<section class="contender" aria-label=${name}>
      <div class="contender-bar">
        <i class="key"></i>${algorithmMenu(workspace, notices)}
        ${textButton(`Seed ${workspace.options.seed}, settings…`, showSettings, "")}
        <span class="standing">cost <b>${model?.snapshot.feasible ? cost(model.snapshot.cost) : "–"}</b> best <b class="best">${best === null ? "–" : cost(best)}</b></span>
        ${iconButton("run", "Open in the visualizer", debug)}
      </div>
      ${mapPanel({ model, map, view, colours, notices, showsTools: true, setDistance })}
      ${model ? narrationPanel({ model, colours, activity: session.activity }) : nothing}
    </section>`;
  }

  protected override render(): TemplateResult {
    const { pair } = this;
    const setSpeed = (index: number): void => {
      pair.speedIndex = index;
      this.changed();
    };
    return html`${compareNav()}
      <div class="contenders">${this.#side(pair.players[0], "First run")}${this.#side(pair.players[1], "Second run")}</div>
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
