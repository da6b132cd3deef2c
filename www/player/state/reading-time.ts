// How long a narration must stay on the screen to be read.

import type { Narration } from "../narration/narrator";

/** About 270 words a minute, which is a usual pace of silent reading. */
const CHARACTERS_PER_SECOND = 24;
/** The eye needs this long to notice a new sentence and find its start. */
const NOTICING_SECONDS = 0.3;

/** The text, with one letter for each route's chip. */
export function plainText({ text }: Narration): string {
  return text.map((part) => (typeof part === "string" ? part : "R")).join("");
}

export function readingSeconds(narration: Narration): number {
  return NOTICING_SECONDS + plainText(narration).length / CHARACTERS_PER_SECOND;
}
