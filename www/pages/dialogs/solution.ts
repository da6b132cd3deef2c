// The dialog that opens a solution file. It gives the checker's verdict on the solution for the
// instance that is open, and offers to view a feasible one or to start a run from it.

import { html, nothing, type TemplateResult } from "lit";
import type { InstanceData, Rounding, Rules, Stop } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import { hasRules, rulesAmong, withRules } from "../../engine/rules";
import { textButton } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { advises } from "../../kit/errors";
import { capitalised, cost, plural, sentenceOf } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import { rulePhrases, theseRules } from "../../player/narration/rules";
import { usesOption, withoutReplayOptions } from "../../player/state/options";
import { newRun, type Workspace, type WorkspaceRun } from "../../player/state/workspace";
import type { InputFile } from "../files/input-file";
import { DialogAction } from "./dialog-action";
import { warningMessages } from "./dialog-parts";

const MAX_VIOLATIONS_LISTED = 8;
const CONVENTIONS: Rounding[] = ["exact", "rounded"];

/** The paper's numbers for the phases that can start from a given solution. */
const SEARCH_PHASE = 2;
const IMPROVEMENT_PHASE = 3;

export interface SolutionProps {
  dialogs: DialogHost;
  notices: Notices;
  worker: EngineClient;
  workspace: Workspace;
  /** Starts playing the run that is open. */
  play(): void;
}

function violationList(violations: string[]): TemplateResult {
  const listed = violations.slice(0, MAX_VIOLATIONS_LISTED);
  const unlistedCount = violations.length - listed.length;
  return html`<ul class="message error">
    ${listed.map((violation) => html`<li>${sentenceOf(violation)}.</li>`)}
    ${unlistedCount > 0 ? html`<li>And ${unlistedCount} more.</li>` : nothing}
  </ul>`;
}

/** The rules that a report says its run kept to. Any other solution file has none. */
function reportedRules({ bytes }: InputFile): Rules {
  try {
    return rulesAmong(JSON.parse(new TextDecoder().decode(bytes)).rules);
  } catch {
    return {};
  }
}

/**
 * `distance` is the convention to check with, in place of the instance's own. Rejects if the file
 * cannot be read as a solution.
 */
export async function solutionDialog(
  props: SolutionProps,
  file: InputFile,
  distance?: Rounding,
): Promise<Dialog> {
  const { dialogs, notices, worker, workspace } = props;
  await workspace.settled();
  const instance = workspace.instance ?? {};
  const routes = await worker.call((engine) => engine.library.readSolution(instance, file.bytes));
  // Driving past a customer who wants something shows that the solution was made with pass-through.
  const drivesPast = ({ customer, quantity }: Stop): boolean =>
    quantity === 0 && Boolean(workspace.instance?.customers[customer - 1]?.demand);
  const turnsOnPassThrough = !workspace.options.passThrough && routes.flat().some(drivesPast);
  const passThrough = workspace.options.passThrough || turnsOnPassThrough;
  // Left out, these would be taken from a report, and the verdict would be for its instance.
  const conventions = {
    distance: distance ?? workspace.instance?.distance,
    passThrough,
    ignoreFileRules: false,
  };
  // The checker adds a report's rules to the instance's, and so does a run that starts from it.
  const addedRules = reportedRules(file);
  const withAddedRules = (open: InstanceData): InstanceData =>
    hasRules(addedRules) ? withRules(open, { ...open.rules, ...addedRules }) : open;
  const rulesNote = `It was made under ${theseRules(rulePhrases(addedRules))}.`;
  const verdict = await worker.call((engine) =>
    engine.library.check(instance, file.bytes, conventions),
  );
  const action = new DialogAction(dialogs, notices);

  /** Opens a run that starts from the solution, at the step that puts the solution on the map. */
  const openRun = (startPhase: number): Promise<string | null> => {
    const kept = withoutReplayOptions(workspace.options);
    const options = { ...kept, start: routes, startPhase, passThrough };
    const startingRun = ({ instance: open, example }: WorkspaceRun): WorkspaceRun => ({
      ...newRun(withAddedRules(distance ? { ...open, distance } : open), options, example),
      step: 1,
    });
    return workspace.open((run) => run && startingRun(run), { sameMap: true });
  };

  const checkAgain = async (other: Rounding): Promise<null> => {
    const shown = dialogs.current;
    const next = await solutionDialog(props, file, other);
    if (dialogs.current === shown) dialogs.show(next);
    return null;
  };
  const conventionButtons = CONVENTIONS.filter((other) =>
    verdict.warnings?.some((warning) => advises(warning, `--distance ${other}`)),
  ).map((other) => {
    const button = textButton(`Use ${other} distances`, () => action.run(() => checkAgain(other)));
    return html`<div class="actions">${button}</div>`;
  });

  const openAndPlay = async (startPhase: number): Promise<string | null> => {
    const failure = await openRun(startPhase);
    if (!failure) props.play();
    return failure;
  };

  const improvementButton = usesOption(workspace.options.algorithm, "startPhase")
    ? textButton("Start phase 3", () => action.run(() => openAndPlay(IMPROVEMENT_PHASE)))
    : nothing;
  const buttons = (): TemplateResult => html`<div class="actions last">
    ${improvementButton}
    ${textButton("Start phase 2", () => action.run(() => openAndPlay(SEARCH_PHASE)))}
    ${textButton("View", () => action.run(() => openRun(SEARCH_PHASE)), "primary")}
  </div>`;

  return {
    title: verdict.feasible ? "This solution is feasible" : "This solution is infeasible",
    body: () => html`<div class="stack">
      <p>
        ${capitalised(file.name)} has ${plural(routes.length, "route")} and costs
        <b>${cost(verdict.cost)}</b> on the instance that is open${distance ? `, with ${distance} distances` : ""}.
        ${turnsOnPassThrough ? "It drives past customers, so it is taken with pass-through." : nothing}
        ${hasRules(addedRules) ? rulesNote : nothing}
      </p>
      ${warningMessages(verdict.warnings)}
      ${conventionButtons}
      ${verdict.feasible ? buttons() : violationList(verdict.violations)}
      ${action.renderFailure()}
    </div>`,
  };
}
