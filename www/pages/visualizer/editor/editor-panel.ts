import { html, nothing, type TemplateResult } from "lit";
import type { InstanceData } from "splitabu";
import { iconButton, textButton } from "../../../kit/controls";
import { parseNumber } from "../../../kit/form";
import { virtualList } from "../../../player/panels/virtual-list";
import type { View } from "../../../player/state/view";
import type { Workspace } from "../../../player/state/workspace";
import type { Editor } from "./editor";
import { type PlaceData, withPlace } from "./instance-edits";

export interface EditorPanelProps {
  editor: Editor;
  workspace: Workspace;
  view: View;
  showGenerator(): void;
}

/** A box whose text becomes an edit. A refused edit puts the old text back. */
function cell(
  workspace: Workspace,
  label: string,
  value: string | number,
  change: (instance: InstanceData, text: string) => InstanceData,
  look: string,
): TemplateResult {
  const commit = async ({ target }: Event): Promise<void> => {
    const input = target as HTMLInputElement;
    const text = input.value;
    if (await workspace.edit((instance) => change(instance, text))) input.value = String(value);
  };
  return html`<input class="field ${look}" aria-label=${label} .value=${String(value)} @change=${commit} />`;
}

function placeCells(
  editor: Editor,
  workspace: Workspace,
  data: Partial<PlaceData>,
  place: number,
): TemplateResult {
  const who = place === 0 ? "the depot" : `customer ${place}`;
  const numeric = (key: "x" | "y" | "demand"): TemplateResult =>
    cell(
      workspace,
      `${key} of ${who}`,
      data[key] ?? "",
      (instance, text) =>
        withPlace(instance, place, { [key]: parseNumber(`the ${key} of ${who}`, text) }),
      "number",
    );
  return html`<span class="index muted">${place === 0 ? "depot" : place}</span>
    ${cell(workspace, `name of ${who}`, data.name ?? "", (instance, text) => withPlace(instance, place, { name: text.trim() || undefined }), "what")}
    ${editor.isPositional ? [numeric("x"), numeric("y")] : nothing}
    ${place === 0 ? html`<span class="number"></span><span class="last"></span>` : [numeric("demand"), iconButton("remove", `Delete ${who}`, () => editor.remove(place), { small: true })]}`;
}

export function editorPanel(
  { editor, workspace, view, showGenerator }: EditorPanelProps,
  instance: InstanceData,
): TemplateResult {
  const places = [instance.depot, ...instance.customers].map((data, place) => ({ data, place }));
  const [across, up] =
    instance.metric === "geo" || instance.metric === "greatCircle"
      ? ["longitude", "latitude"]
      : ["x", "y"];
  return html`<section class="panel editor" aria-label="Editor">
    <header>
      <h2>Edit the instance</h2>
      ${iconButton("undo", "Undo", () => workspace.undo(), { available: workspace.past.length > 0 })}
      ${iconButton("redo", "Redo", () => workspace.redo(), { available: workspace.future.length > 0 })}
      ${textButton("Done", () => editor.toggle(), "primary")}
    </header>
    <p class="muted">${
      editor.isPositional
        ? "Click the map to add a customer. Drag a customer or the depot to move it."
        : "Distances come from a matrix, so places cannot be added or moved."
    }</p>
    <div class="tools">
      <label>Capacity ${cell(workspace, "Capacity", instance.capacity, (own, text) => ({ ...own, capacity: parseNumber("the capacity", text) }), "number")}</label>
      ${editor.isPositional ? textButton("Add a customer", () => editor.add()) : nothing}
      ${textButton("Generate…", showGenerator)}
    </div>
    <div class="row headings" aria-hidden="true">
      <span class="index"></span><span class="what">name</span>
      ${editor.isPositional ? html`<span class="number">${across}</span><span class="number">${up}</span>` : nothing}
      <span class="number">demand</span><span class="last"></span>
    </div>
    ${virtualList(view, {
      label: "Places",
      follows: view.selected ?? undefined,
      items: places,
      about: ({ place }) => ({ customers: [place], routes: [] }),
      cells: ({ data, place }) => placeCells(editor, workspace, data, place),
      isCurrent: ({ place }) => place === view.selected,
    })}
  </section>`;
}
