// Reads a file that the user has chosen, dropped or pasted.

import { MOST_INPUT_BYTES, TOO_LARGE } from "../../../js/limits";

export interface InputFile {
  name: string;
  bytes: ArrayBuffer;
}

export async function readInputFile(file: File): Promise<InputFile> {
  if (file.size > MOST_INPUT_BYTES) throw new Error(TOO_LARGE);
  return { name: file.name, bytes: await file.arrayBuffer() };
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^.]*$/, "");
}
