// Finds the glossary's terms in a text.

import type { Setup } from "splitabu";
import { capitalised } from "../../kit/format";
import { CAPACITY_CUT, GLOSSARY, type GlossaryEntry } from "./entries";

/** Words of a text, with the entry that explains them. */
export interface FoundTerm {
  words: string;
  entry: GlossaryEntry;
}

/** These have a term in them, but use it in another sense. */
const OTHER_SENSES = ["short cut", "are cut", "cut short"];

/** In a proof, a bare "cut" is a capacity cut, and the others are plain English. */
const MEANINGS_IN_PROOFS = new Map<string, GlossaryEntry | undefined>([
  ["cut", CAPACITY_CUT],
  ["cuts", CAPACITY_CUT],
  ["repair", undefined],
  ["split", undefined],
]);

const ENTRY_OF_PHRASE = new Map(
  GLOSSARY.flatMap((entry) =>
    entry.phrases.flatMap((phrase): [string, GlossaryEntry][] => [
      [phrase, entry],
      [capitalised(phrase), entry],
    ]),
  ),
);

/** The longest phrases come first, so that "tabu list" is not taken for "tabu". */
const PHRASES = [...ENTRY_OF_PHRASE.keys(), ...OTHER_SENSES].sort((a, b) => b.length - a.length);
const ANY_PHRASE = new RegExp(`\\b(${PHRASES.join("|")})\\b`, "g");

export function entryOf(phrase: string): GlossaryEntry | undefined {
  return ENTRY_OF_PHRASE.get(phrase);
}

const phrasesInNames = new WeakMap<Setup, Set<string>>();

/** The phrases that occur in the user's own names for places, such as "US" in "US Foods". */
function phrasesInNamesOf(setup: Setup): Set<string> {
  let phrases = phrasesInNames.get(setup);
  if (!phrases) {
    phrases = new Set(setup.places.flatMap(({ name }) => name?.match(ANY_PHRASE) ?? []));
    phrasesInNames.set(setup, phrases);
  }
  return phrases;
}

/** What a passage is about. */
export interface Passage {
  /** The run whose places it may name. A user's name is never taken for a term. */
  setup?: Setup;
  isAboutProof?: boolean;
  /** The entry that it is the definition of. */
  defines?: GlossaryEntry;
}

/**
 * Returns a function that divides each piece of one passage into plain text and terms. It finds
 * only the first use of each term, and no everyday word, so that the passage stays easy to read.
 */
export function termFinder(passage: Passage): (text: string) => (string | FoundTerm)[] {
  const { setup, isAboutProof, defines } = passage;
  const seen = new Set([defines]);
  const termOf = (words: string): string | FoundTerm => {
    const hasOtherMeaning = isAboutProof && MEANINGS_IN_PROOFS.has(words);
    const entry = hasOtherMeaning ? MEANINGS_IN_PROOFS.get(words) : entryOf(words);
    if (!entry || seen.has(entry) || entry.isEveryday) return words;
    if (setup && phrasesInNamesOf(setup).has(words)) return words;
    seen.add(entry);
    return { words, entry };
  };
  // The pattern has one group, so the phrases are at the odd positions.
  return (text) => text.split(ANY_PHRASE).map((part, index) => (index % 2 ? termOf(part) : part));
}
