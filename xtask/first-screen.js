import { gzipSync } from "node:zlib";

/** A Vite plugin: prints what the first screen downloads, gzipped, and fails the build over `budget` bytes. */
export function firstScreenBudget(budget) {
  return {
    name: "first-screen-budget",
    writeBundle(_, bundle) {
      const files = Object.values(bundle);
      // Every asset but the licences is needed at once: the page, its style sheet and font, the worker and the wasm module.
      const needed = new Set(
        files.filter(
          (file) => (file.type === "asset" && !file.fileName.endsWith(".md")) || file.isEntry,
        ),
      );
      for (const file of needed) for (const name of file.imports ?? []) needed.add(bundle[name]);
      const sizes = [...needed].map((file) => [
        file.fileName,
        gzipSync(file.code ?? file.source).length,
      ]);
      const total = sizes.reduce((sum, [, size]) => sum + size, 0);
      const kilobytes = (size) => `${(size / 1000).toFixed(1)} kB`;
      for (const [name, size] of sizes) console.log(kilobytes(size).padStart(10), name);
      console.log(`First screen: ${kilobytes(total)} gzipped, of ${kilobytes(budget)} allowed`);
      if (total > budget) this.error("the first screen is over its budget");
    },
  };
}
