// Writes a script in ASCII alone. A browser reads a classic script in the encoding of the page that
// loads it, so any other character would be garbled on a page that is not UTF-8.

/** Without the flag `u` this matches each half of a surrogate pair, which is how they are escaped. */
const OTHER_CHARACTER = /[^\t\n\r -~]/g;
/**
 * An escape means the same as its character in a string, a name, a regular expression and the
 * cooked text of a template, which is what Lit reads. It does not in raw text or after a backslash.
 */
const UNSAFE_TO_ESCAPE = /String\.raw|(?<!\\)(\\\\)*\\[^\t\n\r -~]/;

function escaped(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** A Vite plugin. It acts after the minifier, which would turn escapes back into characters. */
export function asciiOnly() {
  return {
    name: "ascii-only",
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type !== "chunk") continue;
          const [unsafe] = UNSAFE_TO_ESCAPE.exec(file.code) ?? [];
          if (unsafe) this.error(`Escaping could change the meaning of "${unsafe}"`);
          file.code = file.code.replace(OTHER_CHARACTER, escaped);
        }
      },
    },
  };
}
