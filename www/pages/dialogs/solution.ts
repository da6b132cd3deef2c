import { html, nothing } from "lit";
import type { EngineClient } from "../../engine/connection";
import { textButton } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { capitalised, cost, plural } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import { newRun, type Workspace, withoutReplayOptions } from "../../player/state/workspace";
import type { InputFile } from "../files/input-file";
import { DialogAction } from "./dialog-action";

const MOST_VIOLATIONS = 8;

export interface SolutionProps {
  dialogs: DialogHost;
  notices: Notices;
  worker: EngineClient;
  workspace: Workspace;
  /** Starts playing the run that is open. */
  play(): void;
}

/** The checker's verdict on a solution for the present instance, and what can be done with it. */
export async function solutionDialog(
  props: SolutionProps,
  { name, bytes }: InputFile,
): Promise<Dialog> {
  const { dialogs, notices, worker, workspace } = props;
  const instance = workspace.instance ?? {};
  const start = await worker.call((engine) => engine.library.readSolution(instance, bytes));
  const passThrough =
    workspace.options.passThrough || start.flat().some(({ quantity }) => quantity === 0);
  // Left out, these two would be taken from a report, and the verdict would be for its instance.
  const conventions = { distance: workspace.instance?.distance, passThrough };
  const verdict = await worker.call((engine) => engine.library.check(instance, bytes, conventions));
  const attempt = new DialogAction(dialogs, notices);
  const enter = (startPhase: number, play: boolean) => (): Promise<void> =>
    attempt.run(async () => {
      const options = {
        ...withoutReplayOptions(workspace.options),
        start,
        startPhase,
        passThrough,
      };
      const failure = await workspace.open(
        (work) => work && { ...newRun(work.instance, options, work.example), step: 1 },
        { sameMap: true },
      );
      if (!failure && play) props.play();
      return failure;
    });
  const { feasible, violations, warnings = [] } = verdict;
  return {
    title: feasible ? "This solution is feasible" : "This solution is infeasible",
    body: () => html`<div class="stack">
      <p>${capitalised(name)} has ${plural(start.length, "route")} and costs <b>${cost(verdict.cost)}</b> on the instance that is open.</p>
      ${warnings.map((warning) => html`<p class="message">${capitalised(warning)}</p>`)}
      ${
        feasible
          ? html`<div class="actions last">
              ${textButton("Start phase 3", enter(3, true))}${textButton("Start phase 2", enter(2, true))}${textButton("View", enter(2, false), "primary")}
            </div>`
          : html`<ul class="message error">
              ${violations.slice(0, MOST_VIOLATIONS).map((violation) => html`<li>${capitalised(violation)}.</li>`)}
              ${violations.length > MOST_VIOLATIONS ? html`<li>And ${violations.length - MOST_VIOLATIONS} more.</li>` : nothing}
            </ul>`
      }
      ${attempt.message()}
    </div>`,
  };
}
