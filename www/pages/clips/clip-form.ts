// The part of the Export dialog that makes a clip: its range of steps, its pace, and its progress.

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import type { InstanceData } from "splitabu";
import { segments, textButton, typedText } from "../../kit/controls";
import { parseWhole } from "../../kit/form";
import { amount } from "../../kit/format";
import type { Session } from "../../player/state/session";
import { download } from "../files/download";
import { type ClipPlan, makeClip } from "./clip";
import type { CreateEncoder } from "./encoder";

const DEFAULT_STEPS = 5;
/** More would take minutes to draw, and longer to watch than a slide is shown. */
const MAX_STEPS = 200;

/** The encoders are large, so each is loaded when it is first needed. */
const ENCODERS = {
  GIF: () => import("./gif"),
  Video: () => import("./video"),
};

export type ClipFormat = keyof typeof ENCODERS;

export interface ClipFormProps {
  session: Session;
  instance: InstanceData | undefined;
  /** How the map is to look, by the dialog's other choices. */
  appearance(): Promise<Pick<ClipPlan, "theme" | "colours" | "area">>;
  changed(): void;
}

/** A clip that is being made. */
interface Job {
  first: number;
  last: number;
  /** The step that is being drawn. Undefined while the solver goes to the first. */
  step?: number;
  cancellation: AbortController;
}

async function loadEncoder(format: ClipFormat): Promise<CreateEncoder> {
  try {
    return (await ENCODERS[format]()).createEncoder;
  } catch {
    throw new Error("cannot load the encoder. Check your connection, and reload the page");
  }
}

export class ClipForm {
  /** As the user has typed them. */
  readonly #range: { first: string; last: string };
  #isQuick = false;
  #job: Job | undefined;

  /** The range starts at the step on the screen. At the run's end, it finishes there instead. */
  constructor(private readonly props: ClipFormProps) {
    const { step, frame } = props.session;
    const first = frame?.snapshot.done ? Math.max(0, step - DEFAULT_STEPS + 1) : step;
    const last = frame?.snapshot.done ? step : step + DEFAULT_STEPS - 1;
    this.#range = { first: amount(first), last: amount(last) };
  }

  get isBusy(): boolean {
    return this.#job !== undefined;
  }

  #parseRange(): { first: number; last: number } {
    const first = parseWhole("the clip's first step", this.#range.first);
    const last = parseWhole("the clip's last step", this.#range.last);
    if (first === undefined || last === undefined) {
      throw new Error("give the first and the last step of the clip");
    }
    if (last < first) throw new Error("the clip's last step must not come before its first");
    const count = last - first + 1;
    if (count > MAX_STEPS) {
      throw new Error(
        `a clip can have up to ${MAX_STEPS} steps, and this range has ${amount(count)}`,
      );
    }
    return { first, last };
  }

  /** Makes the clip and saves it, unless it is cancelled. Resolves to what the user should know. */
  async save(format: ClipFormat): Promise<string[]> {
    const { session, instance, appearance, changed } = this.props;
    const { setup, run } = session;
    if (!setup) return [];
    const range = this.#parseRange();
    const job: Job = { ...range, cancellation: new AbortController() };
    const { signal } = job.cancellation;
    const onStep = (step: number): void => {
      job.step = step;
      changed();
    };
    this.#job = job;
    changed();
    try {
      const pace = this.#isQuick ? "quick" : "reading";
      const plan: ClipPlan = { ...range, ...(await appearance()), setup, pace };
      const clip = await makeClip(run, plan, await loadEncoder(format), onStep, signal);
      signal.throwIfAborted();
      download(instance, `.steps-${range.first}-${clip.last}${clip.ending}`, clip.data);
      if (clip.last === range.last) return [];
      return [`the run ends at step ${amount(clip.last)}, so the clip ends there too`];
    } catch (error) {
      if (signal.aborted) return [];
      throw error;
    } finally {
      this.#job = undefined;
    }
  }

  /** Lit calls this without an element once the dialog has closed. */
  readonly #cancelIfRemoved = (element: Element | undefined): void => {
    if (!element) this.#job?.cancellation.abort();
  };

  #stepField(end: "first" | "last", label: string): TemplateResult {
    const onInput = (event: Event): void => {
      this.#range[end] = typedText(event);
    };
    return html`<label>${label}
      <input class="field" inputmode="numeric" .value=${live(this.#range[end])} @input=${onInput} />
    </label>`;
  }

  #renderChoices(): TemplateResult {
    const choosePace = (isQuick: boolean): void => {
      this.#isQuick = isQuick;
      this.props.changed();
    };
    return html`${this.#stepField("first", "From step")}${this.#stepField("last", "to step")}
      ${segments("Pace of the clip", ["Time to read", "Quick"], this.#isQuick, choosePace)}`;
  }

  #renderProgress({ first, last, step, cancellation }: Job): TemplateResult {
    const count = last - first + 1;
    const drawn = (step ?? first) - first;
    const status =
      step === undefined
        ? `Going to step ${amount(first)}…`
        : `Drawing ${amount(drawn + 1)} of ${amount(count)} steps…`;
    return html`<span role="status">${status}</span>
      <progress aria-label="Progress of the clip" max=${count} value=${drawn}></progress>
      ${textButton("Cancel", () => cancellation.abort())}`;
  }

  render(): TemplateResult {
    return html`<div class="export-choices clip" ${ref(this.#cancelIfRemoved)}>
      ${this.#job ? this.#renderProgress(this.#job) : this.#renderChoices()}
    </div>`;
  }
}
