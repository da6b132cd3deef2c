// Turns whatever was thrown into text for the user.

/** An error's message, or any other thrown value as a string. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
