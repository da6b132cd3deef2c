// The element has no Result, so it never proves. This keeps the prover's wasm module out of its script.

const ADDRESS = 'new URL("./wasm/prover_bg.wasm", import.meta.url)';

export function withoutProver() {
  return {
    name: "without-prover",
    // Vite would otherwise have put the module in place of its address already.
    enforce: "pre",
    transform(code, id) {
      if (!id.endsWith("/package/browser.js")) return null;
      if (!code.includes(ADDRESS)) this.error("the address of the prover's module has changed");
      return { code: code.replace(ADDRESS, 'new URL("data:,")'), map: null };
    },
  };
}
