import type { InstanceData } from "splitabu";

/** Saves a file named after the instance. */
export function download(
  instance: InstanceData | undefined,
  ending: string,
  ...parts: BlobPart[]
): void {
  const name = (instance?.name ?? "")
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  link.download = `${name || "splitabu"}${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
