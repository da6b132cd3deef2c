// The Settings dialog, which restarts the run with other options, or other rules for the fleet.

import { html, nothing, type TemplateResult } from "lit";
import type { Options, Setup } from "splitabu";
import { needRuinRecreate, rulesAmong, withRules } from "../../engine/rules";
import { nameAfterEdit } from "../../examples";
import { type Choice, dropdown, textButton } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { form, parseWhole, setting, switchSetting, textSetting } from "../../kit/form";
import { amount } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import {
  optionsForNewInstance,
  usesOption,
  withoutReplayOptions,
} from "../../player/state/options";
import { withoutNotesOnRules } from "../../player/state/warnings";
import { newRun, type Workspace, type WorkspaceRun } from "../../player/state/workspace";
import { DialogAction } from "./dialog-action";
import { submitButton, warningMessages } from "./dialog-parts";
import { ruleFields, rulesFormOf, rulesOf } from "./rule-settings";

/** Two of the solver's defaults, which an empty field shows as its placeholder. */
const DEFAULT_STALL_LIMIT_PER_CUSTOMER = 400;
const DEFAULT_NEIGHBOURS = 5;

/** "New seed" draws a number below this, so that the seed is short enough to note down. */
const NEW_SEED_LIMIT = 100_000;

const DISTANCE_CHOICES: Choice[] = [
  ["rounded", "rounded"],
  ["exact", "exact"],
];

const ALGORITHM_NOTE = html`<p class="muted">
  Only ruin and recreate keeps to the first five rules, so setting one switches to that algorithm.
</p>`;

export interface SettingsProps {
  dialogs: DialogHost;
  notices: Notices;
  workspace: Workspace;
  /** The setup of the workspace's run. The dialog is of no use before that has loaded. */
  setup: Setup;
}

/** The form, as it was typed and chosen. An empty text leaves its option at the default. */
interface SettingsForm {
  texts: Record<"seed" | "tenure" | "maxStall" | "maxIterations" | "neighbours", string>;
  /** `keepStart` says whether the run still starts from the user's own solution. */
  switches: Record<"strictPaper" | "passThrough" | "keepStart", boolean>;
  distance: Setup["distance"];
}

/** Reads one number, or a range written as "4-8", "4–8" or "4 to 8". */
function parseTenure(text: string): Options["tenure"] {
  const range = /^\s*(\d+)\s*(?:-|–|to)\s*(\d+)\s*$/.exec(text);
  if (range) return [Number(range[1]), Number(range[2])];
  return parseWhole("the tenure", text);
}

function formatTenure(tenure: Options["tenure"]): string {
  return Array.isArray(tenure) ? tenure.join("-") : String(tenure ?? "");
}

function formOf(options: Options, setup: Setup): SettingsForm {
  return {
    texts: {
      seed: String(options.seed ?? ""),
      tenure: formatTenure(options.tenure),
      maxStall: String(options.maxStall ?? ""),
      maxIterations: String(options.maxIterations ?? ""),
      neighbours: String(options.neighbours ?? ""),
    },
    switches: {
      strictPaper: Boolean(options.strictPaper),
      passThrough: Boolean(options.passThrough),
      keepStart: true,
    },
    distance: setup.distance,
  };
}

/** The `current` options, changed as the form says. Throws if a field cannot be read. */
function optionsOf({ texts, switches }: SettingsForm, current: Options): Options {
  const kept = switches.keepStart ? withoutReplayOptions(current) : optionsForNewInstance(current);
  return {
    ...kept,
    seed: parseWhole("the seed", texts.seed),
    tenure: parseTenure(texts.tenure),
    maxStall: parseWhole("the stall limit", texts.maxStall),
    maxIterations: parseWhole("the iteration limit", texts.maxIterations),
    neighbours: parseWhole("p", texts.neighbours),
    strictPaper: switches.strictPaper,
    passThrough: switches.passThrough,
  };
}

/** Hides the control of an option that the run's algorithm ignores. */
function ifUsed(options: Options, option: keyof Options, control: TemplateResult): unknown {
  return usesOption(options.algorithm, option) ? control : nothing;
}

