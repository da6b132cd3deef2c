import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import type { InstanceData, Options } from "splitabu";
import { settingsDialog } from "../dialogs/settings";
import { showVisualizer } from "../routes";
import { algorithmMenu } from "../algorithm-menu";
import { mapPanel } from "../../player/panels/map-panel";
import { timeline } from "../../player/panels/timeline";
import { story } from "../../player/panels/narration";
import { speedSlider, transportButtons } from "../../player/panels/transport";
import { carriedOver } from "../../player/state/workspace";
import styles from "./compare.css?inline";
import { SHARED_STYLES } from "../../player/styles";
import { amount, cost } from "../../kit/format";
import type { Ui } from "../../player/player";
import { iconButton, textButton } from "../../kit/controls";
import { dialogFrame } from "../../kit/dialog";
import { FrameElement } from "../../kit/animated-element";
import { handleKey, mapKeys, transportKeys } from "../../kit/keys";
import { compareHeading } from "./compare-nav";
import { Pair } from "./run-pair";
import { PairChart } from "./pair-chart";

/** Two runs of the visualizer's instance, side by side. */
export class ComparePage extends FrameElement {
  static override styles = [SHARED_STYLES, unsafeCSS(styles)];

  readonly pair = new Pair(this.changed);
  readonly #chart = new PairChart();
  #instance: InstanceData | undefined;

  constructor(private readonly app: Ui) {
    super();
  }

  protected get runs(): Ui[] {
    return this.pair.runs;
  }

  protected start(signal: AbortSignal): void {
    const { pair, app } = this;
    const keys = { ...mapKeys(pair.runs[0]), ...transportKeys(pair) };
    window.addEventListener(
      "keydown",
      (event) => [app, ...pair.runs].some(({ dialog }) => dialog) || handleKey(keys, event),
      { signal },
    );
    signal.addEventListener("abort", () => pair.pause());
  }

  protected override willUpdate(): void {
    const { instance, options } = this.app.workspace;
    if (instance && instance !== this.#instance) {
      const [left, right] = this.pair.runs;
      const own = carriedOver(options);
      const rival: Options = {
        ...own,
        algorithm: options.algorithm === "splitabu" ? "splitabu-dt" : "splitabu",
      };
      void this.pair.open(
        instance,
        this.#instance
          ? [carriedOver(left.workspace.options), carriedOver(right.workspace.options)]
          : [own, rival],
      );
      this.#instance = instance;
    }
    super.willUpdate();
    this.#chart.prepare(this.pair.runs.flatMap(({ session }) => session.chart?.run ?? []));
  }

  protected override updated(): void {
    super.updated();
    this.#chart.paint();
  }

  #side(ui: Ui, name: string): TemplateResult {
    const { shown, workspace } = ui;
    const best = shown?.snapshot.best.cost ?? null;
    const debug = (): void => {
      void this.app.workspace.open(() => workspace.present, {
        announce: "Opened the compared run.",
      });
      showVisualizer();
    };
    return html`<section class="contender" aria-label=${name}>
      <div class="contender-bar">
        <i class="key"></i>${algorithmMenu(ui)}
        ${textButton(`Seed ${workspace.options.seed}, settings…`, () => ui.show(settingsDialog(ui)), "")}
        <span class="standing">cost <b>${shown?.snapshot.feasible ? cost(shown.snapshot.cost) : "–"}</b> best <b class="best">${best === null ? "–" : cost(best)}</b></span>
        ${iconButton("run", "Open in the visualizer", debug)}
      </div>
      ${mapPanel(ui)}${shown ? story(ui, shown) : nothing}${dialogFrame(ui)}
    </section>`;
  }

  protected override render(): TemplateResult {
    const { pair } = this;
    const setSpeed = (index: number): void => {
      pair.speedIndex = index;
      this.changed();
    };
    return html`${compareHeading()}
      <div class="contenders">${this.#side(pair.runs[0], "First run")}${this.#side(pair.runs[1], "Second run")}</div>
      ${timeline(this.#chart, pair, pair.step, `step ${amount(pair.step)}`)}
      <div class="transport">
        ${transportButtons(pair, pair.activity)}
        <div class="speed">${speedSlider(pair.speedIndex, setSpeed)}</div>
        ${textButton("Go to the first difference", () => pair.goToFirstDifference())}
        <div class="figures"><span>step <b>${amount(pair.step)}</b></span></div>
      </div>`;
  }
}

customElements.define("splitabu-compare", ComparePage);
