import { helpDialog } from "../dialogs/help";
import type { Ui } from "../../player/player";
import { handleKey, isTyping, mapKeys, transportKeys } from "../../kit/keys";

/** The visualizer's shortcuts. */
export function handleAppKey(ui: Ui, event: KeyboardEvent): void {
  const { editor, view, workspace } = ui;
  if (ui.dialog) return;
  if ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key) && !isTyping(event)) {
    event.preventDefault();
    if (event.shiftKey || /y/i.test(event.key)) workspace.redo();
    else workspace.undo();
  }
  const remove = (): void => editor.remove(view.selected);
  const own = editor.isOpen
    ? { Delete: remove, Backspace: remove }
    : ui.solving
      ? {}
      : transportKeys(ui.player);
  handleKey({ ...mapKeys(ui), ...own, "?": () => ui.show(helpDialog()) }, event);
}
