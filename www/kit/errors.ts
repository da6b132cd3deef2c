// Turns whatever was thrown into text for the user.

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
