import { html, nothing } from "lit";
import type { Options, Setup } from "splitabu";
import { dropdown, textButton } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { form, parseWhole, setting, switchSetting, textSetting } from "../../kit/form";
import { amount, capitalised } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import { usesOption } from "../../player/narration/names";
import {
  newRun,
  optionsForNewInstance,
  type Workspace,
  withoutReplayOptions,
} from "../../player/state/workspace";
import { DialogAction } from "./dialog-action";

function parseTenure(text: string): Options["tenure"] {
  const range = /^\s*(\d+)\s*(?:-|–|to)\s*(\d+)\s*$/.exec(text);
  return range ? [Number(range[1]), Number(range[2])] : parseWhole("the tenure", text);
}

export interface SettingsProps {
  dialogs: DialogHost;
  notices: Notices;
  workspace: Workspace;
  /** Undefined until a run is loaded. */
  setup: Setup | undefined;
}

export function settingsDialog({ dialogs, notices, workspace, setup }: SettingsProps): Dialog {
  const { options } = workspace;
  const customers = setup?.places.filter(({ demand }) => demand > 0).length ?? 0;
  const texts = {
    seed: String(options.seed ?? ""),
    tenure: [options.tenure ?? []].flat().join("-"),
    maxStall: String(options.maxStall ?? ""),
    maxIterations: String(options.maxIterations ?? ""),
    neighbours: String(options.neighbours ?? ""),
  };
  const switches = {
    strictPaper: !!options.strictPaper,
    passThrough: !!options.passThrough,
    keepStart: true,
  };
  let distance = setup?.distance ?? "rounded";
  const attempt = new DialogAction(dialogs, notices);
  const apply = (): Promise<string | null> => {
    const chosen: Options = {
      ...(switches.keepStart ? withoutReplayOptions(options) : optionsForNewInstance(options)),
      seed: parseWhole("the seed", texts.seed),
      tenure: parseTenure(texts.tenure),
      maxStall: parseWhole("the stall limit", texts.maxStall),
      maxIterations: parseWhole("the iteration limit", texts.maxIterations),
      neighbours: parseWhole("p", texts.neighbours),
      strictPaper: switches.strictPaper,
      passThrough: switches.passThrough,
    };
    return workspace.open(
      (work) => work && newRun({ ...work.instance, distance }, chosen, work.example),
      { sameMap: true },
    );
  };
  const heeded = (option: keyof Options, control: unknown): unknown =>
    usesOption(options.algorithm, option) ? control : nothing;
  const newSeed = (): void => {
    texts.seed = String(Math.floor(Math.random() * 100_000));
    dialogs.refresh();
  };
  const chooseDistance = (value: string): void => {
    distance = value === "exact" ? "exact" : "rounded";
  };
  return {
    title: "Settings",
    width: 520,
    body: () =>
      form(
        () => attempt.run(apply),
        html`${textSetting(texts, "seed", "Seed", "The same seed gives the same run.", "random")}
          ${heeded("tenure", textSetting(texts, "tenure", "Tabu tenure", "Iterations that a move stays tabu: 7, or 4-8.", "automatic"))}
          ${heeded("maxStall", textSetting(texts, "maxStall", "Stall limit", "Stop after this many iterations without a new best.", amount(400 * customers)))}
          ${textSetting(texts, "maxIterations", "Iteration limit", "Stop the main search here in any case.", options.algorithm === "ruin-recreate" ? "by size" : "none")}
          ${heeded("neighbours", textSetting(texts, "neighbours", "GENIUS neighbours (p)", "How many nearby vertices a move may use.", "5"))}
          ${setting(
            "Distances",
            "",
            dropdown(
              "Distances",
              [
                ["rounded", "rounded"],
                ["exact", "exact"],
              ],
              distance,
              chooseDistance,
            ),
          )}
          ${heeded("strictPaper", switchSetting(switches, "strictPaper", "Strict paper", "Follow the text as printed, even where it measures worse."))}
          ${switchSetting(switches, "passThrough", "Pass-through", "Let routes drive past customers where that is shorter.")}
          ${options.start ? switchSetting(switches, "keepStart", "Start from your solution", "Turn off to build a first solution afresh.") : nothing}
          ${setup?.warnings.map((warning) => html`<p class="message">${capitalised(warning)}</p>`)}
          ${attempt.message()}
          <div class="actions last">${textButton("New seed", newSeed)}<button type="submit" class="button primary">Apply and restart</button></div>`,
      ),
  };
}
