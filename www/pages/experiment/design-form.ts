// The fields in which the user describes an experiment.

import { html, nothing, type TemplateResult } from "lit";
import type { Algorithm } from "splitabu";
import { type Choice, dropdown } from "../../kit/controls";
import { setting, textSetting } from "../../kit/form";
import { ALGORITHMS } from "../../player/narration/names";
import type { Workspace } from "../../player/state/workspace";
import { chooseFactor, type Design, type Factor, isParameter } from "./design";
import { PARAMETERS, SWITCHES } from "./parameters";

const FACTOR_CHOICES: Choice[] = [
  ["seed", "only the seed"],
  ["algorithm", "the algorithm"],
  ...Object.entries(PARAMETERS).map(([id, { name }]): Choice => [id, `the ${name}`]),
  ...Object.entries(SWITCHES).map(([id, name]): Choice => [id, `${name}, off and on`]),
];

/** The fields keep `design` up to date, and call `changed` when other fields should be shown. */
export function designFields(
  design: Design,
  workspace: Workspace,
  changed: () => void,
): TemplateResult {
  const vary = (value: string): void => {
    chooseFactor(design, value as Factor, workspace.instance);
    changed();
  };
  const chooseAlgorithm = (value: string): void => {
    design.algorithm = value as Algorithm;
  };
  const factorMenu = dropdown("Vary", FACTOR_CHOICES, design.factor, vary);
  const algorithms = Object.entries(ALGORITHMS);
  const algorithmMenu = dropdown("Algorithm", algorithms, design.algorithm, chooseAlgorithm);
  return html`${setting("Vary", "", factorMenu)}
    ${isParameter(design.factor) ? textSetting(design, "values", "Values") : nothing}
    ${design.factor === "algorithm" ? nothing : setting("Algorithm", "", algorithmMenu)}
    ${textSetting(design, "seeds", "Seeds")}`;
}
