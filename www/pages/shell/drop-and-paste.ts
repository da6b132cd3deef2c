import { isTyping } from "../../kit/keys";

export interface DropAndPasteHandlers {
  /** Told whether a file is being dragged over the page. */
  showDropZone(isShown: boolean): void;
  /** Called when something has arrived, before it is opened. */
  beforeOpening(): void;
  openFiles(files: File[]): void;
  openText(text: string): void;
}

/** Accepts whatever is dropped on the page or pasted into it, until `signal` aborts. */
export function listenForDropAndPaste(handlers: DropAndPasteHandlers, signal: AbortSignal): void {
  const { showDropZone, beforeOpening, openFiles, openText } = handlers;
  const take = (event: Event, data: DataTransfer | null): void => {
    showDropZone(false);
    if (!data || (isTyping(event) && data.files.length === 0)) return;
    event.preventDefault();
    beforeOpening();
    // Spreadsheets put a picture of the cells on the clipboard beside their text.
    const files = [...data.files].filter(
      ({ type }) => event.type === "drop" || !type.startsWith("image/"),
    );
    if (files.length > 0) openFiles(files);
    else openText(data.getData("text/plain"));
  };
  const hover = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    showDropZone(true);
  };
  window.addEventListener("dragover", hover, { signal });
  window.addEventListener("dragleave", (event) => event.relatedTarget ?? showDropZone(false), {
    signal,
  });
  window.addEventListener("drop", (event) => take(event, event.dataTransfer), { signal });
  window.addEventListener("paste", (event) => take(event, event.clipboardData), { signal });
}
