// The dialog that generates a random instance and opens it.

import { html, type TemplateResult } from "lit";
import type { Recipe } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import { DEMAND_CLASSES } from "../../examples";
import { type Choice, dropdown } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { form, parseWhole, setting, textSetting } from "../../kit/form";
import type { Notices } from "../../kit/notices";
import { optionsForNewInstance } from "../../player/state/options";
import { newRun, type Workspace, type WorkspaceRun } from "../../player/state/workspace";
import { DEFAULT_DEMAND_CLASS, DEMAND_CLASS_CHOICES } from "../demand-classes";
import { DialogAction } from "./dialog-action";
import { submitButton } from "./dialog-parts";

const LAYOUT_CHOICES: Choice[] = [
  ["uniform", "anywhere"],
  ["clusters", "in clusters"],
  ["rings", "on rings"],
];

export interface GeneratorProps {
  dialogs: DialogHost;
  notices: Notices;
  worker: EngineClient;
  workspace: Workspace;
}

/** The form, as it was typed and chosen. */
interface GeneratorForm {
  customers: string;
  capacity: string;
  seed: string;
  layout: string;
  /** An index into `DEMAND_CLASSES`. */
  demandClass: string;
}

/** Throws if a field cannot be read. */
function recipeOf(values: GeneratorForm): Recipe {
  return {
    customers: parseWhole("the number of customers", values.customers),
    capacity: parseWhole("the capacity", values.capacity),
    seed: parseWhole("the seed", values.seed),
    layout: values.layout as Recipe["layout"],
    ...DEMAND_CLASSES[Number(values.demandClass)],
  };
}

/** The form's controls, which keep `values` up to date. */
function fields(values: GeneratorForm): TemplateResult {
  const layoutMenu = dropdown("Layout", LAYOUT_CHOICES, values.layout, (layout) => {
    values.layout = layout;
  });
  const demandMenu = dropdown("Demands", DEMAND_CLASS_CHOICES, values.demandClass, (index) => {
    values.demandClass = index;
  });
  return html`${textSetting(values, "customers", "Customers", "Up to 50,000.")}
    ${setting("Layout", "", layoutMenu)}
    ${setting("Demands", "The paper's six classes.", demandMenu)}
    ${textSetting(values, "capacity", "Capacity")}
    ${textSetting(values, "seed", "Seed", "The same seed gives the same instance.")}`;
}

export function generatorDialog({ dialogs, notices, worker, workspace }: GeneratorProps): Dialog {
  const values: GeneratorForm = {
    customers: "40",
    capacity: "100",
    seed: "1",
    layout: "uniform",
    demandClass: String(DEFAULT_DEMAND_CLASS),
  };
  const action = new DialogAction(dialogs, notices);

  const generateRun = async (recipe: Recipe): Promise<WorkspaceRun> => {
    const text = await worker.call((engine) => engine.library.generate(recipe));
    const { instance } = await worker.call((engine) => engine.library.readInstance(text));
    const name = `Generated, ${instance.customers.length} customers`;
    return newRun({ ...instance, name }, optionsForNewInstance(workspace.options));
  };

  const generateAndOpen = (): Promise<string | null> => {
    const recipe = recipeOf(values);
    return workspace.open(() => generateRun(recipe), { announce: "Generated a new instance." });
  };

  return {
    title: "Generate an instance",
    body: () =>
      form(
        () => action.run(generateAndOpen),
        html`${fields(values)}
          ${action.renderFailure()}
          <div class="actions last">${submitButton("Generate")}</div>`,
      ),
  };
}
