import { currentPage, showVisualizer } from "../routes";
import { openLink } from "./persistence";
import type { Ui } from "../../player/player";
import { closeDialog } from "../../kit/dialog";
import { isTyping } from "../../kit/keys";
import { receive, receiveText } from "./file-opener";

/** Accepts whatever is dropped on the page, pasted into it, or typed as a link in the address bar. */
export function listenForInput(ui: Ui, signal: AbortSignal): void {
  const showDropZone = (dropping: boolean): void => {
    if (ui.view.dropping === dropping) return;
    ui.view.dropping = dropping;
    ui.changed();
  };
  const take = (event: Event, data: DataTransfer | null): void => {
    showDropZone(false);
    if (!data || (isTyping(event) && data.files.length === 0)) return;
    event.preventDefault();
    closeDialog(ui);
    if (currentPage() === "learn") showVisualizer();
    // Spreadsheets put a picture of the cells on the clipboard beside their text.
    const files = [...data.files].filter(
      ({ type }) => event.type === "drop" || !type.startsWith("image/"),
    );
    void (files.length > 0 ? receive(ui, files) : receiveText(ui, data.getData("text/plain")));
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
  window.addEventListener("hashchange", () => openLink(ui), { signal });
}
