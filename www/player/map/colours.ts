// Gives each route a colour that differs from those of the routes near it.

import { hcl } from "d3-color";
import type { Route, Setup, Snapshot } from "splitabu";
import { addToList } from "../../kit/lists";
import { darkScheme } from "../../kit/theme";

/** A route's colour, as CSS values. */
export interface Swatch {
  fill: string;
  /** The colour of a letter written on the fill. */
  text: string;
  /** The fill of a route that takes no part in the move. */
  faded: string;
  /** The same for a slice of a pie. An area is easier to see than a line, so it is fainter. */
  fadedSlice: string;
}

/**
 * A faded colour loses most of its saturation, but not its contrast: a projector would wash a pale
 * line out. So all faded colours have one lightness, on the CIELAB scale from 0 to 100.
 */
const FADED = { onLight: { line: 72, slice: 82 }, onDark: { line: 44, slice: 36 } };
const FADED_SHARE_OF_CHROMA = 0.34;

function swatchOf(fill: string, text: string, lightness: typeof FADED.onLight): Swatch {
  const { h, c } = hcl(fill);
  const fadedTo = (level: number): string => hcl(h, c * FADED_SHARE_OF_CHROMA, level).formatHex();
  return { fill, text, faded: fadedTo(lightness.line), fadedSlice: fadedTo(lightness.slice) };
}

const BLACK_TEXT = "#101114";

function withWhiteText(fill: string): Swatch {
  return swatchOf(fill, "#ffffff", FADED.onLight);
}

function withBlackText(fill: string): Swatch {
  return swatchOf(fill, BLACK_TEXT, FADED.onLight);
}

/** Hues after Okabe and Ito, and Tol, which stay apart under the common kinds of colour blindness. */
const LIGHT_PALETTE = [
  withWhiteText("#0072b2"),
  withBlackText("#e69f00"),
  withBlackText("#10a87c"),
  withWhiteText("#c24f00"),
  withBlackText("#cc79a7"),
  withBlackText("#56b4e9"),
  withWhiteText("#46329c"),
  withBlackText("#a3a338"),
  withWhiteText("#882255"),
];

/** The same hues in the same order, lightened for a dark background. */
const DARK_PALETTE = [
  "#3f97e0",
  "#f0ac1f",
  "#22bd8f",
  "#f0742a",
  "#e397c2",
  "#93d5f7",
  "#9d8af0",
  "#d6d66b",
  "#e0618c",
].map((fill) => swatchOf(fill, BLACK_TEXT, FADED.onDark));

export const PALETTE_SIZE = LIGHT_PALETTE.length;

function paletteFor(dark: boolean): Swatch[] {
  return dark ? DARK_PALETTE : LIGHT_PALETTE;
}

/** Comparing every pair of routes is too slow beyond this many, so they take the colours in turn. */
const MAX_COMPARED_ROUTES = 2000;

/** Where a route lies and which colour it has. */
interface RouteSummary {
  /** The mean position of its stops, in the instance's coordinates. */
  x: number;
  y: number;
  customers: number[];
  /** An index into the palette. */
  colour: number;
}

/** The routes that have a colour already. */
interface ColouredRoutes {
  others: RouteSummary[];
  routesOfCustomer: Map<number, RouteSummary[]>;
}

function addTo({ others, routesOfCustomer }: ColouredRoutes, route: RouteSummary): void {
  others.push(route);
  for (const customer of route.customers) addToList(routesOfCustomer, customer, route);
}

/**
 * The colours of one run's routes. A route gets its colour when it is first seen, and keeps it, so
 * that stepping back and forth recolours nothing. `forgetClashes` makes the one exception.
 */
export class RouteColours {
  #setup: Setup | undefined;
  /** Each route's index into the palette, by route id. A route that has no colour yet is a hole. */
  #colourOfRoute: number[] = [];
  #previousStep = 0;

