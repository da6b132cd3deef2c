// Small diagrams for three ideas that are hard to follow in words alone.

import { svg } from "lit";
import { legsThrough, type Schematic, type SchematicPlace } from "./schematic";

/** Routes A and B, of which `route` stops at customer 5. */
export function customerOnRoute(route: "A" | "B"): Schematic {
  const moved: SchematicPlace = { x: 145, y: 70, label: "5", look: "stressed" };
  const stretch = (y: number, hasCustomer: boolean): SchematicPlace[] => [
    { x: 90, y, label: String(y < moved.y ? 1 : 3) },
    ...(hasCustomer ? [moved] : []),
    { x: 200, y, label: String(y < moved.y ? 2 : 4) },
  ];
  const [upper, lower] = [stretch(28, route === "A"), stretch(112, route === "B")];
  return {
    description: `Two routes, A and B. Customer 5 is on route ${route}.`,
    height: 140,
    places: [...upper, ...lower],
    legs: [...legsThrough(upper), ...legsThrough(lower)],
    backdrop: svg`<text x="42" y="28">Route A</text><text x="42" y="112">Route B</text>`,
  };
}

/** A 3-split cycle, in which each leg stands for a route. */
export function ringOfRoutes(): Schematic {
  const first: SchematicPlace = { x: 55, y: 130, label: "1" };
  const second: SchematicPlace = { x: 145, y: 25, label: "2" };
  const third: SchematicPlace = { x: 235, y: 130, label: "3" };
  return {
    description:
      "Three customers in a ring. Route A joins 1 and 2, B joins 2 and 3, C joins 3 and 1.",
    height: 165,
    places: [first, second, third],
    legs: [
      { from: first, to: second, look: "added", label: "A" },
      { from: second, to: third, look: "added", label: "B" },
      { from: third, to: first, look: "added", label: "C" },
    ],
  };
}

/** The real solutions as a part of the fractional ones. */
export function realAmongFractional(): Schematic {
  return {
    description:
      "A large oval for the fractional solutions holds a small oval for the real solutions.",
    height: 150,
    places: [],
    legs: [],
    backdrop: svg`
      <ellipse class="border" cx="145" cy="75" rx="130" ry="64" />
      <text x="145" y="42">Fractional solutions</text>
      <g class="place"><ellipse cx="145" cy="94" rx="70" ry="28" /></g>
      <text x="145" y="94">Real solutions</text>`,
  };
}
