import { helpDialog } from "../dialogs/help";
import type { Ui } from "./context";

const TRANSPORT: Record<string, (ui: Ui) => void> = {
  " ": ({ player }) => player.toggle(),
  ArrowRight: ({ player }) => player.stepForward(),
  ArrowLeft: ({ player }) => player.stepBack(),
  Home: ({ player }) => player.goTo(0),
  End: ({ player }) => player.skipToEnd(),
};

const SHORTCUTS: Record<string, (ui: Ui) => void> = {
  Delete: ({ editor, view }) => editor.remove(view.selected),
  Backspace: ({ editor, view }) => editor.remove(view.selected),
  "+": ({ map }) => map.zoomBy(1.5),
  "=": ({ map }) => map.zoomBy(1.5),
  "-": ({ map }) => map.zoomBy(1 / 1.5),
  "0": ({ map }) => map.fit(),
  "?": (ui) => ui.show(helpDialog()),
  Escape: ({ view, player, session }) => {
    if (session.activity === "searching") void player.pause();
    else view.select(null, undefined);
  },
};

export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches("input, select, textarea");
}

/** The page's shortcuts. A key that means something to the focused control is left to it. */
export function handleKey(ui: Ui, event: KeyboardEvent): void {
  if (ui.dialog || event.defaultPrevented || isTyping(event)) return;
  if ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key)) {
    event.preventDefault();
    return event.shiftKey || /y/i.test(event.key) ? ui.workspace.redo() : ui.workspace.undo();
  }
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === " " && event.composedPath()[0] instanceof HTMLButtonElement) return;
  const shortcut = SHORTCUTS[event.key] ?? (ui.editor.isOpen ? undefined : TRANSPORT[event.key]);
  if (!shortcut) return;
  event.preventDefault();
  shortcut(ui);
}