function textFields({ texts }: SettingsForm, options: Options, setup: Setup): TemplateResult {
  const customerCount = setup.places.filter((place) => place.demand > 0).length;
  const seed = textSetting(texts, "seed", "Seed", "The same seed gives the same run.", "random");
  const tenure = textSetting(
    texts,
    "tenure",
    "Tabu tenure",
    "Iterations that a move stays tabu, such as 7 or 4-8.",
    "automatic",
  );
  const stallLimit = textSetting(
    texts,
    "maxStall",
    "Stall limit",
    "Stop after this many iterations without a new best.",
    amount(DEFAULT_STALL_LIMIT_PER_CUSTOMER * customerCount),
  );
  const iterationLimit = textSetting(
    texts,
    "maxIterations",
    "Iteration limit",
    "Stop the main search after this many iterations.",
    options.algorithm === "ruin-recreate" ? "by size" : "none",
  );
  const neighbours = textSetting(
    texts,
    "neighbours",
    "GENIUS neighbours (p)",
    "How many nearby vertices a move may use.",
    String(DEFAULT_NEIGHBOURS),
  );
  return html`${seed}
    ${ifUsed(options, "tenure", tenure)}
    ${ifUsed(options, "maxStall", stallLimit)}
    ${iterationLimit}
    ${ifUsed(options, "neighbours", neighbours)}`;
}

function distanceField(values: SettingsForm): TemplateResult {
  const menu = dropdown("Distances", DISTANCE_CHOICES, values.distance, (distance) => {
    values.distance = distance as Setup["distance"];
  });
  return setting("Distances", "", menu);
}

function switchFields({ switches }: SettingsForm, options: Options): TemplateResult {
  const strictPaper = switchSetting(
    switches,
    "strictPaper",
    "Strict paper",
    "Follow the paper as printed, even where that gives worse results.",
  );
  const passThrough = switchSetting(
    switches,
    "passThrough",
    "Pass-through",
    "Let routes drive past customers where that is shorter.",
  );
  const keepStart = switchSetting(
    switches,
    "keepStart",
    "Start from your solution",
    "Turn off to build a first solution afresh.",
  );
  return html`${ifUsed(options, "strictPaper", strictPaper)}
    ${passThrough}
    ${options.start ? keepStart : nothing}`;
}

export function settingsDialog({ dialogs, notices, workspace, setup }: SettingsProps): Dialog {
  const { options } = workspace;
  const presentRules = rulesAmong(workspace.instance?.rules ?? {});
  const values = formOf(options, setup);
  const ruleValues = rulesFormOf(presentRules);
  const action = new DialogAction(dialogs, notices);

  const restart = (): Promise<string | null> => {
    const chosen = optionsOf(values, options);
    const { distance } = values;
    const rules = rulesOf(ruleValues);
    const areRulesNew = JSON.stringify(rules) !== JSON.stringify(presentRules);
    if (areRulesNew && needRuinRecreate(rules)) chosen.algorithm = "ruin-recreate";
    const restarted = ({ instance, example }: WorkspaceRun): WorkspaceRun => {
      if (!areRulesNew) return newRun({ ...instance, distance }, chosen, example);
      const name = example ? nameAfterEdit(instance.name) : instance.name;
      return newRun(withRules({ ...instance, name, distance }, rules), chosen);
    };
    return workspace.open((run) => run && restarted(run), { sameMap: true });
  };

  const drawNewSeed = (): void => {
    values.texts.seed = String(Math.floor(Math.random() * NEW_SEED_LIMIT));
    dialogs.refresh();
  };

  return {
    title: "Settings",
    width: 1000,
    body: () =>
      form(
        () => action.run(restart),
        html`<div class="columns">
            <section class="stack" aria-label="The search">
              <h3>The search</h3>
              ${textFields(values, options, setup)}
              ${distanceField(values)}
              ${switchFields(values, options)}
            </section>
            <section class="stack" aria-label="The fleet's rules">
              <h3>The fleet's rules</h3>
              ${ruleFields(ruleValues)}
              ${options.algorithm === "ruin-recreate" ? nothing : ALGORITHM_NOTE}
            </section>
          </div>
          ${warningMessages(withoutNotesOnRules(setup.warnings))}
          ${action.renderFailure()}
          <div class="actions last">
            ${textButton("New seed", drawNewSeed)}${submitButton("Apply and restart")}
          </div>`,
      ),
  };
}
