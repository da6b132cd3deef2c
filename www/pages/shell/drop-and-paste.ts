// Lets the user drop files on any part of the page, or paste files or text into it.

import { isTyping } from "../../kit/keys";

export interface DropAndPasteHandlers {
  /** Told whether a file is being dragged over the page. */
  showDropZone(isShown: boolean): void;
  /** Called when something has arrived, before it is opened. */
  beforeOpening(): void;
  openFiles(files: File[]): void;
  openText(text: string): void;
}

/**
 * The files of a drop or a paste. Pasted images are left out, because spreadsheets put a picture
 * of the cells on the clipboard beside their text.
 */
function filesToOpen(event: Event, data: DataTransfer): File[] {
  const files = [...data.files];
  if (event.type === "drop") return files;
  return files.filter((file) => !file.type.startsWith("image/"));
}

/** Accepts whatever is dropped on the page or pasted into it, until `signal` aborts. */
export function listenForDropAndPaste(handlers: DropAndPasteHandlers, signal: AbortSignal): void {
  const { showDropZone, beforeOpening, openFiles, openText } = handlers;

  const receive = (event: Event, data: DataTransfer | null): void => {
    showDropZone(false);
    if (!data) return;
    const isTextForAField = isTyping(event) && data.files.length === 0;
    if (isTextForAField) return;
    event.preventDefault();
    beforeOpening();
    const files = filesToOpen(event, data);
    if (files.length > 0) openFiles(files);
    else openText(data.getData("text/plain"));
  };

  const onDragOver = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // This tells the browser that the page accepts the drop.
    event.preventDefault();
    showDropZone(true);
  };

  const onDragLeave = (event: DragEvent): void => {
    // The event also fires when the pointer passes from one element of the page to another.
    const hasLeftWindow = !event.relatedTarget;
    if (hasLeftWindow) showDropZone(false);
  };

  window.addEventListener("dragover", onDragOver, { signal });
  window.addEventListener("dragleave", onDragLeave, { signal });
  window.addEventListener("drop", (event) => receive(event, event.dataTransfer), { signal });
  window.addEventListener("paste", (event) => receive(event, event.clipboardData), { signal });
}
