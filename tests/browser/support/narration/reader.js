// Reads a narration as a series of claims, and checks each. Words that no claim covers are a fault.
//
// A claim is a template and a check. The check gets the step and then a value for each of the
// template's slots, such as {route}, and returns whether the claim is true.

import { DEPOT, millionths, sameSet } from "./arithmetic.js";

const NUMBER = String.raw`\d+(?:,\d{3})*(?:\.\d+)?`;
const ROUTE = String.raw`\[\d+\]`;
const NAME = "Farm [A-Z]+";
const PLACE = String.raw`(?:[Cc]ustomer \d+|[Tt]he depot|${NAME})`;
const listOf = (item) => String.raw`${item}(?:, ${item})*(?: and (?:\d+ more|${item}))?`;

const numberIn = (text) => Number(text.match(NUMBER)[0].replaceAll(",", ""));

function placeIn(text, { names }) {
  if (names.includes(text)) return names.indexOf(text);
  return text.endsWith("depot") ? DEPOT : numberIn(text);
}

/** A number and its noun, which must agree. */
function counted(text) {
  const count = numberIn(text);
  if ((count === 1) === text.endsWith("s")) throw new Error(`"${text}" does not agree`);
  return count;
}

/** A list such as "A, B, C and 2 more". `are` says whether it stands for exactly these items. */
function listIn(text, read) {
  const parts = text.split(/, | and /);
  const unnamed = parts.at(-1).endsWith(" more") ? numberIn(parts.pop()) : 0;
  const named = parts.map(read);
  const are = (items) =>
    items.length === named.length + unnamed &&
    sameSet(
      named,
      items.filter((item) => named.includes(item)),
    );
  return { named, are };
}

function routesIn(text) {
  const list = listIn(text, numberIn);
  if (/^routes/i.test(text) === (list.named.length === 1))
    throw new Error(`"${text}" does not agree`);
  return list;
}

/** A rounded cost. `is` says whether it stands for this many millionths, and 0 only for none. */
function costIn(text) {
  const shown = millionths(numberIn(text));
  const halfLastDigit = shown < millionths(0.1) ? shown / 20 : millionths(0.005);
  return { shown, is: (exact) => Math.abs(exact - shown) <= halfLastDigit };
}

function shareIn(text) {
  const [quantity, route] = text.split(" on ").map(numberIn);
  return { route, quantity: millionths(quantity) };
}

/** Each slot's pattern, and how its text is read. Any other slot is a counted noun: {#stop}. */
const SLOTS = {
  number: [NUMBER, numberIn],
  quantity: [NUMBER, (text) => millionths(numberIn(text))],
  units: [`${NUMBER} units?`, (text) => millionths(counted(text))],
  cost: [NUMBER, costIn],
  type: ["plain|type II?", (text) => text.replace("type ", "")],
  solution: [String.raw`#\d+`, (text) => numberIn(text) - 1],
  place: [PLACE, placeIn],
  places: [listOf(PLACE), (text, problem) => listIn(text, (part) => placeIn(part, problem))],
  labels: [
    listOf(String.raw`(?:\d+|${NAME})`),
    (text, problem) => listIn(text, (part) => placeIn(part, problem)),
  ],
  route: [ROUTE, numberIn],
  routes: [`[Rr]outes? ${listOf(ROUTE)}`, routesIn],
  shares: [listOf(`${NUMBER} on ${ROUTE}`), (text) => text.split(/, | and /).map(shareIn)],
};

/** Turns `{ template: check }` into claims that can be matched. */
export function compile(checks) {
  return Object.entries(checks).map(([template, check]) => {
    const readers = [];
    const escaped = template.replace(/[.*+?()]/g, "\\$&");
    const source = escaped.replace(/\{(#?)(.+?)\}/g, (_slot, isNoun, name) => {
      const [pattern, read] = isNoun ? [`${NUMBER} ${name}s?`, counted] : SLOTS[name];
      readers.push(read);
      return `(${pattern})`;
    });
    return { template, check, readers, pattern: new RegExp(`^${source}`) };
  });
}

/** Prose as text, with route 3 as "[3]". */
export function plainText(prose) {
  return prose.map((part) => (typeof part === "string" ? part : `[${part.route}]`)).join("");
}

/** Returns what is wrong with a text, or null. It adds each claim that it meets to `reached`. */
export function faultIn(text, claims, step, reached) {
  // A check may note here what its clause was about, for the clauses that follow.
  step.said = {};
  for (let rest = text; rest !== ""; ) {
    const matches = claims.map((claim) => ({ claim, match: rest.match(claim.pattern) }));
    const [longest] = matches
      .filter(({ match }) => match)
      .sort((a, b) => b.match[0].length - a.match[0].length);
    if (!longest) return `no check recognises "${rest}"`;
    const { claim, match } = longest;
    const values = claim.readers.map((read, index) => read(match[index + 1], step.problem));
    if (claim.check(step, ...values) !== true) return `"${match[0]}" is false`;
    reached.add(claim);
    rest = rest.slice(match[0].length).replace(/^[.,;:]? ?/, "");
  }
  return null;
}
