export type Page = "run" | "learn" | "compare" | "experiment";

/** Pages live in the fragment, so that any host serves them, and a file on disk too. */
export function currentPage(): Page {
  const name = /^#(learn|compare|experiment)\b/.exec(location.hash)?.[1];
  return (name as Page | undefined) ?? "run";
}

export function showVisualizer(): void {
  if (currentPage() !== "run") location.hash = "";
}
