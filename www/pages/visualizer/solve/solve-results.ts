// What the Solve panel says about the solutions found: their costs, and what splitting saves.

import { html, nothing, type TemplateResult } from "lit";
import type { Report } from "splitabu";
import { cost, plural, withUnit } from "../../../kit/format";
import type { ParallelSolve } from "./parallel-solve";

export const BUILDING = "Building the first solutions…";

const percentage = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 2 });

/** How many customers get more than one delivery. Driving past a customer is no delivery. */
function countSplitCustomers({ routes }: Report): number {
  const served = new Set<number>();
  const split = new Set<number>();
  for (const { customer, quantity } of routes.flatMap((route) => route.stops)) {
    if (quantity === 0) continue;
    if (served.has(customer)) split.add(customer);
    served.add(customer);
  }
  return split.size;
}

/** For example "4 routes, 1 split customer". */
function describeRoutes(report: Report): string {
  const count = countSplitCustomers(report);
  const splits = count === 0 ? "no splits" : plural(count, "split customer");
  return `${plural(report.routes.length, "route")}, ${splits}`;
}

function resultCard(
  name: string,
  report: Report | undefined,
  unit: string | undefined,
): TemplateResult {
  const detail = report && describeRoutes(report);
  return html`<div>
    <dt>${name}</dt>
    <dd><b>${report ? withUnit(cost(report.cost), unit) : "–"}</b><small>${detail}</small></dd>
  </div>`;
}

/** The best solution, beside the best without splits where there can be one. */
export function resultCards(
  search: ParallelSolve,
  distanceUnit: string | undefined,
): TemplateResult {
  const { best, bestUnsplit, allowsUnsplit } = search;
  return html`<dl>
    ${resultCard("Best solution", best, distanceUnit)}
    ${allowsUnsplit ? resultCard("Without splits", bestUnsplit, distanceUnit) : nothing}
  </dl>`;
}

/** A sentence that says what splitting saves, or why that cannot be said. */
export function describeSaving(search: ParallelSolve, distanceUnit: string | undefined): unknown {
  const { best, bestUnsplit, allowsUnsplit, whyNoAnswer } = search;
  const conditions = search.hasRules ? "the fleet's rules" : "the roads";
  if (whyNoAnswer && !best) return `No solution found so far keeps to ${conditions}.`;
  if (search.rulesForbidUnsplit) return "The fleet's rules leave no solution without splits.";
  if (!allowsUnsplit && search.hasRules) {
    return "There is no solution without splits: a customer wants more than a vehicle holds.";
  }
  if (!allowsUnsplit) {
    return "There is no solution without splits: a customer wants more than a vehicle holds. At the end of a run, the comparison is with one that splits off only full loads.";
  }
  if (!bestUnsplit && (whyNoAnswer || (best && search.hasRules))) {
    return search.hasRules
      ? "The search without splits has found no solution within the fleet's rules."
      : "No solution found without splits keeps to the roads.";
  }
  if (!best || !bestUnsplit) return BUILDING;
  const saving = bestUnsplit.cost - best.cost;
  if (saving <= 0) return "Splitting saves nothing in the solutions found.";
  if (countSplitCustomers(best) === 0) return "The best solution found splits no customer.";
  const share = percentage.format(saving / bestUnsplit.cost);
  return html`Splitting saves <b>${withUnit(cost(saving), distanceUnit)}</b>, or <b>${share}</b>,
    against the best solution found without it.`;
}
