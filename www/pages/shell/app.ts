// The site's shell: the masthead, the page that the address names, and the dialogs.

import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { AnimatedElement } from "../../kit/animated-element";
import { DialogHost } from "../../kit/dialog";
import { Notices, noticeList } from "../../kit/notices";
import { loadOnDemand } from "../../kit/on-demand";
import { linkTermsToLessons } from "../../player/glossary/terms";
import { Player } from "../../player/player";
import { PLAYER_STYLES } from "../../player/styles";
import { helpDialog } from "../dialogs/help";
import { addressInLearn, currentPage, type Page, showVisualizer } from "../routes";
import { Visualizer } from "../visualizer/visualizer";
import styles from "./app.css?inline";
import { listenForDropAndPaste } from "./drop-and-paste";
import { type FileOpenerProps, openFiles, openText } from "./file-opener";
import { masthead } from "./masthead";
import { openFirstRun, openLink } from "./persistence";

/** The pages that load on demand. */
type OtherPage = Exclude<Page, "run">;

/** `<splitabu-app>`: the whole site. */
export class SplitabuApp extends AnimatedElement {
  static override styles = [PLAYER_STYLES, unsafeCSS(styles)];

  /** The visualizer's run. The other pages work on its instance. */
  readonly player = new Player(this.changed);
  readonly #dialogs = new DialogHost(this.changed);
  readonly #visualizer = new Visualizer(this.player, this.#dialogs, this.changed);
  /** Kept, so that coming back to a page finds it as it was left. */
  readonly #otherPages = new Map<OtherPage, AnimatedElement>();
  /**
   * Says that a page failed to load. This is kept apart from the player's notices, which are
   * cleared whenever a run is opened. Each visit to a page gets its own, so that a load which fails
   * after the user has moved on says nothing.
   */
  #pageNotices = new Notices(this.changed);
  readonly #fileOpenerProps: FileOpenerProps = {
    dialogs: this.#dialogs,
    notices: this.player.notices,
    worker: this.player.session,
    workspace: this.player.workspace,
    play: () => this.player.playback.play(),
  };
  /** The page on which the player's notices were posted. */
  #pageOfNotices = currentPage();
  /** Whether a file is being dragged over the page. */
  #showsDropZone = false;

  protected override get paintables(): Player[] {
    return [this.player];
  }

  protected start(signal: AbortSignal): void {
    const { workspace, session, notices } = this.player;
    linkTermsToLessons(addressInLearn);
    const onKey = (event: KeyboardEvent): void => {
      if (currentPage() === "run" && !this.#dialogs.current) this.#visualizer.handleKey(event);
    };
    window.addEventListener("keydown", onKey, { signal });
    window.addEventListener("hashchange", () => this.#followAddress(), { signal });
    listenForDropAndPaste(
      {
        showDropZone: (isShown) => this.#showDropZone(isShown),
        beforeOpening: () => {
          this.#dialogs.close();
          // The lessons have instances of their own, and would not show the new one.
          if (currentPage() === "learn") showVisualizer();
        },
        openFiles: (files) => openFiles(this.#fileOpenerProps, files),
        openText: (text) => openText(this.#fileOpenerProps, text),
      },
      signal,
    );
    void this.#loadCurrentPage();
    void openFirstRun(workspace, session, notices);
  }

  /** Acts on a change of the address, to another page or to the link of a run. */
  #followAddress(): void {
    const { playback, workspace, notices } = this.player;
    if (currentPage() !== this.#pageOfNotices) notices.clear();
    this.#pageOfNotices = currentPage();
    if (currentPage() !== "run" && playback.activity !== "idle") void playback.pause();
    if (currentPage() !== "run") this.#visualizer.presenter.close();
    window.scrollTo(0, 0);
    this.changed();
    void this.#loadCurrentPage();
    void openLink(workspace);
  }

  /** Loads and creates the page that the address names, if this is the first visit to it. */
  async #loadCurrentPage(): Promise<void> {
    const page = currentPage();
    this.#pageNotices = new Notices(this.changed);
    if (page === "run" || this.#otherPages.has(page)) return;
    const createPage = await loadOnDemand(
      "this page",
      () => this.#importPage(page),
      this.#pageNotices,
    );
    // The user may have left and come back while it loaded, which started a second load.
    if (!this.#otherPages.has(page)) this.#otherPages.set(page, createPage());
    this.changed();
  }

  /** Fetches a page's code, and returns what creates the page. */
  async #importPage(page: OtherPage): Promise<() => AnimatedElement> {
    const { workspace, session } = this.player;
    switch (page) {
      case "learn": {
        const { LearnPage } = await import("../learn/learn-page");
        return () => new LearnPage((error) => session.report(error));
      }
      case "compare": {
        const { ComparePage } = await import("../compare/compare-page");
        return () => new ComparePage(workspace, this.#dialogs);
      }
      case "experiment": {
        const { ExperimentPage } = await import("../experiment/experiment-page");
        return () => new ExperimentPage(workspace);
      }
    }
  }

  #showDropZone(isShown: boolean): void {
    if (this.#showsDropZone === isShown) return;
    this.#showsDropZone = isShown;
    this.changed();
  }

  async #showOpenDialog(): Promise<void> {
    const { openDialog } = await loadOnDemand(
      "the Open dialog",
      () => import("../dialogs/open"),
      this.player.notices,
    );
    this.#dialogs.show(
      openDialog({
        dialogs: this.#dialogs,
        openFiles: (files) => openFiles(this.#fileOpenerProps, files),
        openText: (text) => openText(this.#fileOpenerProps, text),
        showGenerator: () => this.#visualizer.showGenerator(),
      }),
    );
  }

  protected override render(): TemplateResult {
    const page = currentPage();
    const header = masthead({
      page,
      workspace: this.player.workspace,
      notices: this.player.notices,
      tools: this.#visualizer,
      showOpen: () => this.#showOpenDialog(),
      showHelp: () => this.#dialogs.show(helpDialog()),
    });
    const isPresenting = page === "run" && this.#visualizer.presenter.isOpen;
    const content = page === "run" ? this.#visualizer.render() : this.#renderOtherPage(page);
    return html`<div class="app ${page} ${this.#showsDropZone ? "dropping" : ""}">
      ${isPresenting ? nothing : header}${content}${this.#dialogs.render()}
    </div>`;
  }

  #renderOtherPage(page: OtherPage): TemplateResult {
    const element = this.#otherPages.get(page);
    // These pages work on the visualizer's instance, so they must render whenever the shell does.
    element?.changed();
    const notices = noticeList(this.#pageNotices, this.player.notices);
    return html`<main>${keyed(page, element)}${notices}</main>`;
  }
}

customElements.define("splitabu-app", SplitabuApp);
