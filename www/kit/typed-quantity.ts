// Reads a capacity or a demand as the user types it, with separators of thousands and a unit.

import { parseNumber } from "./form";
import { withUnit } from "./format";

/** How numbers are written with each decimal mark. */
const NOTATIONS = {
  point: {
    grouped: /^[1-9]\d{0,2}([,\s]\d{3})+(\.\d+)?$/,
    separators: /[,\s]/g,
    // Few would write three and a half as "3.500", so the mark may be meant for thousands.
    doubtful: /^[1-9]\d{0,2}\.\d\d0$/,
  },
  comma: {
    grouped: /^[1-9]\d{0,2}([.\s]\d{3})+(,\d+)?$/,
    separators: /[.\s]/g,
    doubtful: /^[1-9]\d{0,2},\d\d0$/,
  },
};
/** Once thousands are dealt with, a comma between digits can only mark decimals. */
const DECIMAL_COMMA = /^\d+,\d+$/;
/** A figure, and then any word that follows it. */
const FIGURE_AND_UNIT = /^(.*\d)\s*(\p{L}[\p{L}\d\s]*)$/u;

/** The figure in a text such as "45 kg". Throws an error for the user if it has another unit. */
function withoutUnit(fieldName: string, text: string, unit: string | undefined): string {
  const [, figure, typedUnit] = FIGURE_AND_UNIT.exec(text) ?? [];
  // The "e" of "1e3" is no unit.
  if (!figure || !typedUnit || Number.isFinite(Number(text))) return text;
  if (!unit) throw new Error(`${fieldName} is “${text}”; it must be a number, without a unit`);
  const spellings = [`1 ${unit}`, withUnit("1", unit)].map((one) => one.toLowerCase());
  if (spellings.includes(`1 ${typedUnit.toLowerCase()}`)) return figure;
  throw new Error(`${fieldName} is “${text}”; it must be given in ${unit}`);
}

/**
 * Reads a quantity as `parseNumber` does, and also as the page writes one: "2,500 kg".
 * Other text throws an error for the user, which begins with `fieldName`.
 */
export function parseQuantity(
  fieldName: string,
  text: string,
  unit: string | undefined,
  decimalMark: keyof typeof NOTATIONS = "point",
): number {
  const figure = withoutUnit(fieldName, text.trim(), unit);
  const { grouped, separators, doubtful } = NOTATIONS[decimalMark];
  if (doubtful.test(figure)) {
    const readings = `${figure.replace(/\D/, "")} or ${figure.replace(/\D?0+$/, "")}`;
    throw new Error(
      `${fieldName} is “${text.trim()}”, which could be read two ways; type ${readings}`,
    );
  }
  const plain = grouped.test(figure) ? figure.replace(separators, "") : figure;
  return parseNumber(fieldName, DECIMAL_COMMA.test(plain) ? plain.replace(",", ".") : plain);
}
