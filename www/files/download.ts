import type { Ui } from "../ui/context";

/** Saves a file named after the instance. */
export function download({ workspace }: Ui, ending: string, ...parts: BlobPart[]): void {
  const name = (workspace.instance?.name ?? "").replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 60);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type: "application/octet-stream" }));
  link.download = `${name || "splitabu"}${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
