import { html, nothing, type PropertyValues, type TemplateResult, unsafeCSS } from "lit";
import type { Input, Options, Snapshot } from "splitabu";
import type { SplitabuPlayer } from "splitabu/element";
import { AnimatedElement } from "../../kit/animated-element";
import { handleKey } from "../../kit/keys";
import { mapKeys, transportKeys } from "../../player/keys";
import { mapPanel } from "../../player/panels/map-panel";
import { narrationPanel } from "../../player/panels/narration";
import { phaseBar } from "../../player/panels/phase-bar";
import { pseudocodePanel } from "../../player/panels/pseudocode";
import { runFigures } from "../../player/panels/run-figures";
import { tabs } from "../../player/panels/tabs";
import { costTimeline } from "../../player/panels/timeline";
import { transportButtons } from "../../player/panels/transport";
import { whatIfBar } from "../../player/panels/what-if-bar";
import { Player } from "../../player/player";
import type { Playback } from "../../player/state/playback";
import { reducedMotion } from "../../player/state/session";
import { TABS } from "../../player/state/view";
import { newRun } from "../../player/state/workspace";
import { PLAYER_STYLES } from "../../player/styles";
import styles from "./player-element.css?inline";
import { runFromSource } from "./source";

const PANELS = ["phases", "legend", "narration", "pseudocode", ...TABS, "chart", "controls"];
const SOURCES = ["instance", "src", "example"];

/** The player inside the element, for the lessons. It is no part of the element's public face. */
export const PLAYER = Symbol();

/** `<splitabu-player>`: one run in a box, with a worker of its own. */
export class PlayerElement extends AnimatedElement implements SplitabuPlayer {
  static override styles = [PLAYER_STYLES, unsafeCSS(styles)];
  static override properties = {
    instance: {},
    src: {},
    example: {},
    options: {},
    from: { type: Number },
    to: { type: Number },
    panels: {},
    autoplay: { type: Boolean },
    loop: { type: Boolean },
  };

  declare instance: Input | undefined;
  declare src: string | undefined;
  declare example: string | undefined;
  declare options: Options | string | undefined;
  declare from: number | undefined;
  declare to: number | undefined;
  declare panels: string | undefined;
  declare autoplay: boolean;
  declare loop: boolean;

  [PLAYER]: Player | undefined;
  #wanted: "nothing" | "load" | "reload" = "load";
  #announced: Snapshot | undefined;
  #loading: Promise<unknown> = Promise.resolve();
  /** Counts loads, so that one already overtaken is skipped. */
  #turn = 0;

  get snapshot(): Snapshot | undefined {
    return this[PLAYER]?.session.frame?.snapshot;
  }

  play(): void {
    this.#whenLoaded((playback) => playback.play());
  }

  pause(): void {
    this.#whenLoaded((playback) => playback.pause());
  }

  seek(step: number): void {
    this.#whenLoaded((playback) => playback.goTo(step));
  }

  #whenLoaded(act: (playback: Playback) => void): void {
    void this.updateComplete
      .then(() => this.#loading)
      .then(() => this[PLAYER]?.session.setup && act(this[PLAYER].playback));
  }

  protected override get paintables(): Player[] {
    return this[PLAYER] ? [this[PLAYER]] : [];
  }

  protected start(signal: AbortSignal): void {
    const player = new Player(this.changed);
    player.map.yieldsToScrolling = true;
    this[PLAYER] = player;
    this.#wanted = "load";
    this.addEventListener(
      "keydown",
      (event) =>
        this.#shows("controls") &&
        handleKey(
          {
            ...mapKeys(player.map, player.view, player.playback),
            ...transportKeys(player.playback),
          },
          event,
        ),
      { signal },
    );
    signal.addEventListener("abort", () => player.session.close());
    this.changed();
  }

