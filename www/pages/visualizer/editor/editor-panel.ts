// The editor's panel: the capacity, and a table with a row for the depot and for each customer.

import { html, nothing, type TemplateResult } from "lit";
import type { InstanceData, Setup } from "splitabu";
import { DEPOT } from "../../../engine/depot";
import { iconButton, textButton } from "../../../kit/controls";
import { parseNumber } from "../../../kit/form";
import { parseQuantity } from "../../../kit/typed-quantity";
import { virtualList } from "../../../player/panels/virtual-list";
import type { View } from "../../../player/state/view";
import type { Workspace } from "../../../player/state/workspace";
import type { Editor } from "./editor";
import { type PlaceData, withPlaceChanged } from "./instance-edits";

export interface EditorPanelProps {
  editor: Editor;
  workspace: Workspace;
  view: View;
  /** Undefined until a run is loaded. */
  setup: Setup | undefined;
  showGenerator(): void;
}

interface Field {
  /** The accessible name. */
  label: string;
  /** What an error message calls the field, such as "the demand of customer 2". */
  subject: string;
  value: string | number;
  /** A CSS class, which sets the width and the alignment. */
  look: string;
  /** The instance with `text` in this field. Throws if the text cannot be read. */
  edit(instance: InstanceData, text: string): InstanceData;
}

/** What the solver's errors call the numbers of a place, on a plane and on the globe. */
const PLANE_TERMS = { x: "x coordinate", y: "y coordinate", demand: "demand" };
const GLOBE_TERMS = { x: "longitude", y: "latitude", demand: "demand" };

/** On the globe the latitude comes first, as in the table dialog and on the drivers' sheets. */
function axesOf(setup: Setup | undefined): ("x" | "y")[] {
  return setup?.geographic ? ["y", "x"] : ["x", "y"];
}

/** One row of the table. */
interface PlaceRow {
  place: number;
  data: Partial<PlaceData>;
}

/** A text box that edits the instance. If the edit is refused, the old text comes back. */
function editField(workspace: Workspace, field: Field): TemplateResult {
  const { label, subject, value, look, edit } = field;
  const commit = async (event: Event): Promise<void> => {
    const input = event.target as HTMLInputElement;
    const text = input.value;
    const failure = await workspace.edit((instance) => edit(instance, text), subject);
    if (failure) input.value = String(value);
  };
  return html`<input class="field ${look}" aria-label=${label} .value=${String(value)}
    @change=${commit} />`;
}

function placeCells(
  { editor, workspace, setup }: EditorPanelProps,
  { place, data }: PlaceRow,
): TemplateResult {
  const placeName = place === DEPOT ? "the depot" : `customer ${place}`;

  const nameField = editField(workspace, {
    label: `name of ${placeName}`,
    subject: `the name of ${placeName}`,
    value: data.name ?? "",
    look: "what",
    edit: (instance, text) => withPlaceChanged(instance, place, { name: text.trim() || undefined }),
  });

  const terms = setup?.geographic ? GLOBE_TERMS : PLANE_TERMS;
  const numberField = (key: "x" | "y" | "demand"): TemplateResult => {
    const subject = `the ${terms[key]} of ${placeName}`;
    const parse = (text: string): number =>
      key === "demand"
        ? parseQuantity(subject, text, setup?.units?.quantity)
        : parseNumber(subject, text);
    return editField(workspace, {
      label: `${key} of ${placeName}`,
      subject,
      value: data[key] ?? "",
      look: "number",
      edit: (instance, text) => withPlaceChanged(instance, place, { [key]: parse(text) }),
    });
  };

  // The depot has no demand and cannot be deleted, so blanks keep its columns in line.
  const demandAndDelete = (): unknown => {
    if (place === DEPOT) return html`<span class="number"></span><span class="last"></span>`;
    const remove = (): void => editor.removeCustomer(place);
    const deleteButton = iconButton("remove", `Delete ${placeName}`, remove, { small: true });
    return html`${numberField("demand")}<span class="last" data-acts-once>${deleteButton}</span>`;
  };

  return html`<span class="index muted">${place === DEPOT ? "depot" : place}</span>
    ${nameField}
    ${editor.canPosition ? axesOf(setup).map(numberField) : nothing}
    ${demandAndDelete()}`;
}

function header({ editor, workspace }: EditorPanelProps): TemplateResult {
  const canUndo = workspace.past.length > 0;
  const canRedo = workspace.future.length > 0;
  return html`<header>
    <h2>Edit the instance</h2>
    ${iconButton("undo", "Undo", () => workspace.undo(), { available: canUndo })}
    ${iconButton("redo", "Redo", () => workspace.redo(), { available: canRedo })}
    ${textButton("Done", () => editor.toggle(), "primary")}
  </header>`;
}

function tools(props: EditorPanelProps, capacity: number): TemplateResult {
  const { editor, workspace, setup, showGenerator } = props;
  const capacityField = editField(workspace, {
    label: "Capacity",
    subject: "the capacity",
    value: capacity,
    look: "number",
    edit: (instance, text) => ({
      ...instance,
      capacity: parseQuantity("the capacity", text, setup?.units?.quantity),
    }),
  });
  return html`<div class="tools" data-acts-once>
    <label>Capacity ${capacityField} ${setup?.units?.quantity}</label>
    ${editor.canPosition ? textButton("Add a customer", () => editor.addCustomer()) : nothing}
    <div class="replace">
      ${textButton("Start empty", () => editor.startEmpty())}
      ${textButton("Generate…", showGenerator)}
    </div>
  </div>`;
}

/** Screen readers skip the headings, since each field's own name says what it holds. */
function columnHeadings({ editor, setup }: EditorPanelProps): TemplateResult {
  const coordinates = axesOf(setup).map(
    (axis) => html`<span class="number">${setup?.geographic ? GLOBE_TERMS[axis] : axis}</span>`,
  );
  return html`<div class="row headings" aria-hidden="true">
    <span class="index"></span>
    <span class="what">name</span>
    ${editor.canPosition ? coordinates : nothing}
    <span class="number">demand</span>
    <span class="last"></span>
  </div>`;
}

function placeList(props: EditorPanelProps, instance: InstanceData): unknown {
  const { view } = props;
  const places = [instance.depot, ...instance.customers];
  return virtualList(view, {
    label: "Places",
    follows: view.selected ?? undefined,
    items: places.map((data, place): PlaceRow => ({ place, data })),
    about: ({ place }) => ({ customers: [place], routes: [] }),
    cells: (row) => placeCells(props, row),
    isCurrent: ({ place }) => place === view.selected,
  });
}

export function editorPanel(props: EditorPanelProps, instance: InstanceData): TemplateResult {
  const instructions = props.editor.canPosition
    ? "Click the map to add a customer. Drag a customer or the depot to move it."
    : "Distances come from a matrix, so places cannot be added or moved.";
  return html`<section class="panel editor" aria-label="Editor">
    ${header(props)}
    <p class="muted">${instructions}</p>
    ${tools(props, instance.capacity)}
    ${columnHeadings(props)}
    ${placeList(props, instance)}
  </section>`;
}
