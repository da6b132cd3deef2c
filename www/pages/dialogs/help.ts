// The Help dialog: what the page shows, and its keys.

import { html, type TemplateResult } from "lit";
import type { Dialog } from "../../kit/dialog";
import { citation, REFERENCES } from "../references";
import { addressInLearn } from "../routes";

interface Shortcut {
  keys: string[];
  effect: string;
}

const SHORTCUTS: Shortcut[] = [
  { keys: ["Space"], effect: "Play or pause" },
  { keys: ["←", "→"], effect: "One step back or forward" },
  { keys: ["Home", "End"], effect: "The start or the end of the run" },
  { keys: ["Page Up", "Page Down"], effect: "Jump along the chart, when it has the focus" },
  { keys: ["+", "−", "0"], effect: "Zoom in, zoom out, fit the map" },
  { keys: ["Shift", "arrows"], effect: "Pan the map, when it has the focus" },
  {
    keys: ["Esc"],
    effect: "Cancel a search, deselect the customer, or leave a presentation or a proof",
  },
  { keys: ["Ctrl", "Z"], effect: "Undo an edit or a load; with Shift, redo" },
  { keys: ["?"], effect: "This help" },
];

function shortcutRow({ keys, effect }: Shortcut): TemplateResult {
  const keyCaps = keys.map((key) => html`<kbd>${key}</kbd> `);
  return html`<dt>${keyCaps}</dt><dd>${effect}</dd>`;
}

function closeDialog(click: Event): void {
  (click.target as Element).closest("dialog")?.close();
}

export function helpDialog(): Dialog {
  return {
    title: "Help",
    width: 560,
    body: () => html`<div class="stack">
      <p>
        Vehicles leave one depot to meet every customer's demand, and may share a customer between
        them. This page runs Archetti, Hertz and Speranza's SPLITABU on that problem, and shows each
        step. Press any word with a dotted underline to see what it means.
      </p>
      <p>
        During the search, <b>Moves</b> ranks the candidate moves of each iteration. Point at a move
        to preview it, and click a customer to see all its moves. Use <b>Force</b> to make another
        move, or <b>Lift</b> to end a tabu, and see what would have happened.
      </p>
      <p>
        The chart has a band for each phase. The grey line is the current cost, and the bold line is
        the best. Dots mark new best solutions, squares mark t-split cycles, and diamonds mark your
        own changes. Drag along the chart to go to any step.
      </p>
      <p>
        At the end of a run, <b>Prove</b> looks for a lower bound: a cost that no solution can go
        below. It rises as a floor on the chart, and says how far from the optimum the result can be.
      </p>
      <p>
        <b>Present</b> fills the screen with the map and a large narration. There a clicker, or Page
        Down and Page Up, steps forward and back, and a full stop or F5 plays or pauses.
      </p>
      <h3>Keys</h3>
      <dl class="keys">${SHORTCUTS.map(shortcutRow)}</dl>
      <h3>The paper</h3>
      <p>${citation(REFERENCES.splitabu)}</p>
      <p>
        See also <a href=${addressInLearn("references")} @click=${closeDialog}>the other sources</a>
        and <a href=${addressInLearn("glossary")} @click=${closeDialog}>the glossary</a>.
      </p>
    </div>`,
  };
}
