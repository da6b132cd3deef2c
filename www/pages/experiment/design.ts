// The design of an experiment: what is varied, and the runs that this calls for.

import type { Algorithm, InstanceData, Options, Rules } from "splitabu";
import { needRuinRecreate } from "../../engine/rules";
import { parseWhole } from "../../kit/form";
import { amount } from "../../kit/format";
import { ALGORITHMS } from "../../player/narration/names";
import { usesOption } from "../../player/state/options";
import { PARAMETERS, type Parameter, parseValues, SWITCHES, type Switch } from "./parameters";

const MAX_RUNS = 2000;

/** What an experiment varies. The seed always varies, so "seed" means that nothing else does. */
export type Factor = "seed" | "algorithm" | Parameter | Switch;

/** The form, as it was typed and chosen. */
export interface Design {
  factor: Factor;
  /** Ignored where the factor is the algorithm. */
  algorithm: Algorithm;
  /** The list of a parameter's values. Ignored for the other factors. */
  values: string;
  /** How many seeds each setting gets. */
  seeds: string;
}

/** One value of the factor, such as "tabu tenure 5". It is one row of the results. */
interface Setting {
  name: string;
  options: Options;
}

/** One run of an experiment. */
export interface Trial {
  /** The name of its setting. */
  setting: string;
  options: Options;
}

export function isParameter(factor: Factor): factor is Parameter {
  return factor in PARAMETERS;
}

function isSwitch(factor: Factor): factor is Switch {
  return factor in SWITCHES;
}

/** Whether the factor is a rule that the paper's algorithms cannot keep to. */
function isRuleOnlyForRuinRecreate(factor: Factor): boolean {
  return isParameter(factor) && needRuinRecreate({ [factor]: 1 });
}

/** Changes the factor, and with it the values and the algorithm where it needs others. */
export function chooseFactor(
  design: Design,
  factor: Factor,
  instance: InstanceData | undefined,
): void {
  design.factor = factor;
  if (isParameter(factor)) design.values = PARAMETERS[factor].suggest(instance);
  if (isRuleOnlyForRuinRecreate(factor)) design.algorithm = "ruin-recreate";
}

/** `rules` are the instance's. */
function settingsOf({ factor, algorithm, values }: Design, rules: Rules): Setting[] {
  if (factor === "seed") return [{ name: ALGORITHMS[algorithm], options: { algorithm } }];
  if (factor === "algorithm") {
    return Object.entries(ALGORITHMS).map(([id, name]) => ({
      name,
      options: { algorithm: id as Algorithm },
    }));
  }
  if (isSwitch(factor)) {
    // An option can only add a rule, so the others are given afresh in place of the instance's.
    const keepsAll = algorithm === "ruin-recreate";
    const others = keepsAll
      ? rules
      : { wholeUnits: rules.wholeUnits, openRoutes: rules.openRoutes };
    return [false, true].map((isOn) => ({
      name: `${isOn ? "with" : "without"} ${SWITCHES[factor]}`,
      options: { algorithm, ...others, [factor]: isOn, ignoreFileRules: true },
    }));
  }
  const { name } = PARAMETERS[factor];
  if (isRuleOnlyForRuinRecreate(factor) && algorithm !== "ruin-recreate") {
    throw new Error(`${ALGORITHMS[algorithm]} cannot keep to that rule; choose ruin and recreate`);
  }
  if (!usesOption(algorithm, factor)) {
    throw new Error(`${ALGORITHMS[algorithm]} has no ${name}; choose another algorithm`);
  }
  if (factor === "serviceTime" && rules.maxRouteLength === undefined) {
    throw new Error(
      "a service time matters only under a limit on route length; set one in the visualizer's Settings",
    );
  }
  return parseValues(factor, values).map(([value, setting]) => ({
    name: setting,
    options: { algorithm, [factor]: value },
  }));
}

/**
 * Every run of the experiment, setting by setting. Each setting gets the same seeds, from 1 up, and
 * takes its other options from `base`. Throws if the form is wrong or asks for too many runs.
 */
export function trialsOf(design: Design, base: Options, rules: Rules = {}): Trial[] {
  const seedCount = parseWhole("the number of seeds", design.seeds) ?? 0;
  const settings = settingsOf(design, rules);
  if (seedCount === 0) throw new Error("the number of seeds must be 1 or more");
  const runCount = seedCount * settings.length;
  if (runCount > MAX_RUNS) {
    throw new Error(`that makes ${amount(runCount)} runs; the limit is ${amount(MAX_RUNS)}`);
  }
  const seeds = Array.from({ length: seedCount }, (_, index) => index + 1);
  return settings.flatMap(({ name, options }) =>
    seeds.map((seed) => ({ setting: name, options: { ...base, ...options, seed } })),
  );
}
