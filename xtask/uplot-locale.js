// Keeps uPlot from reading the browser's language. It makes a number format of that on import, and
// so throws where the language is no valid tag, such as "C" or "en-US@posix".

const UPLOT_MODULE = /\/uplot\/dist\/uPlot\.esm\.js/;
const BROWSER_LOCALE = "domEnv ? nav.language : 'en-US'";
/** The page writes all its numbers in this locale. */
const PAGE_LOCALE = "'en'";

/** A Vite plugin. It fails the build if a release of uPlot has changed what it replaces. */
export function fixedUplotLocale() {
  let isReplaced = false;
  return {
    name: "fixed-uplot-locale",
    // The development server would otherwise bundle uPlot ahead, without this plugin.
    config: () => ({ optimizeDeps: { exclude: ["uplot"] } }),
    transform: {
      filter: { id: UPLOT_MODULE },
      handler(source) {
        const code = source.replace(BROWSER_LOCALE, PAGE_LOCALE);
        if (code === source || /\.languages?\b/.test(code)) {
          this.error("uPlot reads the browser's language in a new way: see xtask/uplot-locale.js");
        }
        isReplaced = true;
        return { code, map: null };
      },
    },
    generateBundle() {
      if (!isReplaced) this.error("uPlot's module has a new name: see xtask/uplot-locale.js");
    },
  };
}
