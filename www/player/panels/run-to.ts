// The "Run to" control, which runs forward or back to the next step of a chosen kind.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Algorithm, Breakpoint, Mark, Setup, Event as StepEvent } from "splitabu";
import { type Choice, type ChoiceGroup, dropdown, iconButton, typedText } from "../../kit/controls";
import type { Notices } from "../../kit/notices";
import { MARKS, routeOfLetter } from "../narration/names";
import type { Playback } from "../state/playback";
import type { View } from "../state/view";
import { ALGORITHMS_WITH_MARK, EVENT_KINDS } from "./step-kinds";

/** A kind of step that the user can run to. */
interface Condition {
  /** Its value in the menu. */
  id: string;
  /** Its name in the menu. It ends in "…" if the condition needs a value. */
  name: string;
  /** What to type, if the condition needs a value. It completes the sentence "Type …". */
  prompt?: string;
  /** The algorithms that have such steps. Without this, all do. */
  algorithms?: Algorithm[];
  /** Returns null if `text` is not a value that the condition can use. */
  toBreakpoint(text: string, setup: Setup): Breakpoint | null;
}

function markCondition(mark: Mark, algorithms: Algorithm[]): Condition {
  const name = mark === "worsening" ? "worsening move" : MARKS[mark];
  return { id: mark, name, algorithms, toBreakpoint: () => ({ mark }) };
}

function eventCondition(event: StepEvent["kind"]): Condition {
  const [name, algorithms] = EVENT_KINDS[event];
  // This one entry also stands for the mark `cycle`, and goes by that value.
  const id = event === "cycleFound" ? "cycle" : event;
  return { id, name, algorithms, toBreakpoint: () => ({ event }) };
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

/** The conditions under their headings in the menu, in its order. */
const CONDITIONS: Record<string, Condition[]> = {
  "Notable steps": Object.entries(ALGORITHMS_WITH_MARK).map(([mark, algorithms]) =>
    markCondition(mark as Mark, algorithms),
  ),
  "Steps that you describe": [
    {
      id: "customer",
      name: "customer…",
      prompt: "a customer's number or name",
      toBreakpoint: customerBreakpoint,
    },
    { id: "route", name: "route…", prompt: "a route's letter", toBreakpoint: routeBreakpoint },
    { id: "costBelow", name: "cost below…", prompt: "a cost", toBreakpoint: costBreakpoint },
  ],
  "Every kind of step": Object.keys(EVENT_KINDS).map((kind) =>
    eventCondition(kind as StepEvent["kind"]),
  ),
};

/** The conditions that the run's algorithm can meet. */
function offered(conditions: Condition[], setup: Setup | undefined): Condition[] {
  const algorithm = setup?.algorithm ?? "splitabu";
  return conditions.filter(({ algorithms }) => algorithms?.includes(algorithm) ?? true);
}

function menuGroups(setup: Setup | undefined): ChoiceGroup[] {
  return Object.entries(CONDITIONS).map(([label, conditions]) => ({
    label,
    choices: offered(conditions, setup).map(({ id, name }): Choice => [id, name]),
  }));
}

export interface RunToProps {
  /** Undefined until a run is loaded. */
  setup: Setup | undefined;
  view: View;
  playback: Playback;
  notices: Notices;
}

/** The user's choice or, if that was made for another algorithm, the first in the menu. */
function chosenCondition({ setup, view }: RunToProps): Condition | undefined {
  const conditions = offered(Object.values(CONDITIONS).flat(), setup);
  return conditions.find(({ id }) => id === view.runTo.choice) ?? conditions[0];
}

function run(props: RunToProps, direction: "forward" | "back"): void {
  const { setup, view, playback, notices } = props;
  const condition = chosenCondition(props);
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
  const prompt = chosenCondition(props)?.prompt;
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
  const { setup, view } = props;
  const choose = (choice: string): void => {
    // The customer that is selected on the map is the likeliest one to be wanted.
    const argument = choice === "customer" ? String(view.selected ?? "") : "";
    view.chooseRunTo(choice, argument);
  };
  // The menu is long, so it is not built again at each step.
  const menu = guard([setup, view.runTo.choice], () =>
    dropdown("Run to", menuGroups(setup), chosenCondition(props)?.id ?? "", choose),
  );
  return html`<div class="run-to">
    <span aria-hidden="true">Run to</span>
    ${menu}
    ${valueField(props)}
    ${iconButton("runBack", "Run back to it", () => run(props, "back"))}
    ${iconButton("runForward", "Run forward to it", () => run(props, "forward"))}
  </div>`;
}
