// Decides what the map shows for a step of a proof.

import type { FractionalLeg, ProofEvent, ProofStep, Route, WeightedSet } from "splitabu";
import type { RemoteProof } from "../../../../engine/remote-proof";
import type { Theme } from "../../../../kit/theme";
import type { MapLayer } from "../../../../player/map/paint-context";
import { legLayer } from "./leg-layer";
import { legsBetween } from "./paint-legs";
import { paintMoats } from "./paint-moats";
import { paintMembers } from "./paint-set";

/** These steps show real routes. All others show a fractional solution. */
const WITH_ROUTES: ProofEvent["kind"][] = ["started", "quickBound", "solutionFound", "finished"];

/** The colour of the legs that cross a circled set's border. */
const STRESS: Partial<Record<ProofEvent["kind"], "bad" | "good">> = {
  cutFound: "bad",
  repaired: "good",
};

export function stressColourOf({ kind }: ProofEvent): keyof Pick<Theme, "bad" | "good" | "warn"> {
  return STRESS[kind] ?? "warn";
}

/** The routes that the map itself draws at this step. */
export function routesShownAt(proof: RemoteProof, index: number): Route[] | null {
  const kind = proof.steps[index]?.event.kind ?? "started";
  return WITH_ROUTES.includes(kind) ? proof.routesAt(index) : null;
}

/** The latest fractional solution up to this step. */
function legsAt(steps: ProofStep[], index: number): FractionalLeg[] {
  const event = steps.findLast(({ event }, other) => other <= index && "legs" in event)?.event;
  return event && "legs" in event ? event.legs : [];
}

/** `share` says how far a repair's change from the previous legs has got, from 0 to 1. */
function fractionalLayer(
  steps: ProofStep[],
  index: number,
  event: ProofEvent,
  share: number,
): MapLayer {
  const legs = legsAt(steps, index);
  const before = event.kind === "repaired" ? legsAt(steps, index - 1) : legs;
  const circled = new Set("customers" in event ? event.customers : []);
  const shownLegs = legsBetween(before, legs, share);
  return legLayer({ legs, shownLegs, circled, stress: stressColourOf(event) });
}

/** `chosen` is the set whose moat is singled out at the last step. */
export function layerAt(
  proof: RemoteProof,
  index: number,
  share: number,
  chosen: WeightedSet | undefined,
): MapLayer | null {
  const event = proof.steps[index]?.event;
  if (!event) return null;
  const routes = routesShownAt(proof, index);
  if (!routes) return fractionalLayer(proof.steps, index, event, share);
  const sets = proof.result?.certificate.sets;
  if (event.kind !== "finished" || !sets) return null;
  return {
    paintBelow: (paint) => paintMoats(paint, { sets, chosen, routes }),
    paintAbove: (paint) => paintMembers(paint, new Set(chosen?.customers)),
  };
}
