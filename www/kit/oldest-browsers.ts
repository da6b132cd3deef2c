// The oldest browsers that have everything the page uses, by MDN's compatibility data. The build
// writes these words into index.html, and a test keeps the README and the manual equal to them.

export const OLDEST_BROWSERS = "Chrome 111, Firefox 121 or Safari 16.4";

/** Ends every message about a failure to start. */
export const BROWSER_ADVICE = `Splitabu needs ${OLDEST_BROWSERS}, or a later version.`;
