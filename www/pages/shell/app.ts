import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { until } from "lit/directives/until.js";
import { editorPanel } from "../visualizer/editor/editor-panel";
import { listenForInput } from "./drop-and-paste";
import { currentPage, type Page } from "../routes";
import { hint } from "../visualizer/hint";
import { mapPanel, noticeList } from "../../player/panels/map-panel";
import { masthead } from "./masthead";
import { phaseBar } from "../../player/panels/phase-bar";
import { scrubber, whatIfBar } from "../../player/panels/timeline";
import { pseudocode, story } from "../../player/panels/narration";
import { tabs } from "../../player/panels/tabs";
import { transport } from "../../player/panels/transport";
import { resumeWork } from "./persistence";
import styles from "./app.css?inline";
import { SHARED_STYLES } from "../../player/styles";
import { Ui } from "../../player/player";
import { dialogFrame } from "../../kit/dialog";
import { FrameElement } from "../../kit/animated-element";
import { handleAppKey } from "../visualizer/visualizer";

const OTHER_PAGES: Record<Exclude<Page, "run">, (app: Ui) => Promise<FrameElement>> = {
  learn: async (app) => new (await import("../learn/learn-page")).LearnPage(app),
  compare: async (app) => new (await import("../compare/compare-page")).ComparePage(app),
  experiment: async (app) => new (await import("../experiment/experiment-page")).ExperimentPage(app),
};

/** The site: the visualizer, and the pages that load on demand. */
export class SplitabuApp extends FrameElement {
  static override styles = [SHARED_STYLES, unsafeCSS(styles)];

  readonly ui = new Ui(this.changed);
  /** Kept, so that coming back to a page finds it as it was left. */
  readonly #pages = new Map<Page, Promise<FrameElement>>();

  protected get runs(): Ui[] {
    return [this.ui];
  }

  protected start(signal: AbortSignal): void {
    const { ui } = this;
    const turnPage = (): void => {
      if (currentPage() !== "run" && ui.session.activity !== "idle") void ui.player.pause();
      window.scrollTo(0, 0);
      ui.changed();
    };
    window.addEventListener(
      "keydown",
      (event) => currentPage() === "run" && handleAppKey(ui, event),
      { signal },
    );
    window.addEventListener("hashchange", turnPage, { signal });
    listenForInput(ui, signal);
    void resumeWork(ui);
  }

  protected override render(): TemplateResult {
    const { ui } = this;
    const page = currentPage();
    return html`<div class="app ${page} ${ui.view.dropping ? "dropping" : ""}">
      ${masthead(ui, page)}${page === "run" ? this.#visualizer() : this.#otherPage(page)}${dialogFrame(ui)}
    </div>`;
  }

  #visualizer(): TemplateResult {
    const { ui } = this;
    const { shown, solving, workspace } = ui;
    const editing = ui.editor.isOpen && workspace.instance;
    const debugging = () =>
      shown ? [story(ui, shown), pseudocode(shown), tabs(ui, shown)] : nothing;
    const side = editing ? editorPanel(ui, editing) : (solving?.render() ?? debugging());
    return html`<main>
      <div class="course" ?inert=${editing || solving}>${phaseBar(ui)}${whatIfBar(ui)}${hint(ui)}</div>
      <div class="stage">${mapPanel(ui)}<div class="side">${side}</div></div>
      <div class="deck" ?inert=${editing || solving}>${scrubber(ui)}${transport(ui)}</div>
    </main>`;
  }

  #otherPage(page: Exclude<Page, "run">): TemplateResult {
    const loading = this.#pages.get(page) ?? OTHER_PAGES[page](this.ui);
    this.#pages.set(page, loading);
    // These pages follow the instance that is open here.
    loading.then(
      (element) => element.changed(),
      () => {},
    );
    return html`<main>${keyed(page, html`${until(loading)}`)}${noticeList(this.ui)}</main>`;
  }
}

customElements.define("splitabu-app", SplitabuApp);
