// The style sheet's colours and font, for canvases, which cannot use CSS variables.

/** Each colour is the value of the variable of that name in theme.css, which says what it is for. */
export interface Theme {
  dark: boolean;
  surface: string;
  ink: string;
  muted: string;
  line: string;
  lineStrong: string;
  accent: string;
  good: string;
  bad: string;
  warn: string;
}

/** Matches while the user's system is in dark mode. */
export const darkScheme = matchMedia("(prefers-color-scheme: dark)");

const cachedThemes = new WeakMap<Element, Theme>();

/** The colours in force at an element. The same object is returned until the colour scheme changes. */
export function themeOf(element: Element): Theme {
  const cached = cachedThemes.get(element);
  if (cached?.dark === darkScheme.matches) return cached;
  const style = getComputedStyle(element);
  const variable = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const theme: Theme = {
    dark: darkScheme.matches,
    surface: variable("surface"),
    ink: variable("ink"),
    muted: variable("muted"),
    line: variable("line"),
    lineStrong: variable("line-strong"),
    accent: variable("accent"),
    good: variable("good"),
    bad: variable("bad"),
    warn: variable("warn"),
  };
  cachedThemes.set(element, theme);
  return theme;
}

/** The page's typeface at a size and weight, as a value for a canvas's `font`. */
export function font(pixels: number, weight = 500): string {
  return `${weight} ${pixels}px Inter, system-ui, sans-serif`;
}
