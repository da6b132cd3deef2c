// The page's icons, from Lucide, under names that say what the page uses them for.

import { html, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import learn from "lucide-static/icons/book-open.svg?raw";
import down from "lucide-static/icons/chevron-down.svg?raw";
import next from "lucide-static/icons/chevron-right.svg?raw";
import runBack from "lucide-static/icons/chevrons-left.svg?raw";
import runForward from "lucide-static/icons/chevrons-right.svg?raw";
import help from "lucide-static/icons/circle-question-mark.svg?raw";
import compare from "lucide-static/icons/columns-2.svg?raw";
import follow from "lucide-static/icons/crosshair.svg?raw";
import dice from "lucide-static/icons/dices.svg?raw";
import download from "lucide-static/icons/download.svg?raw";
import open from "lucide-static/icons/folder-open.svg?raw";
import share from "lucide-static/icons/link.svg?raw";
import minus from "lucide-static/icons/minus.svg?raw";
import pause from "lucide-static/icons/pause.svg?raw";
import edit from "lucide-static/icons/pencil.svg?raw";
import play from "lucide-static/icons/play.svg?raw";
import plus from "lucide-static/icons/plus.svg?raw";
import present from "lucide-static/icons/presentation.svg?raw";
import redo from "lucide-static/icons/redo-2.svg?raw";
import restart from "lucide-static/icons/rotate-ccw.svg?raw";
import run from "lucide-static/icons/route.svg?raw";
import fit from "lucide-static/icons/scan.svg?raw";
import end from "lucide-static/icons/skip-forward.svg?raw";
import settings from "lucide-static/icons/sliders-horizontal.svg?raw";
import back from "lucide-static/icons/step-back.svg?raw";
import forward from "lucide-static/icons/step-forward.svg?raw";
import remove from "lucide-static/icons/trash-2.svg?raw";
import undo from "lucide-static/icons/undo-2.svg?raw";
import close from "lucide-static/icons/x.svg?raw";
import solve from "lucide-static/icons/zap.svg?raw";

const ICONS = {
  learn,
  compare,
  solve,
  run,
  back,
  forward,
  play,
  pause,
  restart,
  end,
  open,
  edit,
  settings,
  download,
  share,
  help,
  close,
  down,
  next,
  runBack,
  runForward,
  plus,
  minus,
  fit,
  undo,
  redo,
  remove,
  dice,
  follow,
  present,
};

export type IconName = keyof typeof ICONS;

/** An inline icon. Screen readers skip it, so the control around it needs a name of its own. */
export function icon(name: IconName): TemplateResult {
  // The markup is the library's own and holds no user's text, so it is safe to insert.
  const markup = ICONS[name].replace("<svg", '<svg aria-hidden="true"');
  return html`${unsafeHTML(markup)}`;
}
