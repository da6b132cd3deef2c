// Works out what kind of file or text the user has given, and opens it.

import { type EngineClient, WorkerDied } from "../../engine/connection";
import { savedRun } from "../../engine/records/run-record";
import type { DialogHost } from "../../kit/dialog";
import { messageOf } from "../../kit/errors";
import type { Notices } from "../../kit/notices";
import { loadOnDemand } from "../../kit/on-demand";
import { optionsForNewInstance } from "../../player/state/options";
import { newRun, type Workspace, type WorkspaceRun } from "../../player/state/workspace";
import { type InputFile, namedAfterFile, readInputFile } from "../files/input-file";
import { openLink } from "./persistence";

/** Pasted text of this many characters or more is taken for a file, and not searched for a link. */
const MAX_PASTED_LINK_LENGTH = 4_000_000;

export interface FileOpenerProps {
  dialogs: DialogHost;
  notices: Notices;
  worker: EngineClient;
  workspace: Workspace;
  /** Starts playing the run that is open. */
  play(): void;
}

/** What became of a file. With "asking", a dialog waits for the user to decide. */
type Outcome = "opened" | "refused" | "asking";

async function showTableDialog(
  props: FileOpenerProps,
  table: InputFile,
  matrix: InputFile | undefined,
): Promise<void> {
  const { TableDialog } = await loadOnDemand(
    "the table dialog",
    () => import("../dialogs/table"),
    props.notices,
  );
  props.dialogs.show(await TableDialog.create(props, table, matrix));
}

async function showSolutionDialog(props: FileOpenerProps, solution: InputFile): Promise<void> {
  const { solutionDialog } = await loadOnDemand(
    "the solution dialog",
    () => import("../dialogs/solution"),
    props.notices,
  );
  props.dialogs.show(await solutionDialog(props, solution));
}

/**
 * Opens one file, whatever it is. `matrix` is a distance matrix that came with it. The file is read
 * in its turn among the workspace's changes, so that a later change cannot overtake it.
 */
async function openFile(
  props: FileOpenerProps,
  name: string,
  read: () => InputFile | Promise<InputFile>,
  matrix?: InputFile,
): Promise<Outcome> {
  const { worker, workspace } = props;
  let showDialog: (() => Promise<void>) | undefined;

  const runOfFile = async (): Promise<WorkspaceRun | undefined> => {
    const file = await read();
    const run = savedRun(file.bytes);
    if (run) return { ...run, example: null };

    const kind = await worker.call((engine) => engine.library.detect(file.bytes));
    switch (kind) {
      case "table":
        showDialog = () => showTableDialog(props, file, matrix);
        return undefined;
      case "solution":
        showDialog = () => showSolutionDialog(props, file);
        return undefined;
      case "matrix":
        throw new Error(
          "this looks like a distance matrix. Open it together with the table of customers",
        );
      default: {
        const { instance } = await worker.call((engine) => engine.library.readInstance(file.bytes));
        return newRun(namedAfterFile(instance, file), optionsForNewInstance(workspace.options));
      }
    }
  };

  const failure = await workspace.open(runOfFile, { source: name, announce: `Opened ${name}.` });
  if (failure) return "refused";
  if (!showDialog) return "opened";
  await showDialog();
  return "asking";
}

/**
 * Opens files that were chosen, dropped or pasted together. An instance is opened before its
 * solution, and a table together with its distance matrix. It stops at the first file that is
 * refused or that needs a dialog.
 */
export async function openFiles(props: FileOpenerProps, files: File[]): Promise<void> {
  // An error message names the file that was being worked on.
  let currentName = "";
  try {
    const [first] = files;
    if (first && files.length === 1) {
      currentName = first.name;
      await openFile(props, first.name, () => readInputFile(first));
      return;
    }

    const byKind: Record<"instance" | "table" | "solution" | "matrix", InputFile[]> = {
      instance: [],
      table: [],
      solution: [],
      matrix: [],
    };
    for (const file of files) {
      currentName = file.name;
      const input = await readInputFile(file);
      const kind = await props.worker.call((engine) => engine.library.detect(input.bytes));
      byKind[kind].push(input);
    }

    const matrix = byKind.table.length > 0 ? byKind.matrix.pop() : undefined;
    const inOrder = [...byKind.instance, ...byKind.table, ...byKind.solution, ...byKind.matrix];
    for (const file of inOrder) {
      currentName = file.name;
      const outcome = await openFile(props, file.name, () => file, matrix);
      if (outcome !== "opened") return;
    }
  } catch (error) {
    // `Recovery` tells the user of the death of a worker.
    if (error instanceof WorkerDied) return;
    props.notices.post({ tone: "error", text: `Cannot open ${currentName}: ${messageOf(error)}` });
  }
}

/** The `#run=…` part of a text that is one link to a run and nothing else. */
function runFragmentIn(text: string): string | undefined {
  // These cheap tests keep the pattern away from large files, on which it would be slow.
  if (text.length >= MAX_PASTED_LINK_LENGTH || !text.includes("#run=")) return undefined;
  return /^\s*\S*(#run=\S+)\s*$/.exec(text)?.[1];
}

/** Opens pasted text, which is either a link to a run or the content of a file. */
export async function openText(props: FileOpenerProps, text: string): Promise<void> {
  const fragment = runFragmentIn(text);
  if (fragment) {
    await openLink(props.workspace, fragment);
  } else if (text.trim() !== "") {
    await openFiles(props, [new File([text], "the pasted text")]);
  }
}
