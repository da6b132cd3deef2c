import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import plotStyles from "uplot/dist/uPlot.min.css?inline";
import { editorPanel } from "./editor/table";
import { listenForInput } from "./files/listen";
import { resumeWork } from "./state/persistence";
import { darkScheme } from "./map/theme";
import { mapPanel } from "./panels/map-panel";
import { masthead } from "./panels/masthead";
import { phaseBar } from "./panels/phase-bar";
import { scrubber, whatIfBar } from "./panels/scrubber";
import { story } from "./panels/story";
import { tabs } from "./panels/tabs";
import { transport } from "./panels/transport";
import styles from "./styles/app.css?inline";
import { Ui } from "./ui/context";
import { dialogFrame } from "./ui/dialog";
import { handleKey } from "./ui/keyboard";

/** The visualizer. It renders at most once a frame, whatever changed. */
export class SplitabuApp extends LitElement {
  static override styles = [unsafeCSS(plotStyles), unsafeCSS(styles)];

  readonly ui = new Ui(() => this.requestUpdate());
  #listening = new AbortController();

  override connectedCallback(): void {
    super.connectedCallback();
    const { ui } = this;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    window.addEventListener("keydown", (event) => handleKey(ui, event), { signal });
    window.addEventListener("resize", ui.changed, { signal });
    darkScheme.addEventListener("change", ui.changed, { signal });
    listenForInput(ui, signal);
    void resumeWork(ui);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening.abort();
  }

  protected override async scheduleUpdate(): Promise<void> {
    await new Promise(requestAnimationFrame);
    super.scheduleUpdate();
  }

  protected override willUpdate(): void {
    const { session, colours, map, chart } = this.ui;
    const { setup, frame } = session;
    if (setup && frame) {
      colours.meet(setup, frame.snapshot.routes);
      colours.meet(setup, frame.snapshot.best.routes);
    }
    this.#animating = session.progress < 1;
    map.prepare();
    chart.prepare(session.chart);
  }

  #animating = false;

  protected override render(): TemplateResult {
    const { ui } = this;
    const { setup, frame } = ui.session;
    const shown = setup && frame && { ...frame, setup };
    const editing = ui.editor.isOpen && ui.workspace.instance;
    return html`<div class="app ${ui.view.dropping ? "dropping" : ""}">
      ${masthead(ui)}
      <div class="course" ?inert=${editing}>${phaseBar(ui)}${whatIfBar(ui)}</div>
      <main class="stage">
        ${mapPanel(ui, shown)}
        <div class="side">${editing ? editorPanel(ui, editing) : shown ? [story(ui, shown), tabs(ui, shown)] : nothing}</div>
      </main>
      <footer class="deck" ?inert=${editing}>${scrubber(ui)}${transport(ui)}</footer>
      ${dialogFrame(ui)}
    </div>`;
  }

  protected override updated(): void {
    this.ui.map.paint();
    this.ui.chart.paint();
    if (this.#animating) queueMicrotask(this.ui.changed);
  }
}

customElements.define("splitabu-app", SplitabuApp);
