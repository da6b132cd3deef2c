// The fleet's rules as data. The page keeps them in the instance, so that they go wherever it goes,
// and stay behind when another instance is opened.

import type { InstanceData, Options, Rules } from "splitabu";

export type RuleName = keyof Rules;

/** In the order in which the page lists them. */
export const RULE_NAMES = [
  "vehicles",
  "maxVisits",
  "minDelivery",
  "wholeUnits",
  "maxRouteLength",
  "serviceTime",
  "openRoutes",
] as const satisfies RuleName[];

/** The version of the instance's JSON that holds rules. A release that knows none refuses it. */
const VERSION_WITH_RULES = 3;

/** The names of the rules that are switched on. */
export function ruleNamesIn(rules: Rules = {}): RuleName[] {
  return RULE_NAMES.filter((name) => (rules[name] ?? false) !== false);
}

export function hasRules(rules: Rules | undefined): boolean {
  return ruleNamesIn(rules).length > 0;
}

function only(names: RuleName[], rules: Rules): Rules {
  return Object.fromEntries(names.map((name) => [name, rules[name]]));
}

/** Just the rules that are switched on, without any other member. */
export function rulesAmong(options: Rules): Rules {
  return only(ruleNamesIn(options), options);
}

/** Those of the instance's rules that a run, which keeps to `inForce`, leaves out. */
export function ignoredRules({ rules = {} }: InstanceData, inForce: Rules | undefined): Rules {
  const kept = ruleNamesIn(inForce);
  return only(
    ruleNamesIn(rules).filter((name) => !kept.includes(name)),
    rules,
  );
}

/** Whether the paper's algorithms would ignore any of these rules. It follows src/model/rules.rs. */
export function needRuinRecreate(rules: Rules): boolean {
  return ruleNamesIn(rules).some((name) => name !== "wholeUnits" && name !== "openRoutes");
}

/** The instance with these rules in place of its own. */
export function withRules(instance: InstanceData, rules: Rules): InstanceData {
  const { rules: _replaced, ...plain } = instance;
  if (!hasRules(rules)) return plain;
  return { ...plain, version: VERSION_WITH_RULES, rules: rulesAmong(rules) };
}

interface Problem {
  instance: InstanceData;
  options: Options;
}

/** Moves any rules among the options into the instance. The run stays the same. */
export function withRulesInInstance({ instance, options }: Problem): Problem {
  if (!hasRules(options) && !options.ignoreFileRules) return { instance, options };
  const kept = options.ignoreFileRules ? {} : instance.rules;
  const aboutRules: string[] = [...RULE_NAMES, "ignoreFileRules"];
  const others = Object.entries(options).filter(([name]) => !aboutRules.includes(name));
  return {
    instance: withRules(instance, { ...kept, ...rulesAmong(options) }),
    options: Object.fromEntries(others),
  };
}

/** Whether a rule limits the ways in which a demand may be split. */
export function limitsSplits(rules: Rules = {}): boolean {
  return rules.maxVisits !== undefined || Boolean(rules.minDelivery);
}

/** Whether a rule can keep a delivery out of a route that has room for it. */
export function limitsInsertions(rules: Rules = {}): boolean {
  return limitsSplits(rules) || rules.maxRouteLength !== undefined;
}
