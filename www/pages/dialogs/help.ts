import { html } from "lit";
import type { Dialog } from "../../kit/dialog";

const KEYS: [keys: string[], meaning: string][] = [
  [["Space"], "Play or pause"],
  [["←", "→"], "One step back or forward"],
  [["Home", "End"], "The start or the end of the run"],
  [["Page Up", "Page Down"], "Leap along the chart, when it has the focus"],
  [["+", "−", "0"], "Zoom in, zoom out, fit the map"],
  [["Shift", "arrows"], "Pan the map, when it has the focus"],
  [["Esc"], "Cancel a search, or deselect the customer"],
  [["Ctrl", "Z"], "Undo an edit or a load; with Shift, redo"],
  [["?"], "This help"],
];

export function helpDialog(): Dialog {
  return {
    title: "Help",
    width: 560,
    body: () => html`<div class="stack">
      <p>
        Vehicles leave one depot to meet every customer's demand, and may share a customer between them.
        This page runs Archetti, Hertz and Speranza's SPLITABU on that problem, and shows each step.
      </p>
      <p>
        During the search, <b>Moves</b> ranks what each iteration chose from. Point at a move to preview it, click a
        customer to see all its options, and use <b>Force</b> or <b>Lift</b> to see what would have happened.
      </p>
      <p>
        The chart has a band for each phase. The grey line is the current cost and the bold line the best; dots are new
        bests, squares t-cycles, and diamonds your own changes. Drag along it to travel in time.
      </p>
      <h3>Keys</h3>
      <dl class="keys">${KEYS.map(([keys, meaning]) => html`<dt>${keys.map((key) => html`<kbd>${key}</kbd> `)}</dt><dd>${meaning}</dd>`)}</dl>
    </div>`,
  };
}
