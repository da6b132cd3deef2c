// Which page the address names. The name is in the fragment, as in `#learn`, so that every page
// works on any static host and from a file on disk.

/** "run" is the visualizer. */
export type Page = "run" | "learn" | "compare" | "experiment";

/** Any fragment that names no other page, such as the link of a run, shows the visualizer. */
export function currentPage(): Page {
  const name = /^#(learn|compare|experiment)\b/.exec(location.hash)?.[1];
  return (name as Page | undefined) ?? "run";
}

/** The `href` of a link to a page. */
export function addressOf(page: Page): string {
  return page === "run" ? "#" : `#${page}`;
}

/** The `href` of a link to a lesson, which is given by its number, or to one of Learn's lists. */
export function addressInLearn(part: number | "glossary" | "references"): string {
  return `#learn/${part}`;
}

/** Goes to the visualizer, unless it is on show already. */
export function showVisualizer(): void {
  if (currentPage() !== "run") location.hash = "";
}
