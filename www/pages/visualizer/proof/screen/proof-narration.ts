// The sentences that tell each step of a proof.

import type { Proof, ProofEnd, ProofEvent, ProofStep, Setup } from "splitabu";
import { hasRules } from "../../../../engine/rules";
import { amount, plural, withUnit } from "../../../../kit/format";
import { distanceIn, quantityLabel } from "../../../../player/narration/measures";
import { openingName } from "../../../../player/narration/names";
import { boundFigure, boundFigureAt, largestGap } from "../bound-figures";
import { BEYOND_CERTIFICATE } from "../proof-summary";

export interface ProofNarration {
  title: string;
  text: string;
}

export interface StepInContext {
  setup: Setup;
  step: ProofStep;
  previous: ProofStep | undefined;
  /** Undefined until the proof has ended. */
  result: Proof | undefined;
  /** Whether the bound holds only for solutions without splits. */
  forbidsSplits: boolean;
}

type EventOf<Kind extends ProofEvent["kind"]> = Extract<ProofEvent, { kind: Kind }>;

/** The linear programs' figures are inexact by less than this. */
const ROUNDING_ERROR = 1e-6;

const TIMES_IN_WORDS: Record<string, string> = { 1: "once", 2: "twice" };

/** It is rounded down, so that too few crossings never read as enough. */
function timesFigure(times: number): string {
  return amount(Math.floor(100 * times + ROUNDING_ERROR) / 100);
}

function timesPhrase(times: number): string {
  const figure = timesFigure(times);
  return TIMES_IN_WORDS[figure] ?? `${figure} times`;
}

function boundIn({ setup, step }: StepInContext): string {
  return withUnit(boundFigureAt(step), setup.units?.distance);
}

function boundNews(context: StepInContext): string {
  const hasRisen = context.step.bound > (context.previous?.bound ?? 0);
  return `The lower bound ${hasRisen ? "rises to" : "stays at"} ${boundIn(context)}.`;
}

function relaxed({ exact }: EventOf<"relaxed">, context: StepInContext): string {
  if (context.setup.rules?.openRoutes) {
    return `We treat each open route as if it drove back to the depot for free. Then we ask only that each customer gets the visits that it needs, and that enough vehicles set out. The legs need not form routes. ${boundNews(context)}`;
  }
  // A larger instance starts with the rules of its quick bound too.
  if (!exact) {
    return `We keep only a few rules: each customer gets the visits that it needs, and enough vehicles drive out and return. The legs need not form routes. These legs obey the rules with nearly the least total length. ${boundNews(context)}`;
  }
  return `We keep just two rules: each customer gets the visits that it needs, and enough vehicles leave the depot and return. The legs need not form routes. These legs obey both with the least total length, so no real solution costs less than ${boundIn(context)}.`;
}

function cutFound(event: EventOf<"cutFound">, { setup }: StepInContext): string {
  const { customers, demand, vehicles, crossings, others } = event;
  const [first = 0] = customers;
  const wanted = quantityLabel(setup, demand);
  const need =
    customers.length === 1
      ? `${openingName(setup, first)} wants ${wanted}, so it needs`
      : `These ${amount(customers.length)} customers want ${wanted}, so they need`;
  const required = `Each vehicle drives in and out, which makes ${amount(2 * vehicles)} crossings of the border.`;
  const actual =
    crossings < ROUNDING_ERROR
      ? "But no leg crosses it."
      : `But the legs cross it only ${timesPhrase(crossings)}.`;
  const more = others > 0 ? ` We found ${plural(others, "more such set")}.` : "";
  return `${need} ${plural(vehicles, "vehicle")}. ${required} ${actual}${more}`;
}

function repaired({ crossings, exact }: EventOf<"repaired">, context: StepInContext): string {
  if (!exact) {
    return `We add a rule, called a capacity cut, for each border that was crossed too seldom. The legs shift to obey them, and cross this one about ${timesPhrase(Math.round(10 * crossings) / 10)}. ${boundNews(context)}`;
  }
  return `We add a rule, called a capacity cut, that demands those crossings. These legs obey every rule so far with the least total length, and cross the border ${timesPhrase(crossings)}. ${boundNews(context)}`;
}

function casesLeft(open: number, context: StepInContext): string {
  if (open === 0) return "No case is left that could hold a cheaper solution.";
  return `That leaves ${plural(open, "case")} that could hold a cheaper solution. ${boundNews(context)}`;
}

