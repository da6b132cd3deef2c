// Words the reason why the workspace could not open a run.

import { messageOf } from "../../kit/errors";
import { capitalised } from "../../kit/format";

/** The flag by which the solver advises pass-through, and the button that follows that advice. */
export const PASS_THROUGH = { flag: "--pass-through", label: "Turn on pass-through" };

/** What the user was trying to open or change. */
export interface Attempt {
  /** Such as the name of a file. */
  source?: string;
  /** Such as "the demand of customer 2". */
  field?: string;
}

/**
 * The solver gets the open instance as one line of JSON, which the user never sees. So its error is
 * of more use without the line's number.
 */
export function withoutLineNumber(error: unknown): unknown {
  const lineNumber = /^line 1: /;
  if (!(error instanceof Error) || !lineNumber.test(error.message)) return error;
  return new Error(error.message.replace(lineNumber, ""));
}

/** A sentence that names what was attempted, unless the reason itself begins with that. */
export function describeRefusal(error: unknown, { source, field }: Attempt): string {
  const reason = messageOf(error);
  if (source) return `Cannot open ${source}: ${reason}`;
  if (field && !reason.startsWith(field)) return `Cannot change ${field}: ${reason}`;
  return capitalised(reason);
}
