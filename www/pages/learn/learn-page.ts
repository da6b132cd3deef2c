// The page at `#learn/NUMBER`: the list of lessons, and the one that is open.

import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { AnimatedElement } from "../../kit/animated-element";
import { PLAYER_STYLES } from "../../player/styles";
import { addressOf } from "../routes";
import styles from "./learn.css?inline";
import type { Lesson, LessonClass } from "./lesson";
import { LessonRunner } from "./lesson-runner";
import { GiantTourLesson } from "./lessons/giant-tour";
import { OneMoveLesson } from "./lessons/one-move";
import { SplitCyclesLesson } from "./lessons/split-cycles";
import { TabuListLesson } from "./lessons/tabu-list";
import { ThenAndNowLesson } from "./lessons/then-and-now";
import { WhySplitLesson } from "./lessons/why-split";

/** Links refer to a lesson by its number, which is its place in this list counted from 1. */
const LESSONS: { title: string; lessonClass: LessonClass }[] = [
  { title: "Why split a delivery?", lessonClass: WhySplitLesson },
  { title: "The giant tour", lessonClass: GiantTourLesson },
  { title: "One tabu move", lessonClass: OneMoveLesson },
  { title: "Why the tabu list", lessonClass: TabuListLesson },
  { title: "t-split cycles", lessonClass: SplitCyclesLesson },
  { title: "From 1989 to today", lessonClass: ThenAndNowLesson },
];

interface OpenLesson {
  number: number;
  title: string;
  lesson: Lesson;
}

/** The number in the address, or the nearest that a lesson has. Plain `#learn` is the first. */
function lessonNumberInAddress(): number {
  const number = Number(/^#learn\/(\d+)/.exec(location.hash)?.[1] ?? 1);
  return Math.min(Math.max(number, 1), LESSONS.length);
}

function lessonList(openNumber: number): TemplateResult {
  const items = LESSONS.map(({ title }, index) => {
    const number = index + 1;
    const current = number === openNumber ? "page" : nothing;
    return html`<li>
      <a href="#learn/${number}" aria-current=${current}><span>${number}</span>${title}</a>
    </li>`;
  });
  return html`<nav aria-label="Lessons"><ol>${items}</ol></nav>`;
}

/** Leads to the next lesson, or from the last one to the visualizer. */
function nextLink(openNumber: number): TemplateResult {
  const nextNumber = openNumber + 1;
  const next = LESSONS[nextNumber - 1];
  const address = next ? `#learn/${nextNumber}` : addressOf("run");
  const label = next ? `Next: ${next.title}` : "Open the visualizer";
  return html`<p class="next-lesson"><a class="button primary" href=${address}>${label}</a></p>`;
}

function article({ number, title, lesson }: OpenLesson): TemplateResult {
  return html`<article>
    <h2><small>Lesson ${number} of ${LESSONS.length}</small>${title}</h2>
    ${lesson.render()}
    ${nextLink(number)}
  </article>`;
}

export class LearnPage extends AnimatedElement {
  static override styles = [PLAYER_STYLES, unsafeCSS(styles)];

  readonly #runner: LessonRunner;
  #open: OpenLesson | undefined;

  constructor(reportError: (error: unknown) => void) {
    super();
    this.#runner = new LessonRunner(this.changed, reportError);
  }

  /** The figures' workers ended when the page was left, so the lesson starts afresh. */
  protected start(): void {
    this.#open = undefined;
    this.changed();
  }

  /** Starts the lesson that the address names, unless it is open already. */
  #followAddress(): void {
    const number = lessonNumberInAddress();
    const entry = LESSONS[number - 1];
    if (!entry || number === this.#open?.number) return;
    const lesson = new entry.lessonClass(this.changed, this.#runner);
    this.#open = { number, title: entry.title, lesson };
  }

  protected override render(): TemplateResult | typeof nothing {
    this.#followAddress();
    const open = this.#open;
    if (!open) return nothing;
    // The key gives each lesson elements of its own, so that no figure carries over.
    return html`${lessonList(open.number)}${keyed(open, article(open))}`;
  }
}

customElements.define("splitabu-learn", LearnPage);
