// Works out what kind of file or text the user has given, and opens it.

import type { Content } from "splitabu";
import { type EngineClient, WorkerDied } from "../../engine/connection";
import { type RunRecord, savedRun } from "../../engine/records/run-record";
import type { DialogHost } from "../../kit/dialog";
import type { Notice, Notices } from "../../kit/notices";
import { loadOnDemand } from "../../kit/on-demand";
import { describeRefusal } from "../../player/state/refusal";
import type { OpenOptions, RunToOpen, Workspace } from "../../player/state/workspace";
import { type InputFile, readInputFile } from "../files/input-file";
import { LOADING_READERS, loadReaders, ReadersUnavailable } from "../files/readers";
import { runOfFile } from "../files/run-of-file";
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

const OPENING_ORDER: Content[] = ["instance", "table", "solution", "matrix"];

/** A file, and what it holds. */
interface KnownFile extends InputFile {
  content: Content;
  /** Set for a saved run, which counts as an instance. */
  saved?: RunRecord;
}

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

async function showEncodingDialog(props: FileOpenerProps, file: InputFile): Promise<void> {
  const { EncodingDialog } = await loadOnDemand(
    "the choice of encodings",
    () => import("../dialogs/encoding"),
    props.notices,
  );
  props.dialogs.show(new EncodingDialog(props, file));
}

async function identify({ worker, notices }: FileOpenerProps, file: File): Promise<KnownFile> {
  const input = await readInputFile(file);
  const saved = savedRun(input.bytes);
  if (saved) return { ...input, content: "instance", saved };

  const waiting: Notice = { tone: "info", text: LOADING_READERS, isOngoing: true };
  try {
    await loadReaders(worker, () => notices.post(waiting));
  } finally {
    notices.dismiss(waiting);
  }
  return { ...input, content: await worker.call((engine) => engine.library.detect(input.bytes)) };
}

/** Undefined for a file that needs a dialog. */
async function runIn(props: FileOpenerProps, file: KnownFile): Promise<RunToOpen | undefined> {
  if (file.saved) return { ...file.saved, example: null };
  if (file.content === "matrix") {
    throw new Error(
      "this looks like a distance matrix. Open it together with the table of customers",
    );
  }
  if (file.content !== "instance") return undefined;
  const { instance } = await props.worker.call((engine) => engine.library.readInstance(file.bytes));
  const chooseEncoding = (): void => void showEncodingDialog(props, file);
  const readAgain = { label: "Choose the encoding…", run: chooseEncoding };
  return runOfFile(file, instance, props.workspace.options, readAgain);
}

/**
 * Opens files that were chosen, dropped or pasted together. An instance is opened before its
 * solution, and a table together with its distance matrix. It stops at the first file that is
 * refused or that needs a dialog.
 */
export async function openFiles(props: FileOpenerProps, files: File[]): Promise<void> {
  const retry = { label: "Try again", run: () => void openFiles(props, files) };
  const how: OpenOptions = {
    remedyFor: (error) => (error instanceof ReadersUnavailable ? retry : undefined),
  };
  /** Makes the workspace's messages name this file. */
  const turnTo = ({ name }: { name: string }): void => {
    how.source = name;
    how.announce = `Opened ${name}.`;
  };

  const known: KnownFile[] = [];
  const identifyAll = async (): Promise<void> => {
    for (const file of files) {
      turnTo(file);
      known.push(await identify(props, file));
    }
    known.sort((a, b) => OPENING_ORDER.indexOf(a.content) - OPENING_ORDER.indexOf(b.content));
  };

  for (const index of files.keys()) {
    // The files are read in their turn among the workspace's changes, so that a later change
    // cannot overtake them.
    const failure = await props.workspace.open(async () => {
      if (index === 0) await identifyAll();
      const file = known[index];
      if (file) turnTo(file);
      return file && runIn(props, file);
    }, how);
    const file = known[index];
    // Files are left unread only after a refusal, or the death of the worker.
    if (failure || !file || known.length < files.length) return;
    if (file.content === "instance") continue;
    const matrix = known.findLast(({ content }) => content === "matrix");
    return showDialogFor(props, file, matrix);
  }
}

async function showDialogFor(
  props: FileOpenerProps,
  file: KnownFile,
  matrix: InputFile | undefined,
): Promise<void> {
  try {
    if (file.content === "table") await showTableDialog(props, file, matrix);
    else await showSolutionDialog(props, file);
  } catch (error) {
    // `Recovery` tells the user of the death of a worker.
    if (error instanceof WorkerDied) return;
    props.notices.post({ tone: "error", text: describeRefusal(error, { source: file.name }) });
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
