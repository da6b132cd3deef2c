import { MOST_INPUT_BYTES, TOO_LARGE } from "../../../js/limits";
import { WorkerDied } from "../../engine/connection";
import { savedRun } from "../../engine/records/run-record";
import { messageOf } from "../../kit/notices";
import { openLink } from "./persistence";
import { carriedOver, freshWork } from "../../player/state/workspace";
import type { Ui } from "../../player/player";

export interface Received {
  name: string;
  bytes: ArrayBuffer;
}

export async function read(file: File): Promise<Received> {
  if (file.size > MOST_INPUT_BYTES) throw new Error(TOO_LARGE);
  return { name: file.name, bytes: await file.arrayBuffer() };
}

export function withoutEnding(name: string): string {
  return name.replace(/\.[^.]*$/, "");
}

/** Opens one file, whatever it is. `matrix` is a distance matrix that came with it. */
async function open(ui: Ui, file: Received, matrix: Received | undefined): Promise<boolean> {
  const { session, workspace } = ui;
  const how = { source: file.name, announce: `Opened ${file.name}.` };
  const run = savedRun(file.bytes);
  if (run) return !(await workspace.open(() => ({ ...run, example: null }), how));
  switch (await session.call((engine) => engine.library.detect(file.bytes))) {
    case "table":
      ui.show(await (await import("../dialogs/table")).TableDialog.of(ui, file, matrix));
      return false;
    case "solution":
      ui.show(await (await import("../dialogs/solution")).solutionDialog(ui, file));
      return false;
    case "matrix":
      throw new Error(
        "this looks like a distance matrix. Open it together with the table of customers",
      );
    default:
      return !(await workspace.open(async () => {
        const { instance } = await session.call((engine) =>
          engine.library.readInstance(file.bytes),
        );
        return freshWork(
          { ...instance, name: instance.name || withoutEnding(file.name) },
          carriedOver(workspace.options),
        );
      }, how));
  }
}

/** Takes files that were chosen, dropped or pasted: an instance before its solution, a table with its matrix. */
export async function receive(ui: Ui, files: File[]): Promise<void> {
  let source = "";
  try {
    const sorted: Record<string, Received[]> = {
      instance: [],
      table: [],
      solution: [],
      matrix: [],
    };
    for (const file of files) {
      source = file.name;
      const received = await read(file);
      const kind =
        files.length > 1
          ? await ui.session.call((engine) => engine.library.detect(received.bytes))
          : "instance";
      sorted[kind]?.push(received);
    }
    const matrix = sorted.table?.length ? sorted.matrix?.pop() : undefined;
    for (const file of Object.values(sorted).flat()) {
      source = file.name;
      if (!(await open(ui, file, matrix))) return;
    }
  } catch (error) {
    if (!(error instanceof WorkerDied))
      ui.notices.post({ tone: "error", text: `Cannot open ${source}: ${messageOf(error)}` });
  }
}

export async function receiveText(ui: Ui, text: string): Promise<void> {
  const fragment = /^\s*\S*(#run=\S+)\s*$/.exec(
    text.length < 4e6 && text.includes("#run=") ? text : "",
  )?.[1];
  if (fragment) await openLink(ui, fragment);
  else if (text.trim()) await receive(ui, [new File([text], "the pasted text")]);
}
