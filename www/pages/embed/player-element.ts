// `<splitabu-player>`, the element that shows a run on any page. Its attributes, methods and events
// are declared in js/element.ts and described in docs/embedding.md.

import { nothing, type PropertyValues, type TemplateResult, unsafeCSS } from "lit";
import type { Input, Options, Snapshot } from "splitabu";
import type { SplitabuPlayer } from "splitabu/element";
import { AnimatedElement } from "../../kit/animated-element";
import { handleKey, listenForOwnKeys } from "../../kit/keys";
import { checkBrowser, startFailureReason } from "../../kit/start-failure";
import { mapKeys, transportKeys } from "../../player/keys";
import { Player } from "../../player/player";
import type { Playback } from "../../player/state/playback";
import { reducedMotion } from "../../player/state/session";
import { TABS } from "../../player/state/view";
import type { WorkspaceRun } from "../../player/state/workspace";
import { PLAYER_STYLES } from "../../player/styles";
import { failureBox } from "./failure-box";
import { checkPanels, parsePanels, renderPanels } from "./panels";
import styles from "./player-element.css?inline";
import { runFromSource, type Source } from "./source";
import { parseStepRange, runAtStep } from "./step-range";

/** A change to one of these properties brings another instance. */
const SOURCE_PROPERTIES = ["instance", "src", "example"];
/** A change to one of these restarts the run on the same instance. */
const RUN_PROPERTIES = ["options", "from", "to"];

/** The key under which the lessons reach the element's player. It is not public. */
export const PLAYER = Symbol();

/** One run in a box, with a worker of its own. */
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

  /** A new player is made each time that the element is put on a page. */
  [PLAYER]: Player | undefined;
  /** Whether the player has yet to be given its first run. */
  #isPlayerNew = true;
  /** The snapshot of the last `step` event, so that none is dispatched twice. */
  #dispatchedSnapshot: Snapshot | undefined;
  /** Settles when the latest load has ended. */
  #loading: Promise<unknown> = Promise.resolve();
  /** How many loads have been asked for. A load that is no longer the latest is skipped. */
  #loadCount = 0;
  /** The message that is shown in place of a player that could not start. */
  #failureBox: HTMLElement | undefined;

  get snapshot(): Snapshot | undefined {
    return this[PLAYER]?.session.frame?.snapshot;
  }

  play(): void {
    void this.#whenLoaded((playback) => playback.play());
  }

  pause(): void {
    void this.#whenLoaded((playback) => playback.pause());
  }

  seek(step: number): void {
    void this.#whenLoaded((playback) => playback.goTo(step));
  }

  /** Lets a script set properties and call a method at once: the method acts on the new run. */
  async #whenLoaded(act: (playback: Playback) => void): Promise<void> {
    await this.updateComplete;
    await this.#loading;
    const player = this[PLAYER];
    if (player?.session.setup) act(player.playback);
  }

  protected override get paintables(): Player[] {
    return this[PLAYER] ? [this[PLAYER]] : [];
  }

  protected start(signal: AbortSignal): void {
    this.#failureBox = undefined;
    const failWith = (error: unknown): void => this.#failToStart(startFailureReason(error));
    try {
      checkBrowser();
      this.#startPlayer(signal);
    } catch (error) {
      failWith(error);
    }
    // This rejects if the first render fails.
    this.updateComplete.catch(failWith);
  }

  #failToStart(reason: string): void {
    if (this.#failureBox) return;
    const box = failureBox(reason);
    this.#failureBox = box;
    this[PLAYER]?.session.close();
    this[PLAYER] = undefined;
    this.changed();
    // The page's own script may not be listening yet, while the element is being added.
    requestAnimationFrame(() => this.#dispatchFailure(box.textContent));
  }

  #dispatchFailure(message: string): void {
    this.dispatchEvent(new CustomEvent("failure", { detail: message }));
  }

  #startPlayer(signal: AbortSignal): void {
    const player = new Player(this.changed);
    player.session.onStartFailure = (reason) => this.#failToStart(reason);
    player.map.yieldsToScrolling = true;
    this[PLAYER] = player;
    this.#isPlayerNew = true;
    listenForOwnKeys(this, (event) => this.#handleKey(player, event), signal);
    signal.addEventListener("abort", () => player.session.close());
    this.changed();
  }

  /** The keys work only where the controls are shown. */
  #handleKey({ map, view, playback }: Player, event: KeyboardEvent): void {
    if (!this.#shows("controls")) return;
    handleKey({ ...mapKeys(map, view, playback), ...transportKeys(playback) }, event);
  }

  protected override update(changes: PropertyValues): void {
    const player = this[PLAYER];
    if (player) this.#applyProperties(player, changes);
    super.update(changes);
  }

  /** Brings the player into line with the properties, loading the run again where it must. */
  #applyProperties(player: Player, changes: PropertyValues): void {
    player.view.tabs = TABS.filter((tab) => this.#shows(tab));
    player.playback.loops = this.loop;
    const hasChanged = (property: string): boolean => changes.has(property);
    if (this.#isPlayerNew || SOURCE_PROPERTIES.some(hasChanged)) {
      // In a lesson each drag of a place sets a new instance, and the map must hold still.
      this.#loading = this.#load(player, { sameMap: player.map.placesAreDraggable });
    } else if (RUN_PROPERTIES.some(hasChanged)) {
      this.#loading = this.#load(player, { sameMap: true });
    } else if (hasChanged("panels")) {
      player.session.refresh();
    }
    this.#isPlayerNew = false;
  }

  protected override updated(): void {
    super.updated();
    const { snapshot } = this;
    if (snapshot && snapshot !== this.#dispatchedSnapshot) {
      this.dispatchEvent(new CustomEvent("step", { detail: snapshot }));
    }
    this.#dispatchedSnapshot = snapshot;
  }

  /** Opens the run that the properties describe. With `sameMap`, the zoom and selection stay. */
  async #load(player: Player, { sameMap }: { sameMap: boolean }): Promise<void> {
    const { workspace, session, playback } = player;
    const { from, to } = this;
    // Removing an attribute sets its property to null.
    const options = this.options ?? undefined;
    const source: Source = {
      instance: this.instance ?? undefined,
      src: this.src ?? undefined,
      example: this.example ?? undefined,
    };
    this.#loadCount += 1;
    const thisLoad = this.#loadCount;

    const prepareRun = async (): Promise<WorkspaceRun | undefined> => {
      if (thisLoad !== this.#loadCount) return undefined;
      checkPanels(parsePanels(this.panels));
      const range = parseStepRange(from, to);
      const run = await runFromSource(session, source, options);
      playback.range = range;
      return runAtStep(run, from ?? Math.min(run.step, range.last));
    };

    // Only these two panels show steps that lie ahead.
    workspace.precomputes = this.#shows("chart") || this.#shows("phases");
    const failure = await workspace.open(prepareRun, { unrecorded: true, sameMap });
    if (this.#failureBox) return;
    if (failure) {
      this.#dispatchFailure(failure);
    } else if (this.autoplay && !reducedMotion.matches) {
      playback.play();
    }
  }

  #shows(panel: string): boolean {
    return parsePanels(this.panels).includes(panel);
  }

  protected override render(): TemplateResult | HTMLElement | typeof nothing {
    if (this.#failureBox) return this.#failureBox;
    const player = this[PLAYER];
    return player ? renderPanels(player, parsePanels(this.panels)) : nothing;
  }
}

// A page may load the script more than once.
if (!customElements.get("splitabu-player")) customElements.define("splitabu-player", PlayerElement);
