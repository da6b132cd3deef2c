import { html, nothing, type TemplateResult } from "lit";
import type { Breakpoint, Mark, Setup } from "splitabu";
import { type Choice, dropdown, iconButton, typedText } from "../../kit/controls";
import type { Notices } from "../../kit/notices";
import { MARKS, routeOfLetter } from "../narration/names";
import type { Playback } from "../state/playback";
import type { View } from "../state/view";

interface Condition {
  name: string;
  /** What to type, where the condition needs a value. */
  asks?: string;
  parse(text: string, setup: Setup): Breakpoint | null;
}

function marked(mark: Mark): [string, Condition] {
  return [
    mark,
    { name: mark === "worsening" ? "worsening move" : MARKS[mark], parse: () => ({ mark }) },
  ];
}

const OFFERED_MARKS: Mark[] = [
  "newBest",
  "worsening",
  "aspiration",
  "splitCreated",
  "splitMerged",
  "routeOpened",
  "routeEmptied",
  "phaseChange",
  "cycle",
];

const CONDITIONS: Record<string, Condition> = {
  ...Object.fromEntries(OFFERED_MARKS.map(marked)),
  roundEnded: { name: "end of a round", parse: () => ({ event: "roundEnded" }) },
  crossover: { name: "crossover", parse: () => ({ event: "crossover" }) },
  customer: {
    name: "customer…",
    asks: "a customer's number or name",
    parse: (text, { places }) => {
      const customer = /^\d+$/.test(text)
        ? Number(text)
        : places.findIndex(({ name }) => name?.toLowerCase() === text.toLowerCase());
      return customer >= 1 && customer < places.length ? { customer } : null;
    },
  },
  route: {
    name: "route…",
    asks: "a route's letter",
    parse: (text) => {
      const route = routeOfLetter(text);
      return route === null ? null : { route };
    },
  },
  costBelow: {
    name: "cost below…",
    asks: "a cost",
    parse: (text) =>
      /^\d[\d,]*(\.\d+)?$/.test(text) ? { costBelow: Number(text.replaceAll(",", "")) } : null,
  },
};

const CHOICES = Object.entries(CONDITIONS).map(([value, { name }]): Choice => [value, name]);

export interface RunToProps {
  setup: Setup | undefined;
  view: View;
  playback: Playback;
  notices: Notices;
}

/** Breakpoints: run forward or back to the next step of a chosen kind. */
export function runTo({ setup, view, playback, notices }: RunToProps): TemplateResult {
  const state = view.runTo;
  const condition = CONDITIONS[state.choice];
  const go = (direction: "forward" | "back"): void => {
    const text = state.argument.trim();
    const breakpoint = setup && condition?.parse(text, setup);
    if (breakpoint)
      playback.runTo(breakpoint, direction, condition?.name.replace("…", ` ${text}`) ?? "");
    else
      notices.post({ tone: "info", text: `Type ${condition?.asks} in the box beside “Run to”.` });
  };
  const choose = (choice: string): void => {
    view.chooseRunTo(choice, choice === "customer" ? String(view.selected ?? "") : "");
  };
  return html`<div class="run-to">
    <span aria-hidden="true">Run to</span>${dropdown("Run to", CHOICES, state.choice, choose)}
    ${
      condition?.asks
        ? html`<input class="field" aria-label="Run to: ${condition.asks}" .value=${state.argument}
            @input=${(event: Event) => Object.assign(state, { argument: typedText(event) })}
            @keydown=${({ key }: KeyboardEvent) => key === "Enter" && go("forward")} />`
        : nothing
    }
    ${iconButton("runBack", "Run back to it", () => go("back"))}${iconButton("runForward", "Run forward to it", () => go("forward"))}
  </div>`;
}
