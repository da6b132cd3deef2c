// Sentences that mention routes. A route stays a value within the text, and is not turned into its
// letter, so that the page can show it as a coloured chip.

/** Pieces of text and mentions of routes, in reading order. */
export type Prose = (string | { route: number })[];

/** A template tag that builds prose: say`It joins route ${route(3)}.` Prose may be nested in it. */
export function say(strings: TemplateStringsArray, ...values: (string | number | Prose)[]): Prose {
  return strings.flatMap((text, index) => {
    const value = values[index] ?? "";
    return Array.isArray(value) ? [text, ...value] : [text, String(value)];
  });
}

/** A mention of one route. */
export function route(id: number): Prose {
  return [{ route: id }];
}

/** A list has at most this many items, of which "5 more" counts as one. */
export const MAX_LISTED = 4;

function shortened(items: (string | Prose)[], maxItems: number): (string | Prose)[] {
  if (items.length <= maxItems) return items;
  const kept = items.slice(0, maxItems - 1);
  return [...kept, `${items.length - kept.length} more`];
}

/** Lets a list have any number of items, where the reader needs them all. */
export const IN_FULL = Number.POSITIVE_INFINITY;

/** "a, b and c", or "a, b, c and 5 more". */
export function listed(items: (string | Prose)[], maxItems = MAX_LISTED): Prose {
  const shown = shortened(items, maxItems);
  return shown.flatMap((item, index) => {
    if (index === 0) return say`${item}`;
    const isLast = index === shown.length - 1;
    return isLast ? say` and ${item}` : say`, ${item}`;
  });
}

/** "route A" or "routes A and B". */
export function routes(ids: number[], maxItems = MAX_LISTED): Prose {
  const noun = ids.length === 1 ? "route" : "routes";
  return say`${noun} ${listed(ids.map(route), maxItems)}`;
}
