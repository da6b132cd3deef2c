import { html, nothing, type PropertyValues, type TemplateResult, unsafeCSS } from "lit";
import type { Input, Options, Snapshot } from "splitabu";
import type { SplitabuPlayer } from "splitabu/element";
import { mapPanel } from "../../player/panels/map-panel";
import { phaseBar } from "../../player/panels/phase-bar";
import { scrubber, whatIfBar } from "../../player/panels/timeline";
import { pseudocode, story } from "../../player/panels/narration";
import { tabs } from "../../player/panels/tabs";
import { figures, transportButtons } from "../../player/panels/transport";
import { reducedMotion } from "../../player/state/session";
import { TABS } from "../../player/state/view";
import { freshWork } from "../../player/state/workspace";
import styles from "./player-element.css?inline";
import { SHARED_STYLES } from "../../player/styles";
import { Ui } from "../../player/player";
import { FrameElement } from "../../kit/animated-element";
import { handleKey, mapKeys, transportKeys } from "../../kit/keys";
import { workOf } from "./source";

const PANELS = ["phases", "legend", "narration", "pseudocode", ...TABS, "chart", "controls"];
const SOURCES = ["instance", "src", "example"];

/** The run inside a player, for the lessons. It is no part of the element's public face. */
export const RUN = Symbol();

/** `<splitabu-player>`: one run in a box, with a worker of its own. */
export class PlayerElement extends FrameElement implements SplitabuPlayer {
  static override styles = [SHARED_STYLES, unsafeCSS(styles)];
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

  [RUN]: Ui | undefined;
  #wanted: "nothing" | "load" | "reload" = "load";
  #announced: Snapshot | undefined;
  #loading: Promise<unknown> = Promise.resolve();
  /** Counts loads, so that one already overtaken is skipped. */
  #turn = 0;

  get snapshot(): Snapshot | undefined {
    return this[RUN]?.session.frame?.snapshot;
  }

  play(): void {
    this.#whenLoaded(({ player }) => player.play());
  }

  pause(): void {
    this.#whenLoaded(({ player }) => player.pause());
  }

  seek(step: number): void {
    this.#whenLoaded(({ player }) => player.goTo(step));
  }

  #whenLoaded(act: (ui: Ui) => void): void {
    void this.updateComplete
      .then(() => this.#loading)
      .then(() => this[RUN]?.session.setup && act(this[RUN]));
  }

  protected get runs(): Ui[] {
    return this[RUN] ? [this[RUN]] : [];
  }

  protected start(signal: AbortSignal): void {
    const ui = new Ui(this.changed);
    ui.map.yieldsToScrolling = true;
    this[RUN] = ui;
    this.#wanted = "load";
    this.addEventListener(
      "keydown",
      (event) =>
        this.#shows("controls") &&
        handleKey({ ...mapKeys(ui), ...transportKeys(ui.player) }, event),
      { signal },
    );
    signal.addEventListener("abort", () => ui.session.close());
    this.changed();
  }

  protected override update(changes: PropertyValues): void {
    const ui = this[RUN];
    if (ui) {
      ui.view.tabs = TABS.filter((tab) => this.#shows(tab));
      ui.player.loops = this.loop;
      if (SOURCES.some((name) => changes.has(name))) this.#wanted = "load";
      else if (
        this.#wanted === "nothing" &&
        ["options", "from", "to"].some((name) => changes.has(name))
      )
        this.#wanted = "reload";
      if (this.#wanted !== "nothing")
        this.#loading = this.#load(ui, this.#wanted === "reload" || ui.map.placesMove);
      else if (changes.has("panels")) ui.session.refresh();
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

  async #load({ workspace, session, player }: Ui, sameMap: boolean): Promise<void> {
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
      const work = await workOf(
        session,
        { instance: instance ?? undefined, src: src ?? undefined, example: example ?? undefined },
        options ?? undefined,
      );
      player.range = range;
      const step = from ?? Math.min(work.step, range.last);
      // A saved run's fingerprint is of its own step only.
      return step === work.step
        ? work
        : { ...freshWork(work.instance, work.options), interventions: work.interventions, step };
    };
    workspace.scouts = this.#shows("chart") || this.#shows("phases");
    const failure = await workspace.open(prepare, { unrecorded: true, sameMap });
    if (failure) this.dispatchEvent(new CustomEvent("failure", { detail: failure }));
    else if (this.autoplay && !reducedMotion.matches) player.play();
  }

  #panelNames(): string[] {
    return (this.panels ?? "legend narration controls").split(/[\s,]+/).filter(Boolean);
  }

  #shows(panel: string): boolean {
    return this.#panelNames().includes(panel);
  }

  protected override render(): TemplateResult | typeof nothing {
    const ui = this[RUN];
    if (!ui) return nothing;
    const { shown } = ui;
    const part = (panel: string, render: () => unknown): unknown =>
      this.#shows(panel) ? render() : nothing;
    const hasTabs = ui.view.tabs.length > 0;
    const side = shown && [
      part("narration", () => story(ui, shown)),
      part("pseudocode", () => pseudocode(shown)),
      hasTabs ? tabs(ui, shown) : nothing,
    ];
    return html`<div class="player ${hasTabs || this.#shows("pseudocode") ? "beside" : ""}">
      ${part("phases", () => phaseBar(ui))}
      <div class="stage">${mapPanel(ui, this.#shows("legend"))}<div class="side">${side}</div></div>
      ${whatIfBar(ui)}${part("chart", () => scrubber(ui))}
      ${part("controls", () => html`<div class="transport">${transportButtons(ui.player, ui.session.activity)}${figures(ui)}</div>`)}
    </div>`;
  }
}

// A page may load the script more than once.
if (!customElements.get("splitabu-player")) customElements.define("splitabu-player", PlayerElement);
