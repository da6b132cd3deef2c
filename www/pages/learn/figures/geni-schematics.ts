// GENI's three ways to insert a customer v, each drawn on a tour that is laid out as a ring.

import { FULL_TURN } from "../../../kit/numbers";
import {
  legsThrough,
  SCHEMATIC_WIDTH,
  type Schematic,
  type SchematicLeg,
  type SchematicPlace,
} from "./schematic";

const HEIGHT = 210;
const RADIUS = 84;
const CENTRE = { x: SCHEMATIC_WIDTH / 2, y: HEIGHT / 2 };

/** `turns` counts clockwise from the top. */
function pointAt(turns: number, radius: number): { x: number; y: number } {
  const angle = FULL_TURN * turns;
  return { x: CENTRE.x + radius * Math.sin(angle), y: CENTRE.y - radius * Math.cos(angle) };
}

interface Insertion {
  /** The letters of the tour's places, in order. */
  ring: string;
  dropped: string[];
  /** Each is a path of new legs. */
  added: string[];
  /** Where v stands, clear of the other legs. */
  newCustomer: { turns: number; radius: number };
}

function schematicOf({ ring, dropped, added, newCustomer }: Insertion): Schematic {
  const onRing = [...ring].map(
    (label, index): SchematicPlace => ({ label, ...pointAt((index - 0.5) / ring.length, RADIUS) }),
  );
  const { turns, radius } = newCustomer;
  const places = [...onRing, { label: "v", look: "stressed" as const, ...pointAt(turns, radius) }];
  const placesOf = (path: string): SchematicPlace[] =>
    [...path].flatMap((letter) => places.filter(({ label }) => label === letter));

  const ringLegs = legsThrough(placesOf(ring + ring.charAt(0))).map((leg): SchematicLeg => {
    const isDropped = dropped.includes(`${leg.from.label}${leg.to.label}`);
    return { ...leg, radius: RADIUS, look: isDropped ? "dropped" : "stretch" };
  });
  const addedLegs = added.flatMap((path) => legsThrough(placesOf(path), "added"));
  const spelt = (paths: string[]): string => paths.map((path) => [...path].join(" to ")).join(", ");
  return {
    description: `A ring of places. The legs ${spelt(dropped)} are dropped, and the legs ${spelt(added)} are added.`,
    height: HEIGHT,
    places,
    legs: [...ringLegs, ...addedLegs],
  };
}

export const PLAIN_INSERTION = schematicOf({
  ring: "abcdef",
  dropped: ["ab"],
  added: ["avb"],
  newCustomer: { turns: 0, radius: 30 },
});

export const TYPE_I_INSERTION = schematicOf({
  ring: "abcdef",
  dropped: ["ab", "cd", "ef"],
  added: ["avc", "be", "df"],
  newCustomer: { turns: -0.08, radius: 32 },
});

export const TYPE_II_INSERTION = schematicOf({
  ring: "abcdefgh",
  dropped: ["ab", "cd", "ef", "gh"],
  added: ["ave", "df", "cg", "bh"],
  newCustomer: { turns: -0.0625, radius: 30 },
});