  /**
   * Under ruin and recreate, routes wander over the map, until two of one colour share a customer
   * and hide the split. This makes one of them lose its colour, so that `assign` chooses again.
   * It does so only at a jump, when the whole picture changes anyway.
   */
  forgetClashes({ step, lastEvent, splitCustomers }: Snapshot): void {
    const stepsMoved = Math.abs(step - this.#previousStep);
    this.#previousStep = step;
    // The end of a round may replace every route in a single step.
    const hasJumped = stepsMoved > 1 || (stepsMoved === 1 && lastEvent?.kind === "roundEnded");
    if (!hasJumped || this.#setup?.algorithm !== "ruin-recreate") return;

    for (const { shares } of splitCustomers) {
      const coloursSeen = new Set<number | undefined>();
      for (const { route } of shares) {
        const colour = this.#colourOfRoute[route];
        if (coloursSeen.has(colour)) delete this.#colourOfRoute[route];
        coloursSeen.add(colour);
      }
    }
  }

  /** Colours those of `routes` that have no colour yet. A new `setup` starts afresh. */
  assign(setup: Setup, routes: Route[]): void {
    if (setup !== this.#setup) this.#colourOfRoute = [];
    this.#setup = setup;
    const hasColour = (route: Route): boolean => this.#colourOfRoute[route.id] !== undefined;
    const uncoloured = routes.filter((route) => !hasColour(route));
    if (uncoloured.length === 0 || routes.length > MAX_COMPARED_ROUTES) return;

    const summarise = (route: Route): RouteSummary => summaryOf(setup, route, this.index(route.id));
    const coloured: ColouredRoutes = { others: [], routesOfCustomer: new Map() };
    for (const route of routes.filter(hasColour)) addTo(coloured, summarise(route));
    for (const route of uncoloured) {
      const summary = summarise(route);
      summary.colour = leastCrowdedColour(summary, coloured);
      this.#colourOfRoute[route.id] = summary.colour;
      addTo(coloured, summary);
    }
  }

  /** A route's index into the palette. Routes that were never assigned one take them in turn. */
  index(route: number): number {
    return this.#colourOfRoute[route] ?? route % PALETTE_SIZE;
  }

  /** The palette, and each known route's index into it, in a form that can be sent to the worker. */
  table(dark: boolean): { colours: Uint8Array; palette: string[] } {
    return {
      colours: Uint8Array.from(this.#colourOfRoute, (_, route) => this.index(route)),
      palette: paletteFor(dark).map(({ fill }) => fill),
    };
  }

  /** A route's colour, by default in the user's colour scheme. */
  swatch(route: number, dark = darkScheme.matches): Swatch {
    return paletteFor(dark)[this.index(route)] ?? withWhiteText("#000000");
  }
}

function summaryOf(setup: Setup, { stops }: Route, colour: number): RouteSummary {
  const customers = stops.map((stop) => stop.customer);
  const mean = (axis: "x" | "y"): number => {
    const coordinates = customers.map((customer) => setup.places[customer]?.[axis] ?? 0);
    return coordinates.reduce((sum, value) => sum + value, 0) / coordinates.length;
  };
  return { x: mean("x"), y: mean("y"), customers, colour };
}

/**
 * The colour whose nearest route is farthest from `route`. Sharing a customer counts as nearest of
 * all. A tie goes to the route's default colour, so that a run with few routes is coloured the same
 * in whatever order its steps are viewed.
 */
function leastCrowdedColour(
  route: RouteSummary,
  { others, routesOfCustomer }: ColouredRoutes,
): number {
  const crowding = new Array<number>(PALETTE_SIZE).fill(0);
  const sharing = new Set(
    route.customers.flatMap((customer) => routesOfCustomer.get(customer) ?? []),
  );
  for (const other of others) {
    const sharesCustomer = sharing.has(other);
    const squaredDistance = (other.x - route.x) ** 2 + (other.y - route.y) ** 2;
    const closeness = sharesCustomer ? Number.MAX_VALUE : 1 / squaredDistance;
    crowding[other.colour] = Math.max(crowding[other.colour] ?? 0, closeness);
  }
  const least = Math.min(...crowding);
  return crowding[route.colour] === least ? route.colour : crowding.indexOf(least);
}
