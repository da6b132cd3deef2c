// Solves an exercise sheet from its first page alone, by the rules that are printed on it.
// The instance's customers must have no names.

const numberIn = (text) => Number(text.replaceAll(",", ""));
const placeIn = (text) => text.replace(/^(the|customers?) /i, "");

/** What the page of questions says, as plain data. */
export function readSheet(article) {
  return article.evaluate((page) => {
    const textOf = (element) => element.textContent.replace(/\s+/g, " ").trim();
    const rowsOf = (label) =>
      [...page.querySelectorAll(`table[aria-label="${label}"] tbody tr`)].map((row) =>
        [...row.cells].map(textOf),
      );
    return {
      text: textOf(page),
      routes: rowsOf("Routes"),
      tabuList: rowsOf("Tabu list"),
      moves: rowsOf("Moves"),
      distances: [...page.querySelectorAll("dl div")].map((entry) =>
        [...entry.children].map(textOf),
      ),
    };
  });
}

function routesOf(sheet) {
  const entries = sheet.routes.map(([letter, stops, load]) => {
    const parsed = stops.split(" → ").map((stop) => /^(\S+)(?: \((.*)\))?$/.exec(stop));
    const quantityOf = (customer) => numberIn(parsed.find((stop) => stop[1] === customer)[2]);
    return [letter, { places: parsed.map((stop) => stop[1]), quantityOf, load: numberIn(load) }];
  });
  return Object.fromEntries(entries);
}

/** The moves with their changes in cost, and the one that is to be made, if any. */
export function solveSheet(sheet) {
  const figureAfter = (words) =>
    numberIn(new RegExp(`${words} ([\\d,.]*\\d)`).exec(sheet.text)?.[1] ?? "0");
  const [cost, best] = [figureAfter("which costs"), figureAfter("so far costs")];
  const tolerance = figureAfter("differ by less than");
  const isStrict = sheet.text.includes("treats partial moves differently");
  const routes = routesOf(sheet);
  const distances = new Map(sheet.distances);
  const distance = (from, to) => {
    if (from === to) return 0;
    const names = [`${from} → ${to}`, `${from} ↔ ${to}`, `${to} ↔ ${from}`];
    const length = distances.get(names.find((name) => distances.has(name)));
    if (length === undefined) throw new Error(`the sheet lacks the distance from ${from} to ${to}`);
    return numberIn(length);
  };
  const detour = (from, by, to) => distance(from, by) + distance(by, to) - distance(from, to);

  const moves = sheet.moves.map(([label, description]) => {
    const [, customer, from, to, previous = "depot", next = "depot"] =
      /^Customer (\d+) from routes? (.+?) to (?:route (\w+)|a new route)(?:, between (.+) and (.+))?$/.exec(
        description,
      );
    const sources = from.split(/, | and /);
    const target = routes[to] ?? { places: [], load: 0 };
    const quantity = sources.reduce((sum, source) => sum + routes[source].quantityOf(customer), 0);
    const isWhole = target.load + quantity <= figureAfter("A vehicle holds");
    const insertion = target.places.includes(customer)
      ? 0
      : detour(placeIn(previous), customer, placeIn(next));
    const savingOn = ({ places }) => {
      const position = places.indexOf(customer);
      return detour(places[position - 1], customer, places[position + 1]);
    };
    const saving = isWhole ? sources.reduce((sum, source) => sum + savingOn(routes[source]), 0) : 0;
    const tabuRoutes = sheet.tabuList.find(([held]) => held === customer)?.[1].split(", ") ?? [];
    const routesThatCount = isStrict && !isWhole ? [to] : [to, ...sources];
    const isTabu = routesThatCount.some((route) => tabuRoutes.includes(route));
    const change = insertion - saving;
    const isAllowed = !isTabu || cost + change < best - tolerance;
    return {
      label: label.toLowerCase(),
      customer: Number(customer),
      change,
      isWhole,
      isTabu,
      isAllowed,
    };
  });
  const [next, runnerUp] = moves
    .filter(({ isAllowed }) => isAllowed)
    .sort((a, b) => a.change - b.change);
  return {
    moves,
    next,
    margin: runnerUp ? runnerUp.change - next.change - tolerance : Number.POSITIVE_INFINITY,
  };
}
