import type { Setup } from "splitabu";

const counts = new Intl.NumberFormat("en", { maximumFractionDigits: 6 });
const costs = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const tinyCosts = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });

/** A count or a quantity, in full. */
export function amount(value: number): string {
  return counts.format(value);
}

/** A cost to two decimals, but never so that a real change reads as 0. */
export function cost(value: number): string {
  const size = Math.abs(value);
  return (value < 0 ? "−" : "") + (size < 0.1 ? tinyCosts : costs).format(size);
}

export function signed(value: number): string {
  return (value > 0 ? "+" : "") + cost(value);
}

export function plural(count: number, noun: string): string {
  return `${amount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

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

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** For a place in the annealing's pool. */
export function planName(place: number): string {
  return `#${place + 1}`;
}
