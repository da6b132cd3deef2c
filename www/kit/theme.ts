/** The colours that canvases need, read from the style sheet. */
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

export const darkScheme = matchMedia("(prefers-color-scheme: dark)");

const themes = new WeakMap<Element, Theme>();

export function themeOf(element: Element): Theme {
  const cached = themes.get(element);
  if (cached?.dark === darkScheme.matches) return cached;
  const style = getComputedStyle(element);
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const theme = {
    dark: darkScheme.matches,
    surface: token("surface"),
    ink: token("ink"),
    muted: token("muted"),
    line: token("line"),
    lineStrong: token("line-strong"),
    accent: token("accent"),
    good: token("good"),
    bad: token("bad"),
    warn: token("warn"),
  };
  themes.set(element, theme);
  return theme;
}

export function font(pixels: number, weight = 500): string {
  return `${weight} ${pixels}px Inter, system-ui, sans-serif`;
}
