// The colours of the light scheme, for a picture on white paper, whichever scheme the page is in.

import { type Theme, themeOf } from "../../kit/theme";
import themeStyles from "../../kit/theme.css?inline";

export function lightTheme(): Theme {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(themeStyles);
  // The first rule sets the light scheme's variables, and an element can be given them as its own.
  const lightRule = sheet.cssRules[0] as CSSStyleRule;
  const element = document.createElement("div");
  element.style.cssText = lightRule.style.cssText;
  document.body.append(element);
  const theme = { ...themeOf(element), dark: false };
  element.remove();
  return theme;
}
