// How numbers, counted nouns and the solver's messages are written on the page.

import { messageOf } from "./errors";

/** Six decimals are enough, because the solver keeps quantities in whole millionths. */
const AMOUNT_FORMAT = new Intl.NumberFormat("en", { maximumFractionDigits: 6 });
const COST_FORMAT = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const TINY_COST_FORMAT = new Intl.NumberFormat("en", { maximumSignificantDigits: 2 });

/** A cost below this is written with two significant digits in place of two decimals. */
export const TINY_COST = 0.1;

/** A count or a quantity, in full: "1,250.5". */
export function amount(value: number): string {
  return AMOUNT_FORMAT.format(value);
}

/** A cost to at most two decimals. A tiny one gets more, so that a real change never reads as 0. */
export function cost(value: number): string {
  const sign = value < 0 ? "−" : "";
  const magnitude = Math.abs(value);
  const format = magnitude < TINY_COST ? TINY_COST_FORMAT : COST_FORMAT;
  return sign + format.format(magnitude);
}

/** A change in cost: "+4.5", "−12" or "0". */
export function signed(value: number): string {
  return value > 0 ? `+${cost(value)}` : cost(value);
}

/** "1 route" or "3 routes". The noun must form its plural with "s". */
export function plural(count: number, noun: string): string {
  return `${amount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The text with its first letter in upper case. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** An error or a warning of the solver, to stand by itself. These come without a capital letter. */
export function sentenceOf(errorOrWarning: unknown): string {
  return capitalised(messageOf(errorOrWarning));
}

/** The units that are plural nouns. The others, such as "kg", are the same for any number. */
const PLURAL_UNIT =
  /^(ton|pallet|crate|box|case|carton|parcel|piece|bag|keg|barrel|bottle|cage|container)e?s$/;

/** A figure with its unit, if that is known: "45 kg" or "1 pallet". */
export function withUnit(figure: string, unit: string | undefined): string {
  if (!unit) return figure;
  return `${figure} ${figure === "1" ? unit.replace(PLURAL_UNIT, "$1") : unit}`;
}
