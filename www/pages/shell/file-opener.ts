// Works out what kind of file or text the user has given, and opens it.

import { type EngineClient, WorkerDied } from "../../engine/connection";
import { savedRun } from "../../engine/records/run-record";
import type { DialogHost } from "../../kit/dialog";
import { messageOf } from "../../kit/errors";
import type { Notices } from "../../kit/notices";
import { loadOnDemand } from "../../kit/on-demand";
import { newRun, optionsForNewInstance, type Workspace } from "../../player/state/workspace";
import { type InputFile, readInputFile, withoutExtension } from "../files/input-file";
import { openLink } from "./persistence";

export interface FileOpenerProps {
  dialogs: DialogHost;
  notices: Notices;
  worker: EngineClient;
  workspace: Workspace;
  /** Starts playing the run that is open. */
  play(): void;
}

/** Opens one file, whatever it is. `matrix` is a distance matrix that came with it. */
async function openFile(
  props: FileOpenerProps,
  file: InputFile,
  matrix: InputFile | undefined,
): Promise<boolean> {
  const { dialogs, notices, worker, workspace } = props;
  const how = { source: file.name, announce: `Opened ${file.name}.` };
  const run = savedRun(file.bytes);
  if (run) return !(await workspace.open(() => ({ ...run, example: null }), how));
  switch (await worker.call((engine) => engine.library.detect(file.bytes))) {
    case "table": {
      const { TableDialog } = await loadOnDemand(
        "the table dialog",
        () => import("../dialogs/table"),
        notices,
      );
      dialogs.show(await TableDialog.of({ dialogs, notices, worker, workspace }, file, matrix));
      return false;
    }
    case "solution": {
      const { solutionDialog } = await loadOnDemand(
        "the solution dialog",
        () => import("../dialogs/solution"),
        notices,
      );
      dialogs.show(await solutionDialog(props, file));
      return false;
    }
    case "matrix":
      throw new Error(
        "this looks like a distance matrix. Open it together with the table of customers",
      );
    default:
      return !(await workspace.open(async () => {
        const { instance } = await worker.call((engine) => engine.library.readInstance(file.bytes));
        return newRun(
          { ...instance, name: instance.name || withoutExtension(file.name) },
          optionsForNewInstance(workspace.options),
        );
      }, how));
  }
}

/** Takes files that were chosen, dropped or pasted: an instance before its solution, a table with its matrix. */
export async function openFiles(props: FileOpenerProps, files: File[]): Promise<void> {
  let source = "";
  try {
    const sorted: Record<string, InputFile[]> = {
      instance: [],
      table: [],
      solution: [],
      matrix: [],
    };
    for (const file of files) {
      source = file.name;
      const received = await readInputFile(file);
      const kind =
        files.length > 1
          ? await props.worker.call((engine) => engine.library.detect(received.bytes))
          : "instance";
      sorted[kind]?.push(received);
    }
    const matrix = sorted.table?.length ? sorted.matrix?.pop() : undefined;
    for (const file of Object.values(sorted).flat()) {
      source = file.name;
      if (!(await openFile(props, file, matrix))) return;
    }
  } catch (error) {
    if (!(error instanceof WorkerDied))
      props.notices.post({ tone: "error", text: `Cannot open ${source}: ${messageOf(error)}` });
  }
}

/** Opens pasted text, which is either a link to a run or the content of a file. */
export async function openText(props: FileOpenerProps, text: string): Promise<void> {
  const fragment = /^\s*\S*(#run=\S+)\s*$/.exec(
    text.length < 4e6 && text.includes("#run=") ? text : "",
  )?.[1];
  if (fragment) await openLink(props.workspace, fragment);
  else if (text.trim()) await openFiles(props, [new File([text], "the pasted text")]);
}
