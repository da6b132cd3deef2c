// How numbers and counted nouns are written on the page.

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

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
