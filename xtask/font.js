import { mkdir, readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";

const SOURCE = "node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2";
const span = (first, last) =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, index) => first + index));
/** Other characters, in users' names, come from the system's font. */
const CHARACTERS = `${span(0x20, 0x7e)}${span(0xc0, 0xff)}–−…“”’›·`;
/** The copyright and the licence. */
const NOTICES = [0, 13, 14];

/** A Vite plugin: cuts Inter down to what the page uses, a third of its size, for page.css. */
export function trimmedFont() {
  return {
    name: "trimmed-font",
    async buildStart() {
      const options = {
        targetFormat: "woff2",
        variationAxes: { wght: { min: 400, max: 750 } },
        keepFeatures: ["kern", "tnum"],
        preserveNameIds: NOTICES,
      };
      await mkdir("dist/font", { recursive: true });
      await writeFile(
        "dist/font/inter.woff2",
        await subsetFont(await readFile(SOURCE), CHARACTERS, options),
      );
    },
  };
}
