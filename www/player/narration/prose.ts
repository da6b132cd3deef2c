/** Text in which routes stay routes, so that they can be shown in their colours. */
export type Prose = (string | { route: number })[];

export function say(strings: TemplateStringsArray, ...values: (string | number | Prose)[]): Prose {
  return strings.flatMap((text, index) => {
    const value = values[index] ?? "";
    return [text, ...(Array.isArray(value) ? value : [String(value)])];
  });
}

export function route(id: number): Prose {
  return [{ route: id }];
}

const MOST_LISTED = 4;

/** "a, b and c", or "a, b, c and 5 more". */
export function listed(items: (string | Prose)[]): Prose {
  const shown =
    items.length > MOST_LISTED
      ? [...items.slice(0, MOST_LISTED - 1), `${items.length - MOST_LISTED + 1} more`]
      : items;
  return shown.flatMap((item, index) => {
    const joint = index === 0 ? "" : index === shown.length - 1 ? " and " : ", ";
    return say`${joint}${item}`;
  });
}

/** "route A" or "routes A and B". */
export function routes(ids: number[]): Prose {
  return say`${ids.length === 1 ? "route" : "routes"} ${listed(ids.map(route))}`;
}