function branched(event: EventOf<"branched">, context: StepInContext): string {
  const { counted, value, atMost, open } = event;
  // A value that is nearly whole must not read as whole.
  const figure = Number.isInteger(Number(timesFigure(value))) ? amount(value) : timesFigure(value);
  const fact =
    counted === "entries"
      ? `These legs cross the border ${timesPhrase(2 * value)}, so vehicles enter the circled area ${figure} times.`
      : `Here, ${figure} routes visit the circled area.`;
  const fewer = atMost === 0 ? "none" : `at most ${amount(atMost)}`;
  return `${fact} A real solution has either ${fewer} or at least ${amount(atMost + 1)}, so we examine those two cases separately. ${casesLeft(open, context)}`;
}

const ENDINGS: Record<Exclude<ProofEnd, "optimal">, string> = {
  timeLimit: "The time is up.",
  stopped: "The proof was cancelled.",
  exhausted: "These methods can go no further.",
  tooLarge: "An instance this large gets only the quick bound.",
};

function whatMoatsProve({ boundBy, certificate }: Proof): string {
  const opening = "The bands on the map, called moats, prove";
  if (boundBy === "certificate") return `${opening} that bound by themselves.`;
  const rest =
    BEYOND_CERTIFICATE[boundBy] ?? "Every distance is a whole number, so that can be rounded up.";
  return `${opening} a bound of ${boundFigure(certificate.bound)}. ${rest}`;
}

function finished({ reason }: EventOf<"finished">, context: StepInContext): string {
  const { step, result } = context;
  let scope = context.forbidsSplits ? "Only solutions without splits count here. " : "";
  if (hasRules(context.setup.rules)) scope = "Only solutions within the fleet's rules count here. ";
  const details = scope + (result ? whatMoatsProve(result) : "");
  if (reason === "optimal") {
    return `The lower bound has met this solution's cost of ${boundIn(context)}, so the solution is optimal. ${details}`;
  }
  const gap =
    step.bound > 0
      ? `, so this one is at most ${largestGap(step.cost, step.bound)} above the optimum`
      : "";
  return `${ENDINGS[reason]} No solution costs less than ${boundIn(context)}${gap}. ${details}`;
}

export function narrateProofStep(context: StepInContext): ProofNarration {
  const { setup, step } = context;
  const { event } = step;
  switch (event.kind) {
    case "started":
      return {
        title: "The question",
        text: `This solution costs ${distanceIn(setup, step.cost)}. Could another cost less? There are too many to try. So we look for a lower bound: a cost that no solution can go below. If the bound reaches this cost, no solution is better.`,
      };
    case "quickBound":
      return {
        title: "A quick bound",
        text: `Vehicles must at least drive out as far as each customer, with its demand${setup.rules?.openRoutes ? "" : ", and then drive back"}. Adding up that distance gives a first lower bound of ${boundIn(context)}.`,
      };
    case "relaxed":
      return { title: "A fractional solution", text: relaxed(event, context) };
    case "cutFound":
      return { title: "Too few crossings", text: cutFound(event, context) };
    case "repaired":
      return { title: "The repair", text: repaired(event, context) };
    case "cutsExhausted":
      return {
        title: "No more cuts",
        text: `After ${plural(event.cuts, "cut")}, we find no more that raise the lower bound. It stands at ${boundIn(context)}, which is still below the solution's cost of ${distanceIn(setup, step.cost)}.`,
      };
    case "routesListed":
      return {
        title: "Every possible route",
        text: `With so few customers, we can work out the shortest route through every set of them. That makes ${plural(event.routes, "route")}. From here on, a fractional solution must be made of fractions of these routes, which is a stricter rule.`,
      };
    case "branched":
      return { title: "Two cases", text: branched(event, context) };
    case "ruledOut":
      return {
        title: "Not a solution",
        text: `Each of these legs is driven a whole number of times. But routes along them cannot share out the demands, because of the circled customers. So we rule these legs out. ${casesLeft(event.open, context)}`,
      };
    case "solutionFound":
      return {
        title: "A cheaper solution",
        text: `The proof has come upon real routes that cost only ${distanceIn(setup, step.cost)}. They become the best solution, and the bound has less far to rise.`,
      };
    case "finished":
      return { title: "The certificate", text: finished(event, context) };
  }
}
