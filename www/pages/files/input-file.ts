// Reads a file that the user has chosen, dropped or pasted.

import type { InstanceData } from "splitabu";
import { MAX_INPUT_BYTES, TOO_LARGE } from "../../../js/limits";

export interface InputFile {
  name: string;
  /** The content is left undecoded, because the solver's readers work out its encoding. */
  bytes: ArrayBuffer;
}

/** Throws, without reading it, if the file is larger than the solver accepts. */
export async function readInputFile(file: File): Promise<InputFile> {
  if (file.size > MAX_INPUT_BYTES) throw new Error(TOO_LARGE);
  return { name: file.name, bytes: await file.arrayBuffer() };
}

/** Gives an instance that has no name the name of its file, without the extension. */
export function namedAfterFile(instance: InstanceData, file: InputFile): InstanceData {
  const fileStem = file.name.replace(/\.[^.]*$/, "");
  return { ...instance, name: instance.name || fileStem };
}
