import type { Route, Setup, Snapshot } from "splitabu";
import { darkScheme } from "../../kit/theme";

export interface Swatch {
  fill: string;
  /** For a letter on the fill. */
  text: string;
}

const on =
  (text: string) =>
  (fill: string): Swatch => ({ fill, text });
const [white, black] = [on("#ffffff"), on("#101114")];

/** Hues after Okabe and Ito, and Tol, which stay apart under the common kinds of colour blindness. */
const LIGHT = [
  white("#0072b2"),
  black("#e69f00"),
  black("#10a87c"),
  white("#c24f00"),
  black("#cc79a7"),
  black("#56b4e9"),
  white("#46329c"),
  black("#a3a338"),
  white("#882255"),
];
const DARK = [
  "#3f97e0",
  "#f0ac1f",
  "#22bd8f",
  "#f0742a",
  "#e397c2",
  "#93d5f7",
  "#9d8af0",
  "#d6d66b",
  "#e0618c",
].map(black);

/** Only so many routes are weighed against each other; beyond that, colours go round in turn. */
const MOST_WEIGHED = 2000;

interface Spot {
  x: number;
  y: number;
  customers: number[];
  colour: number;
}

/**
 * A route gets its colour when first seen, the one least used near it, and keeps it for the whole
 * run, so that going back and forth repaints nothing but a clash.
 */
export class RouteColours {
  #setup: Setup | undefined;
  #indices: number[] = [];
  #lastStep = 0;

  /**
   * Annealed routes wander all over the map, until two of one colour share a customer and hide the
   * split. One of them forgets its colour, but only where the picture jumps anyway.
   */
  forgetClashes({ step, lastEvent, splitCustomers }: Snapshot): void {
    const moved = Math.abs(step - this.#lastStep);
    this.#lastStep = step;
    const hasJumped = moved > (lastEvent?.kind === "roundEnded" ? 0 : 1);
    if (!hasJumped || this.#setup?.algorithm !== "ruin-recreate") return;
    for (const { shares } of splitCustomers) {
      const colours = shares.map(({ route }) => this.#indices[route]);
      shares.forEach(({ route }, at) => {
        if (colours.indexOf(colours[at]) < at) delete this.#indices[route];
      });
    }
  }

  assign(setup: Setup, routes: Route[]): void {
    if (setup !== this.#setup) this.#indices = [];
    this.#setup = setup;
    const strangers = routes.filter(({ id }) => this.#indices[id] === undefined);
    if (strangers.length === 0 || routes.length > MOST_WEIGHED) return;
    const spot = ({ id, stops }: Route): Spot => {
      const mean = (axis: "x" | "y"): number =>
        stops.reduce((sum, { customer }) => sum + (setup.places[customer]?.[axis] ?? 0), 0) /
        stops.length;
      return {
        x: mean("x"),
        y: mean("y"),
        customers: stops.map((stop) => stop.customer),
        colour: this.index(id),
      };
    };
    const known = routes.filter(({ id }) => this.#indices[id] !== undefined).map(spot);
    for (const route of strangers) {
      const here = spot(route);
      here.colour = leastCrowded(here, known);
      this.#indices[route.id] = here.colour;
      known.push(here);
    }
  }

  index(route: number): number {
    return this.#indices[route] ?? route % LIGHT.length;
  }

  /** Every known route's colour, and the colours themselves. */
  table(dark: boolean): { colours: Uint8Array; palette: string[] } {
    const colours = Uint8Array.from(this.#indices, (_, route) => this.index(route));
    return { colours, palette: (dark ? DARK : LIGHT).map(({ fill }) => fill) };
  }

  swatch(route: number, dark = darkScheme.matches): Swatch {
    return (dark ? DARK : LIGHT)[this.index(route)] ?? white("#000000");
  }
}

/** Starts from `here.colour`, so that a run with few routes is coloured the same however it is viewed. */
function leastCrowded(here: Spot, others: Spot[]): number {
  const crowding = LIGHT.map(() => 0);
  for (const other of others) {
    const shares = other.customers.some((customer) => here.customers.includes(customer));
    const apart = (other.x - here.x) ** 2 + (other.y - here.y) ** 2;
    crowding[other.colour] = Math.max(
      crowding[other.colour] ?? 0,
      shares ? Number.MAX_VALUE : 1 / apart,
    );
  }
  const least = Math.min(...crowding);
  return crowding[here.colour] === least ? here.colour : crowding.indexOf(least);
}
