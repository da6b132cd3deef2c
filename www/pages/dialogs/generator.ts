import { html } from "lit";
import type { Recipe } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import { DEMAND_CLASSES, demandClassName } from "../../examples";
import { type Choice, dropdown } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { form, parseWhole, setting, textSetting } from "../../kit/form";
import type { Notices } from "../../kit/notices";
import { newRun, optionsForNewInstance, type Workspace } from "../../player/state/workspace";
import { DialogAction } from "./dialog-action";

const LAYOUTS: Choice[] = [
  ["uniform", "anywhere"],
  ["clusters", "in clusters"],
  ["rings", "on rings"],
];
const CLASSES = DEMAND_CLASSES.map((pair, index): Choice => [String(index), demandClassName(pair)]);

export interface GeneratorProps {
  dialogs: DialogHost;
  notices: Notices;
  worker: EngineClient;
  workspace: Workspace;
}

export function generatorDialog({ dialogs, notices, worker, workspace }: GeneratorProps): Dialog {
  const values = { customers: "40", capacity: "100", seed: "1", layout: "uniform", demands: "2" };
  const attempt = new DialogAction(dialogs, notices);
  const generate = (): Promise<string | null> => {
    const [alpha, gamma] = DEMAND_CLASSES[Number(values.demands)] ?? [];
    const recipe: Recipe = {
      customers: parseWhole("the number of customers", values.customers),
      capacity: parseWhole("the capacity", values.capacity),
      seed: parseWhole("the seed", values.seed),
      layout: values.layout as Recipe["layout"],
      alpha,
      gamma,
    };
    return workspace.open(
      async () => {
        const text = await worker.call((engine) => engine.library.generate(recipe));
        const { instance } = await worker.call((engine) => engine.library.readInstance(text));
        return newRun(
          { ...instance, name: `Generated, ${instance.customers.length} customers` },
          optionsForNewInstance(workspace.options),
        );
      },
      { announce: "Generated a new instance." },
    );
  };
  const menu = (
    name: string,
    key: "layout" | "demands",
    choices: Choice[],
    hint: string,
  ): unknown =>
    setting(
      name,
      hint,
      dropdown(name, choices, values[key], (value) => Object.assign(values, { [key]: value })),
    );
  return {
    title: "Generate an instance",
    body: () =>
      form(
        () => attempt.run(generate),
        html`${textSetting(values, "customers", "Customers", "Up to 5,000.")}
          ${menu("Layout", "layout", LAYOUTS, "")}${menu("Demands", "demands", CLASSES, "The paper's six classes.")}
          ${textSetting(values, "capacity", "Capacity")}${textSetting(values, "seed", "Seed", "The same seed gives the same instance.")}
          ${attempt.message()}
          <div class="actions last"><button type="submit" class="button primary">Generate</button></div>`,
      ),
  };
}
