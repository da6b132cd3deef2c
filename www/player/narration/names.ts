// What the page calls algorithms, phases, marks, routes and places.

import type { Algorithm, Mark, Options, Phase, Setup } from "splitabu";
import { capitalised } from "../../kit/format";

export const ALGORITHMS: Record<Algorithm, string> = {
  splitabu: "SPLITABU",
  "splitabu-dt": "SPLITABU-DT",
  "fast-splitabu": "FAST-SPLITABU",
  dt: "Dror–Trudeau",
  "ruin-recreate": "Ruin and recreate",
};

/** The options that only some algorithms heed. */
export function usesOption(algorithm: Algorithm | undefined, option: keyof Options): boolean {
  if (algorithm !== "dt" && algorithm !== "ruin-recreate") return true;
  return !["tenure", "maxStall", "neighbours", "strictPaper"].includes(option);
}

export const PHASES: Record<Phase, string> = {
  givenStart: "Your solution",
  directTrips: "Direct trips",
  giantTour: "Giant tour",
  cut: "Cut",
  savings: "Savings",
  tabuSearch: "Tabu search",
  descent: "Descent",
  annealing: "Annealing",
  splitCycles: "t-cycles",
  polish: "Polish",
  done: "Done",
};

export const MARKS: Record<Mark, string> = {
  newBest: "new best",
  worsening: "worsening",
  aspiration: "aspiration",
  splitCreated: "split created",
  splitMerged: "split merged",
  routeOpened: "route opened",
  routeEmptied: "route emptied",
  phaseChange: "phase change",
  cycle: "t-cycle",
  intervention: "your change",
};

/** A, B, … Z, AA, AB, … */
export function routeLetter(route: number): string {
  const letter = String.fromCharCode(65 + (route % 26));
  return route < 26 ? letter : routeLetter(Math.floor(route / 26) - 1) + letter;
}

/** The inverse of `routeLetter`, or null for other text. */
export function routeOfLetter(text: string): number | null {
  if (!/^[a-z]{1,4}$/i.test(text)) return null;
  return (
    [...text.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
  );
}

/** The user's name for a place, or else its number. */
export function shortName(setup: Setup, place: number): string {
  return setup.places[place]?.name || (place === 0 ? "depot" : String(place));
}

/** A place as a sentence names it. */
export function longName(setup: Setup, place: number, opening = false): string {
  const name = place === 0 ? "the depot" : `customer ${place}`;
  return setup.places[place]?.name || (opening ? capitalised(name) : name);
}

/** For a place in the annealing's pool. */
export function solutionName(place: number): string {
  return `#${place + 1}`;
}
