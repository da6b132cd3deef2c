// Puts the solver's warnings in order for the user. They are plain text, so their kinds are told
// apart by their words.

import { sentenceOf } from "../../kit/format";

const FAR_SITE = /lies (about|very far)/;

/** The kinds that may spoil a result, the worst first. */
const SERIOUS_KINDS = [
  /no road leads/,
  FAR_SITE,
  /sites lie far/,
  /taken as the depot/,
  /the depot's demand/,
  /^the capacity|same unit|^the demands/,
  /no road/,
];
const RULES_OF_FILE = /^(this run keeps to )?(this rule|these rules) of the file/;
const WHICH_SHEET = /^the sheet/;
const LEFT_UNREAD = /^(these (columns|keys|keywords)|skipped line)/;

/** Whether a warning only names parts of a file that were not needed, such as a row of totals. */
export function isAboutUnreadParts(warning: string): boolean {
  return LEFT_UNREAD.test(warning);
}

/**
 * The warnings without those on what became of the instance's rules. The solver takes all of them
 * for a file's, though they may come from Settings, so the page has its own words for that.
 */
export function withoutNotesOnRules(warnings: string[] = []): string[] {
  return warnings.filter((warning) => !RULES_OF_FILE.test(warning));
}

/** Lower for a more serious warning. A kind that is not listed comes after the serious ones. */
function rankOf(warning: string): number {
  if (WHICH_SHEET.test(warning) || isAboutUnreadParts(warning)) return SERIOUS_KINDS.length + 1;
  const rank = SERIOUS_KINDS.findIndex((kind) => kind.test(warning));
  return rank === -1 ? SERIOUS_KINDS.length : rank;
}

/** The warnings as sentences, the most serious first. `farSiteAdvice` follows the first far site. */
export function orderedWarnings(warnings: string[], farSiteAdvice?: string): string[] {
  const ordered = warnings.toSorted((a, b) => rankOf(a) - rankOf(b)).map(sentenceOf);
  const farSite = ordered.findIndex((warning) => FAR_SITE.test(warning));
  if (farSiteAdvice && farSite !== -1) ordered[farSite] += `. ${farSiteAdvice}`;
  return ordered;
}

/** The warnings, as sentences, that say how a time limit has spoilt a result. */
export function timeLimitWarnings(warnings: string[] = []): string[] {
  return warnings.filter((warning) => warning.startsWith("the time limit")).map(sentenceOf);
}
