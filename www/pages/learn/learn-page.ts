import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { AnimatedElement } from "../../kit/animated-element";
import { PLAYER_STYLES } from "../../player/styles";
import styles from "./learn.css?inline";
import type { Lesson } from "./lesson-parts";
import { LessonRunner } from "./lesson-runner";
import { giantTour } from "./lessons/giant-tour";
import { oneMove } from "./lessons/one-move";
import { splitCycles } from "./lessons/split-cycles";
import { tabuList } from "./lessons/tabu-list";
import { thenAndNow } from "./lessons/then-and-now";
import { whySplit } from "./lessons/why-split";

const LESSONS: [title: string, lesson: Lesson][] = [
  ["Why split a delivery?", whySplit],
  ["The giant tour", giantTour],
  ["One tabu move", oneMove],
  ["Why the tabu list", tabuList],
  ["t-split cycles", splitCycles],
  ["From 1989 to today", thenAndNow],
];

function lessonInAddress(): number {
  const number = Number(/^#learn\/(\d+)/.exec(location.hash)?.[1] ?? 1);
  return Math.min(Math.max(number, 1), LESSONS.length) - 1;
}

/** The lessons, one at a time, at `#learn/NUMBER`. */
export class LearnPage extends AnimatedElement {
  static override styles = [PLAYER_STYLES, unsafeCSS(styles)];

  readonly #runner: LessonRunner;
  #open: { index: number; render?: () => TemplateResult } | undefined;

  constructor(reportError: (error: unknown) => void) {
    super();
    this.#runner = new LessonRunner(this.changed, reportError);
  }

  protected start(): void {
    this.#open = undefined;
    this.changed();
  }

  protected override render(): TemplateResult {
    const index = lessonInAddress();
    const [title, lesson] = LESSONS[index] ?? [];
    if (this.#open?.index !== index)
      this.#open = { index, render: lesson?.(this.changed, this.#runner) };
    const [next] = LESSONS[index + 1] ?? [];
    const entry = ([name]: [string, Lesson], own: number): TemplateResult =>
      html`<li><a href="#learn/${own + 1}" aria-current=${own === index ? "page" : nothing}><span>${own + 1}</span>${name}</a></li>`;
    return html`<nav aria-label="Lessons"><ol>${LESSONS.map(entry)}</ol></nav>
      ${keyed(
        this.#open,
        html`<article>
          <h2><small>Lesson ${index + 1} of ${LESSONS.length}</small>${title}</h2>
          ${this.#open.render?.()}
          <p class="onward"><a class="button primary" href=${next ? `#learn/${index + 2}` : "#"}>${next ? `Next: ${next}` : "Open the visualizer"}</a></p>
        </article>`,
      )}`;
  }
}

customElements.define("splitabu-learn", LearnPage);
