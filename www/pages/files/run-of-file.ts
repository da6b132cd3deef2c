// Makes a run of an instance that has just been read from the user's file.

import type { InstanceData, Options } from "splitabu";
import { advises } from "../../kit/errors";
import type { NoticeAction } from "../../kit/notices";
import { optionsForNewInstance } from "../../player/state/options";
import { newRun, type RunToOpen } from "../../player/state/workspace";
import { type InputFile, namedAfterFile } from "./input-file";

const READING_FLAGS = ["--encoding", "--sheet", "--depot-at"];

function advisesReadingAgain(note: string): boolean {
  return READING_FLAGS.some((flag) => advises(note, flag));
}

/**
 * Advice to read the file in another way can be followed only while the file is at hand. So it is
 * given once, with the button `readAgain`, and is not kept among the instance's notes.
 */
export function runOfFile(
  file: InputFile,
  instance: InstanceData,
  options: Options,
  readAgain: NoticeAction,
): RunToOpen {
  const run = newRun(namedAfterFile(instance, file), optionsForNewInstance(options));
  const warnings = instance.notes?.filter(advisesReadingAgain) ?? [];
  if (warnings.length === 0) return run;
  const notes = instance.notes?.filter((note) => !advisesReadingAgain(note));
  return { ...run, instance: { ...run.instance, notes }, advice: { warnings, action: readAgain } };
}
