// Turns whatever was thrown, and the solver's messages, into text for the user.
//
// The solver ends a piece of advice with the command's flag for it, as in "choose another encoding
// (--encoding)". The page leaves the flag out, and uses it to offer the matching control.
//
// start-failure.ts needs this module in any browser, so it imports nothing.

/** A flag in brackets at the end of a clause. One within a quoted name is followed by other text. */
const FLAG_IN_BRACKETS = / \((--[a-z-]+(?: [a-z]+)?)\)(?=$|[:;,] )/g;

function withoutFlags(message: string): string {
  return message.replace(FLAG_IN_BRACKETS, "");
}

function fullMessageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An error's message, or any other thrown value as a string. */
export function messageOf(error: unknown): string {
  return withoutFlags(fullMessageOf(error));
}

/** Whether an error or a warning advises this flag, such as "--distance exact". */
export function advises(errorOrWarning: unknown, flag: string): boolean {
  const matches = [...fullMessageOf(errorOrWarning).matchAll(FLAG_IN_BRACKETS)];
  return matches.some(([, named]) => named === flag);
}
