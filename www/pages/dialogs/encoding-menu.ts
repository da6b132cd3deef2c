// The menu of character encodings, for a file whose encoding the solver had to guess.

import type { TemplateResult } from "lit";
import { type Choice, dropdown } from "../../kit/controls";
import { setting } from "../../kit/form";

/** Few people know an encoding by its name, so each is listed under its script. */
const ENCODINGS: [script: string, name: string][] = [
  ["Western", "Windows-1252"],
  ["Western", "ISO-8859-15"],
  ["Western", "Macintosh"],
  ["Central European", "Windows-1250"],
  ["Central European", "ISO-8859-2"],
  ["Baltic", "Windows-1257"],
  ["Turkish", "Windows-1254"],
  ["Greek", "Windows-1253"],
  ["Greek", "ISO-8859-7"],
  ["Cyrillic", "Windows-1251"],
  ["Cyrillic", "KOI8-R"],
  ["Cyrillic", "KOI8-U"],
  ["Cyrillic", "IBM866"],
  ["Cyrillic", "ISO-8859-5"],
  ["Hebrew", "Windows-1255"],
  ["Arabic", "Windows-1256"],
  ["Thai", "Windows-874"],
  ["Vietnamese", "Windows-1258"],
  ["Japanese", "Shift_JIS"],
  ["Japanese", "EUC-JP"],
  ["Simplified Chinese", "GBK"],
  ["Traditional Chinese", "Big5"],
  ["Korean", "EUC-KR"],
];

/** `chosen` is undefined while the guess stands. `guess` is its name, if that is known. */
export function encodingSetting(
  chosen: string | undefined,
  guess: string | undefined,
  choose: (encoding: string | undefined) => void,
): TemplateResult {
  const choices: Choice[] = [
    ["", guess ? `${guess} (a guess)` : "as guessed"],
    ...ENCODINGS.map(([script, name]): Choice => [name.toLowerCase(), `${script} (${name})`]),
  ];
  const menu = dropdown(
    "Encoding",
    choices,
    chosen ?? "",
    (name) => choose(name || undefined),
    "wide",
  );
  return setting("Encoding", "Change it if names look wrong.", menu);
}
