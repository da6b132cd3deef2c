// The page at `#learn/…`: the list of lessons, and the lesson, glossary or references that is open.

import { html, nothing, type TemplateResult, unsafeCSS } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { AnimatedElement } from "../../kit/animated-element";
import { clamp } from "../../kit/numbers";
import { PLAYER_STYLES } from "../../player/styles";
import { addressInLearn, addressOf } from "../routes";
import styles from "./learn.css?inline";
import type { Lesson, LessonClass } from "./lesson";
import { LessonRunner } from "./lesson-runner";
import { DrorTrudeauLesson } from "./lessons/dror-trudeau";
import { GiantTourLesson } from "./lessons/giant-tour";
import { OneMoveLesson } from "./lessons/one-move";
import { OptimalityLesson } from "./lessons/optimality";
import { RuinRecreateLesson } from "./lessons/ruin-recreate";
import { SplitCyclesLesson } from "./lessons/split-cycles";
import { TabuListLesson } from "./lessons/tabu-list";
import { ThenAndNowLesson } from "./lessons/then-and-now";
import { WhySplitLesson } from "./lessons/why-split";
import { glossaryList, referenceList, sourceList } from "./lists";

/**
 * Links refer to a lesson by its number, which is its place in this list counted from 1. So a new
 * lesson goes at the end.
 */
const LESSONS: { title: string; lessonClass: LessonClass }[] = [
  { title: "Why split a delivery?", lessonClass: WhySplitLesson },
  { title: "The giant tour", lessonClass: GiantTourLesson },
  { title: "One tabu move", lessonClass: OneMoveLesson },
  { title: "Why the tabu list?", lessonClass: TabuListLesson },
  { title: "t-split cycles", lessonClass: SplitCyclesLesson },
  { title: "From 1989 to today", lessonClass: ThenAndNowLesson },
  { title: "Dror and Trudeau's moves", lessonClass: DrorTrudeauLesson },
  { title: "Ruin and recreate", lessonClass: RuinRecreateLesson },
  { title: "How do we know it is optimal?", lessonClass: OptimalityLesson },
];

const LISTS = {
  glossary: { title: "Glossary", render: glossaryList },
  references: { title: "References", render: referenceList },
};

/** A lesson's number, or the name of a list. */
type Part = number | keyof typeof LISTS;

interface OpenLesson {
  number: number;
  title: string;
  lesson: Lesson;
}

/** A number that no lesson has gives the nearest. Plain `#learn` is the first lesson. */
function partInAddress(): Part {
  const name = /^#learn\/(\d+|glossary|references)/.exec(location.hash)?.[1] ?? "1";
  if (name === "glossary" || name === "references") return name;
  return clamp(Number(name), 1, LESSONS.length);
}

function contents(open: Part): TemplateResult {
  const item = (part: Part, label: unknown): TemplateResult =>
    html`<li><a href=${addressInLearn(part)} aria-current=${part === open ? "page" : nothing}>${label}</a></li>`;
  const lessons = LESSONS.map(({ title }, index) =>
    item(index + 1, html`<span>${index + 1}</span>${title}`),
  );
  return html`<nav aria-label="Lessons">
    <ol>${lessons}</ol>
    <ul>${item("glossary", LISTS.glossary.title)}${item("references", LISTS.references.title)}</ul>
  </nav>`;
}

/** Leads to the next lesson, or from the last one to the visualizer. */
function nextLink(openNumber: number): TemplateResult {
  const nextNumber = openNumber + 1;
  const next = LESSONS[nextNumber - 1];
  const address = next ? addressInLearn(nextNumber) : addressOf("run");
  const label = next ? `Next: ${next.title}` : "Open the visualizer";
  return html`<p class="next-lesson"><a class="button primary" href=${address}>${label}</a></p>`;
}

function lessonArticle({ number, title, lesson }: OpenLesson): TemplateResult {
  return html`<article>
    <h2><small>Lesson ${number} of ${LESSONS.length}</small>${title}</h2>
    ${lesson.render()}
    <h3>What to remember</h3>
    <ul class="to-remember">${lesson.toRemember.map((sentence) => html`<li>${sentence}</li>`)}</ul>
    <h3>Sources</h3>
    ${sourceList(lesson.sources)}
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

  /** Starts the lesson, unless it is open already. */
  #renderLesson(number: number): unknown {
    const entry = LESSONS[number - 1];
    if (entry && number !== this.#open?.number) {
      const lesson = new entry.lessonClass(this.changed, this.#runner);
      this.#open = { number, title: entry.title, lesson };
    }
    // The key gives each lesson elements of its own, so that no figure carries over.
    return this.#open && keyed(this.#open, lessonArticle(this.#open));
  }

  protected override render(): TemplateResult {
    const part = partInAddress();
    if (typeof part === "number") return html`${contents(part)}${this.#renderLesson(part)}`;
    this.#open = undefined;
    const { title, render } = LISTS[part];
    return html`${contents(part)}<article><h2>${title}</h2>${render()}</article>`;
  }
}

customElements.define("splitabu-learn", LearnPage);
