// The bar that counts the user's interventions and undoes them.

import { html, nothing } from "lit";
import type { Chart } from "splitabu";
import { ignoreRepeatsOf } from "../../kit/double-click";
import { amount, plural } from "../../kit/format";
import type { Playback } from "../state/playback";

/** Shown while the run differs from the original. */
export function whatIfBar(chart: Chart | undefined, playback: Playback): unknown {
  // A phase that a time limit cut short is also recorded as an intervention, but is not the user's.
  const changes = chart?.interventions.filter(({ action }) => action.kind !== "cutShort") ?? [];
  const last = changes.at(-1);
  if (!last) return nothing;
  const summary = `${plural(changes.length, "change")}, the last at step ${amount(last.step)}`;
  const undo = (click: Event): void => {
    ignoreRepeatsOf(click);
    playback.undoIntervention();
  };
  return html`<div class="what-if">
    <span><b>What if</b> · ${summary} · <i></i>original run</span>
    <button type="button" class="button small outlined" @click=${undo}>Undo change</button>
  </div>`;
}
