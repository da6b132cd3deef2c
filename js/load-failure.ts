/** The error for a wasm module that could not be loaded. */

import type { ModuleName } from "./module-sources.js";

/** What messages call a source that has no address. */
export const SUPPLIED = "what was supplied";

/** A request that got no answer at all, as when the user is offline. */
export class NoAnswer extends Error {}

const PLAIN_NAMES: Record<ModuleName, string> = {
  solver: "the solver",
  readers: "the part of Splitabu that reads and writes files",
  prover: "the part of Splitabu that proves lower bounds",
};

/**
 * A page may show this to its visitors, so the first sentence is for them, and the rest is for
 * whoever made the page. `origin` is where the module was to come from.
 */
export function loadFailure(name: ModuleName, origin: string, cause: unknown): Error {
  const advice = cause instanceof NoAnswer ? "; check your connection and try again" : "";
  const reason = cause instanceof Error ? cause.message : String(cause);
  const sentences = [
    `${PLAIN_NAMES[name]} could not be loaded${advice}.`,
    `Tried ${origin}, but ${reason.replace(/\.$/, "")}.`,
    `A developer can give the address or bytes of splitabu/${name}.wasm to supplyModules().`,
  ];
  return new Error(sentences.join(" "), { cause });
}
