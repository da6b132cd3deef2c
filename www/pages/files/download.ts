// Saves what the page has made as a file on the user's device.

import type { InstanceData } from "splitabu";

/** In characters, without the ending. */
const MAX_NAME_LENGTH = 60;
/** Nothing tells the page when a download has begun, so its data is kept for this long. */
const KEEP_DATA_MILLISECONDS = 60_000;

/** The instance's name, reduced to letters, digits and hyphens, which every file system accepts. */
function fileNameFor(instance: InstanceData | undefined): string {
  const hyphenated = (instance?.name ?? "").replace(/[^\p{L}\p{N}]+/gu, "-");
  const trimmed = hyphenated.replace(/^-|-$/g, "");
  return trimmed.slice(0, MAX_NAME_LENGTH) || "splitabu";
}

/** Saves `parts`, joined, in a file named after the instance. `ending` is such as ".run.json". */
export function download(
  instance: InstanceData | undefined,
  ending: string,
  ...parts: BlobPart[]
): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  link.download = fileNameFor(instance) + ending;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_DATA_MILLISECONDS);
}
