/** The names of the wasm modules, and the forms in which a caller may supply them. */

/**
 * A module's address (a string or `URL`, or in Node also a path), its bytes, a `Response`, a
 * `WebAssembly.Module`, or a promise of one of these. The type says `object` for those that only the
 * DOM's library can name.
 */
export type ModuleSource = string | ArrayBuffer | ArrayBufferView | object;

/** A module that is left out comes from the package, as usual. */
export interface ModuleSources {
  /** `splitabu/solver.wasm`, which also reads the project's JSON and plain DIMACS files. */
  solver?: ModuleSource | undefined;
  /** `splitabu/readers.wasm`, which reads all other formats, writes instances and checks solutions. */
  readers?: ModuleSource | undefined;
  /** `splitabu/prover.wasm`, which `prove` needs beside the solver. */
  prover?: ModuleSource | undefined;
}

export type ModuleName = keyof ModuleSources;

function isModuleName(name: string): name is ModuleName {
  return name === "solver" || name === "readers" || name === "prover";
}

/** The sources that a caller has given, without those that are undefined. */
export function entriesOf(sources: ModuleSources): [ModuleName, ModuleSource][] {
  // An address, bytes or a promise in place of the object would otherwise supply nothing, silently.
  if (Object.prototype.toString.call(sources) !== "[object Object]")
    throw new Error("supplyModules: expected an object, such as { solver, readers }");
  const entries: [ModuleName, ModuleSource][] = [];
  for (const [name, source] of Object.entries(sources)) {
    if (!isModuleName(name))
      throw new Error(
        `supplyModules: unknown module \`${name}\`, expected \`solver\`, \`readers\` or \`prover\``,
      );
    if (source !== undefined) entries.push([name, source]);
  }
  return entries;
}
