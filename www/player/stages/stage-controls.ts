// The button "In stages", and the row of buttons that name the stages of the step on the screen.

import { html, nothing, type TemplateResult } from "lit";
import { inlineStyle } from "../../kit/style-directives";
import type { Stage } from "./stage";
import type { Stages } from "./stages";

function stageButton(stages: Stages, stage: Stage, index: number): TemplateResult {
  const { name, part, isSkipped } = stage;
  const startsPart = index > 0 && part !== stages.all[index - 1]?.part;
  const label = `${part ? `${part}: ` : ""}${name}${isSkipped ? " (skipped)" : ""}`;
  const seconds = index === stages.index ? stages.secondsOnStage : null;
  const timer =
    seconds === null
      ? nothing
      : html`<i class="timer" ${inlineStyle({ "animation-duration": `${seconds}s` })}></i>`;
  return html`<button type="button"
    class="button small ${isSkipped ? "skipped" : ""} ${startsPart ? "starts-part" : ""}"
    aria-label=${label} title=${label} aria-current=${index === stages.index ? "step" : nothing}
    @click=${() => stages.hold(index)}>${name}${timer}</button>`;
}

/** They go into the narration's `tools`. The row comes last, so that no tool moves when it appears. */
export function stageControls(stages: Stages, otherTools: unknown = nothing): TemplateResult {
  const row = html`<div class="stage-row" role="group" aria-label="Stages">
    ${stages.all.map((stage, index) => stageButton(stages, stage, index))}
  </div>`;
  return html`<button type="button" class="button small outlined" aria-pressed=${stages.isOn}
      title="Shows each iteration of a search, and each change to the giant tour, a stage at a time"
      @click=${() => void stages.toggle()}>In stages</button>
    ${otherTools}
    ${stages.all.length > 0 ? row : nothing}`;
}
