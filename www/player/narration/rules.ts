// The fleet's rules in words.

import type { Route, Rules, Setup } from "splitabu";
import { amount, cost, plural, withUnit } from "../../kit/format";

/** A short phrase for each rule that is switched on, such as "at most 4 vehicles". */
export function rulePhrases(rules: Rules = {}, distanceUnit?: string): string[] {
  const { vehicles, maxVisits, minDelivery, maxRouteLength, serviceTime } = rules;
  const inUnits = (length: number): string => withUnit(amount(length), distanceUnit);
  const phrases = [
    vehicles === "min" && "the fewest vehicles",
    typeof vehicles === "number" && `at most ${plural(vehicles, "vehicle")}`,
    maxVisits !== undefined && `at most ${plural(maxVisits, "visit")} to a customer`,
    minDelivery !== undefined &&
      `at least ${amount(100 * minDelivery)}% of the demand at each stop`,
    rules.wholeUnits && "whole units only",
    maxRouteLength !== undefined && `routes no longer than ${inUnits(maxRouteLength)}`,
    serviceTime !== undefined && `a service time of ${inUnits(serviceTime)}`,
    rules.openRoutes && "open routes",
  ];
  return phrases.filter((phrase) => typeof phrase === "string");
}

/** The rules that a run keeps to. */
export function phrasesOfRun({ rules, units }: Setup): string[] {
  return rulePhrases(rules, units?.distance);
}

/** As in "this rule: open routes" or "these rules: whole units only; open routes". */
export function theseRules(phrases: string[]): string {
  return `${phrases.length === 1 ? "this rule" : "these rules"}: ${phrases.join("; ")}`;
}

/** What a limit on length is held against: the distance, plus the service time of each delivery. */
export function lengthWithService({ rules }: Setup, route: Route): number {
  const deliveries = route.stops.filter(({ quantity }) => quantity > 0).length;
  return route.cost + deliveries * (rules?.serviceTime ?? 0);
}

/** For example "184.3", or under a limit "194.3 of 200 km, with the service time". */
export function describeLength(setup: Setup, route: Route): string {
  const { maxRouteLength, serviceTime } = setup.rules ?? {};
  const unit = setup.units?.distance;
  if (maxRouteLength === undefined) return withUnit(cost(route.cost), unit);
  const length = `${cost(lengthWithService(setup, route))} of ${withUnit(amount(maxRouteLength), unit)}`;
  return serviceTime ? `${length}, with the service time` : length;
}
