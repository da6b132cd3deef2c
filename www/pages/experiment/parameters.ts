// The options and rules that an experiment can vary.

import type { InstanceData, Options } from "splitabu";
import { parseNumber, parsePercentage, parseWhole } from "../../kit/form";
import { amount, plural } from "../../kit/format";

interface ParameterDescription {
  /** It follows "the". */
  name: string;
  /** The list of values that is offered first. */
  suggest(instance: InstanceData | undefined): string;
  /** Reads one value of the list. `fieldName` opens the error message. */
  parse(fieldName: string, text: string): number | undefined;
  /** The name of the setting that has this value, if that is not the name and then the value. */
  label?(value: number): string;
}

/** How many fleet sizes are offered, from the smallest up. */
const FLEET_SIZES = 5;
/** The limits on length that are offered, as multiples of a limit that is about the least possible. */
const LENGTH_FACTORS = [1, 1.1, 1.25, 1.5, 2];
/** The service times that are offered, as shares of the limit on length. */
const SERVICE_SHARES = [0, 0.01, 0.02, 0.05, 0.1];

function wholeNumbers(name: string, values: string): ParameterDescription {
  return { name, suggest: () => values, parse: parseWhole };
}

function smallestFleets(instance: InstanceData | undefined): string {
  if (!instance) return "";
  const { customers, capacity, rules } = instance;
  const demand = customers.reduce((sum, customer) => sum + customer.demand, 0);
  const fewest = Math.ceil(demand / (rules?.wholeUnits ? Math.floor(capacity) : capacity)) || 1;
  return Array.from({ length: FLEET_SIZES }, (_, extra) => fewest + extra).join(" ");
}

/** The instance's own limit, or else a trip to the farthest customer where the map shows its length. */
function typicalLength({ rules, metric, depot, customers }: InstanceData): number {
  if (rules?.maxRouteLength) return rules.maxRouteLength;
  if (metric !== "euclidean") return 0;
  const distances = customers.map(({ x, y }) => Math.hypot(x - depot.x, y - depot.y));
  return 2 * Math.ceil(Math.max(0, ...distances));
}

function multiplesOfLength(factors: number[]): ParameterDescription["suggest"] {
  return (instance) => {
    const length = instance ? typicalLength(instance) : 0;
    const values = factors.map((factor) => Math.round(factor * length));
    return length > 0 ? [...new Set(values)].join(" ") : "";
  };
}

export const PARAMETERS = {
  tenure: wholeNumbers("tabu tenure", "0 2 5 10 20 50"),
  maxStall: wholeNumbers("stall limit", "10 100 1000 10000"),
  maxIterations: wholeNumbers("iteration limit", "10 100 1000 10000"),
  neighbours: wholeNumbers("GENIUS neighbours", "1 2 3 5 8"),
  vehicles: {
    name: "number of vehicles",
    suggest: smallestFleets,
    parse: parseWhole,
    label: (count) => `at most ${plural(count, "vehicle")}`,
  },
  maxVisits: {
    ...wholeNumbers("visits allowed", "1 2 3 4"),
    label: (count) => `at most ${plural(count, "visit")}`,
  },
  minDelivery: {
    name: "minimum delivery",
    suggest: () => "0% 10% 20% 30% 40% 50%",
    parse: parsePercentage,
    label: (share) => `minimum delivery ${amount(100 * share)}%`,
  },
  maxRouteLength: {
    name: "limit on route length",
    suggest: multiplesOfLength(LENGTH_FACTORS),
    parse: parseNumber,
    label: (length) => `route length ${amount(length)}`,
  },
  serviceTime: {
    name: "service time",
    suggest: multiplesOfLength(SERVICE_SHARES),
    parse: parseNumber,
  },
} satisfies Partial<Record<keyof Options, ParameterDescription>>;

/** An option that is given a list of values. */
export type Parameter = keyof typeof PARAMETERS;

/** The rules that are either on or off. An experiment tries both. */
export const SWITCHES = { wholeUnits: "whole units", openRoutes: "open routes" };

export type Switch = keyof typeof SWITCHES;

/** The distinct values in a list, each with the name of its setting. Throws if one is unreadable. */
export function parseValues(parameter: Parameter, text: string): [value: number, name: string][] {
  const { name, parse, label }: ParameterDescription = PARAMETERS[parameter];
  // Spaces, semicolons and commas separate values, except for a comma as in "10,000".
  const words = text.split(/[\s;]+|,(?!\d{3}\b)/).filter((word) => word !== "" && word !== "%");
  if (words.length === 0) throw new Error(`give at least one value of the ${name}`);
  const values = new Set(words.map((word) => parse(`a value of the ${name}`, word) ?? 0));
  return [...values].map((value) => [value, label?.(value) ?? `${name} ${amount(value)}`]);
}
