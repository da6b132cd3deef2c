// What the page calls algorithms, phases, marks, routes and places.
// A place is the depot, which has the number 0, or a customer.

import type { Algorithm, Mark, Phase, Setup } from "splitabu";
import { DEPOT } from "../../engine/depot";
import { capitalised } from "../../kit/format";

/** Each algorithm's name, in the order of the menu. */
export const ALGORITHMS: Record<Algorithm, string> = {
  splitabu: "SPLITABU",
  "splitabu-dt": "SPLITABU-DT",
  "fast-splitabu": "FAST-SPLITABU",
  dt: "Dror–Trudeau",
  "ruin-recreate": "Ruin and recreate",
};

/** Each phase's name, short enough for the phase bar. */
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

/** The name of each mark, which is something notable about a step. */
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

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** Names routes 0, 1, 2… as a spreadsheet names its columns: A, B, … Z, AA, AB, … */
export function routeLetter(route: number): string {
  const lastLetter = ALPHABET.charAt(route % ALPHABET.length);
  if (route < ALPHABET.length) return lastLetter;
  return routeLetter(Math.floor(route / ALPHABET.length) - 1) + lastLetter;
}

/** The inverse of `routeLetter`, in either case, or null for other text. */
export function routeOfLetter(text: string): number | null {
  if (!/^[a-z]{1,4}$/i.test(text)) return null;
  let countedFromOne = 0;
  for (const letter of text.toUpperCase()) {
    countedFromOne = countedFromOne * ALPHABET.length + ALPHABET.indexOf(letter) + 1;
  }
  return countedFromOne - 1;
}

/** A place as a label names it: by the user's name for it, or else "depot" or "7". */
export function shortName(setup: Setup, place: number): string {
  return setup.places[place]?.name || (place === DEPOT ? "depot" : String(place));
}

/** A place as a sentence names it: by the user's name for it, or else "the depot" or "customer 7". */
export function longName(setup: Setup, place: number): string {
  return setup.places[place]?.name || (place === DEPOT ? "the depot" : `customer ${place}`);
}

/** The same at the start of a sentence: "Customer 7". The user's own name is never capitalised. */
export function openingName(setup: Setup, place: number): string {
  return setup.places[place]?.name || capitalised(longName(setup, place));
}

/** Names a solution by its index in ruin and recreate's population: index 0 is "#1". */
export function solutionName(index: number): string {
  return `#${index + 1}`;
}