  protected override update(changes: PropertyValues): void {
    const player = this[PLAYER];
    if (player) {
      player.view.tabs = TABS.filter((tab) => this.#shows(tab));
      player.playback.loops = this.loop;
      if (SOURCES.some((name) => changes.has(name))) this.#wanted = "load";
      else if (
        this.#wanted === "nothing" &&
        ["options", "from", "to"].some((name) => changes.has(name))
      )
        this.#wanted = "reload";
      if (this.#wanted !== "nothing")
        this.#loading = this.#load(
          player,
          this.#wanted === "reload" || player.map.placesAreDraggable,
        );
      else if (changes.has("panels")) player.session.refresh();
      this.#wanted = "nothing";
    }
    super.update(changes);
  }

  protected override updated(): void {
    super.updated();
    const { snapshot } = this;
    if (snapshot && snapshot !== this.#announced)
      this.dispatchEvent(new CustomEvent("step", { detail: snapshot }));
    this.#announced = snapshot;
  }

  async #load({ workspace, session, playback }: Player, sameMap: boolean): Promise<void> {
    const { instance, src, example, options, from, to } = this;
    const turn = ++this.#turn;
    const prepare = async () => {
      if (turn !== this.#turn) return undefined;
      const unknown = this.#panelNames().find((name) => !PANELS.includes(name));
      if (unknown)
        throw new Error(`there is no panel “${unknown}”; there are ${PANELS.join(", ")}`);
      const range = { first: from ?? 0, last: to ?? Number.POSITIVE_INFINITY };
      const isStep = (step: number): boolean => step >= 0 && Math.floor(step) === step;
      if (!isStep(range.first) || !isStep(range.last) || range.first > range.last)
        throw new Error("“from” and “to” must be whole numbers of steps, the smaller first");
      const work = await runFromSource(
        session,
        { instance: instance ?? undefined, src: src ?? undefined, example: example ?? undefined },
        options ?? undefined,
      );
      playback.range = range;
      const step = from ?? Math.min(work.step, range.last);
      // A saved run's fingerprint is of its own step only.
      return step === work.step
        ? work
        : { ...newRun(work.instance, work.options), interventions: work.interventions, step };
    };
    workspace.precomputes = this.#shows("chart") || this.#shows("phases");
    const failure = await workspace.open(prepare, { unrecorded: true, sameMap });
    if (failure) this.dispatchEvent(new CustomEvent("failure", { detail: failure }));
    else if (this.autoplay && !reducedMotion.matches) playback.play();
  }

  #panelNames(): string[] {
    return (this.panels ?? "legend narration controls").split(/[\s,]+/).filter(Boolean);
  }

  #shows(panel: string): boolean {
    return this.#panelNames().includes(panel);
  }

  protected override render(): TemplateResult | typeof nothing {
    const player = this[PLAYER];
    if (!player) return nothing;
    const { session, workspace, playback, map, chart, view, colours, notices } = player;
    const model = session.viewModel;
    const snapshot = model?.snapshot;
    const part = (panel: string, render: () => unknown): unknown =>
      this.#shows(panel) ? render() : nothing;
    const hasTabs = view.tabs.length > 0;
    const side = model && [
      part("narration", () => narrationPanel({ model, colours, activity: playback.activity })),
      part("pseudocode", () => pseudocodePanel(model)),
      hasTabs ? tabs({ model, view, colours, playback }) : nothing,
    ];
    return html`<div class="player ${hasTabs || this.#shows("pseudocode") ? "beside" : ""}">
      ${part("phases", () => phaseBar({ options: workspace.options, snapshot, playback }))}
      <div class="stage">${mapPanel({ model, map, view, colours, notices, showsTools: this.#shows("legend") })}<div class="side">${side}</div></div>
      ${whatIfBar(session.chart, playback)}${part("chart", () => costTimeline(chart, playback, snapshot))}
      ${part("controls", () => html`<div class="transport">${transportButtons(playback)}${runFigures({ model, curve: session.chart?.run, view, transport: playback, notices })}</div>`)}
    </div>`;
  }
}

// A page may load the script more than once.
if (!customElements.get("splitabu-player")) customElements.define("splitabu-player", PlayerElement);
