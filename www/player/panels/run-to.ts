// The "Run to" control, which runs forward or back to the next step of a chosen kind.

import { html, nothing, type TemplateResult } from "lit";
import type { Breakpoint, Mark, Setup } from "splitabu";
import { type Choice, dropdown, iconButton, typedText } from "../../kit/controls";
import type { Notices } from "../../kit/notices";
import { MARKS, routeOfLetter } from "../narration/names";
import type { Playback } from "../state/playback";
import type { View } from "../state/view";

/** A kind of step that the user can run to. */
interface Condition {
  /** Its name in the menu. It ends in "…" if the condition needs a value. */
  name: string;
  /** What to type, if the condition needs a value. It completes the sentence "Type …". */
  prompt?: string;
  /** Returns null if `text` is not a value that the condition can use. */
  toBreakpoint(text: string, setup: Setup): Breakpoint | null;
}

function markCondition(mark: Mark, name = MARKS[mark]): Condition {
  return { name, toBreakpoint: () => ({ mark }) };
}

function customerBreakpoint(text: string, { places }: Setup): Breakpoint | null {
  const isNumber = /^\d+$/.test(text);
  const customer = isNumber
    ? Number(text)
    : places.findIndex(({ name }) => name?.toLowerCase() === text.toLowerCase());
  return customer >= 1 && customer < places.length ? { customer } : null;
}

function routeBreakpoint(text: string): Breakpoint | null {
  const route = routeOfLetter(text);
  return route === null ? null : { route };
}

/** Takes a cost as the page writes it, such as "1,438.5". */
function costBreakpoint(text: string): Breakpoint | null {
  if (!/^\d[\d,]*(\.\d+)?$/.test(text)) return null;
  return { costBelow: Number(text.replaceAll(",", "")) };
}

/** The conditions by their values in the menu, in its order. */
const CONDITIONS: Record<string, Condition> = {
  newBest: markCondition("newBest"),
  worsening: markCondition("worsening", "worsening move"),
  aspiration: markCondition("aspiration"),
  splitCreated: markCondition("splitCreated"),
  splitMerged: markCondition("splitMerged"),
  routeOpened: markCondition("routeOpened"),
  routeEmptied: markCondition("routeEmptied"),
  phaseChange: markCondition("phaseChange"),
  cycle: markCondition("cycle"),
  roundEnded: { name: "end of a round", toBreakpoint: () => ({ event: "roundEnded" }) },
  crossover: { name: "crossover", toBreakpoint: () => ({ event: "crossover" }) },
  customer: {
    name: "customer…",
    prompt: "a customer's number or name",
    toBreakpoint: customerBreakpoint,
  },
  route: { name: "route…", prompt: "a route's letter", toBreakpoint: routeBreakpoint },
  costBelow: { name: "cost below…", prompt: "a cost", toBreakpoint: costBreakpoint },
};

const CHOICES = Object.entries(CONDITIONS).map(([value, { name }]): Choice => [value, name]);

export interface RunToProps {
  /** Undefined until a run is loaded. */
  setup: Setup | undefined;
  view: View;
  playback: Playback;
  notices: Notices;
}

function run({ setup, view, playback, notices }: RunToProps, direction: "forward" | "back"): void {
  const condition = CONDITIONS[view.runTo.choice];
  if (!setup || !condition) return;
  const text = view.runTo.argument.trim();
  const breakpoint = condition.toBreakpoint(text, setup);
  if (!breakpoint) {
    notices.post({ tone: "info", text: `Type ${condition.prompt} in the box beside “Run to”.` });
    return;
  }
  const description = condition.name.replace("…", ` ${text}`);
  playback.runTo(breakpoint, direction, description);
}

/** The field for the chosen condition's value, if it needs one. */
function valueField(props: RunToProps): unknown {
  const state = props.view.runTo;
  const prompt = CONDITIONS[state.choice]?.prompt;
  if (!prompt) return nothing;
  const onInput = (event: Event): void => {
    state.argument = typedText(event);
  };
  const runOnEnter = (event: KeyboardEvent): void => {
    if (event.key === "Enter") run(props, "forward");
  };
  return html`<input class="field" aria-label="Run to: ${prompt}" .value=${state.argument}
    @input=${onInput} @keydown=${runOnEnter} />`;
}

export function runTo(props: RunToProps): TemplateResult {
  const { view } = props;
  const choose = (choice: string): void => {
    // The customer that is selected on the map is the likeliest one to be wanted.
    const argument = choice === "customer" ? String(view.selected ?? "") : "";
    view.chooseRunTo(choice, argument);
  };
  return html`<div class="run-to">
    <span aria-hidden="true">Run to</span>
    ${dropdown("Run to", CHOICES, view.runTo.choice, choose)}
    ${valueField(props)}
    ${iconButton("runBack", "Run back to it", () => run(props, "back"))}
    ${iconButton("runForward", "Run forward to it", () => run(props, "forward"))}
  </div>`;
}
