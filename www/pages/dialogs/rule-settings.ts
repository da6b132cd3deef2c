// The part of the Settings dialog that sets the fleet's rules.

import { html, type TemplateResult } from "lit";
import type { Rules } from "splitabu";
import { rulesAmong } from "../../engine/rules";
import {
  parseNumber,
  parsePercentage,
  parseWhole,
  switchSetting,
  textSetting,
} from "../../kit/form";
import { amount } from "../../kit/format";

/** The rules as they were typed and chosen. An empty text switches its rule off. */
export interface RulesForm {
  texts: Record<
    "vehicles" | "maxVisits" | "minDelivery" | "maxRouteLength" | "serviceTime",
    string
  >;
  switches: Record<"wholeUnits" | "openRoutes", boolean>;
}

export function rulesFormOf(rules: Rules = {}): RulesForm {
  const { minDelivery } = rules;
  return {
    texts: {
      vehicles: String(rules.vehicles ?? ""),
      maxVisits: String(rules.maxVisits ?? ""),
      minDelivery: minDelivery === undefined ? "" : `${amount(100 * minDelivery)}%`,
      maxRouteLength: String(rules.maxRouteLength ?? ""),
      serviceTime: String(rules.serviceTime ?? ""),
    },
    switches: { wholeUnits: Boolean(rules.wholeUnits), openRoutes: Boolean(rules.openRoutes) },
  };
}

function parseVehicles(text: string): Rules["vehicles"] {
  if (/^\s*min\s*$/i.test(text)) return "min";
  try {
    return parseWhole("the number of vehicles", text);
  } catch {
    throw new Error(
      `the number of vehicles is “${text.trim()}”; it must be a whole number, or “min”`,
    );
  }
}

/** Throws if a field cannot be read. The solver refuses a number that is out of range. */
export function rulesOf({ texts, switches }: RulesForm): Rules {
  const ifGiven = (parse: typeof parseNumber, name: string, text: string): number | undefined =>
    text.trim() === "" ? undefined : parse(name, text);
  return rulesAmong({
    vehicles: parseVehicles(texts.vehicles),
    maxVisits: parseWhole("the limit on visits", texts.maxVisits),
    minDelivery: ifGiven(parsePercentage, "the minimum delivery", texts.minDelivery),
    maxRouteLength: ifGiven(parseNumber, "the limit on a route's length", texts.maxRouteLength),
    serviceTime: ifGiven(parseNumber, "the service time", texts.serviceTime),
    ...switches,
  });
}

export function ruleFields({ texts, switches }: RulesForm): TemplateResult {
  const field = (
    key: keyof typeof texts,
    name: string,
    hint: string,
    ifEmpty: string,
  ): TemplateResult => textSetting(texts, key, name, hint, ifEmpty);
  return html`
    ${field("vehicles", "Vehicles", "The size of the fleet. Type “min” for the fewest.", "no limit")}
    ${field("maxVisits", "Visits", "The most vehicles that may serve one customer.", "no limit")}
    ${field("minDelivery", "Minimum delivery", "Each stop brings at least this % of the demand.", "0%")}
    ${field("maxRouteLength", "Route length", "The longest distance that one vehicle may drive.", "no limit")}
    ${field("serviceTime", "Service time", "Each stop adds this to its route's length, not its cost.", "0")}
    ${switchSetting(switches, "wholeUnits", "Whole units", "Deliver no fractions, as with pallets.")}
    ${switchSetting(switches, "openRoutes", "Open routes", "Each route ends at its last stop, not at the depot.")}`;
}
